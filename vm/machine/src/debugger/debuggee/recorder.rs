//! Records a program's input and counts its output, so that it can be replayed without reading or writing again.

use std::io::{self, BufRead, Write};

use asm_spec::Type;

use crate::code::{Code, StringId, Value};
use crate::input_queue::InputQueue;
use crate::messages::Problem;
use crate::runtime::{Buffering, Runtime, StartFlusher, Streams, Strings, Trap};
use crate::step::Io;

/// Where a program under the debugger gets its input.
pub enum ProgramInput<'io> {
    /// Such as a file. Every run reads the same.
    Fixed(Box<dyn BufRead + 'io>),
    /// The debugger asks for it when the program needs it, and asks again in every run.
    Interactive,
}

/// How many reads and writes a run has made.
#[derive(Clone, Copy, Default)]
pub(super) struct StreamPosition {
    reads: usize,
    writes: u64,
    pub(super) output_bytes: u64,
}

pub(crate) struct Recorder<'io> {
    runtime: Runtime<'io>,
    /// The source of interactive input.
    queue: Option<InputQueue>,
    readings: Vec<Value>,
    /// Why the read after the last of `readings` fails, if it does.
    failed_read: Option<Problem>,
    position: StreamPosition,
    writes_shown: u64,
    is_line_unfinished: bool,
}

impl<'io> Recorder<'io> {
    pub(crate) fn new(
        code: &Code,
        input: ProgramInput<'io>,
        output: impl Write + 'io,
        start_flusher: Option<StartFlusher>,
        max_output: Option<u64>,
    ) -> Self {
        let (input, queue) = match input {
            ProgramInput::Fixed(input) => (input, None),
            ProgramInput::Interactive => {
                let queue = InputQueue::default();
                (queue.reader() as Box<dyn BufRead>, Some(queue))
            }
        };
        let streams = Streams { start_flusher, ..Streams::new(input, output) };
        Self {
            runtime: Runtime::new(code, streams, Buffering::Lines, max_output),
            queue,
            readings: Vec::new(),
            failed_read: None,
            position: StreamPosition::default(),
            writes_shown: 0,
            is_line_unfinished: false,
        }
    }

    pub(crate) fn queue(&self) -> Option<&InputQueue> {
        self.queue.as_ref()
    }

    /// Whether the output since the last call ends in the middle of a line.
    pub(crate) fn take_unfinished_line(&mut self) -> bool {
        std::mem::take(&mut self.is_line_unfinished)
    }

    /// A string that lasts until the next one is made or read.
    pub(crate) fn temporary_string(&mut self, text: &str) -> Value {
        Value::String(self.runtime.strings.add(text, strings_of(&self.readings)))
    }

    pub(super) fn strings(&self) -> &Strings {
        &self.runtime.strings
    }

    pub(super) fn flush(&mut self) -> io::Result<()> {
        self.runtime.flush()
    }

    pub(super) fn position(&self) -> StreamPosition {
        self.position
    }

    pub(super) fn seek(&mut self, position: StreamPosition) {
        self.position = position;
    }

    /// A new run shows its output again, and asks again for interactive input.
    pub(super) fn restart(&mut self) {
        self.writes_shown = 0;
        self.runtime.renew_output_limit();
        if let Some(queue) = &mut self.queue {
            (*queue, self.readings, self.failed_read) = (InputQueue::default(), Vec::new(), None);
            self.runtime.replace_input(queue.reader());
        }
    }

    fn record(&mut self, ty: Type) -> Result<(), Trap> {
        if let Some(problem) = &self.failed_read {
            return Err(problem.clone().into());
        }
        // Every string that was read is a root, because a checkpoint or a replay may still use it.
        let outcome = self.runtime.read(ty, strings_of(&self.readings));
        if let Err(Trap::Program(problem)) = &outcome {
            self.failed_read = Some(problem.clone());
        }
        self.readings.push(outcome?);
        Ok(())
    }
}

impl Io for Recorder<'_> {
    fn read(&mut self, ty: Type, _roots: impl Iterator<Item = StringId>) -> Result<Value, Trap> {
        if self.position.reads == self.readings.len() {
            self.record(ty)?;
        }
        self.position.reads += 1;
        Ok(self.readings[self.position.reads - 1])
    }

    fn write(&mut self, value: Value) -> Result<(), Trap> {
        if self.position.writes == self.writes_shown {
            self.is_line_unfinished = match value {
                Value::String(id) => {
                    let last = self.strings().get(id).chars().next_back();
                    last.map_or(self.is_line_unfinished, |last| last != '\n')
                }
                _ => true,
            };
            self.runtime.write(value)?;
            self.writes_shown += 1;
        }
        self.position.writes += 1;
        self.position.output_bytes += self.runtime.written_length(value) as u64;
        Ok(())
    }
}

/// One for each value, so that the collector knows how much work it has done.
fn strings_of(values: &[Value]) -> impl Iterator<Item = StringId> {
    values.iter().map(|value| match value {
        Value::String(id) => *id,
        _ => StringId::EMPTY,
    })
}
