//! Everything that goes to standard error.

use std::io::{self, IsTerminal};
use std::path::Path;

use myjs_diagnostics::render::{Format, Style, headline, json};
use myjs_diagnostics::{Diagnostic, Language, Message, Severity, Source};
use myjs_pipeline::dialect::Dialect;
use myjs_pipeline::{Choice, Code, Compilation};
use myjs_terminal::{Color, MessageFormat, display_name, eprint_styled};

use crate::arguments::Common;
use crate::messages::Command;
use crate::status::{Outcome, Status, Stop};

pub(crate) struct Console {
    pub(crate) language: Language,
    format: MessageFormat,
    color: Color,
    is_quiet: bool,
}

impl Console {
    pub(crate) fn new(arguments: &Common) -> Self {
        Self {
            language: arguments.lang.language(),
            format: arguments.message_format,
            color: arguments.color,
            is_quiet: arguments.quiet,
        }
    }

    pub(crate) fn show(&self, diagnostics: &[Diagnostic<impl Message>], source: &Source) {
        if self.is_quiet || diagnostics.is_empty() {
            return;
        }
        let mut text: String =
            diagnostics.iter().map(|diagnostic| self.formatted(diagnostic, source)).collect();
        if self.format == MessageFormat::Human {
            text += &self.summary(diagnostics, source);
        }
        eprint_styled(&text, self.color);
    }

    /// Shows them, and fails if any is an error.
    pub(crate) fn stop_at_errors(
        &self,
        diagnostics: &[Diagnostic<impl Message>],
        source: &Source,
    ) -> Result<(), Status> {
        self.show(diagnostics, source);
        if diagnostics.iter().any(Diagnostic::is_error) { Err(Status::FaultySource) } else { Ok(()) }
    }

    pub(crate) fn refuse(&self, errors: &[Diagnostic<impl Message>], source: &Source) -> Status {
        self.show(errors, source);
        Status::FaultySource
    }

    /// Says why a file gave no text. `-q` does not hide that it could not be read.
    pub(crate) fn refuse_file(&self, error: &Diagnostic<impl Message>, name: &str) -> Status {
        let is_io_error = error.is(Code::Unreadable);
        if !self.is_quiet || is_io_error {
            eprint_styled(&self.formatted(error, &Source::new(name, "")), self.color);
        }
        if is_io_error { Status::UsageOrIo } else { Status::FaultySource }
    }

    /// Something for a person to know, which a tool has no use for.
    pub(crate) fn remark(&self, message: &Command) {
        if !self.is_quiet && self.format == MessageFormat::Human {
            eprint_styled(
                &headline(Severity::Note, &message.words(self.language), self.language, Style::Colored),
                self.color,
            );
        }
    }

    /// A detected edition may really be a mistake in MyJS, so a person is always told. A script is not.
    pub(crate) fn name_detected_dialect(&self, compilation: &Compilation) {
        let dialect = compilation.dialect();
        let is_guess = compilation.choice() == Choice::Detected && dialect != Dialect::default();
        if is_guess && io::stderr().is_terminal() {
            let file = compilation.source().name().into();
            // Tiny and While have no `//` comments to pin them with.
            self.remark(&match dialect.edition() {
                Some(_) => Command::DetectedEdition { file, dialect },
                None => Command::DetectedLanguage { file, dialect },
            });
        }
    }

    /// The status of the work on the file at `path`. A failure is reported, if it has not been already.
    pub(crate) fn finish(&self, outcome: Outcome<()>, path: &Path) -> Status {
        let error = match outcome {
            Ok(()) => return Status::Done,
            Err(Stop::Reported(status)) => return status,
            Err(Stop::Unreported(error)) => error,
        };
        let words = error
            .downcast_ref::<Command>()
            .map_or_else(|| error.to_string(), |message| message.words(self.language));
        let text = match self.format {
            MessageFormat::Json => {
                json(&Diagnostic::about_file(Code::Unreadable, words), &Source::new(display_name(path), ""))
            }
            MessageFormat::Human | MessageFormat::Short => {
                headline(Severity::Error, &words, self.language, Style::Colored)
            }
        };
        eprint_styled(&text, self.color);
        Status::UsageOrIo
    }

    fn formatted(&self, diagnostic: &Diagnostic<impl Message>, source: &Source) -> String {
        Format::from(self.format).render(&diagnostic.in_words(self.language), source, self.language)
    }

    /// The count that ends a file's diagnostics.
    fn summary<M>(&self, diagnostics: &[Diagnostic<M>], source: &Source) -> String {
        let count = |severity| diagnostics.iter().filter(|found| found.code.severity == severity).count();
        let (errors, warnings) = (count(Severity::Error), count(Severity::Warning));
        let counts = Command::Summary { errors, warnings, file: source.name().into() }.words(self.language);
        match diagnostics.iter().find(|found| found.is_error()) {
            Some(first) => {
                let advice = Command::TryExplain { code: first.code.id }.words(self.language);
                format!("{}{advice}\n", headline(Severity::Error, &counts, self.language, Style::Colored))
            }
            None if warnings > 0 => headline(Severity::Warning, &counts, self.language, Style::Colored),
            None => String::new(),
        }
    }
}
