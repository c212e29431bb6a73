//! A program's text, and places in it.

use std::ops::Range;

use asm_spec::text::{is_blank, unify_line_ends};
use myjs_console::{LineIndex, Position};

/// A program's text, with the name that messages and the assembly give it.
#[derive(Clone, Debug)]
pub struct Source {
    name: String,
    text: String,
    lines: LineIndex,
}

impl Source {
    /// The most bytes that a source file may have: 64 MiB.
    pub const MAX_BYTES: usize = 64 << 20;

    /// Lines may end in LF, CRLF or CR.
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Self {
        let text = unify_line_ends(text.into());
        Self { name: name.into(), lines: LineIndex::new(&text), text }
    }

    /// The name that was given.
    pub fn name(&self) -> &str {
        &self.name
    }

    pub(crate) fn text(&self) -> &str {
        &self.text
    }

    pub(crate) fn lines(&self) -> &LineIndex {
        &self.lines
    }

    pub(crate) fn slice(&self, span: Span) -> &str {
        &self.text[span.range()]
    }

    pub(crate) fn position(&self, offset: usize) -> Position {
        self.lines.position(&self.text, offset)
    }

    pub(crate) fn line_of(&self, offset: usize) -> usize {
        self.lines.line_of(offset)
    }

    /// The line that holds `offset`, without its line end.
    pub(crate) fn line_around(&self, offset: usize) -> Span {
        self.lines.range(&self.text, self.line_of(offset)).into()
    }

    /// The blanks at the start of the line that holds `offset`.
    pub(crate) fn indentation(&self, offset: usize) -> &str {
        let line = self.slice(self.line_around(offset));
        &line[..line.len() - line.trim_start_matches(is_blank).len()]
    }
}

/// Some bytes of a source's text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Span {
    start: u32,
    end: u32,
}

impl Span {
    pub(crate) fn empty_at(offset: usize) -> Self {
        (offset..offset).into()
    }

    pub(crate) fn start(self) -> usize {
        self.start as usize
    }

    pub(crate) fn end(self) -> usize {
        self.end as usize
    }

    pub(crate) fn range(self) -> Range<usize> {
        self.start()..self.end()
    }

    /// The least span that holds both.
    pub(crate) fn to(self, other: Span) -> Span {
        Span { start: self.start.min(other.start), end: self.end.max(other.end) }
    }

    pub(crate) fn just_before(self) -> Span {
        Span::empty_at(self.start())
    }

    pub(crate) fn just_after(self) -> Span {
        Span::empty_at(self.end())
    }
}

impl From<Range<usize>> for Span {
    fn from(range: Range<usize>) -> Self {
        Self { start: range.start as u32, end: range.end as u32 }
    }
}
