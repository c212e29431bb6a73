//! What the compiler has to say about a program, as data.

mod codes;
pub(crate) mod explain;
pub(crate) mod formats;
mod sink;

use myjs_console::{Severity, clipped};

pub(crate) use self::codes::{Code, Phase};
pub(crate) use self::sink::Sink;
use crate::source::{Source, Span};

/// An error, a warning or a note about a [`Source`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub(crate) code: Code,
    pub(crate) message: String,
    /// `None` for a message about the file as a whole.
    pub(crate) place: Option<Label>,
    pub(crate) related: Vec<Label>,
    pub(crate) notes: Vec<String>,
    pub(crate) helps: Vec<String>,
    pub(crate) fixes: Vec<Fix>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Label {
    pub(crate) span: Span,
    pub(crate) text: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Fix {
    pub(crate) message: String,
    pub(crate) edits: Vec<Edit>,
    pub(crate) certainty: Certainty,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Edit {
    pub(crate) span: Span,
    pub(crate) text: String,
}

impl Edit {
    pub(crate) fn new(span: Span, text: impl Into<String>) -> Self {
        Self { span, text: text.into() }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Certainty {
    /// The author can have meant nothing else, so `--fix` applies it.
    Certain,
    /// Right, but one of several ways, or a guess at what the author meant. It is only shown.
    Likely,
}

impl Diagnostic {
    /// Whether it keeps the program from being compiled.
    pub fn is_error(&self) -> bool {
        self.code.severity() == Severity::Error
    }

    /// The stable code that `myjsc --explain` takes, such as `E0301`.
    pub fn code(&self) -> &'static str {
        self.code.id()
    }

    /// The headline.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The line and column in `source`, both from 1. A message about the whole file is at its start.
    pub fn line_and_column(&self, source: &Source) -> (usize, usize) {
        let position = source.position(self.span().start());
        (position.line, position.column)
    }

    /// The whole message as `myjsc` shows it, without colour. `source` must be the one that was compiled.
    pub fn render(&self, source: &Source) -> String {
        myjs_console::without_color(&formats::human(self, source))
    }

    pub(crate) fn new(code: Code, span: Span, message: impl Into<String>) -> Self {
        Self { place: Some(Label { span, text: String::new() }), ..Self::about_file(code, message) }
    }

    pub(crate) fn about_file(code: Code, message: impl Into<String>) -> Self {
        let message = message.into();
        Self { code, message, place: None, related: vec![], notes: vec![], helps: vec![], fixes: vec![] }
    }

    pub(crate) fn span(&self) -> Span {
        self.place.as_ref().map(|place| place.span).unwrap_or_default()
    }

    /// Puts words beside the marked span.
    pub(crate) fn label(mut self, text: impl Into<String>) -> Self {
        self.place = Some(Label { span: self.span(), text: text.into() });
        self
    }

    pub(crate) fn related(mut self, span: Span, text: impl Into<String>) -> Self {
        self.related.push(Label { span, text: text.into() });
        self
    }

    pub(crate) fn note(mut self, text: impl Into<String>) -> Self {
        self.notes.push(text.into());
        self
    }

    pub(crate) fn help(mut self, text: impl Into<String>) -> Self {
        self.helps.push(text.into());
        self
    }

    pub(crate) fn fix(
        mut self,
        certainty: Certainty,
        message: impl Into<String>,
        edits: impl Into<Vec<Edit>>,
    ) -> Self {
        self.fixes.push(Fix { message: message.into(), edits: edits.into(), certainty });
        self
    }

    /// A fix of one edit.
    pub(crate) fn replace(
        self,
        certainty: Certainty,
        message: impl Into<String>,
        span: Span,
        text: &str,
    ) -> Self {
        self.fix(certainty, message, [Edit::new(span, text)])
    }

    /// Offers `meant` for the word at `span`, which is probably a misspelling of it.
    pub(crate) fn did_you_mean(self, span: Span, meant: &str) -> Self {
        self.replace(Certainty::Likely, format!("did you mean {}?", quoted(meant)), span, meant)
    }
}

/// Some of the user's text, in backticks and of a length that suits a message.
pub(crate) fn quoted(text: &str) -> String {
    format!("`{}`", clipped(text, 40))
}
