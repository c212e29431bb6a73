//! Whether to suggest an edit that the search found, and whether `--fix` may apply it.
//!
//! An edit that makes the program parse may still not be what the author meant.

use myjs_diagnostics::Certainty;

use super::repair::{Change, Ranking, Repair};
use super::site::ErrorSite;
use crate::token::TokenKind::*;

/// `None` for an edit that is better not shown.
pub(super) fn of(site: &ErrorSite<'_>, repair: &Repair, change: &Change) -> Option<Certainty> {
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
    let is_plain = match (change.removed, inserted) {
        // It might as well be `+=`.
        (_, Some(Assign)) => !site.could_take(change.at, SumAssign),
        (_, Some(kind)) => {
            matches!(kind, Semi | Comma | Colon | LParen | RParen | LBrack | RBrack | Let | Func)
        }
        // Outside an expression, an operator can only be a stray.
        (_, None) if site.kind(change.at).is_operator() => {
            change.at == site.error && !site.parser.can_take(Mul) && !site.parser.can_take(Not)
        }
        (_, None) => !(site.kind(change.at).is_literal() || site.kind(change.at) == Id),
    };
    let is_near = change.at + 2 >= site.error;
    match repair.ranking {
        Ranking::ClearlyBest if is_plain && is_near => Some(Certainty::Certain),
        Ranking::ClearlyBest | Ranking::Best => Some(Certainty::Likely),
        // It may belong further left, but it is not wrong here.
        Ranking::Tied => (inserted == Some(RParen) && change.removed == 0 && change.at == site.error)
            .then_some(Certainty::Likely),
    }
}

/// Whether the token that the change drops was surely written on purpose.
fn loses_meaning(site: &ErrorSite<'_>, change: &Change) -> bool {
    let (before, dropped, after) =
        (site.kind_before(change.at, 1), site.kind(change.at), site.kind(change.at + 1));
    let becomes_word = change
        .inserted
        .iter()
        .any(|token| matches!(token.kind, If | Else | While | Do | For | Switch | Case | Fi | Od));
    becomes_word
        || matches!(dropped, Else | Fi | Od)
        || dropped == Id && !change.inserted.is_empty()
        // Half of an operator that MyJS does not have.
        || dropped.is_operator() && (before.is_operator() || after.is_operator() || !change.inserted.is_empty() || site.dialect.edition().is_none())
        // A cast, or a declaration in another language's form.
        || dropped.is_type() && (after == LParen || after == Id && !matches!(before, Id | Let | Func) && !before.is_type())
}

/// `f 3` is more likely a call, and `x + 1` no assignment at all.
fn suits_assignment(site: &ErrorSite<'_>, at: usize) -> bool {
    let name = site.tokens[at.saturating_sub(1)].identifier();
    let is_function = site
        .tokens
        .windows(3)
        .any(|three| three[0].kind == Func && three[1..].iter().any(|token| token.identifier() == name));
    !is_function && !site.kind(at).is_operator()
}
