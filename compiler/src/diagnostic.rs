//! What the compiler has to say about a program.

use std::fmt;

use myjs_diagnostics::render::{Style, human};
use myjs_diagnostics::{Certainty, Language, Span};

use crate::source::Source;

/// An error, a warning or a note about a [`Source`], which it keeps.
#[derive(Clone)]
pub struct Diagnostic {
    inner: myjs_diagnostics::Diagnostic<String>,
    source: myjs_diagnostics::Source,
}

/// Some text of a source. Lines and columns count characters from 1, and the end is just after the last character.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the fields are described together")]
pub struct Place {
    pub line: usize,
    pub column: usize,
    pub end_line: usize,
    pub end_column: usize,
}

/// A place that a diagnostic underlines.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Label {
    /// What is underlined.
    pub place: Place,
    /// What stands beside it. It may be empty.
    pub message: String,
}

/// A way to remove a diagnostic.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fix {
    /// What the edits do.
    pub message: String,
    /// Whether `myjsc --fix` would try it. Any other is a suggestion.
    pub is_certain: bool,
    /// In order, and not overlapping.
    pub edits: Vec<Edit>,
}

/// A replacement of some text.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Edit {
    /// The text that goes.
    pub place: Place,
    /// What comes in its place.
    pub text: String,
}

impl Diagnostic {
    pub(crate) fn new(diagnostic: &myjs_pipeline::Diagnostic, source: &myjs_diagnostics::Source) -> Self {
        Self { inner: diagnostic.in_words(Language::English), source: source.clone() }
    }

    /// Whether it keeps the program from being compiled.
    pub fn is_error(&self) -> bool {
        self.inner.is_error()
    }

    /// The stable code that `myjsc --explain` takes, such as `E0301`. Tell diagnostics apart by this, not by their words.
    pub fn code(&self) -> &'static str {
        self.inner.code.id
    }

    /// The headline.
    pub fn message(&self) -> &str {
        &self.inner.message
    }

    /// Where it is. A diagnostic about the whole file is at its start.
    pub fn place(&self) -> Place {
        self.place_of(self.inner.span())
    }

    /// Its own place first, unless it is about the whole file, and then the places that explain it.
    pub fn labels(&self) -> Vec<Label> {
        let labels = self.inner.labels();
        labels
            .map(|label| Label {
                place: self.place_of(label.span),
                message: label.message.clone().unwrap_or_default(),
            })
            .collect()
    }

    /// The notes, and the advice that has no edit.
    pub fn notes(&self) -> Vec<&str> {
        self.inner.notes.iter().chain(&self.inner.helps).map(String::as_str).collect()
    }

    /// The advice that has an edit.
    pub fn fixes(&self) -> Vec<Fix> {
        let edit =
            |edit: &myjs_diagnostics::Edit| Edit { place: self.place_of(edit.span), text: edit.text.clone() };
        let fixes = self.inner.fixes.iter().map(|fix| Fix {
            message: fix.message.clone(),
            is_certain: fix.certainty == Certainty::Certain,
            edits: fix.edits.iter().map(edit).collect(),
        });
        fixes.collect()
    }

    /// The start of [`place`](Self::place). The diagnostic has its own source, so `_source` is not used.
    pub fn line_and_column(&self, _source: &Source) -> (usize, usize) {
        let place = self.place();
        (place.line, place.column)
    }

    /// The same as `to_string`. The diagnostic has its own source, so `_source` is not used.
    pub fn render(&self, _source: &Source) -> String {
        self.to_string()
    }

    fn place_of(&self, span: Span) -> Place {
        let (start, end) = (self.source.position(span.start()), self.source.position(span.end()));
        Place { line: start.line, column: start.column, end_line: end.line, end_column: end.column }
    }
}

/// The whole message as `myjsc` shows it, without colour, and then an empty line.
impl fmt::Display for Diagnostic {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(formatter, "{}", human(&self.inner, &self.source, Language::English, Style::Plain))
    }
}

// These leave out the source, which may be large.
impl fmt::Debug for Diagnostic {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.inner.fmt(formatter)
    }
}

impl PartialEq for Diagnostic {
    fn eq(&self, other: &Self) -> bool {
        self.inner == other.inner
    }
}

impl Eq for Diagnostic {}
