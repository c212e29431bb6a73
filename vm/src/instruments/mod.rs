//! `--trace` and `--profile`. They watch the `step` engine, so the fast engines carry nothing for them.

mod profile;

use std::io::{self, Write};

use self::profile::Profile;
use crate::code::{Action, Address};
use crate::error::Error;
use crate::places::{Place, Places};
use crate::program::Program;
use crate::run::{Options, run_with};
use crate::runtime::{Cause, Runtime, Streams};
use crate::step::{Machine, Progress};

/// What to record of a run.
#[derive(Clone, Copy, Debug)]
pub struct Instruments {
    /// Each instruction, with its source line and the stack after it.
    pub trace: bool,
    /// Where the instructions were spent, once the run has ended in any way.
    pub profile: bool,
}

/// Runs the program, and writes what the instruments see to `log`.
pub fn run_instrumented(
    program: &Program,
    options: &Options,
    instruments: Instruments,
    streams: Streams<'_>,
    log: &mut dyn Write,
) -> Result<(), Error> {
    let places = Places::new(program.code());
    let mut profile = instruments.profile.then(|| Profile::new(program.code()));
    let mut tracer = instruments.trace.then_some(Tracer { places: &places, last_place: None });
    let outcome = run_with(program, options, streams, |runtime| {
        let mut machine = Machine::new(program, options.limits());
        loop {
            let address = machine.address();
            let progress = match &mut tracer {
                Some(tracer) => tracer.step(&mut machine, runtime, log),
                None => machine.step(runtime),
            };
            let progress = progress.map_err(|cause| machine.failure(cause))?;
            profile.iter_mut().for_each(|profile| profile.count(address));
            if progress == Progress::Halted {
                return Ok(());
            }
        }
    });
    let report = profile.map_or(String::new(), |profile| profile.report(&places));
    let logged = log.write_all(report.as_bytes()).and_then(|()| log.flush());
    outcome.and(logged.map_err(Error::Output))
}

struct Tracer<'a> {
    places: &'a Places<'a>,
    last_place: Option<Place<'a>>,
}

impl Tracer<'_> {
    fn step(
        &mut self,
        machine: &mut Machine<'_>,
        runtime: &mut Runtime<'_>,
        log: &mut dyn Write,
    ) -> Result<Progress, Cause> {
        let address = machine.address();
        // Both streams may be one terminal, where they must come out in the order that they were made.
        let does_io = matches!(self.places.code.action(address), Action::Read(_) | Action::Write);
        self.announce_line(address, log)
            .and_then(|()| if does_io { log.flush() } else { Ok(()) })
            .map_err(Cause::OutputFailed)?;
        let progress = machine.step(runtime)?;
        if does_io {
            runtime.flush().map_err(Cause::OutputFailed)?;
        }
        let stack = runtime.strings.describe_all(machine.stack(0));
        writeln!(log, "{:<16}    {:<24} {stack}", self.places.of(address), self.places.instruction(address))
            .map_err(Cause::OutputFailed)?;
        Ok(progress)
    }

    fn announce_line(&mut self, address: Address, log: &mut dyn Write) -> io::Result<()> {
        let place = self.places.of(address);
        let is_new = self.last_place.replace(place) != Some(place) || self.places.starts_line(address);
        if is_new && self.places.code.line_mark(address).is_some() {
            writeln!(log, "{place:<15} {}", self.places.text(address))
        } else {
            Ok(())
        }
    }
}
