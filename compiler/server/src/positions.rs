//! Between byte offsets and the protocol's lines and characters.

use std::cell::Cell;

use lsp_types::{Position, PositionEncodingKind, Range};
use myjs_diagnostics::{Source, Span};

/// What the `character` of a position counts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Encoding {
    Utf8,
    #[default]
    Utf16,
    Utf32,
}

impl Encoding {
    pub(crate) const ALL: [Encoding; 3] = [Encoding::Utf8, Encoding::Utf16, Encoding::Utf32];

    pub(crate) fn kind(self) -> PositionEncodingKind {
        match self {
            Encoding::Utf8 => PositionEncodingKind::UTF8,
            Encoding::Utf16 => PositionEncodingKind::UTF16,
            Encoding::Utf32 => PositionEncodingKind::UTF32,
        }
    }

    pub(crate) fn length(self, text: &str) -> u32 {
        text.chars().map(|character| self.width(character)).sum()
    }

    fn width(self, character: char) -> u32 {
        match self {
            Encoding::Utf8 => character.len_utf8() as u32,
            Encoding::Utf16 => character.len_utf16() as u32,
            Encoding::Utf32 => 1,
        }
    }
}

pub(crate) struct Positions {
    pub(crate) source: Source,
    encoding: Encoding,
    /// The last answer. Counting on from it keeps many places on one long line from taking quadratic time.
    last: Cell<(usize, Position)>,
}

impl Positions {
    pub(crate) fn new(source: Source, encoding: Encoding) -> Self {
        Self { source, encoding, last: Cell::default() }
    }

    /// `None` past the last line. A character past the end of its line stands for that end.
    pub(crate) fn offset(&self, position: Position) -> Option<usize> {
        let (lines, line) = (self.source.lines(), position.line as usize);
        let range = (line < lines.count()).then(|| lines.range(self.source.text(), line + 1))?;
        let mut units = 0;
        let inside = self.source.text()[range.clone()].char_indices().find(|&(_, character)| {
            units += self.encoding.width(character);
            units > position.character
        });
        Some(inside.map_or(range.end, |(index, _)| range.start + index))
    }

    /// Whatever lies past the end of the text is left out.
    pub(crate) fn span(&self, range: Range) -> Span {
        let [start, end] = [range.start, range.end]
            .map(|position| self.offset(position).unwrap_or(self.source.text().len()));
        (start.min(end)..start.max(end)).into()
    }

    pub(crate) fn position(&self, offset: usize) -> Position {
        let line = self.source.line_of(offset) as u32 - 1;
        let (from, before) = match self.last.get() {
            (last, position) if position.line == line && last <= offset => (last, position.character),
            _ => (self.source.line_around(offset).start(), 0),
        };
        let position = Position::new(line, before + self.encoding.length(&self.source.text()[from..offset]));
        self.last.set((offset, position));
        position
    }

    pub(crate) fn range(&self, span: Span) -> Range {
        Range::new(self.position(span.start()), self.position(span.end()))
    }
}
