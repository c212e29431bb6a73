//! What the command itself says, as data. Each language has a module that puts words to it.

mod english;
pub(crate) mod help;
mod spanish;

use std::fmt;

use myjs_diagnostics::{IoReason, Language, Message as _, Quoted, messages};

messages! {
    pub(crate) enum Message {
        CommandMessage => command,
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum CommandMessage {
    NoFile,
    UnknownCode(Quoted),
    CannotRead { file: String, reason: IoReason },
    DebuggerTakesTheInput,
}

impl CommandMessage {
    pub(crate) fn words(&self, language: Language) -> String {
        Message::from(self.clone()).words(language)
    }
}

impl fmt::Display for CommandMessage {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.words(Language::English))
    }
}

impl std::error::Error for CommandMessage {}
