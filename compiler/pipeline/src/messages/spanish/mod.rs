//! The Spanish of every message.
// These make a message with no words, or one that leaves out an argument, fail the build.
#![deny(unused_variables, clippy::wildcard_enum_match_arm)]

mod foreign;
mod general;
mod lexical;
mod semantic;
mod syntactic;

use myjs_diagnostics::spanish::listed;

pub(super) use self::foreign::explanation;
pub(super) use self::general::{addition, detection, general};
pub(super) use self::lexical::lexical;
pub(super) use self::semantic::semantic;
pub(super) use self::syntactic::{advice, syntactic, syntax_fix};
use super::{Found, Spelling};
use crate::dialect::Dialect;

/// "la edición de 2023", or "Tiny".
pub fn title(dialect: &Dialect) -> String {
    dialect
        .edition()
        .map_or(dialect.language_name().to_owned(), |edition| format!("la edición de {}", edition.year))
}

pub fn found(token: &Found) -> String {
    match token {
        Found::Lexeme(lexeme) => lexeme.to_string(),
        Found::EndOfFile => "el final del fichero".into(),
    }
}

/// "de `x`", or "del final del fichero", where the preposition joins the article.
fn of_found(token: &Found) -> String {
    match token {
        Found::Lexeme(lexeme) => format!("de {lexeme}"),
        Found::EndOfFile => "del final del fichero".into(),
    }
}

/// "`int`, `boolean` o `string`".
fn one_of(types: &[Spelling]) -> String {
    listed(types.iter().map(|ty| format!("`{ty}`")), "o")
}
