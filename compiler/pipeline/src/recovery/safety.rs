//! The rule for every edit that `--fix` may apply after a syntax error: a teacher would make it without asking.
//!
//! So it drops and changes nothing that may have been meant, and it moves no statement into or out of a body against
//! the indentation. An edit that fails either test is still shown, as a suggestion.

use myjs_diagnostics::Certainty;

use super::layout::unmarked_bodies;
use super::repair::{Change, Repair};
use super::site::ErrorSite;
use crate::messages::Diagnostic;
use crate::token::Token;
use crate::token::TokenKind::*;

/// How many tokens on each side of an edit are read for their indentation. A brace's partner may be far away.
const NEAR: usize = 100;
const FAR: usize = 3000;

/// `error` is the diagnostic for `repair`.
pub(super) fn review(site: &ErrorSite<'_>, repair: &Repair, mut error: Diagnostic) -> Diagnostic {
    for fix in error.fixes.iter_mut().filter(|fix| fix.certainty == Certainty::Certain) {
        let keeps_meaning = repair.changes.iter().all(|change| keeps_what_was_meant(site, change));
        if !(keeps_meaning && follows_indentation(site, repair)) {
            fix.certainty = Certainty::Likely;
        }
    }
    error
}

fn keeps_what_was_meant(site: &ErrorSite<'_>, change: &Change) -> bool {
    let removed = change.at..change.at + change.removed;
    let inserted = || change.inserted.iter().map(|token| token.kind);
    // `< =` and `<>` are other spellings of one operator. In `< >`, either half may be a stray.
    let is_respelt_operator = change.removed == 2
        && inserted().any(|kind| {
            let halves = [site.text(change.at), site.text(change.at + 1)].concat();
            let touch = site.span(change.at).end() == site.span(change.at + 1).start();
            kind.is_operator() && (touch || halves == site.dialect.spelling(kind))
        });
    let is_respelt_word = inserted().any(|kind| kind.is_operator() || site.dialect.has_keyword_for(kind));
    let (before, after) = (site.kind_before(removed.start, 1), site.kind(removed.end));
    // Without its comma, `a, -b` is a subtraction.
    let joins_operands = change.inserted.is_empty()
        && before.ends_operand()
        && matches!(after, Sum | Sub | Inc | Dec | LParen);

    let could_take = |at, kind| (site.first..=site.error).contains(&at) && site.could_take(at, kind);
    let may_go = |at: usize| match site.kind(at) {
        _ if change.inserted.contains(&site.tokens[at]) => true,
        // Only a word that names nothing can be another spelling of a keyword.
        Id => !site.usage(at).is_defined && (site.text(at) == "void" || is_respelt_word),
        kind if kind.is_literal() => false,
        kind if kind.is_operator() => is_respelt_operator,
        LBrack | RBrack | If | Else | While | Do | For | Switch | Case | Default | Break => false,
        // With no statement before it, it may be what is left of one.
        Semi if site.starts_line(at) || before == LBrack || site.kind_before(at, 2) == Ret => false,
        kind if kind != Ret && (kind == before || kind == after) => true,
        // In `let write n;` the wrong word may be either of the two.
        Let if site.kind(at + 2) == Id
            && site.kind(at + 3) == Semi
            && after.starts_statement()
            && after != Let =>
        {
            false
        }
        Comma if after == RParen => true,
        // Where an operand is due, it may have been typed for one, or for a `!`.
        _ if change.inserted.is_empty() && could_take(at, Not) => false,
        // Where a statement starts, this word may be the one that was meant.
        Write | Read | Ret => !could_take(at, Write),
        _ => true,
    };
    // In `if ! a)`, the operator may have been typed for the parenthesis.
    let adopts_operator = inserted().eq([LParen]) && after.is_operator();
    !joins_operands && !adopts_operator && removed.clone().all(may_go)
}

fn follows_indentation(site: &ErrorSite<'_>, repair: &Repair) -> bool {
    if site.dialect.edition().is_none() {
        return true;
    }
    if repair.changes.iter().any(|change| ends_a_header(site, change)) {
        return false;
    }
    let mut inserted = repair.changes.iter().flat_map(|change| &change.inserted);
    let margin = if inserted.any(|token| matches!(token.kind, LBrack | RBrack)) { FAR } else { NEAR };
    let start = repair.changes[0].at.saturating_sub(margin);
    let mut tokens: Vec<Token> = site.tokens[start..site.tokens.len().min(repair.end() + margin)].to_vec();
    let mut end = repair.end() - start;
    for change in repair.changes.iter().rev() {
        let at = change.at - start;
        tokens.splice(at..at + change.removed, change.inserted.iter().copied());
        end = end + change.inserted.len() - change.removed;
    }
    let edited = repair.changes[0].at - start..end;
    unmarked_bodies(&tokens)
        .iter()
        .filter(|body| body.header < edited.end && edited.start <= body.last)
        .all(|body| body.agrees_with_indentation(site.source, &tokens))
}

/// Whether it puts a `;` after a `)` that has lines indented under it, and so looks like a header.
fn ends_a_header(site: &ErrorSite<'_>, change: &Change) -> bool {
    let at = change.at;
    change.inserted.iter().map(|token| token.kind).eq([Semi])
        && site.kind_before(at, 1) == RParen
        && site.kind(at).starts_statement()
        && site.indentation(at) > site.indentation(at - 1)
}
