//! Writes the pieces, and breaks each line that is too long.

use super::gaps::Gap;
use super::pieces::Piece;

pub(super) const INDENTATION: &str = "    ";
const WIDEST_LINE: usize = 100;

/// Every line ends in LF.
pub(super) fn write(pieces: &[Piece<'_>]) -> String {
    let mut writer = Writer { text: String::new(), column: 0, is_at_line_start: true };
    for line in pieces.chunk_by(|_, next| next.gap != Gap::Line) {
        if line[0].has_blank_line_before && !writer.text.is_empty() {
            writer.text.push('\n');
        }
        writer.indent(line[0].level);
        // A comment at the end may stick out, so that it never moves the code.
        let (code, comments) =
            line.split_at(line.iter().rposition(|piece| !piece.is_comment).map_or(0, |last| last + 1));
        // The rest of a block's header is indented twice, to set it off from the block.
        let opens_block = code.last().is_some_and(|last| last.text == "{");
        writer.fill(code, line[0].level + 1 + usize::from(opens_block));
        comments.iter().for_each(|comment| writer.push(comment));
        writer.text.push('\n');
    }
    writer.text
}

struct Writer {
    text: String,
    /// In characters.
    column: usize,
    is_at_line_start: bool,
}

impl Writer {
    fn indent(&mut self, level: usize) {
        self.text += &INDENTATION.repeat(level);
        (self.column, self.is_at_line_start) = (level * INDENTATION.len(), true);
    }

    /// Breaks `pieces` at their lowest rank, and puts as many of the parts on each line as fit. Later lines get `level`.
    fn fill(&mut self, pieces: &[Piece<'_>], level: usize) {
        let ranks = pieces
            .iter()
            .skip(1)
            .filter_map(|piece| if let Gap::Break(rank) = piece.gap { Some(rank) } else { None });
        let Some(lowest) = ranks.min().filter(|_| !self.fits(pieces)) else {
            return pieces.iter().for_each(|piece| self.push(piece));
        };
        let mut was_broken = false;
        for (index, part) in pieces.chunk_by(|_, next| next.gap != Gap::Break(lowest)).enumerate() {
            // After a part of several lines, the next would be hard to find at the end of the last.
            if index > 0 && (was_broken || !self.fits(part)) {
                self.text.push('\n');
                self.indent(level);
            }
            was_broken = !self.fits(part);
            self.fill(part, level + 1);
        }
    }

    fn fits(&self, pieces: &[Piece<'_>]) -> bool {
        let widths = pieces.iter().enumerate().map(|(index, piece)| {
            usize::from(piece.gap != Gap::Nothing && (index > 0 || !self.is_at_line_start)) + width(piece)
        });
        self.column + widths.take(WIDEST_LINE + 1).sum::<usize>() <= WIDEST_LINE
    }

    fn push(&mut self, piece: &Piece<'_>) {
        if piece.gap != Gap::Nothing && !self.is_at_line_start {
            self.text.push(' ');
            self.column += 1;
        }
        self.text += &piece.text;
        (self.column, self.is_at_line_start) = (self.column + width(piece), false);
    }
}

/// A comment of several lines counts as its first.
fn width(piece: &Piece<'_>) -> usize {
    piece.text.chars().take_while(|&character| character != '\n').count()
}
