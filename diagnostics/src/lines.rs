//! From byte offsets to lines and columns.

use std::ops::Range;

/// A place in a text. Both parts count from 1, and columns count characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position {
    /// The line.
    pub line: usize,
    /// The column.
    pub column: usize,
}

/// Where each line starts, in a text of under 4 GiB whose lines end in LF or CRLF.
#[derive(Clone, Debug)]
pub struct LineIndex {
    starts: Vec<u32>,
}

impl LineIndex {
    /// Indexes `text`. The other methods must be given the same text.
    pub fn new(text: &str) -> Self {
        let later_starts = memchr::memchr_iter(b'\n', text.as_bytes()).map(|at| at as u32 + 1);
        Self { starts: std::iter::once(0).chain(later_starts).collect() }
    }

    /// How many lines there are, counting an empty one after a final line end.
    pub fn count(&self) -> usize {
        self.starts.len()
    }

    /// The line that holds `offset`.
    pub fn line_of(&self, offset: usize) -> usize {
        self.starts.partition_point(|&start| start as usize <= offset)
    }

    /// Like [`line_of`](Self::line_of), but quicker when the answer is line `guess` or soon after it.
    #[inline]
    pub fn line_near(&self, offset: usize, guess: usize) -> usize {
        let nearby = self.starts.get(guess.saturating_sub(1)..).unwrap_or_default();
        match nearby.iter().take(8).position(|&start| start as usize > offset) {
            Some(after @ 1..) => guess.saturating_sub(1) + after,
            _ => self.line_of(offset),
        }
    }

    /// The bytes of a line, without its line end.
    #[inline]
    pub fn range(&self, text: &str, line: usize) -> Range<usize> {
        let start = self.starts[line - 1] as usize;
        let end = self.starts.get(line).map_or(text.len(), |&next| next as usize - 1);
        start..if text[start..end].ends_with('\r') { end - 1 } else { end }
    }

    /// The line and column of `offset`.
    pub fn position(&self, text: &str, offset: usize) -> Position {
        let line = self.line_of(offset);
        Position { line, column: 1 + text[self.starts[line - 1] as usize..offset].chars().count() }
    }
}
