//! `--trace` and `--profile`. They watch the `step` engine, so the fast engines have no code for them.

mod profile;

use std::io::{self, Write};

use myjs_diagnostics::Language;

use self::profile::Profile;
use crate::code::{Action, Address};
use crate::error::Error;
use crate::locations::Locations;
use crate::messages::Location;
use crate::options::Options;
use crate::program::Program;
use crate::run::run_with;
use crate::runtime::{Runtime, Streams, Trap};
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
    language: Language,
) -> Result<(), Error> {
    let locations = Locations::new(program.code());
    let mut profile = instruments.profile.then(|| Profile::new(program.code()));
    let mut tracer = instruments.trace.then_some(Tracer { locations: &locations, last_location: None });
    let outcome = run_with(program, options, streams, |runtime| {
        let mut machine = Machine::new(program, options.limits());
        loop {
            let address = machine.address();
            let progress = match &mut tracer {
                Some(tracer) => tracer.step(&mut machine, runtime, log),
                None => machine.step(runtime),
            };
            let progress = progress.map_err(|trap| machine.failure(trap))?;
            profile.iter_mut().for_each(|profile| profile.count(address));
            if progress == Progress::Halted {
                return Ok(());
            }
        }
    });
    let report = profile.map_or(String::new(), |profile| profile.report(&locations, language));
    let logged = log.write_all(report.as_bytes()).and_then(|()| log.flush());
    outcome.and(logged.map_err(Error::Output))
}

struct Tracer<'a> {
    locations: &'a Locations<'a>,
    last_location: Option<Location>,
}

impl Tracer<'_> {
    fn step(
        &mut self,
        machine: &mut Machine<'_>,
        runtime: &mut Runtime<'_>,
        log: &mut dyn Write,
    ) -> Result<Progress, Trap> {
        let address = machine.address();
        // Both streams are flushed around input and output. They may be one terminal, where their order must be kept.
        let does_io = matches!(self.locations.code.action(address), Action::Read(_) | Action::Write);
        self.announce_line(address, log)
            .and_then(|()| if does_io { log.flush() } else { Ok(()) })
            .map_err(Trap::Output)?;
        let progress = machine.step(runtime)?;
        if does_io {
            runtime.flush().map_err(Trap::Output)?;
        }
        let stack = runtime.strings.describe_all(machine.stack(0));
        writeln!(
            log,
            "{:<16}    {:<24} {stack}",
            self.locations.of(address),
            self.locations.instruction(address)
        )
        .map_err(Trap::Output)?;
        Ok(progress)
    }

    fn announce_line(&mut self, address: Address, log: &mut dyn Write) -> io::Result<()> {
        let location = self.locations.of(address);
        let is_new = self.last_location.replace(location.clone()).as_ref() != Some(&location)
            || self.locations.starts_line(address);
        if is_new && self.locations.code.line_mark(address).is_some() {
            writeln!(log, "{location:<15} {}", self.locations.text(address))
        } else {
            Ok(())
        }
    }
}
