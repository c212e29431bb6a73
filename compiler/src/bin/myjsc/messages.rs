//! Everything that goes to standard error.

use std::path::Path;

use myjs_console::{Color, Report, Severity, display_name, eprint_styled};
use myjsc::internal::{Unusable, human, io_failure, json, short, summary};
use myjsc::{Diagnostic, Source};

use crate::Status;
use crate::arguments::{Common, MessageFormat};

pub(crate) struct Messages {
    format: MessageFormat,
    color: Color,
    is_quiet: bool,
}

impl Messages {
    pub(crate) fn new(arguments: &Common) -> Self {
        Self { format: arguments.message_format, color: arguments.color, is_quiet: arguments.quiet }
    }

    pub(crate) fn diagnostics(&self, diagnostics: &[Diagnostic], source: &Source) {
        if self.is_quiet || diagnostics.is_empty() {
            return;
        }
        let mut text: String =
            diagnostics.iter().map(|diagnostic| self.formatted(diagnostic, source)).collect();
        if self.format == MessageFormat::Human {
            text += &summary(diagnostics, source);
        }
        eprint_styled(&text, self.color);
    }

    /// Shows them, and fails if any is an error.
    pub(crate) fn stop_at_errors(&self, diagnostics: &[Diagnostic], source: &Source) -> Result<(), Status> {
        self.diagnostics(diagnostics, source);
        if diagnostics.iter().any(Diagnostic::is_error) { Err(Status::FaultySource) } else { Ok(()) }
    }

    pub(crate) fn refuse(&self, errors: &[Diagnostic], source: &Source) -> Status {
        self.diagnostics(errors, source);
        Status::FaultySource
    }

    pub(crate) fn unusable(&self, file: &Unusable) {
        if !self.is_quiet || file.is_io_error() {
            eprint_styled(&self.formatted(&file.diagnostic, &file.source), self.color);
        }
    }

    /// Something for a person to know, which a tool has no use for.
    pub(crate) fn remark(&self, text: &str) {
        if !self.is_quiet && self.format == MessageFormat::Human {
            eprint_styled(&Report::new(Severity::Note, text).render_headline(), self.color);
        }
    }

    /// Reports what went wrong while working on the file at `path`.
    pub(crate) fn failure(&self, path: &Path, error: &anyhow::Error) -> Status {
        let text = match self.format {
            MessageFormat::Json => json(&io_failure(error.to_string()), &Source::new(display_name(path), "")),
            _ => Report::new(Severity::Error, error.to_string()).render_headline(),
        };
        eprint_styled(&text, self.color);
        Status::UsageOrIo
    }

    fn formatted(&self, diagnostic: &Diagnostic, source: &Source) -> String {
        match self.format {
            MessageFormat::Human => human(diagnostic, source),
            MessageFormat::Short => short(diagnostic, source),
            MessageFormat::Json => json(diagnostic, source),
        }
    }
}
