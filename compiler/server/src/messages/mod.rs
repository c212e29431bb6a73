//! Everything that this crate can say, as data. The words are in `english.rs` and `spanish.rs`.

mod english;
mod spanish;

use myjs_diagnostics::{Quoted, messages};

messages! {
    pub(crate) enum Message {
        Protocol => protocol,
        Advice => advice,
    }
}

/// Why a message from the editor was refused. A `reason` is the JSON library's.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Protocol {
    NotJson { reason: String },
    NotARequest,
    UnknownMethod(Quoted),
    BadParameters { reason: String },
    NotInitialized,
    AlreadyInitialized,
    ShutDown,
    BadSetting { name: &'static str, value: Quoted },
}

/// A line under a diagnostic's headline.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Advice {
    Note(String),
    Help(String),
}
