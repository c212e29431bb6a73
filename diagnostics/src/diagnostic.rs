//! An error, a warning or a note, as data.

use crate::{Code, Language, Message, Severity, Source, Span};

/// What a program has to say about a [`Source`]. `M` is the type of its sentences.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic<M> {
    /// Its kind.
    pub code: Code,
    /// The headline.
    pub message: M,
    /// `None` if it is about the file as a whole.
    pub place: Option<Label<M>>,
    /// Other places that explain it.
    pub related: Vec<Label<M>>,
    /// Places that explain it in other files.
    pub elsewhere: Vec<(Source, Label<M>)>,
    /// Facts.
    pub notes: Vec<M>,
    /// Advice with no edit.
    pub helps: Vec<M>,
    /// Advice with an edit.
    pub fixes: Vec<Fix<M>>,
}

/// A place that is underlined.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Label<M> {
    /// The text that is underlined.
    pub span: Span,
    /// What stands beside it.
    pub message: Option<M>,
}

/// A way to remove a diagnostic.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fix<M> {
    /// What the edits do.
    pub message: M,
    /// In order, and not overlapping.
    pub edits: Vec<Edit>,
    /// Whether it may be applied without asking.
    pub certainty: Certainty,
}

/// A replacement of some text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edit {
    /// The text that goes.
    pub span: Span,
    /// What comes in its place.
    pub text: String,
}

impl Edit {
    /// An empty `span` inserts, and an empty `text` deletes.
    pub fn new(span: Span, text: impl Into<String>) -> Self {
        Self { span, text: text.into() }
    }
}

/// How far a fix can be trusted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Certainty {
    /// The author can have meant nothing else, so `--fix` applies it.
    Certain,
    /// One of several ways, or a guess at what the author meant. It is only shown.
    Likely,
}

impl<M> Diagnostic<M> {
    /// A diagnostic about the text at `span`.
    pub fn new(code: impl Into<Code>, span: Span, message: impl Into<M>) -> Self {
        Self { place: Some(Label { span, message: None }), ..Self::about_file(code, message) }
    }

    /// A diagnostic about the file as a whole.
    pub fn about_file(code: impl Into<Code>, message: impl Into<M>) -> Self {
        let (code, message) = (code.into(), message.into());
        Self {
            code,
            message,
            place: None,
            related: vec![],
            elsewhere: vec![],
            notes: vec![],
            helps: vec![],
            fixes: vec![],
        }
    }

    /// Puts words beside its own place.
    pub fn label(mut self, message: impl Into<M>) -> Self {
        self.place = Some(Label { span: self.span(), message: Some(message.into()) });
        self
    }

    /// Adds another place.
    pub fn related(mut self, span: Span, message: impl Into<M>) -> Self {
        self.related.push(Label { span, message: Some(message.into()) });
        self
    }

    /// Adds a place in another file.
    pub fn elsewhere(mut self, source: &Source, span: Span, message: impl Into<M>) -> Self {
        self.elsewhere.push((source.clone(), Label { span, message: Some(message.into()) }));
        self
    }

    /// Adds a fact.
    pub fn note(mut self, message: impl Into<M>) -> Self {
        self.notes.push(message.into());
        self
    }

    /// Adds advice that has no edit.
    pub fn help(mut self, message: impl Into<M>) -> Self {
        self.helps.push(message.into());
        self
    }

    /// Adds a fix.
    pub fn fix(mut self, certainty: Certainty, message: impl Into<M>, edits: impl Into<Vec<Edit>>) -> Self {
        self.fixes.push(Fix { message: message.into(), edits: edits.into(), certainty });
        self
    }

    /// Adds a fix of one edit.
    pub fn replace(self, certainty: Certainty, message: impl Into<M>, span: Span, text: &str) -> Self {
        self.fix(certainty, message, [Edit::new(span, text)])
    }

    /// Its place. That of a whole file is its start.
    pub fn span(&self) -> Span {
        self.place.as_ref().map(|place| place.span).unwrap_or_default()
    }

    /// Its own place first, and then the related ones.
    pub fn labels(&self) -> impl Iterator<Item = &Label<M>> {
        self.place.iter().chain(&self.related)
    }

    /// Whether it keeps the input from being accepted.
    pub fn is_error(&self) -> bool {
        self.code.severity == Severity::Error
    }

    /// Whether it is of this kind.
    pub fn is(&self, code: impl Into<Code>) -> bool {
        self.code == code.into()
    }

    /// The same diagnostic, with each sentence converted.
    pub fn map<N>(&self, convert: impl Fn(&M) -> N) -> Diagnostic<N> {
        let label =
            |label: &Label<M>| Label { span: label.span, message: label.message.as_ref().map(&convert) };
        let fix = |fix: &Fix<M>| Fix {
            message: convert(&fix.message),
            edits: fix.edits.clone(),
            certainty: fix.certainty,
        };
        Diagnostic {
            code: self.code,
            message: convert(&self.message),
            place: self.place.as_ref().map(label),
            related: self.related.iter().map(label).collect(),
            elsewhere: self.elsewhere.iter().map(|(source, place)| (source.clone(), label(place))).collect(),
            notes: self.notes.iter().map(&convert).collect(),
            helps: self.helps.iter().map(&convert).collect(),
            fixes: self.fixes.iter().map(fix).collect(),
        }
    }
}

impl<M: Message> Diagnostic<M> {
    /// The same diagnostic in words, which is what [`render`](crate::render) takes.
    pub fn in_words(&self, language: Language) -> Diagnostic<String> {
        self.map(|message| message.words(language))
    }
}
