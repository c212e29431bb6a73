//! What the engines share: the meaning of each operation, input, output, strings and the ways to fail.

pub(crate) mod arithmetic;
mod input;
mod output;
mod pending;
mod strings;
mod utf16;

use std::io::{self, BufRead, Write};

use asm_spec::literal::float_text;
use asm_spec::{MAX_CALL_STACK_WORDS, Type};

pub(crate) use self::input::BadInput;
use self::input::Input;
pub(crate) use self::output::Buffering;
use self::output::Output;
pub use self::output::StartFlusher;
pub use self::pending::PendingOutput;
pub(crate) use self::strings::Strings;
use crate::code::{Address, Code, StringId, Value};

/// Why a run cannot go on.
#[derive(Debug)]
pub(crate) enum Cause {
    DivisionByZero,
    /// A call would pass one of the two limits. The length of the backtrace tells which.
    CallStackFull,
    BadInput(BadInput),
    /// These two come only from the `step` engine, when it is asked for them.
    Overflow(arithmetic::Overflow),
    OutOfSteps(u64),
    InputFailed(io::Error),
    OutputFailed(io::Error),
}

/// A run that ended badly.
#[derive(Debug)]
pub(crate) struct Failure {
    pub(crate) cause: Cause,
    /// The failing instruction, then each call that it is inside, outwards.
    pub(crate) backtrace: Vec<Address>,
}

/// How much of the call stack is taken, in the specification's measures.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct StackUse {
    pub(crate) frames: u64,
    pub(crate) words: u64,
}

impl StackUse {
    pub(crate) fn limit(max_depth: u64) -> Self {
        Self { frames: max_depth, words: u64::from(MAX_CALL_STACK_WORDS) }
    }

    pub(crate) fn one_frame(words: u64) -> Self {
        Self { frames: 1, words }
    }

    pub(crate) fn plus(self, other: Self) -> Self {
        Self { frames: self.frames + other.frames, words: self.words + other.words }
    }

    pub(crate) fn fits_in(self, limit: Self) -> bool {
        self.frames <= limit.frames && self.words <= limit.words
    }
}

/// What a program reads from and writes to.
pub struct Streams<'io> {
    /// The program's input.
    pub input: &'io mut dyn BufRead,
    /// The program's output.
    pub output: &'io mut dyn Write,
    /// Without this, output waits until there is a lot of it, the program reads, or the run ends.
    pub start_flusher: Option<StartFlusher>,
    /// What has used up `input` before the run, if anything has.
    pub input_used_by: Option<Piped>,
}

/// Something that came from standard input, and so left nothing there for the program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Piped {
    /// As in `myjsc prog.js | myvm`.
    Assembly,
    /// As in `myjsc --run -`.
    Source,
}

impl<'io> Streams<'io> {
    /// With no flusher.
    pub fn new(input: &'io mut dyn BufRead, output: &'io mut dyn Write) -> Self {
        Self { input, output, start_flusher: None, input_used_by: None }
    }
}

pub(crate) struct Runtime<'io> {
    input: Input<'io>,
    output: Output<'io>,
    pub(crate) strings: Strings,
}

impl<'io> Runtime<'io> {
    pub(crate) fn new(code: &Code, streams: Streams<'io>, buffering: Buffering) -> Self {
        Self {
            input: Input::new(streams.input),
            output: Output::new(streams.output, buffering, streams.start_flusher),
            strings: Strings::new(&code.strings),
        }
    }

    /// `roots` must give every string that the program can still use, and may give other numbers too.
    pub(crate) fn read(&mut self, ty: Type, roots: impl Iterator<Item = StringId>) -> Result<Value, Cause> {
        Ok(match ty {
            Type::String => Value::String(self.strings.add(&self.input.line(&mut self.output)?, roots)),
            Type::Float => Value::Float(self.input.float(&mut self.output)?),
            Type::Int | Type::Bool => Value::Int(self.input.int(&mut self.output)?),
        })
    }

    #[inline]
    pub(crate) fn write(&mut self, value: Value) -> io::Result<()> {
        match value {
            Value::Int(value) => self.output.write_int(value),
            Value::Float(value) => self.output.write(&float_text(value)),
            Value::Bool(value) => self.output.write(if value { "true" } else { "false" }),
            Value::String(id) => self.output.write_text(self.strings.text(id)),
        }
    }

    pub(crate) fn flush(&mut self) -> io::Result<()> {
        self.output.flush()
    }
}
