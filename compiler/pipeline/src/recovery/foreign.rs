//! Syntax errors that the table of foreign syntax explains.
//!
//! These repairs do not compete with the search's. An edit that merely makes `FinSi` parse would be wrong advice.

use std::ops::Range;

use myjs_diagnostics::Certainty;

use super::repair::{Change, Repair, Trust};
use super::site::ErrorSite;
use super::skip;
use crate::foreign::{self, Foreign, Remedy};
use crate::messages::{Diagnostic, General, SyntaxFix};
use crate::token::Origin;
use crate::token::TokenKind::{self, *};

/// How many tokens before the error a pattern may start.
const LOOK_BACK: usize = 24;
const LONGEST_STATEMENT: usize = 200;

pub(super) fn at(site: &ErrorSite<'_>) -> Option<Repair> {
    let first = site.clause_start(site.error).max(site.first).max(site.error.saturating_sub(LOOK_BACK));
    let mut written = (first..=site.error).filter(|&at| site.tokens[at].origin == Origin::Written);
    written.find_map(|at| {
        let matches = foreign::at(site.source, site.dialect, site.span(at).start());
        matches.filter(|_| !site.usage(at).is_defined).find_map(|found| repair(site, at, &found))
    })
}

impl ErrorSite<'_> {
    /// The token that MyJS has for the word at `at`, if that is another language's.
    pub(super) fn foreign_meaning(&self, at: usize) -> Option<TokenKind> {
        let mut matches = foreign::at(self.source, self.dialect, self.span(at).start());
        matches.find_map(|found| match found.remedy {
            Remedy::Replace(&[kind], _) if !self.usage(at).is_defined => Some(kind),
            _ => None,
        })
    }
}

fn repair(site: &ErrorSite<'_>, at: usize, found: &Foreign) -> Option<Repair> {
    let end = (at..site.tokens.len() - 1).find(|&next| site.span(next).end() >= found.span.end())? + 1;
    if site.span(end - 1).end() != found.span.end() && found.remedy != Remedy::Explain {
        return None;
    }
    let error = found.error(site.source, site.dialect);
    let is_beside_error = end >= site.error;
    // Where such syntax comes from, a line end is enough to end a statement.
    let starts_statement = site.could_take(at, Write) || site.starts_line(at) && site.could_take(at, Semi);
    match found.remedy {
        // In `const n = 1` the type is wrong too. That is a common mistake, with one edit for both.
        Remedy::Replace([Let], _) if matches!(site.kind(end + 1), Assign | Semi | Comma | Colon) => None,
        Remedy::Replace(kinds, certainty) => replacement(site, at..end, kinds, certainty, error.clone())
            .or_else(|| {
                let meant = site.spell(kinds);
                let is_foreign_statement =
                    site.could_take(at, Write) && end == site.error && site.kind(at) == Id;
                is_foreign_statement.then(|| skipping(site, at, error.help(General::Use(meant))))
            }),
        Remedy::Remove(certainty) if is_beside_error => {
            let change = site.delete(at, end - at);
            let error = error.fix(certainty, SyntaxFix::RemoveIt, [site.text_edit(&change)]);
            Some(Repair::diagnosed([change], Trust::Guess, error))
        }
        Remedy::SkipStatement if starts_statement => Some(skipping(site, at, error)),
        Remedy::SkipStatement | Remedy::Explain if is_beside_error => {
            Some(Repair { diagnostic: Some(error), ..skip::to_next_statement(site) })
        }
        _ => None,
    }
}

/// Puts `kinds` in place of the tokens in `range`, if the parser then gets past the error.
fn replacement(
    site: &ErrorSite<'_>,
    range: Range<usize>,
    kinds: &[TokenKind],
    certainty: Certainty,
    error: Diagnostic,
) -> Option<Repair> {
    if !kinds.iter().all(|&kind| kind.is_operator() || site.dialect.has_keyword_for(kind)) {
        return None;
    }
    let kinds = site.with_declaring_keyword(range.clone(), kinds);
    let (span, meant) = (error.span(), site.spell(&kinds));
    let mut change = Change { removed: range.len(), ..site.insert(range.start, &kinds) };
    change.inserted.iter_mut().for_each(|token| token.span = span);
    let edit = site.text_edit(&change);
    let trust = if certainty == Certainty::Certain { Trust::Sure } else { Trust::Guess };
    let repair = Repair::diagnosed([change], trust, error.fix(certainty, General::Use(meant), [edit]));
    let reach = site.reach(&repair)?;
    // After `elif`, the parentheses may be missing too.
    let is_header = kinds.ends_with(&[Else, If]) && reach >= range.end;
    (reach > site.error.max(range.end) || is_header).then_some(repair)
}

/// Replaces the statement that starts at `at` by one that does nothing. It ends with its line, if not before.
fn skipping(site: &ErrorSite<'_>, at: usize, error: Diagnostic) -> Repair {
    let mut depth = 0;
    let last = (at..site.tokens.len() - 1).take(LONGEST_STATEMENT).find(|&last| {
        depth += i32::from(site.kind(last) == LParen) - i32::from(site.kind(last) == RParen);
        site.starts_line(last + 1)
            || matches!(site.kind(last + 1), LBrack | RBrack)
            || site.kind(last) == Semi && depth <= 0
    });
    let end = last.unwrap_or(at) + 1;
    let end_of_last: &[TokenKind] = if site.could_take(at, Write) { &[] } else { &[Semi] };
    let stand_in = [end_of_last, foreign::stand_in(site.kind(end))].concat();
    Repair::diagnosed([Change { removed: end - at, ..site.insert(at, &stand_in) }], Trust::Guess, error)
}
