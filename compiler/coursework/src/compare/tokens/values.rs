//! Whether an attribute is the value of a constant.

use myjs_pipeline::token::{Literal, Token, TokenKind};

use super::file::unquoted;
use crate::compare::program::Program;

/// Groups add up a float's digits one by one, which loses the last few.
const FLOAT_TOLERANCE: f64 = 1e-5;

/// Whether the kind's tokens differ by more than their place.
pub(super) fn has_value(kind: TokenKind) -> bool {
    matches!(kind, TokenKind::Id | TokenKind::IntLit | TokenKind::FloatLit | TokenKind::StrLit)
}

/// False for a token that is no number and no string.
pub(super) fn is_value_of(attribute: &str, token: Token, program: &Program) -> bool {
    let lexeme = program.lexeme(token);
    match token.literal() {
        Some(Literal::Int(value)) => number(attribute) == Some(value.into()),
        Some(Literal::Float(_)) => is_same_number(attribute, lexeme),
        Some(Literal::String(id)) if attribute == "-" && program.tokens.strings[id].trim().is_empty() => true,
        Some(Literal::String(id)) => {
            is_string(attribute, unquoted(lexeme).unwrap_or(lexeme))
                || is_string(attribute, &program.tokens.strings[id])
        }
        Some(Literal::Bool(_)) | None => false,
    }
}

pub(super) fn is_same_number(attribute: &str, lexeme: &str) -> bool {
    let both = number(attribute).zip(number(lexeme));
    both.is_some_and(|(theirs, ours)| (theirs - ours).abs() <= ours.abs() * FLOAT_TOLERANCE)
}

/// Whether `attribute` is `text`, bare or in any number of quotes.
pub(super) fn is_string(attribute: &str, text: &str) -> bool {
    // Letters with accents seldom survive a student's choice of encoding, and brackets hide the blanks next to them.
    let plain = |text: &str| -> String {
        // A quote inside a string needs its backslash or not, as the outer quotes are.
        let text = text.replace("\\\"", "\"").replace("\\'", "'");
        text.chars().filter(|&character| character.is_ascii() && !matches!(character, '?' | '\r')).collect()
    };
    let text = plain(text);
    plain(attribute).trim() == text.trim()
        || std::iter::successors(unquoted(attribute), |inner| unquoted(inner))
            .any(|inner| plain(inner) == text)
}

/// Whether the two differ only in how they write escapes.
pub(super) fn is_string_but_for_escapes(attribute: &str, lexeme: &str) -> bool {
    let without_escapes = |text: &str| -> String {
        text.chars()
            .filter(|character| !"\\nt\n\t\r\"' ".contains(*character) && character.is_ascii())
            .collect()
    };
    lexeme.contains('\\') && without_escapes(attribute) == without_escapes(lexeme)
}

/// A Spanish locale writes a comma for the point.
fn number(text: &str) -> Option<f64> {
    unquoted(text).unwrap_or(text).replace(',', ".").parse().ok()
}
