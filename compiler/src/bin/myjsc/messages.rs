//! Everything that goes to standard error.

use myjs_console::{Color, Report, Severity, eprint_styled};
use myjsc::internal::{Unusable, human, summary};
use myjsc::{Diagnostic, Source};

use crate::arguments::Arguments;

pub(crate) struct Messages {
    color: Color,
    is_quiet: bool,
}

impl Messages {
    pub(crate) fn new(arguments: &Arguments) -> Self {
        Self { color: arguments.color, is_quiet: arguments.quiet }
    }

    pub(crate) fn diagnostics(&self, diagnostics: &[Diagnostic], source: &Source) {
        if !self.is_quiet && !diagnostics.is_empty() {
            let text: String = diagnostics.iter().map(|diagnostic| human(diagnostic, source)).collect();
            eprint_styled(&(text + &summary(diagnostics, source)), self.color);
        }
    }

    pub(crate) fn unusable(&self, file: &Unusable) {
        if !self.is_quiet || file.is_io_error() {
            eprint_styled(&human(&file.diagnostic, &file.source), self.color);
        }
    }

    pub(crate) fn failure(&self, error: &anyhow::Error) {
        eprint_styled(&Report::new(Severity::Error, error.to_string()).render_headline(), self.color);
    }
}
