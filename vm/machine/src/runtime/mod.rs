//! What the engines share: the meaning of each operation, input, output, strings and the ways to fail.

pub(crate) mod arithmetic;
mod input;
mod output;
mod pending;
mod stack_use;
mod strings;
mod trap;
mod utf16;

use std::io::{self, BufRead, Write};

use asm_spec::Type;
use asm_spec::literal::float_text;

use self::input::Input;
pub(crate) use self::output::Buffering;
use self::output::Output;
pub use self::output::StartFlusher;
pub use self::pending::PendingOutput;
pub(crate) use self::stack_use::StackUse;
pub(crate) use self::strings::Strings;
pub(crate) use self::trap::{Failure, Trap};
use crate::code::{Code, StringId, Value};
use crate::messages::Piped;

/// What a program reads from and writes to.
pub struct Streams<'io> {
    /// The program's input.
    pub input: Box<dyn BufRead + 'io>,
    /// The program's output.
    pub output: Box<dyn Write + 'io>,
    /// Without this, output waits until there is a lot of it, the program reads, or the run ends.
    pub start_flusher: Option<StartFlusher>,
    /// What has used up `input` before the run, if anything has.
    pub input_used_by: Option<Piped>,
}

impl<'io> Streams<'io> {
    /// With no flusher.
    pub fn new(input: impl BufRead + 'io, output: impl Write + 'io) -> Self {
        Self { input: Box::new(input), output: Box::new(output), start_flusher: None, input_used_by: None }
    }
}

/// The input, the output and the strings of one run.
pub(crate) struct Runtime<'io> {
    input: Input<'io>,
    output: Output<'io>,
    pub(crate) strings: Strings,
}

impl<'io> Runtime<'io> {
    pub(crate) fn new(
        code: &Code,
        streams: Streams<'io>,
        buffering: Buffering,
        max_output: Option<u64>,
    ) -> Self {
        Self {
            input: Input::new(streams.input),
            output: Output::new(streams.output, buffering, streams.start_flusher, max_output),
            strings: Strings::new(&code.strings),
        }
    }

    /// Forgets whatever has been taken from the old input and not yet read.
    pub(crate) fn replace_input(&mut self, input: Box<dyn BufRead + 'io>) {
        self.input = Input::new(input);
    }

    /// Lets a new run write as much as the first one could.
    pub(crate) fn renew_output_limit(&mut self) {
        self.output.renew_limit();
    }

    /// `roots` are for the garbage collector. They must include every string that the program can still use.
    pub(crate) fn read(&mut self, ty: Type, roots: impl Iterator<Item = StringId>) -> Result<Value, Trap> {
        Ok(match ty {
            Type::String => Value::String(self.strings.add(&self.input.line(&mut self.output)?, roots)),
            Type::Float => Value::Float(self.input.float(&mut self.output)?),
            Type::Int | Type::Bool => Value::Int(self.input.int(&mut self.output)?),
        })
    }

    /// Always inlined, so that a caller that knows the type has no `match` left.
    #[inline(always)]
    pub(crate) fn write(&mut self, value: Value) -> Result<(), Trap> {
        match value {
            Value::Int(value) => self.output.write_int(value),
            Value::Float(value) => self.output.write(&float_text(value)),
            Value::Bool(value) => self.output.write(if value { "true" } else { "false" }),
            Value::String(id) => self.output.write_text(self.strings.text(id)),
        }
    }

    /// How many bytes [`write`](Self::write) makes of a value.
    pub(crate) fn written_length(&self, value: Value) -> usize {
        match value {
            Value::Int(value) => value.to_string().len(),
            Value::Float(value) => float_text(value).len(),
            Value::Bool(value) => value.to_string().len(),
            Value::String(id) => self.strings.get(id).len(),
        }
    }

    pub(crate) fn flush(&mut self) -> io::Result<()> {
        self.output.flush()
    }
}
