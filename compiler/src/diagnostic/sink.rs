//! Where a phase puts its diagnostics, up to a limit.

use myjs_console::Severity;

use super::{Code, Diagnostic};

/// After this many errors the compiler stops. It shows as many warnings.
const MAX_ERRORS: usize = 100;

#[derive(Debug, Default)]
pub(crate) struct Sink {
    diagnostics: Vec<Diagnostic>,
    errors: usize,
    warnings: usize,
}

impl Sink {
    /// Keeps one more of each severity than is shown, which is how `finish` knows that there were more.
    pub(crate) fn report(&mut self, diagnostic: Diagnostic) {
        let count = if diagnostic.is_error() { &mut self.errors } else { &mut self.warnings };
        if *count <= MAX_ERRORS {
            *count += 1;
            self.diagnostics.push(diagnostic);
        }
    }

    pub(crate) fn has_errors(&self) -> bool {
        self.errors > 0
    }

    pub(crate) fn is_full(&self) -> bool {
        self.errors > MAX_ERRORS
    }

    pub(crate) fn has_all_the_warnings_it_shows(&self) -> bool {
        self.warnings > MAX_ERRORS
    }

    /// Merges the phases' diagnostics into source order, and cuts the list at the limits.
    pub(crate) fn finish(phases: impl IntoIterator<Item = Sink>) -> Vec<Diagnostic> {
        let mut all: Vec<Diagnostic> = phases.into_iter().flat_map(|sink| sink.diagnostics).collect();
        all.sort_by_key(|diagnostic| diagnostic.span().start());
        let too_many_errors = all.iter().enumerate().filter(|(_, found)| found.is_error()).nth(MAX_ERRORS);
        let too_many_errors = too_many_errors.map(|(index, _)| index);
        all.truncate(too_many_errors.unwrap_or(all.len()));

        let mut warnings = 0;
        all.retain(|diagnostic| {
            let is_warning = diagnostic.code.severity() == Severity::Warning;
            warnings += usize::from(is_warning);
            !is_warning || warnings <= MAX_ERRORS
        });
        let note = |message| Diagnostic::about_file(Code::TooManyMessages, message);
        if warnings > MAX_ERRORS {
            all.push(note(format!("only the first {MAX_ERRORS} warnings are shown")));
        }
        if too_many_errors.is_some() {
            all.push(note(format!("stopped after {MAX_ERRORS} errors; the file has more")));
        }
        all
    }
}
