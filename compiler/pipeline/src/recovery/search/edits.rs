//! The edits that the search may make at a token. The rarer the mistake that an edit undoes, the more it costs.

use crate::recovery::repair::Change;
use crate::recovery::site::{ErrorSite, open_braces};
use crate::token::Origin;
use crate::token::TokenKind::{self, *};

/// What may be inserted, and its cost. One operator stands for all of them, and so do one type and one literal.
#[rustfmt::skip]
const INSERTIONS: &[(TokenKind, u32)] = &[
    (Semi, 4), (RParen, 3), (LParen, 3), (Comma, 4), (Colon, 3), (LBrack, 4), (RBrack, 4), (Assign, 4),
    (Int, 4), (Float, 5), (IntLit, 5), (FloatLit, 6), (Id, 6), (Sum, 5), (Not, 8), (Inc, 8),
    (Let, 3), (Func, 3), (If, 6), (While, 6), (Do, 6), (For, 6), (Switch, 7), (Case, 5), (Else, 7), (Write, 6), (Ret, 4),
    (Sep, 4), (Fi, 3), (Od, 3),
];
/// The lexer's guess at illegal text, and a token that is written twice, are the first to go.
const DELETION_OF_LIKELY_MISTAKE: u32 = 1;
const DELETION: u32 = 4;
/// A `)` with no partner more often lacks its `(`.
const DELETION_OF_CLOSER: u32 = 5;
/// A name or a literal is seldom written by accident.
const DELETION_OF_CONTENT: u32 = 6;
/// Unless the name appears nowhere else.
const DELETION_OF_UNKNOWN_NAME: u32 = 3;
/// A `;` at the end of a line is meant too.
const DELETION_OF_STATEMENT_END: u32 = 8;
/// `return int x;` is more likely a declaration with the wrong keyword.
const DELETION_OF_DECLARED_TYPE: u32 = 9;
/// Added to the cost of inserting the new token.
const REPLACEMENT: u32 = 4;
/// Added to the cost of inserting a token where it parses, but would be unusual.
const UNUSUAL: u32 = 2;

/// Each edit with its cost: the deletion, then an insertion and a replacement for each kind of token that fits.
pub(super) fn edits_at(site: &ErrorSite<'_>, at: usize) -> impl Iterator<Item = (Change, u32)> {
    let here = site.kind(at);
    let deletion = (here != Eof).then(|| (site.delete(at, 1), deletion_cost(site, at)));
    let kinds = INSERTIONS.iter().filter(move |&&(kind, _)| is_worth_inserting(site, at, kind));
    deletion.into_iter().chain(kinds.flat_map(move |&(kind, cost)| {
        let may_replace = here != Eof && kind != here && !(starts_block(here) && starts_block(kind));
        let cost_before = |next| cost + if is_unusual(site, at, kind, next) { UNUSUAL } else { 0 };
        let replacement = may_replace.then(|| (site.replace(at, kind), cost_before(at + 1) + REPLACEMENT));
        std::iter::once((site.insert(at, &[kind]), cost_before(at))).chain(replacement)
    }))
}

fn deletion_cost(site: &ErrorSite<'_>, at: usize) -> u32 {
    // `((` is often meant.
    let is_repeated = at > 0 && site.text(at - 1) == site.text(at) && site.kind(at) != LParen;
    let makes_a_call = site.kind_before(at, 1) == Id && site.kind(at + 1) == LParen;
    match site.kind(at) {
        _ if is_repeated || site.tokens[at].origin == Origin::Doubtful => DELETION_OF_LIKELY_MISTAKE,
        Semi if site.starts_line(at + 1) => DELETION_OF_STATEMENT_END,
        Id if site.usage(at).count == 1 && !site.usage(at).is_defined => DELETION_OF_UNKNOWN_NAME,
        kind if kind == Id || kind.is_literal() => DELETION_OF_CONTENT,
        _ if makes_a_call && !site.usage(at - 1).is_function => DELETION_OF_CONTENT,
        kind if kind.is_type() && site.kind_before(at, 1) == Ret && site.kind(at + 1) == Id => {
            DELETION_OF_DECLARED_TYPE
        }
        RParen => DELETION_OF_CLOSER,
        _ => DELETION,
    }
}

fn is_worth_inserting(site: &ErrorSite<'_>, at: usize, kind: TokenKind) -> bool {
    // Past the error the parser's state depends on the earlier edits, so everything is tried.
    let fits = at > site.error || site.could_take(at, kind);
    fits && match kind {
        // In MyJS a `do` fits before any block, and would fail only after it.
        Do => site.dialect.edition().is_none() || site.has_do_ending(at),
        Ret => at <= site.error && may_be_a_result(site, at),
        _ => true,
    }
}

/// Whether `kind` would be unusual after the token before `at`, and before the one at `next`.
fn is_unusual(site: &ErrorSite<'_>, at: usize, kind: TokenKind, next: usize) -> bool {
    let before = site.kind_before(at, 1);
    let is_new_name = || site.usage(next).first == site.span(next).start();
    match kind {
        _ if site.dialect.edition().is_none() => false,
        // In the middle of a line, unless a keyword starts a whole statement there.
        Semi => {
            let starts_statement = site.is_keyword(next) && site.kind(next + 1) != Semi;
            let ends_line = site.starts_line(next) || site.kind(next) == RBrack;
            !ends_line && !starts_statement && site.kind(site.clause_start(at)) != For
        }
        // A call of a variable, or parentheses around the last operand alone.
        LParen if before == Id => !site.usage(at - 1).is_function && site.usage(at - 1).is_defined,
        LParen => before.is_operator() && site.kind(next + 1) == RParen,
        // In `let int a b`, a new name is being declared, and an old one is a value.
        Comma => {
            site.kind(next) == Id
                && site.kind(site.clause_start(at)) == Let
                && !is_new_name()
                && at <= site.error
                && site.could_take(at, Semi)
        }
        Assign => site.kind(next) == Sum || site.kind(next) == Id && is_new_name(),
        _ => false,
    }
}

/// Whether the statement at `at` is a whole branch or the last of its block, in a function that has a result.
fn may_be_a_result(site: &ErrorSite<'_>, at: usize) -> bool {
    const FARTHEST: usize = 500;
    let end = (at..site.tokens.len()).take(FARTHEST).find(|&end| site.kind(end).ends_clause());
    let header = || (0..at).rev().take(FARTHEST).find(|&header| site.kind(header) == Func);
    let is_branch = matches!(site.kind_before(at, 1), RParen | Else);
    (is_branch || end.is_some_and(|end| site.kind(end + 1) == RBrack))
        && header().is_some_and(|header| {
            let has_result = site.kind(header + 1).is_type() || site.kind(header + 2).is_type();
            has_result && open_braces(&site.tokens[header..at]) > 0
        })
}

/// Nobody writes one of these for another.
fn starts_block(kind: TokenKind) -> bool {
    matches!(kind, If | While | For | Do | Switch)
}
