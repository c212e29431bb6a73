//! The edits that the search may make at a token. The rarer the mistake that an edit undoes, the more it costs.

use crate::recovery::repair::Change;
use crate::recovery::site::ErrorSite;
use crate::token::Origin;
use crate::token::TokenKind::{self, *};

/// What may be inserted, and its cost. One operator stands for all of them, and so do one type and one literal.
#[rustfmt::skip]
const INSERTIONS: &[(TokenKind, u32)] = &[
    (Semi, 4), (RParen, 3), (LParen, 3), (Comma, 4), (Colon, 3), (LBrack, 4), (RBrack, 4), (Assign, 4),
    (Int, 4), (Float, 5), (IntLit, 5), (FloatLit, 6), (Id, 6), (Sum, 5), (Not, 8), (Inc, 8),
    (Let, 3), (Func, 3), (If, 6), (While, 6), (Do, 6), (For, 6), (Switch, 7), (Case, 5), (Else, 7), (Write, 6),
    (Sep, 4), (Fi, 3), (Od, 3),
];
/// The lexer's guess at illegal text, and a token that is written twice, are the first to go.
const DELETION_OF_LIKELY_MISTAKE: u32 = 1;
const DELETION: u32 = 4;
/// A name or a literal is seldom written by accident.
const DELETION_OF_CONTENT: u32 = 6;
/// Nor is a `;` at the end of a line.
const DELETION_OF_STATEMENT_END: u32 = 8;
/// Added to the cost of inserting the new token.
const REPLACEMENT: u32 = 4;

/// Each edit with its cost: the deletion, then an insertion and a replacement for each kind of token that fits.
pub(super) fn edits_at(site: &ErrorSite<'_>, at: usize) -> impl Iterator<Item = (Change, u32)> {
    let here = site.kind(at);
    let deletion = (here != Eof).then(|| (site.delete(at, 1), deletion_cost(site, at)));
    let kinds = INSERTIONS.iter().filter(move |&&(kind, _)| is_worth_inserting(site, at, kind));
    deletion.into_iter().chain(kinds.flat_map(move |&(kind, cost)| {
        let may_replace = here != Eof && kind != here && !(starts_block(here) && starts_block(kind));
        let replacement = may_replace.then(|| (site.replace(at, kind), cost + REPLACEMENT));
        std::iter::once((site.insert(at, &[kind]), cost)).chain(replacement)
    }))
}

fn deletion_cost(site: &ErrorSite<'_>, at: usize) -> u32 {
    let is_repeated = at > 0 && site.text(at - 1) == site.text(at);
    match site.kind(at) {
        _ if is_repeated || site.tokens[at].origin == Origin::Doubtful => DELETION_OF_LIKELY_MISTAKE,
        Semi if site.starts_line(at + 1) => DELETION_OF_STATEMENT_END,
        kind if kind == Id || kind.is_literal() => DELETION_OF_CONTENT,
        _ => DELETION,
    }
}

fn is_worth_inserting(site: &ErrorSite<'_>, at: usize, kind: TokenKind) -> bool {
    // Past the error the parser's state depends on the earlier edits, so everything is tried.
    let fits = at > site.error || site.could_take(at, kind);
    // In MyJS a `do` fits before any block, and would fail only after it.
    fits && (kind != Do || site.dialect.edition().is_none() || has_do_ending(site, at))
}

fn has_do_ending(site: &ErrorSite<'_>, at: usize) -> bool {
    let open = (at..=at + 1).find(|&open| site.kind(open) == LBrack);
    open.and_then(|open| site.closer(open)).is_some_and(|close| site.kind(close + 1) == While)
}

/// Nobody writes one of these for another.
fn starts_block(kind: TokenKind) -> bool {
    matches!(kind, If | While | For | Do | Switch)
}
