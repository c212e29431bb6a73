//! Records a program's input and counts its output, so that it can be replayed without reading or writing again.
//!
//! That is all that `back` needs: with the same input, the machine always does the same.

use std::io;

use asm_spec::Type;

use crate::code::{StringId, Value};
use crate::messages::Problem;
use crate::runtime::{Runtime, Trap};
use crate::step::Io;

#[derive(Clone)]
enum Reading {
    Number(Value),
    /// The text is kept, because the garbage collector may reuse its `StringId`.
    Line(String),
    Failure(Problem),
}

pub(super) struct Recorder<'io> {
    pub(super) runtime: Runtime<'io>,
    readings: Vec<Reading>,
    /// How many reads and writes the current run has made, and the most writes that any run has.
    reads: usize,
    writes: u64,
    writes_shown: u64,
    is_line_unfinished: bool,
}

impl<'io> Recorder<'io> {
    pub(super) fn new(runtime: Runtime<'io>) -> Self {
        Self {
            runtime,
            readings: Vec::new(),
            reads: 0,
            writes: 0,
            writes_shown: 0,
            is_line_unfinished: false,
        }
    }

    pub(super) fn rewind(&mut self) {
        (self.reads, self.writes) = (0, 0);
    }

    /// Whether the output since the last call ends in the middle of a line.
    pub(super) fn take_unfinished_line(&mut self) -> bool {
        std::mem::take(&mut self.is_line_unfinished)
    }
}

impl Io for Recorder<'_> {
    fn read(&mut self, ty: Type, roots: impl Iterator<Item = StringId>) -> Result<Value, Trap> {
        let outcome = match self.readings.get(self.reads).cloned() {
            Some(Reading::Number(value)) => Ok(value),
            Some(Reading::Line(text)) => Ok(Value::String(self.runtime.strings.add(&text, roots))),
            Some(Reading::Failure(problem)) => Err(Trap::Program(problem)),
            None => {
                let outcome = self.runtime.read(ty, roots);
                self.readings.extend(match &outcome {
                    Ok(Value::String(id)) => Some(Reading::Line(self.runtime.strings.get(*id).to_owned())),
                    Ok(value) => Some(Reading::Number(*value)),
                    Err(Trap::Program(problem)) => Some(Reading::Failure(problem.clone())),
                    Err(_) => None,
                });
                outcome
            }
        };
        self.reads += usize::from(outcome.is_ok());
        outcome
    }

    fn write(&mut self, value: Value) -> io::Result<()> {
        self.writes += 1;
        if self.writes <= self.writes_shown {
            return Ok(());
        }
        self.writes_shown = self.writes;
        self.is_line_unfinished = match value {
            Value::String(id) => self
                .runtime
                .strings
                .get(id)
                .chars()
                .next_back()
                .map_or(self.is_line_unfinished, |last| last != '\n'),
            _ => true,
        };
        self.runtime.write(value)
    }
}
