//! A run that pauses after a number of steps, or when it needs input, and can then continue. It never blocks.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::io::{self, BufReader, ErrorKind, Read, Write};
use std::rc::Rc;

use crate::error::{Error, RuntimeError};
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
    buffers: SharedBuffers,
    /// Set once the program has halted or failed.
    ending: Option<Status>,
}

impl<'program> PausableRun<'program> {
    /// Paused before the first instruction. The options `engine` and `flush_lines` have no effect.
    pub fn new(program: &'program Program, options: &Options) -> Self {
        let (buffers, limits) = (SharedBuffers::default(), options.limits());
        let streams = Streams::new(BufReader::new(buffers.clone()), buffers.clone());
        let runtime = Runtime::new(program.code(), streams, Buffering::Blocks);
        Self {
            program,
            call_limit: limits.calls,
            machine: Machine::new(program, limits),
            runtime,
            buffers,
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
        let mut buffers = self.buffers.0.borrow_mut();
        if !buffers.has_input_ended {
            buffers.input.extend(bytes);
        }
    }

    /// Says that no more input will come.
    pub fn end_input(&mut self) {
        self.buffers.0.borrow_mut().has_input_ended = true;
    }

    /// What the program has written since the last call. It is whole characters of UTF-8.
    pub fn take_output(&mut self) -> Vec<u8> {
        self.runtime.flush().expect("buffers cannot fail");
        std::mem::take(&mut self.buffers.0.borrow_mut().output)
    }
}

#[derive(Default)]
struct Buffers {
    input: VecDeque<u8>,
    has_input_started: bool,
    has_input_ended: bool,
    output: Vec<u8>,
}

impl Buffers {
    /// The run time detects UTF-16 from the first four bytes that it gets, so those are held back until all have come.
    /// A shorter line of plain text is not held back, because it may be the whole answer to a prompt.
    fn has_input_ready(&self) -> bool {
        let has = |byte| self.input.contains(&byte);
        match self.input.len() {
            0 => false,
            1..4 if !self.has_input_started => (has(b'\n') || has(b'\r')) && !has(0),
            _ => true,
        }
    }
}

/// The run time reads and writes at one end, and the caller at the other.
#[derive(Clone, Default)]
struct SharedBuffers(Rc<RefCell<Buffers>>);

impl Read for SharedBuffers {
    fn read(&mut self, bytes: &mut [u8]) -> io::Result<usize> {
        let mut buffers = self.0.borrow_mut();
        if !buffers.has_input_ready() && !buffers.has_input_ended {
            return Err(ErrorKind::WouldBlock.into());
        }
        buffers.has_input_started = true;
        buffers.input.read(bytes)
    }
}

impl Write for SharedBuffers {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.borrow_mut().output.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
