//! Tiny changes every year too, and this compiler has only that of 2018.

use myjs_diagnostics::{Quoted, Source};

use super::evidence::tokens_as;
use crate::codes::Code;
use crate::dialect::Dialect;
use crate::messages::{Detection, Diagnostic};
use crate::token::{Token, TokenKind};

/// The words that start a declaration in the later years, and not in 2018.
const LATER_WORDS: [&str; 6] = ["int", "real", "string", "var", "type", "proc"];
/// A program's declarations are looked for within this many tokens.
const FARTHEST: usize = 2000;

/// The one error for a program that has the shape of Tiny, `declarations && statements`, with a later year's words.
pub(super) fn error(source: &Source) -> Option<Diagnostic> {
    let tokens = tokens_as(source, Dialect::default());
    let text = |token: &Token| source.slice(token.span);
    let starts_declaration = |token: &Token| LATER_WORDS.contains(&text(token)) || text(token) == "bool";
    // From 2023 the whole program is in braces.
    let tokens = &tokens[usize::from(tokens[0].kind == TokenKind::LBrack)..tokens.len().min(FARTHEST)];
    let declarations = &tokens[..tokens.iter().position(|token| token.kind == TokenKind::And)?];

    // In no edition of MyJS can `&&` follow a type and a name, or a block.
    let ends_as_in_tiny = match declarations {
        [.., ty, name] if name.kind == TokenKind::Id => starts_declaration(ty),
        [.., last] => {
            last.kind == TokenKind::RBrack && declarations.iter().any(|token| text(token) == "proc")
        }
        [] => false,
    };
    let is_of_2018 = declarations.iter().any(|token| text(token) == "num");
    if !ends_as_in_tiny || is_of_2018 || !starts_declaration(&declarations[0]) {
        return None;
    }
    let word = declarations.iter().find(|token| LATER_WORDS.contains(&text(token)))?;
    let error = Diagnostic::new(Code::LaterTiny, word.span, Detection::LaterTiny);
    Some(error.label(Detection::NotInTiny2018(Quoted::new(text(word)))).note(Detection::WhatTiny2018Has))
}
