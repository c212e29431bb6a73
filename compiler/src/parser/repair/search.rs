//! The search for the cheapest insertions, deletions and replacements.
//!
//! It follows Diekmann and Tratt, "Don't Panic! Better, Fewer, Syntax Errors for LR Parsers" (2020): a repair works if
//! the parser then takes three more tokens, and those that work are ranked by how far it gets. It departs in five ways:
//!
//! - It is bounded by steps and not by the clock, so the same file always gets the same answer.
//! - The parser must also get past the end of the clause, and the braces must not balance worse than before.
//! - The first edit may be before the error, and a replacement is one edit.
//! - Edits differ in cost, by how often people make the mistake that they undo.
//! - Only the most promising failures are extended by a further edit.

use std::cmp::Reverse;

use super::change::{Change, Repair, Standing};
use super::site::{Site, open_braces};
use crate::lexer::Origin;
use crate::lexer::kind::TokenKind::{self, *};

const TOKENS_TO_SUCCEED: usize = 3;
const TOKENS_TO_SUCCEED_IN_A_LONG_CLAUSE: usize = 12;
const MOST_EDITS: usize = 3;
/// How many failures of each round are extended in the next.
const BEAM: usize = 24;
/// How much cheaper than its rivals a repair must be to be beyond doubt.
const CLEAR_LEAD: u32 = 3;

/// What may be inserted, and its cost. One operator stands for all of them, and so do one type and one literal.
#[rustfmt::skip]
const INSERTIONS: &[(TokenKind, u32)] = &[
    (Semi, 4), (RParen, 3), (LParen, 3), (Comma, 4), (Colon, 3), (LBrack, 4), (RBrack, 4), (Assign, 4),
    (Int, 4), (Float, 5), (IntLit, 5), (FloatLit, 6), (Id, 6), (Sum, 5), (Not, 8), (Inc, 8),
    (Let, 3), (Func, 3), (If, 6), (While, 6), (Do, 6), (For, 6), (Switch, 7), (Case, 5), (Else, 7), (Write, 6),
    (Sep, 4), (Fi, 3), (Od, 3),
];
const DELETION: u32 = 4;
/// A name or a literal is seldom written by accident.
const DELETION_OF_CONTENT: u32 = 6;
/// Nor is a `;` at the end of a line.
const DELETION_OF_STATEMENT_END: u32 = 8;
/// Added to the cost of inserting the new token.
const REPLACEMENT: u32 = 4;

/// The best of the `known` repairs and of those that the search finds, if any works.
pub(super) fn best(site: &Site<'_>, known: Vec<Repair>) -> Option<Repair> {
    let first_edits = (site.first..=site.error).rev().flat_map(|at| edits_at(site, at));
    let mut candidates: Vec<Repair> = known
        .into_iter()
        .chain(first_edits.map(|(change, cost)| {
            let is_earlier = change.at < site.error;
            Repair::guess([change], cost + u32::from(is_earlier))
        }))
        .collect();
    for _ in 0..MOST_EDITS {
        candidates.retain(|repair| !unbalances_braces(site, repair));
        let tried = candidates.into_iter().filter_map(|repair| Some((site.reach(&repair)?, repair)));
        let (mut working, mut failing): (Vec<_>, Vec<_>) = tried
            .filter(|(reach, _)| *reach >= site.error)
            .partition(|(reach, repair)| works(site, repair, *reach));
        if !working.is_empty() {
            working.sort_by_key(|(reach, repair)| (Reverse(*reach), repair.cost));
            return Some(winner(site, working));
        }
        failing.retain(|(reach, repair)| {
            repair.diagnostic.is_none() && (*reach > site.error || repair.end() >= site.error)
        });
        failing.sort_by_key(|(reach, repair)| {
            (repair.cost.saturating_sub((reach - repair.end().max(site.error)) as u32), Reverse(*reach))
        });
        candidates =
            failing.iter().take(BEAM).flat_map(|(reach, repair)| extensions(site, repair, *reach)).collect();
    }
    None
}

