//! Output that has been written and not yet passed on, kept where a second thread can reach it.
//!
//! Only another thread can flush during a long loop, because an engine never looks at the clock. The bytes are
//! packed into atomic words, which on common processors cost the engine no more than plain ones.

use std::io::{self, Write};
use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};

pub(super) const WORD_BYTES: usize = size_of::<u64>();
/// The buffer is due to be flushed at this length.
pub(super) const CAPACITY: usize = 32 << 10;
/// Room past the capacity for the longest single write: a string of 64 four-byte characters.
const SLACK: usize = 4 * asm_spec::MAX_STRING_CHARACTERS + WORD_BYTES;

/// A buffer that the engine's thread fills, and that any thread may flush.
pub struct PendingOutput {
    /// Little-endian. The bytes after `length` in its word are zero.
    words: [AtomicU64; (CAPACITY + SLACK) / WORD_BYTES],
    length: AtomicUsize,
    progress: Mutex<Progress>,
}

#[derive(Default)]
struct Progress {
    /// How many bytes have been passed on already.
    flushed: usize,
    /// How many more may be. The rest are past `--max-output`, and are dropped.
    allowed: u64,
    /// Kept for the engine, which is the one that can stop the run.
    failure: Option<io::Error>,
    unpacked: Vec<[u8; WORD_BYTES]>,
}

impl PendingOutput {
    pub(super) fn new(allowed: u64) -> Self {
        Self {
            words: [const { AtomicU64::new(0) }; _],
            length: AtomicUsize::new(0),
            progress: Mutex::new(Progress { allowed, ..Progress::default() }),
        }
    }

    pub(super) fn allow(&self, bytes: u64) {
        self.progress.lock().unwrap_or_else(PoisonError::into_inner).allowed = bytes;
    }

    /// Passes on what is pending. `sink` must lead to the same place as the run's own output.
    pub fn flush_to(&self, sink: &mut dyn Write) {
        drop(self.flushed_to(sink));
    }

    /// Adds the lowest `count` bytes of `word`, whose other bytes are zero, and returns the new length.
    #[inline]
    pub(super) fn append(&self, word: u64, count: usize) -> usize {
        let length = self.length.load(Ordering::Relaxed);
        let (index, shifted) = (length / WORD_BYTES, u128::from(word) << (length % WORD_BYTES * 8));
        self.words[index + 1].store((shifted >> 64) as u64, Ordering::Relaxed);
        let unfinished = &self.words[index];
        unfinished.store(unfinished.load(Ordering::Relaxed) | shifted as u64, Ordering::Relaxed);
        // A thread that sees the new length also sees the bytes.
        self.length.store(length + count, Ordering::Release);
        length + count
    }

    pub(super) fn length(&self) -> usize {
        self.length.load(Ordering::Relaxed)
    }

    /// Flushes, and starts the buffer again. The error may be that of another thread's flush.
    pub(super) fn drain_to(&self, sink: &mut dyn Write) -> io::Result<()> {
        let mut progress = self.flushed_to(sink);
        progress.flushed = 0;
        self.length.store(0, Ordering::Relaxed);
        self.words[0].store(0, Ordering::Relaxed);
        progress.failure.take().map_or(Ok(()), Err)
    }

    fn flushed_to(&self, sink: &mut dyn Write) -> MutexGuard<'_, Progress> {
        let mut progress = self.progress.lock().unwrap_or_else(PoisonError::into_inner);
        let (start, end) = (progress.flushed, self.length.load(Ordering::Acquire));
        if start < end && progress.failure.is_none() {
            let words = &self.words[start / WORD_BYTES..end.div_ceil(WORD_BYTES)];
            progress.unpacked.clear();
            progress.unpacked.extend(words.iter().map(|word| word.load(Ordering::Relaxed).to_le_bytes()));
            let count = progress.allowed.min((end - start) as u64);
            progress.allowed -= count;
            let bytes = &progress.unpacked.as_flattened()[start % WORD_BYTES..][..count as usize];
            progress.failure = sink.write_all(bytes).and_then(|()| sink.flush()).err();
            progress.flushed = end;
        }
        progress
    }
}

/// At most [`WORD_BYTES`] bytes, as [`PendingOutput::append`] takes them.
pub(super) fn packed(bytes: &[u8]) -> u64 {
    bytes.iter().rev().fold(0, |word, &byte| word << 8 | u64::from(byte))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_byte_comes_out_once_wherever_the_flushes_fall() {
        let (pending, mut written, mut sink) = (PendingOutput::new(u64::MAX), Vec::<u8>::new(), Vec::new());
        for turn in 0..5000_usize {
            let piece = &b"abcdefgh"[turn % 5..][..turn % (9 - turn % 5)];
            pending.append(packed(piece), piece.len());
            written.extend(piece);
            match turn % 23 {
                3 | 4 | 11 => pending.flush_to(&mut sink),
                20 => pending.drain_to(&mut sink).unwrap(),
                _ => continue,
            }
            assert_eq!(sink, written);
        }
    }

    #[test]
    fn a_failure_in_another_thread_reaches_the_engine() {
        let (pending, mut sink) = (PendingOutput::new(u64::MAX), Vec::new());
        pending.append(packed(b"lost"), 4);
        pending.flush_to(&mut &mut [0_u8; 2][..]);
        pending.append(packed(b"later"), 5);
        assert_eq!(pending.drain_to(&mut sink).unwrap_err().kind(), io::ErrorKind::WriteZero);
        assert_eq!(sink, b"");
    }
}
