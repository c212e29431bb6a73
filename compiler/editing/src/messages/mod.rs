//! Everything that this crate can say, as data. The words are in `english.rs` and `spanish.rs`.
#![allow(missing_docs, reason = "a message is described by its words")]

mod english;
mod spanish;

use myjs_diagnostics::{Quoted, messages};
use myjs_pipeline::dialect::Dialect;
use myjs_pipeline::messages::Message as Pipeline;

pub type Diagnostic = myjs_diagnostics::Diagnostic<Message>;
pub(crate) type Reporter = myjs_pipeline::Reporter<Message>;

messages! {
    /// A headline, a label or a help.
    pub enum Message {
        Pipeline => pipeline,
        Formatting => formatting,
        Fact => fact,
        Renaming => renaming,
    }
}

/// About `myjsc fmt`. The dialect is the one that the program was to be converted to.
#[derive(Clone, Debug, PartialEq)]
pub enum Formatting {
    NotFormatted,
    FirstDifference,
    OnlyEditions { from: Dialect, to: Dialect },
    NoFloats(Dialect),
    Reserved { name: Quoted, to: Dialect },
    RenameIt,
    BooleanIsWritten { from: Dialect, to: Dialect },
    NoReturn { function: Quoted, from: Dialect, to: Dialect },
    ListInFor(Dialect),
    ErrorsWouldChange(Dialect),
}

/// A sentence about a name.
#[derive(Clone, Debug, PartialEq)]
pub enum Fact {
    Global,
    Local { function: Quoted },
    Parameter { function: Quoted },
    Function { label: Quoted },
    Storage { displacement: u32, words: u32 },
    NeverDeclared { ty: &'static str },
}

/// Why something cannot be renamed.
#[derive(Clone, Debug, PartialEq)]
pub enum Renaming {
    NoName,
    NotAName(Quoted),
    InFaultyCode { name: Quoted, line: usize },
    ChangesEdition(Quoted),
    Clash(Quoted),
}
