//! What the command itself can say, as data. The words are in `english.rs`.

mod english;

use std::fmt;

use asm_spec::text::NotText;
use myjs_diagnostics::{Language, Message as _, Quoted, messages};
use myjs_pipeline::dialect::Dialect;

messages! {
    pub(crate) enum Message {
        Command => command,
    }
}

/// What the command itself says.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Command {
    Unreadable { reason: String },
    NotText(NotText),
    SaveAsPlainText,
    Fixed { errors: usize, file: String },
    Summary { errors: usize, warnings: usize, file: String },
    TryExplain { code: &'static str },

    DetectedEdition { file: String, dialect: Dialect },
    DetectedLanguage { file: String, dialect: Dialect },

    // Usage errors.
    BadDialectVariable { value: Quoted },
    FileNeeded,
    OneFileOnly,
    UnknownCode(String),

    // Failures to write, or to start the VM. A `reason` is in the system's words.
    WouldOverwriteInput { file: String },
    FolderNotEmpty { folder: String },
    CannotWrite { file: String, reason: String },
    CannotWriteButKept { file: String, reason: String, draft: String },
    CannotWriteStandardOutput { reason: String },
    CannotEncode { file: String },
    NoVm,
    CannotRun { reason: String },
}

impl Command {
    pub(crate) fn words(&self, language: Language) -> String {
        Message::Command(self.clone()).words(language)
    }
}

/// So that it can travel in an `anyhow::Error`, from which the console takes it out again.
impl std::error::Error for Command {}

impl fmt::Display for Command {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.words(Language::English))
    }
}
