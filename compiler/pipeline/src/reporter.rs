//! Where a phase puts its diagnostics, up to a limit.

use myjs_diagnostics::{Diagnostic, Severity};

use crate::codes::Code;
use crate::messages::{General, Message};

/// After this many errors the compiler stops. It shows as many warnings.
const MAX_ERRORS: usize = 100;

/// `M` is the type of the messages. A crate that stands on this one has more of them.
#[derive(Debug)]
pub struct Reporter<M = Message> {
    diagnostics: Vec<Diagnostic<M>>,
    errors: usize,
    warnings: usize,
}

impl<M> Default for Reporter<M> {
    fn default() -> Self {
        Self { diagnostics: Vec::new(), errors: 0, warnings: 0 }
    }
}

impl Reporter {
    /// For a crate with more messages to go on with.
    pub fn converted<M: From<Message>>(self) -> Reporter<M> {
        let diagnostics =
            self.diagnostics.iter().map(|found| found.map(|message| message.clone().into())).collect();
        Reporter { diagnostics, errors: self.errors, warnings: self.warnings }
    }
}

impl<M: From<Message>> Reporter<M> {
    /// Keeps one more of each severity than is shown, which is how `finish` knows that there were more.
    pub fn report(&mut self, diagnostic: Diagnostic<M>) {
        let count = if diagnostic.is_error() { &mut self.errors } else { &mut self.warnings };
        if *count <= MAX_ERRORS {
            *count += 1;
            self.diagnostics.push(diagnostic);
        }
    }

    pub fn has_errors(&self) -> bool {
        self.errors > 0
    }

    pub fn is_full(&self) -> bool {
        self.errors > MAX_ERRORS
    }

    pub fn has_all_the_warnings_it_shows(&self) -> bool {
        self.warnings > MAX_ERRORS
    }

    /// Merges the phases' diagnostics into source order, and cuts the list at the limits.
    pub fn finish(phases: impl IntoIterator<Item = Self>) -> Vec<Diagnostic<M>> {
        let mut all: Vec<_> = phases.into_iter().flat_map(|reporter| reporter.diagnostics).collect();
        all.sort_by_key(|diagnostic| diagnostic.span().start());
        let too_many_errors = all.iter().enumerate().filter(|(_, found)| found.is_error()).nth(MAX_ERRORS);
        let too_many_errors = too_many_errors.map(|(index, _)| index);
        all.truncate(too_many_errors.unwrap_or(all.len()));

        let mut warnings = 0;
        all.retain(|diagnostic| {
            let is_warning = diagnostic.code.severity == Severity::Warning;
            warnings += usize::from(is_warning);
            !is_warning || warnings <= MAX_ERRORS
        });
        let note = |message| Diagnostic::about_file(Code::TooManyMessages, Message::General(message));
        if warnings > MAX_ERRORS {
            all.push(note(General::MoreWarnings { shown: MAX_ERRORS }));
        }
        if too_many_errors.is_some() {
            all.push(note(General::MoreErrors { shown: MAX_ERRORS }));
        }
        all
    }
}

/// Adds one more to a finished list, in source order and before the closing notes.
pub fn insert_in_order<M>(diagnostics: &mut Vec<Diagnostic<M>>, new: Diagnostic<M>) {
    let is_earlier =
        |found: &&Diagnostic<M>| found.code.severity != Severity::Note && found.span() <= new.span();
    diagnostics.insert(diagnostics.iter().take_while(is_earlier).count(), new);
}
