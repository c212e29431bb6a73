//! All the errors of a file of assembly.

use std::fmt;

use asm_spec::Rule;
use myjs_diagnostics::render::{self, Style};
use myjs_diagnostics::{Language, Severity, Source};

use crate::assembly_error::{AssemblyError, MAX_ERRORS, code_of};
use crate::messages::{AssemblyMessage, words};

/// The errors of assembly that was not accepted. Displaying it shows each one, with its line.
#[derive(Clone)]
pub struct Refusal {
    pub(crate) source: Source,
    pub(crate) errors: Vec<AssemblyError>,
    /// The last line, which counts the errors. A file that could not be read as text has none.
    summary: Option<AssemblyMessage>,
}

impl Refusal {
    pub(crate) fn new(source: Source, mut errors: Vec<AssemblyError>) -> Self {
        errors.sort_by_key(|error| error.span().start());
        let file = source.name().to_owned();
        let summary = match errors.len() {
            count @ ..=MAX_ERRORS => AssemblyMessage::ErrorCount { count, file },
            _ => AssemblyMessage::TooManyErrors { limit: MAX_ERRORS, file },
        };
        errors.truncate(MAX_ERRORS);
        Self { source, errors, summary: Some(summary) }
    }

    /// For a file that is too large, or is not text.
    pub(crate) fn of_file(file_name: &str, reason: AssemblyMessage) -> Self {
        let errors = vec![AssemblyError::about_file(code_of(Rule::Text), reason)];
        Self { source: Source::new(file_name, ""), errors, summary: None }
    }

    /// The line of each error, from 1, and the specification's name for the rule that it breaks.
    pub fn breaches(&self) -> impl Iterator<Item = (usize, &'static str)> {
        self.errors.iter().map(|error| (self.source.line_of(error.span().start()), error.code.id))
    }
}

/// Each error and then their count, with a line end.
pub fn render_refusal(refusal: &Refusal, language: Language, style: Style) -> String {
    let errors = refusal
        .errors
        .iter()
        .map(|error| render::human(&error.in_words(language), &refusal.source, language, style));
    let summary = refusal
        .summary
        .clone()
        .map(|summary| render::headline(Severity::Error, &words(summary, language), language, style));
    errors.chain(summary).collect::<Vec<_>>().join("\n")
}

impl fmt::Display for Refusal {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(render_refusal(self, Language::English, Style::Plain).trim_end())
    }
}

/// Leaves out the text of the file, which may be huge.
impl fmt::Debug for Refusal {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("Refusal").field(&self.to_string()).finish()
    }
}

impl std::error::Error for Refusal {}
