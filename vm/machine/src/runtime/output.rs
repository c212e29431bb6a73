//! Buffered output.

use std::io::{self, Write};
use std::sync::Arc;

use super::pending::{CAPACITY, PendingOutput, WORD_BYTES, packed};
use super::strings::Text;
use super::trap::Trap;
use crate::messages::Problem;

/// Starting a thread costs about as much as this many system calls, so a short run never starts one.
const WRITES_BEFORE_FLUSHER: u32 = 32;

/// Starts a thread that flushes the buffer every so often, and says whether it could.
pub type StartFlusher = fn(Arc<PendingOutput>) -> bool;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Buffering {
    /// Output is passed on when there is a lot of it.
    Blocks,
    /// And also at the end of every line.
    Lines,
}

pub(super) struct Output<'io> {
    pending: Arc<PendingOutput>,
    sink: Box<dyn Write + 'io>,
    buffering: Buffering,
    /// While a flusher is wanted and is not running, every write is flushed at once.
    start_flusher: Option<StartFlusher>,
    unbuffered_writes: u32,
    /// A write checks whether a flush is due only once the buffer has this length.
    check_at: usize,
    /// The most bytes that a run may write.
    limit: u64,
    /// What was left of `limit` when the buffer was last empty.
    room: u64,
}

impl<'io> Output<'io> {
    pub(super) fn new(
        sink: Box<dyn Write + 'io>,
        buffering: Buffering,
        start_flusher: Option<StartFlusher>,
        limit: Option<u64>,
    ) -> Self {
        let limit = limit.unwrap_or(u64::MAX);
        let pending = Arc::new(PendingOutput::new(limit));
        Self {
            pending,
            sink,
            buffering,
            start_flusher,
            unbuffered_writes: 0,
            check_at: 0,
            limit,
            room: limit,
        }
    }

    /// For a new run. The buffer is empty.
    pub(super) fn renew_limit(&mut self) {
        self.room = self.limit;
        self.pending.allow(self.limit);
    }

    /// `text` is no longer than a string can be.
    pub(super) fn write(&mut self, text: &str) -> Result<(), Trap> {
        let (words, rest) = text.as_bytes().as_chunks::<WORD_BYTES>();
        for &word in words {
            self.pending.append(u64::from_le_bytes(word), WORD_BYTES);
        }
        let length = self.pending.append(packed(rest), rest.len());
        self.after_write(length, text)
    }

    #[inline]
    pub(super) fn write_text(&mut self, text: &Text) -> Result<(), Trap> {
        if text.whole.len() > WORD_BYTES {
            return self.write(&text.whole);
        }
        let length = self.pending.append(text.head, text.whole.len());
        self.after_write(length, &text.whole)
    }

    #[inline]
    pub(super) fn write_int(&mut self, value: i16) -> Result<(), Trap> {
        let (mut rest, mut characters, mut count) = (value.unsigned_abs(), 0_u64, 0);
        while count == 0 || rest != 0 {
            characters = characters << 8 | u64::from(rest % 10 + u16::from(b'0'));
            (rest, count) = (rest / 10, count + 1);
        }
        if value < 0 {
            (characters, count) = (characters << 8 | u64::from(b'-'), count + 1);
        }
        let length = self.pending.append(characters, count);
        self.after_write(length, "")
    }

    pub(super) fn flush(&mut self) -> io::Result<()> {
        self.room = self.room.saturating_sub(self.pending.length() as u64);
        self.check_at = 0;
        self.pending.drain_to(&mut self.sink)
    }

    /// `text` has the line ends, if any, of what was written.
    #[inline]
    fn after_write(&mut self, length: usize, text: &str) -> Result<(), Trap> {
        if length < self.check_at { Ok(()) } else { self.flush_if_due(text) }
    }

    #[cold]
    fn flush_if_due(&mut self, text: &str) -> Result<(), Trap> {
        if self.pending.length() as u64 > self.room {
            self.flush().map_err(Trap::Output)?;
            return Err(Problem::TooMuchOutput { limit: self.limit }.into());
        }
        if let Some(start) = self.start_flusher {
            self.unbuffered_writes = self.unbuffered_writes.saturating_add(1);
            if self.unbuffered_writes == WRITES_BEFORE_FLUSHER && start(Arc::clone(&self.pending)) {
                self.start_flusher = None;
            }
            return self.flush().map_err(Trap::Output);
        }
        let ends_line = self.buffering == Buffering::Lines && text.contains('\n');
        if self.buffering == Buffering::Blocks {
            self.check_at = self.room.min(CAPACITY as u64) as usize;
        }
        if ends_line || self.pending.length() >= CAPACITY {
            self.flush().map_err(Trap::Output)
        } else {
            Ok(())
        }
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case::blocks(Buffering::Blocks, None, 0)]
    #[case::lines(Buffering::Lines, None, 99 * 3)]
    #[case::flusher(Buffering::Blocks, Some((|_| true) as StartFlusher), 16 * 3)]
    #[case::flusher_that_cannot_start(Buffering::Blocks, Some((|_| false) as StartFlusher), 99 * 3 + 1)]
    fn what_is_passed_on_before_a_flush(
        #[case] buffering: Buffering,
        #[case] start_flusher: Option<StartFlusher>,
        #[case] bytes: usize,
    ) {
        let mut sink = Vec::new();
        let mut output = Output::new(Box::new(&mut sink), buffering, start_flusher, None);
        for _ in 0..99 {
            output.write_int(7).and_then(|()| output.write("!\n")).unwrap();
        }
        output.write_int(7).unwrap();
        drop(output);
        assert_eq!(sink.len(), bytes);
    }

    #[rstest]
    fn the_write_that_passes_the_limit_is_cut_and_fails(
        #[values(Buffering::Blocks, Buffering::Lines)] buffering: Buffering,
        #[values(0, 1, 3, 4, CAPACITY - 1, CAPACITY, CAPACITY + 1, 3 * CAPACITY)] limit: usize,
    ) {
        let mut sink = Vec::new();
        let mut output = Output::new(Box::new(&mut sink), buffering, None, Some(limit as u64));
        let writes = (0..=limit).take_while(|_| output.write("ab\n").is_ok()).count();
        drop(output);
        assert_eq!((writes, &sink[..]), (limit / 3, &"ab\n".repeat(limit).as_bytes()[..limit]));
    }

    #[test]
    fn the_longest_string_fits_after_any_length() {
        let longest = "\u{1f600}".repeat(asm_spec::MAX_STRING_CHARACTERS);
        let mut sink = Vec::new();
        let mut output = Output::new(Box::new(&mut sink), Buffering::Blocks, None, None);
        (1..CAPACITY).try_for_each(|_| output.write_int(0)).unwrap();
        output.write(&longest).unwrap();
        drop(output);
        assert_eq!(sink, ("0".repeat(CAPACITY - 1) + &longest).as_bytes());
    }
}