fn works(site: &Site<'_>, repair: &Repair, reach: usize) -> bool {
    let taken = &site.tokens[repair.end().max(site.error).min(reach)..reach];
    let inserted = repair.changes.iter().flat_map(|change| &change.inserted);
    let ends_clause = inserted.chain(taken).any(|token| token.kind.ends_clause());
    // A well-known slip needs less proof, so that two in a row are told apart.
    reach == site.tokens.len()
        || repair.diagnostic.is_some()
            && (!taken.is_empty() || reach > site.error + 1 && reach < repair.end())
        || taken.len() >= TOKENS_TO_SUCCEED && ends_clause
        || taken.first().is_some_and(|token| token.kind.ends_clause()) && repair.changes.len() == 1
        || taken.len() >= TOKENS_TO_SUCCEED_IN_A_LONG_CLAUSE
}

/// Such a repair may look fine for a long way, but it only moves the error to the end of the file.
fn unbalances_braces(site: &Site<'_>, repair: &Repair) -> bool {
    let changes = repair.changes.iter().map(|change| {
        open_braces(&change.inserted) - open_braces(&site.tokens[change.at..][..change.removed])
    });
    (site.open_braces + changes.sum::<isize>()).abs() > site.open_braces.abs()
}

/// `ranked` has the best first.
fn winner(site: &Site<'_>, mut ranked: Vec<(usize, Repair)>) -> Repair {
    let (reach, mut best) = ranked.remove(0);
    let mut rivals = ranked
        .iter()
        .filter(|(rival_reach, rival)| *rival_reach == reach && !have_same_result(site, &best, rival));
    best.standing = match rivals.next().map(|(_, rival)| rival.cost - best.cost) {
        Some(0..=1) => Standing::Contested,
        Some(..CLEAR_LEAD) => Standing::Favourite,
        _ => Standing::Unrivalled,
    };
    best
}

/// As when either of two equal tokens is deleted.
fn have_same_result(site: &Site<'_>, first: &Repair, second: &Repair) -> bool {
    let (start, end) = (first.changes[0].at.min(second.changes[0].at), first.end().max(second.end()));
    let result = |repair: &Repair| {
        let mut tokens = site.tokens[start..end].to_vec();
        for change in repair.changes.iter().rev() {
            tokens.splice(
                change.at - start..change.at - start + change.removed,
                change.inserted.iter().copied(),
            );
        }
        tokens.iter().map(|token| (token.kind, token.name(), token.literal())).collect::<Vec<_>>()
    };
    result(first) == result(second)
}

fn extensions<'a>(site: &'a Site<'_>, repair: &'a Repair, at: usize) -> impl Iterator<Item = Repair> + 'a {
    edits_at(site, at)
        .map(|(change, cost)| Repair::guess([&repair.changes[..], &[change]].concat(), repair.cost + cost))
}

fn edits_at<'a>(site: &'a Site<'_>, at: usize) -> impl Iterator<Item = (Change, u32)> + 'a {
    let here = site.kind(at);
    let is_removable = here != Eof;
    // The lexer's guess at faulty text is the first thing to give way.
    let is_cheap = site.tokens[at].origin == Origin::Doubtful || at > 0 && site.text(at - 1) == site.text(at);
    let cost = match here {
        _ if is_cheap => 1,
        Semi if site.starts_line(at + 1) => DELETION_OF_STATEMENT_END,
        _ if here == Id || here.is_literal() => DELETION_OF_CONTENT,
        _ => DELETION,
    };
    let deletion = is_removable.then(|| (site.delete(at, 1), cost));
    let kinds = INSERTIONS.iter().filter(move |&&(kind, _)| at > site.error || site.could_take(at, kind));
    // A `do` fits before any block, and fails only after it.
    let kinds = kinds
        .filter(move |&&(kind, _)| kind != Do || site.dialect.edition().is_none() || has_do_ending(site, at));
    deletion.into_iter().chain(kinds.flat_map(move |&(kind, cost)| {
        let replacement = (is_removable && kind != here && !(starts_block(here) && starts_block(kind)))
            .then(|| (site.replace(at, kind), cost + REPLACEMENT));
        std::iter::once((site.insert(at, &[kind]), cost)).chain(replacement)
    }))
}

fn has_do_ending(site: &Site<'_>, at: usize) -> bool {
    let open = (at..=at + 1).find(|&open| site.kind(open) == LBrack);
    open.and_then(|open| site.closer(open)).is_some_and(|close| site.kind(close + 1) == While)
}

/// Nobody writes one of these for another.
fn starts_block(kind: TokenKind) -> bool {
    matches!(kind, If | While | For | Do | Switch)
}
