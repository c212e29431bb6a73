//! The few lines of a text that a message shows, clipped and made printable.
//!
//! Rendering an excerpt costs the same however large the file is and however long its lines are.

use std::collections::BTreeSet;
use std::ops::Range;

use crate::LineIndex;
use crate::text::visible;

/// A line of up to this many bytes is shown whole.
const WIDEST_LINE: usize = 160;
/// Of a longer line, this many bytes are shown on each side of a marked place.
const CONTEXT: usize = 40;

pub(super) struct Excerpt {
    /// Lines that are too far from a marked place to be shown are empty.
    pub(super) text: String,
    pub(super) first_line: usize,
    /// Where each marked offset of the original is in `text`.
    moved: Vec<(usize, usize)>,
}

impl Excerpt {
    /// The excerpt from the first of `offsets` to the last.
    pub(super) fn new(source: &str, lines: &LineIndex, offsets: impl Iterator<Item = usize>) -> Self {
        let offsets: BTreeSet<usize> = offsets.collect();
        let marked: BTreeSet<usize> = offsets.iter().map(|&offset| lines.line_of(offset)).collect();
        let first_line = marked.first().copied().unwrap_or(1);
        let mut excerpt = Self { text: String::new(), first_line, moved: Vec::new() };
        for line in first_line..=marked.last().copied().unwrap_or(1) {
            // The renderer shows up to four lines from the start of a long span, and one before its end.
            if marked.range(line.saturating_sub(4)..=line + 2).next().is_some() {
                let range = lines.range(source, line);
                let inside =
                    offsets.range(range.start..).take_while(|&&offset| lines.line_of(offset) == line);
                excerpt.push_line(source, range, inside.copied());
            }
            excerpt.text.push('\n');
        }
        excerpt
    }

    /// Where a range whose ends were among the offsets now is.
    pub(super) fn locate(&self, range: &Range<usize>) -> Range<usize> {
        let find = |offset| self.moved.iter().find(|&&(from, _)| from == offset).map_or(0, |&(_, to)| to);
        find(range.start)..find(range.end)
    }

    fn push_line(&mut self, source: &str, line: Range<usize>, offsets: impl Iterator<Item = usize>) {
        let is_long = line.len() > WIDEST_LINE;
        let mut done = line.start;
        let mut keep_after_done = 0;
        for offset in offsets {
            let end = offset.min(line.end);
            self.push_stretch(&source[done..end], is_long, keep_after_done, CONTEXT);
            self.moved.push((offset, self.text.len()));
            (done, keep_after_done) = (end, CONTEXT);
        }
        self.push_stretch(&source[done..line.end], is_long, CONTEXT, 0);
    }

    fn push_stretch(&mut self, stretch: &str, may_clip: bool, head: usize, tail: usize) {
        if may_clip && stretch.len() > head + tail + "...".len() {
            self.text.extend(stretch[..stretch.floor_char_boundary(head)].chars().map(visible));
            self.text.push_str("...");
            self.text
                .extend(stretch[stretch.ceil_char_boundary(stretch.len() - tail)..].chars().map(visible));
        } else {
            self.text.extend(stretch.chars().map(visible));
        }
    }
}
