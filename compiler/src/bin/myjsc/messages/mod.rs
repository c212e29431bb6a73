//! What the command itself can say, as data. The words are in `english.rs` and `spanish.rs`.

mod english;
pub(crate) mod help;
mod spanish;

use std::fmt;

use asm_spec::text::NotText;
use myjs_diagnostics::{IoReason, Language, Message as _, Quoted, messages};
use myjs_pipeline::dialect::Dialect;

messages! {
    pub(crate) enum Message {
        Command => command,
    }
}

/// What the command itself says.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Command {
    Unreadable { reason: IoReason },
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
    UnknownFirstWord { word: Quoted, meant: Quoted },
    UnknownCode(String),

    // Failures to write, or to start the VM.
    WouldOverwriteInput { file: String },
    FolderNotEmpty { folder: String },
    CannotWrite { file: String, reason: IoReason },
    CannotWriteButKept { file: String, reason: IoReason, draft: String },
    CannotWriteStandardOutput { reason: IoReason },
    CannotEncode { file: String },
    NoVm,
    CannotRun { reason: IoReason },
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
