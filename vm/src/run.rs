//! Choosing an engine and running a program on it.

use std::io::{BufRead, Write};

use crate::error::Error;
use crate::interpreter::tiering::Accelerator;
#[cfg(feature = "native")]
use crate::native::{Eagerness, Native};
use crate::program::Program;
use crate::runtime::{Buffering, Failure, Runtime, StackUse};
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
    pub fn run(
        &self,
        options: &Options,
        mut input: impl BufRead,
        mut output: impl Write,
    ) -> Result<(), Error> {
        run_with(self, options, &mut input, &mut output, |runtime| {
            if options.engine == Engine::Step || options.max_steps.is_some() || options.trap_overflow {
                step::run(self, runtime, options.limits())
            } else {
                run_fast(self, runtime, options, accelerator(options.engine))
            }
        })
    }
}

/// `step` takes memory only as it needs it, so it serves where the interpreter declines.
fn run_fast(
    program: &Program,
    runtime: &mut Runtime<'_>,
    options: &Options,
    accelerator: Option<Box<dyn Accelerator>>,
) -> Result<(), Failure> {
    interpreter::run(program, runtime, options.limits().calls, accelerator)
        .unwrap_or_else(|| step::run(program, runtime, options.limits()))
}

fn accelerator(engine: Engine) -> Option<Box<dyn Accelerator>> {
    match engine {
        #[cfg(feature = "native")]
        Engine::Auto => Some(Box::new(Native::new(Eagerness::WhenHot))),
        #[cfg(feature = "native")]
        Engine::Native => Some(Box::new(Native::new(Eagerness::OnEntry(std::num::NonZeroU32::MIN)))),
        _ => None,
    }
}

/// Gives `engine` a run time, and puts its failure into words.
pub(crate) fn run_with(
    program: &Program,
    options: &Options,
    input: &mut dyn BufRead,
    output: &mut dyn Write,
    engine: impl FnOnce(&mut Runtime<'_>) -> Result<(), Failure>,
) -> Result<(), Error> {
    let buffering = if options.flush_lines { Buffering::Lines } else { Buffering::Blocks };
    let mut runtime = Runtime::new(program.code(), input, output, buffering);
    let outcome = engine(&mut runtime);
    // Output that was lost came before the error, so it is what gets reported.
    runtime.flush().map_err(Error::Output)?;
    outcome.map_err(|failure| Error::new(failure, program.code(), options.limits().calls))
}

/// Runs with each region compiled on its `entry`th entry, so that a test can switch engines in the middle of anything.
#[cfg(feature = "native")]
pub fn run_switching(
    program: &Program,
    options: &Options,
    entry: std::num::NonZeroU32,
    mut input: &[u8],
    output: &mut Vec<u8>,
) -> Result<(), Error> {
    let native = Box::new(Native::new(Eagerness::OnEntry(entry)));
    run_with(program, options, &mut input, output, |runtime| {
        run_fast(program, runtime, options, Some(native))
    })
}
