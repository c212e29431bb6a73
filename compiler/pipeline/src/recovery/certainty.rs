//! Whether to suggest an edit that the search found, and how sure the search is of it.
//!
//! An edit that makes the program parse may still not be what the author meant.

use myjs_diagnostics::Certainty;

use super::repair::{Change, Ranking};
use super::site::ErrorSite;
use crate::token::TokenKind::*;

/// `None` for an edit that is better not shown.
pub(super) fn of(site: &ErrorSite<'_>, change: &Change, ranking: Ranking) -> Option<Certainty> {
    let inserted = change.inserted.first().map(|token| token.kind);
    // These only stand for something that the author must supply.
    let is_placeholder =
        matches!(inserted, Some(Id | IntLit | FloatLit | Int | Float | Sum | Not | Inc | Write));
    if is_placeholder
        || change.removed > 0 && loses_meaning(site, change)
        || inserted == Some(Assign) && !suits_assignment(site, change.at)
    {
        return None;
    }
    let is_plain = match inserted {
        // It might as well be `+=`.
        Some(Assign) => !site.could_take(change.at, SumAssign),
        Some(kind) => matches!(kind, Semi | Comma | Colon | LParen | RParen | LBrack | RBrack | Let | Func),
        None => true,
    };
    let is_near = change.at + 2 >= site.error;
    Some(if ranking == Ranking::ClearlyBest && is_plain && is_near {
        Certainty::Certain
    } else {
        Certainty::Likely
    })
}

/// Whether the token that the change drops was surely written on purpose.
fn loses_meaning(site: &ErrorSite<'_>, change: &Change) -> bool {
    let at = change.at;
    let (before, dropped, after) = (site.kind_before(at, 1), site.kind(at), site.kind(at + 1));
    let becomes_word = change
        .inserted
        .iter()
        .any(|token| matches!(token.kind, If | Else | While | Do | For | Switch | Case | Ret | Fi | Od));
    let touch = |left: usize| site.span(left).end() == site.span(left + 1).start();
    let is_small_language = site.dialect.edition().is_none();
    match dropped {
        Else | Fi | Od => true,
        Id => becomes_word || !change.inserted.is_empty() && site.usage(at).is_defined,
        // A type as TypeScript writes it, or an argument's name.
        Colon if (before, after) == (Id, Id) && change.inserted.iter().any(|token| token.kind == Comma) => {
            true
        }
        // Half of an operator that MyJS does not have.
        _ if dropped.is_operator() => {
            is_small_language || before.is_operator() && touch(at - 1) || after.is_operator() && touch(at)
        }
        // A cast, or a declaration in another language's form.
        _ if dropped.is_type() => {
            let is_spare = matches!(before, Id | Let | Func) || before.is_type() || site.could_take(at, Not);
            after == LParen || after == Id && !is_spare
        }
        _ => becomes_word && is_small_language,
    }
}

/// `f 3` is more likely a call, and `x + 1` no assignment at all.
fn suits_assignment(site: &ErrorSite<'_>, at: usize) -> bool {
    let target = site.usage(at.saturating_sub(1));
    // An unknown word that starts a statement may be another language's keyword.
    !target.is_function && (target.is_defined || target.count > 1) && !site.kind(at).is_operator()
}
