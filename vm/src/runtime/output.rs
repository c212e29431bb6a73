//! Buffered output.

use std::io::{self, Write};

use super::strings::{HEAD_BYTES, Text};

const CAPACITY: usize = 32 << 10;
/// Room past the capacity for the longest single write: a string of 64 four-byte characters.
const SLACK: usize = 4 * asm_spec::MAX_STRING_CHARACTERS;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Buffering {
    /// Output is passed on when there is a lot of it.
    Blocks,
    /// And also at the end of every line.
    Lines,
}

pub(super) struct Output<'io> {
    buffer: Box<[u8; CAPACITY + SLACK]>,
    length: usize,
    /// A length from which a write must think about flushing. It is 0 when lines matter.
    watermark: usize,
    sink: &'io mut dyn Write,
}

impl<'io> Output<'io> {
    pub(super) fn new(sink: &'io mut dyn Write, buffering: Buffering) -> Self {
        let watermark = if buffering == Buffering::Lines { 0 } else { CAPACITY };
        Self { buffer: Box::new([0; _]), length: 0, watermark, sink }
    }

    /// `bytes` are at most `SLACK`.
    pub(super) fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.buffer[self.length..][..bytes.len()].copy_from_slice(bytes);
        self.advance(bytes.len())
    }

    #[inline]
    pub(super) fn write_text(&mut self, text: &Text) -> io::Result<()> {
        if text.whole.len() > HEAD_BYTES {
            return self.write(text.whole.as_bytes());
        }
        self.buffer[self.length..][..HEAD_BYTES].copy_from_slice(&text.head);
        self.advance(text.whole.len())
    }

    /// Builds the digits in a register, so that they too are written by one fixed-size copy.
    #[inline]
    pub(super) fn write_int(&mut self, value: i16) -> io::Result<()> {
        let (mut rest, mut characters, mut count) = (value.unsigned_abs(), 0_u64, 0);
        while count == 0 || rest != 0 {
            characters = characters << 8 | u64::from(rest % 10 + u16::from(b'0'));
            (rest, count) = (rest / 10, count + 1);
        }
        if value < 0 {
            (characters, count) = (characters << 8 | u64::from(b'-'), count + 1);
        }
        self.buffer[self.length..][..size_of::<u64>()].copy_from_slice(&characters.to_le_bytes());
        self.advance(count)
    }

    pub(super) fn flush(&mut self) -> io::Result<()> {
        match std::mem::take(&mut self.length) {
            0 => Ok(()),
            length => self.sink.write_all(&self.buffer[..length]).and_then(|()| self.sink.flush()),
        }
    }

    #[inline]
    fn advance(&mut self, count: usize) -> io::Result<()> {
        self.length += count;
        if self.length < self.watermark { Ok(()) } else { self.flush_if_due(count) }
    }

    #[cold]
    fn flush_if_due(&mut self, latest: usize) -> io::Result<()> {
        let is_due =
            self.length >= CAPACITY || self.buffer[self.length - latest..self.length].contains(&b'\n');
        if is_due { self.flush() } else { Ok(()) }
    }
}
