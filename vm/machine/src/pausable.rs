//! A run that pauses after a number of steps, or when it needs input, and can then continue. It never blocks.

use std::cell::RefCell;
use std::io::{self, ErrorKind, Write};
use std::rc::Rc;

use crate::error::{Error, RuntimeError};
use crate::input_queue::InputQueue;
use crate::options::Options;
use crate::program::Program;
use crate::runtime::{Buffering, Runtime, StackUse, Streams, Trap};
use crate::step::{Machine, Progress};

/// Why [`PausableRun::resume`] returned.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Status {
    /// It has run all the steps that it was given.
    Paused,
    /// The program is reading, and needs more input or the end of the input.
    NeedsInput,
    /// The program has reached `halt`.
    Halted,
    /// The program has stopped with an error.
    Failed(RuntimeError),
}

/// A run on the `step` engine, a slice at a time. Its output and errors are those of [`Program::run`].
///
/// ```
/// use myjs_machine::{Options, PausableRun, Program, Status};
///
/// let program = Program::assemble("echo.asm", ".version 1 \n .main \n read.int \n write.int \n halt \n .end")?;
/// let mut run = PausableRun::new(&program, &Options::default());
/// assert_eq!(run.resume(1000), Status::NeedsInput);
/// run.give_input(b"7\n");
/// assert_eq!(run.resume(1000), Status::Halted);
/// assert_eq!(run.take_output(), b"7");
/// # Ok::<(), myjs_machine::Refusal>(())
/// ```
pub struct PausableRun<'program> {
    program: &'program Program,
    call_limit: StackUse,
    machine: Machine<'program>,
    runtime: Runtime<'static>,
    input: InputQueue,
    output: SharedOutput,
    /// Set once the program has halted or failed.
    ending: Option<Status>,
}

impl<'program> PausableRun<'program> {
    /// Paused before the first instruction. The options `engine` and `flush_lines` have no effect.
    pub fn new(program: &'program Program, options: &Options) -> Self {
        let (input, output, limits) = (InputQueue::default(), SharedOutput::default(), options.limits());
        let streams = Streams::new(input.reader(), output.clone());
        let runtime = Runtime::new(program.code(), streams, Buffering::Blocks, options.max_output);
        Self {
            program,
            call_limit: limits.calls,
            machine: Machine::new(program, limits),
            runtime,
            input,
            output,
            ending: None,
        }
    }

    /// Runs at most `steps` instructions. Once the program has ended, it only says again how.
    pub fn resume(&mut self, steps: u64) -> Status {
        for _ in 0..steps {
            if self.ending.is_some() {
                break;
            }
            match self.machine.step(&mut self.runtime) {
                Ok(Progress::Running) => {}
                Ok(Progress::Halted) => self.ending = Some(Status::Halted),
                Err(Trap::Input(error)) if error.kind() == ErrorKind::WouldBlock => {
                    return Status::NeedsInput;
                }
                Err(trap) => {
                    match Error::new(self.machine.failure(trap), self.program.code(), self.call_limit, None) {
                        Error::Runtime(error) => self.ending = Some(Status::Failed(error)),
                        Error::Input(error) | Error::Output(error) => {
                            unreachable!("buffers cannot fail: {error}")
                        }
                    }
                }
            }
        }
        self.ending.clone().unwrap_or(Status::Paused)
    }

    /// Adds to the input. The bytes need not be a whole line, or even whole characters.
    pub fn give_input(&mut self, bytes: &[u8]) {
        self.input.give(bytes);
    }

    /// Says that no more input will come.
    pub fn end_input(&mut self) {
        self.input.end();
    }

    /// What the program has written since the last call. It is whole characters of UTF-8.
    pub fn take_output(&mut self) -> Vec<u8> {
        self.runtime.flush().expect("buffers cannot fail");
        self.output.0.take()
    }
}

/// The run time writes at one end, and the caller takes from the other.
#[derive(Clone, Default)]
struct SharedOutput(Rc<RefCell<Vec<u8>>>);

impl Write for SharedOutput {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.borrow_mut().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
