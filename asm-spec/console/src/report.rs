//! Draws a message with the text that it is about.

use std::fmt;
use std::ops::Range;

use annotate_snippets::{AnnotationKind, Element, Group, Level, Renderer, Snippet};

use crate::excerpt::Excerpt;
use crate::{LineIndex, Position, printable};

/// Marks further apart than this many lines are drawn from separate excerpts.
const FARTHEST_LINES: usize = 2000;

/// How much a message matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Severity {
    /// The input is refused.
    Error,
    /// The input is accepted, but probably does not mean what its author thinks.
    Warning,
    /// Something to know about the other messages.
    Note,
}

impl fmt::Display for Severity {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(match self {
            Severity::Error => "error",
            Severity::Warning => "warning",
            Severity::Note => "note",
        })
    }
}

/// An underlined stretch of text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mark {
    /// The bytes that are underlined.
    pub range: Range<usize>,
    /// What stands beside the underline. It may be empty.
    pub label: String,
}

/// A replacement of some bytes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Patch {
    /// The bytes that go.
    pub range: Range<usize>,
    /// What comes in their place.
    pub replacement: String,
}

/// A `help:` with its edit drawn in.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Suggestion {
    /// What the edit does.
    pub message: String,
    /// The edit, in order. Patches do not overlap.
    pub patches: Vec<Patch>,
}

/// One message, ready to be drawn.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Report {
    /// How much it matters.
    pub severity: Severity,
    /// Shown in brackets after the severity.
    pub code: Option<&'static str>,
    /// The headline.
    pub message: String,
    /// The first is the place of the message; the others explain it.
    pub marks: Vec<Mark>,
    /// Facts, shown as `= note:`.
    pub notes: Vec<String>,
    /// Advice without an edit, shown as `= help:`.
    pub helps: Vec<String>,
    /// Advice with an edit.
    pub suggestions: Vec<Suggestion>,
}

impl Report {
    /// A message with nothing but its headline.
    pub fn new(severity: Severity, message: impl Into<String>) -> Self {
        let message = message.into();
        Self {
            severity,
            code: None,
            message,
            marks: vec![],
            notes: vec![],
            helps: vec![],
            suggestions: vec![],
        }
    }

    /// Draws the headline, with colour codes and a line end, for a message that is about no text.
    pub fn render_headline(&self) -> String {
        Renderer::styled().render(&[self.headline()]) + "\n"
    }

    /// Draws the message about `text`, with colour codes and a line end.
    pub fn render(&self, file_name: &str, text: &str, lines: &LineIndex) -> String {
        let file_name = printable(file_name);
        let main = self.headline().elements(self.snippets(&file_name, text, lines));
        let notes = self.notes.iter().map(|note| Level::NOTE.message(printable(note)));
        let helps = self.helps.iter().map(|help| Level::HELP.message(printable(help)));
        let mut groups = vec![main.elements(notes).elements(helps)];
        groups.extend(self.suggestions.iter().map(|suggestion| suggestion.group(text, lines)));
        // Excerpts are clipped already.
        let drawn = Renderer::styled().term_width(1000).render(&groups) + "\n";
        match self.marks.first() {
            Some(place) => with_true_column(drawn, &file_name, lines.position(text, place.range.start)),
            None => drawn,
        }
    }

    fn headline(&self) -> Group<'_> {
        let level = match self.severity {
            Severity::Error => Level::ERROR,
            Severity::Warning => Level::WARNING,
            Severity::Note => Level::NOTE,
        };
        let title = level.primary_title(printable(&self.message));
        Group::with_title(match self.code {
            Some(code) => title.id(code),
            None => title,
        })
    }

    fn snippets<'a>(&'a self, file_name: &'a str, text: &str, lines: &LineIndex) -> Vec<Element<'a>> {
        let kind = |index| if index == 0 { AnnotationKind::Primary } else { AnnotationKind::Context };
        let mut marks: Vec<_> = self.marks.iter().enumerate().collect();
        marks.sort_by_key(|(_, mark)| mark.range.start);
        let line = |mark: &Mark| lines.line_of(mark.range.start);
        let clusters = marks.chunk_by(|(_, above), (_, below)| line(below) - line(above) <= FARTHEST_LINES);
        let mut clusters: Vec<_> = clusters.collect();
        clusters.sort_by_key(|cluster| cluster.iter().all(|&(index, _)| index != 0));
        let snippets = clusters.into_iter().map(|cluster| {
            let ranges: Vec<_> =
                cluster.iter().map(|(_, mark)| drawn_part(&mark.range, text, lines)).collect();
            let excerpt = Excerpt::new(text, lines, ranges.iter().flat_map(|range| [range.start, range.end]));
            let annotations = cluster.iter().zip(&ranges).map(|(&(index, mark), range)| {
                let label = (!mark.label.is_empty()).then(|| printable(&mark.label));
                kind(index).span(excerpt.locate(range)).label(label)
            });
            let annotations: Vec<_> = annotations.collect();
            Snippet::source(excerpt.text)
                .path(file_name)
                .line_start(excerpt.first_line)
                .annotations(annotations)
                .into()
        });
        snippets.collect()
    }
}

/// The renderer counts the column in the excerpt, whose line may have been clipped.
fn with_true_column(mut drawn: String, file_name: &str, position: Position) -> String {
    let before_column = format!("{file_name}:{}:", position.line);
    let headline_end = drawn.find('\n').unwrap_or(0);
    if let Some(found) = drawn[headline_end..].find(&before_column) {
        let start = headline_end + found + before_column.len();
        let digits = drawn[start..].bytes().take_while(u8::is_ascii_digit).count();
        drawn.replace_range(start..start + digits, &position.column.to_string());
    }
    drawn
}

/// Of a span over very many lines, only the first line is underlined.
fn drawn_part(range: &Range<usize>, text: &str, lines: &LineIndex) -> Range<usize> {
    let first = lines.line_of(range.start);
    if lines.line_of(range.end) - first > FARTHEST_LINES {
        range.start..lines.range(text, first).end.max(range.start)
    } else {
        range.clone()
    }
}

impl Suggestion {
    fn group(&self, text: &str, lines: &LineIndex) -> Group<'_> {
        const TALLEST_EDIT: usize = 4;
        let title = Group::with_title(Level::HELP.secondary_title(printable(&self.message)));
        let offsets = || self.patches.iter().flat_map(|patch| [patch.range.start, patch.range.end]);
        let line = |offset: Option<usize>| offset.map_or(0, |offset| lines.line_of(offset));
        if line(offsets().max()) - line(offsets().min()) > TALLEST_EDIT {
            return title;
        }
        let excerpt = Excerpt::new(text, lines, offsets());
        let patches = self.patches.iter().map(|patch| {
            let replacement: Vec<_> = patch.replacement.split('\n').map(printable).collect();
            annotate_snippets::Patch::new(excerpt.locate(&patch.range), replacement.join("\n"))
        });
        let patches: Vec<_> = patches.collect();
        title.element(Snippet::source(excerpt.text).line_start(excerpt.first_line).patches(patches))
    }
}
