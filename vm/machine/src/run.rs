//! Choosing an engine and running a program on it.

use std::io::{BufRead, Write};
use std::num::NonZeroU32;

use crate::error::Error;
use crate::interpreter::tiering::JitCompiler;
use crate::lowering::Checks;
#[cfg(feature = "native")]
use crate::native::{Native, Policy};
use crate::options::{Engine, Options};
use crate::program::Program;
use crate::report::EngineReport;
use crate::runtime::{Buffering, Failure, Runtime, Streams};

use crate::{interpreter, step};

impl Program {
    /// Runs the program to its end. Whatever it wrote has been flushed to `output` by then, even after an error.
    /// Until then, output is flushed when there is a lot of it and before a `read` waits.
    pub fn run(&self, options: &Options, input: impl BufRead, output: impl Write) -> Result<(), Error> {
        run_reporting(self, options, None, Streams::new(input, output), &mut EngineReport::default())
    }
}

/// Like [`Program::run`], and tells `report` what the fast engines did.
///
/// With `compile_on_entry` set to N, the native engine compiles each region at its Nth entry and not at its first. That
/// lets a test switch engines in the middle of a loop or a recursion.
pub fn run_reporting(
    program: &Program,
    options: &Options,
    compile_on_entry: Option<NonZeroU32>,
    streams: Streams<'_>,
    report: &mut EngineReport,
) -> Result<(), Error> {
    run_with(program, options, streams, |runtime| {
        let checks = Checks { max_steps: options.max_steps, traps_overflow: options.trap_overflow };
        let compiler = compiler(options.engine, compile_on_entry.unwrap_or(NonZeroU32::MIN));
        let fast = if options.engine == Engine::Step {
            None
        } else {
            interpreter::run(program, runtime, options.limits().calls, checks, compiler, report)
        };
        // `step` also runs what would take the interpreter too much memory. It allocates only as it goes.
        fast.unwrap_or_else(|| step::run(program, runtime, options.limits()))
    })
}

#[cfg(feature = "native")]
fn compiler(engine: Engine, entry: NonZeroU32) -> Option<Box<dyn JitCompiler>> {
    match engine {
        Engine::Auto => Some(Box::new(Native::new(Policy::WhenHot))),
        Engine::Native => Some(Box::new(Native::new(Policy::OnEntry(entry)))),
        Engine::Step | Engine::Interpreter => None,
    }
}

#[cfg(not(feature = "native"))]
fn compiler(_: Engine, _: NonZeroU32) -> Option<Box<dyn JitCompiler>> {
    None
}

/// Gives `engine` a run time, flushes the output, and turns a failure into an [`Error`].
pub(crate) fn run_with(
    program: &Program,
    options: &Options,
    streams: Streams<'_>,
    engine: impl FnOnce(&mut Runtime<'_>) -> Result<(), Failure>,
) -> Result<(), Error> {
    let buffering = if options.flush_lines { Buffering::Lines } else { Buffering::Blocks };
    let input_used_by = streams.input_used_by;
    let mut runtime = Runtime::new(program.code(), streams, buffering, options.max_output);
    let outcome = engine(&mut runtime);
    // Lost output is reported in place of a run-time error, because it happened first.
    runtime.flush().map_err(Error::Output)?;
    outcome.map_err(|failure| Error::new(failure, program.code(), options.limits().calls, input_used_by))
}
