//! A file's text, and places in it.

use std::ops::Range;
use std::sync::Arc;

use asm_spec::text::{is_blank, unify_line_ends};

use crate::{LineIndex, Position};

/// A text, with the name that messages give it. A clone shares the text, so whatever refers to a source can own it.
#[derive(Clone, Debug)]
pub struct Source(Arc<Contents>);

#[derive(Debug)]
struct Contents {
    name: String,
    text: String,
    lines: LineIndex,
}

impl PartialEq for Source {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || (self.name(), self.text()) == (other.name(), other.text())
    }
}

impl Eq for Source {}

impl Source {
    /// Lines may end in LF, CRLF or CR.
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Self {
        let text = unify_line_ends(text.into());
        Self(Arc::new(Contents { name: name.into(), lines: LineIndex::new(&text), text }))
    }

    /// The name that was given.
    #[inline]
    pub fn name(&self) -> &str {
        &self.0.name
    }

    /// The text, in which every line ends in LF or CRLF.
    #[inline]
    pub fn text(&self) -> &str {
        &self.0.text
    }

    /// Where its lines start.
    #[inline]
    pub fn lines(&self) -> &LineIndex {
        &self.0.lines
    }

    /// The text at `span`.
    #[inline]
    pub fn slice(&self, span: Span) -> &str {
        &self.text()[span.range()]
    }

    /// The line and column of a byte.
    pub fn position(&self, offset: usize) -> Position {
        self.lines().position(self.text(), offset)
    }

    /// The number of the line that holds a byte, from 1.
    pub fn line_of(&self, offset: usize) -> usize {
        self.lines().line_of(offset)
    }

    /// The line that holds `offset`, without its line end.
    pub fn line_around(&self, offset: usize) -> Span {
        self.lines().range(self.text(), self.line_of(offset)).into()
    }

    /// The blanks at the start of the line that holds `offset`.
    pub fn indentation(&self, offset: usize) -> &str {
        let line = self.slice(self.line_around(offset));
        &line[..line.len() - line.trim_start_matches(is_blank).len()]
    }
}

/// Some bytes of a source's text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Span {
    start: u32,
    end: u32,
}

impl Span {
    /// The place between two bytes.
    #[inline]
    pub fn empty_at(offset: usize) -> Self {
        (offset..offset).into()
    }

    /// The offset of its first byte.
    #[inline]
    pub fn start(self) -> usize {
        self.start as usize
    }

    /// The offset after its last byte.
    #[inline]
    pub fn end(self) -> usize {
        self.end as usize
    }

    /// The offsets of its bytes.
    #[inline]
    pub fn range(self) -> Range<usize> {
        self.start()..self.end()
    }

    /// The least span that holds both.
    #[inline]
    pub fn to(self, other: Span) -> Span {
        Span { start: self.start.min(other.start), end: self.end.max(other.end) }
    }

    /// The empty span at its start.
    #[inline]
    pub fn just_before(self) -> Span {
        Span::empty_at(self.start())
    }

    /// The empty span at its end.
    #[inline]
    pub fn just_after(self) -> Span {
        Span::empty_at(self.end())
    }
}

impl From<Range<usize>> for Span {
    #[inline]
    fn from(range: Range<usize>) -> Self {
        Self { start: range.start as u32, end: range.end as u32 }
    }
}
