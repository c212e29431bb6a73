//! What the tokens around a name tell of it.

use asm_spec::Type;
use myjs_pipeline::token::TokenKind::{self, *};

/// Whether the name after these tokens is that of a function being defined.
pub(super) fn is_defined(before: &[TokenKind]) -> bool {
    matches!(before, [.., Func] | [.., Func, Int | Float | Bool | Str | Void])
}

/// Whether the name between these tokens is that of a new variable or parameter.
pub(super) fn is_declared(before: &[TokenKind], after: &[TokenKind]) -> bool {
    let clause = before.rsplit(|kind| kind.ends_clause()).next().unwrap_or_default();
    let count = |wanted| clause.iter().filter(|&&kind| kind == wanted).count();
    let is_next_in_list =
        clause.first() == Some(&Let) && clause.last() == Some(&Comma) && count(LParen) == count(RParen);
    is_next_in_list || before.last().into_iter().chain(after.first()).any(|kind| kind.is_type())
}

/// `call` starts at the opening parenthesis.
pub(super) fn argument_count(call: &[TokenKind]) -> usize {
    let (mut depth, mut commas) = (0, 0);
    for kind in call {
        match kind {
            LParen => depth += 1,
            RParen if depth == 1 => break,
            RParen => depth -= 1,
            Comma if depth == 1 => commas += 1,
            _ => {}
        }
    }
    if call.get(1) == Some(&RParen) { 0 } else { commas + 1 }
}

/// The type that the name between these tokens probably needs. It only saves the search some steps.
pub(super) fn likely_type(before: &[TokenKind], after: &[TokenKind]) -> Type {
    let rest = after.split(|kind| kind.ends_clause()).next().unwrap_or_default();
    let rest_has = |kinds: &[TokenKind]| rest.iter().any(|kind| kinds.contains(kind));
    let is_arithmetic =
        |kind: &TokenKind| matches!(kind, Sum | Sub | Mul | Div | Mod | Eq | Ne | Lt | Le | Gt | Ge);
    let is_number = before.last().into_iter().chain(after.first()).any(is_arithmetic);
    match (before, after) {
        (_, [Assign, ..]) if rest_has(&[And, Or, Not, Eq, Ne, Lt, Le, Gt, Ge, True, False]) => Type::Bool,
        (_, [Assign, StrLit, ..]) => Type::String,
        _ if (is_number || after.first() == Some(&Assign)) && rest_has(&[FloatLit]) => Type::Float,
        _ if is_number => Type::Int,
        ([.., And | Or | Not | AndAssign | OrAssign] | [.., If | While, LParen], _)
        | (_, [And | Or | AndAssign | OrAssign, ..])
        | ([.., Semi], [Semi, ..]) => Type::Bool,
        _ => Type::Int,
    }
}
