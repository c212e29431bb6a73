//! Choosing an engine and running a program on it.

use std::io::{BufRead, Write};
use std::num::NonZeroU32;

use crate::error::Error;
use crate::interpreter::tiering::Accelerator;
#[cfg(feature = "native")]
use crate::native::{Eagerness, Native};
use crate::program::Program;
use crate::report::EngineReport;
use crate::runtime::{Buffering, Failure, Runtime, StackUse, Streams};
use crate::step::Limits;
use crate::{interpreter, step};

/// A way to run a program. All give the same output and the same errors.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum Engine {
    /// The interpreter, and native code for whatever turns out to be hot
    #[default]
    Auto,
    /// The stack machine, one instruction at a time
    Step,
    /// Stack code translated to register code
    Interpreter,
    /// Native code for each function when it is first called. The interpreter serves where that cannot be had
    Native,
}

/// How to run a program. Start from the default, and set fields.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// What runs it. With `max_steps` or `trap_overflow`, that is always [`Engine::Step`].
    pub engine: Engine,
    /// How deep calls may nest. The default is 100,000.
    pub max_depth: u64,
    /// How many instructions may run before that is a run-time error. The default is no limit.
    pub max_steps: Option<u64>,
    /// Whether an int that would wrap is a run-time error. The default is no.
    pub trap_overflow: bool,
    /// Whether output is passed on at the end of every line, as suits a terminal. The default is no.
    pub flush_lines: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            engine: Engine::default(),
            max_depth: 100_000,
            max_steps: None,
            trap_overflow: false,
            flush_lines: false,
        }
    }
}

impl Options {
    pub(crate) fn limits(&self) -> Limits {
        Limits {
            calls: StackUse::limit(self.max_depth),
            steps: self.max_steps.unwrap_or(u64::MAX),
            traps_overflow: self.trap_overflow,
        }
    }
}

impl Program {
    /// Runs the program to its end. Whatever it wrote has been flushed to `output` by then, even after an error.
    /// Until then, output is flushed when there is a lot of it and before a `read` waits.
    pub fn run(
        &self,
        options: &Options,
        mut input: impl BufRead,
        mut output: impl Write,
    ) -> Result<(), Error> {
        run_reporting(
            self,
            options,
            None,
            Streams::new(&mut input, &mut output),
            &mut EngineReport::default(),
        )
    }
}

/// Like [`Program::run`], and tells `report` what the fast engines did.
///
/// With `compile_on_entry`, the native engine compiles each region when it is entered for that time and not the first,
/// so that a test can switch engines in the middle of anything.
pub fn run_reporting(
    program: &Program,
    options: &Options,
    compile_on_entry: Option<NonZeroU32>,
    streams: Streams<'_>,
    report: &mut EngineReport,
) -> Result<(), Error> {
    run_with(program, options, streams, |runtime| {
        let needs_step =
            options.engine == Engine::Step || options.max_steps.is_some() || options.trap_overflow;
        let accelerator = accelerator(options.engine, compile_on_entry.unwrap_or(NonZeroU32::MIN));
        let fast = if needs_step {
            None
        } else {
            interpreter::run(program, runtime, options.limits().calls, accelerator, report)
        };
        // `step` takes memory only as it needs it, so it also serves where the interpreter declines.
        fast.unwrap_or_else(|| step::run(program, runtime, options.limits()))
    })
}

#[cfg(feature = "native")]
fn accelerator(engine: Engine, entry: NonZeroU32) -> Option<Box<dyn Accelerator>> {
    match engine {
        Engine::Auto => Some(Box::new(Native::new(Eagerness::WhenHot))),
        Engine::Native => Some(Box::new(Native::new(Eagerness::OnEntry(entry)))),
        Engine::Step | Engine::Interpreter => None,
    }
}

#[cfg(not(feature = "native"))]
fn accelerator(_: Engine, _: NonZeroU32) -> Option<Box<dyn Accelerator>> {
    None
}

/// Gives `engine` a run time, and puts its failure into words.
pub(crate) fn run_with(
    program: &Program,
    options: &Options,
    streams: Streams<'_>,
    engine: impl FnOnce(&mut Runtime<'_>) -> Result<(), Failure>,
) -> Result<(), Error> {
    let buffering = if options.flush_lines { Buffering::Lines } else { Buffering::Blocks };
    let input_used_by = streams.input_used_by;
    let mut runtime = Runtime::new(program.code(), streams, buffering);
    let outcome = engine(&mut runtime);
    // Output that was lost came before the error, so it is what gets reported.
    runtime.flush().map_err(Error::Output)?;
    outcome.map_err(|failure| Error::new(failure, program.code(), options.limits().calls, input_used_by))
}
