//! The search for the cheapest insertions, deletions and replacements that let the parser go on.
//!
//! Take `write (a + 1;`, where the parser stops at the `;`. The first round tries every single edit there and a little
//! before: inserting `)` before the `;` works, and so does deleting the `(`. Both get to the end of the file, so the
//! cheaper wins, which is the insertion. Had none worked, the next round would add one more edit to the best failures.
//!
//! This follows Diekmann and Tratt, "Don't Panic! Better, Fewer, Syntax Errors for LR Parsers" (2020), with five changes:
//!
//! - It is bounded by steps and not by the clock, so the same file always gets the same answer.
//! - Besides taking three more tokens, the parser must get past the end of the clause, and braces must not balance worse.
//! - The first edit may be before the error, and a replacement counts as one edit.
//! - Edits differ in cost, by how often people make the mistake that they undo.
//! - It is a beam search: only the most promising failures get a further edit.

mod edits;
mod trial;

use std::cmp::Reverse;

use self::edits::edits_at;
use self::trial::Trial;
use super::repair::{Change, Ranking, Repair};
use super::site::ErrorSite;

const MOST_EDITS: usize = 3;
/// How many failures of each round get a further edit in the next.
const BEAM_WIDTH: usize = 24;
/// A repair that costs this much less than any other is clearly the best.
const CLEAR_LEAD: u32 = 3;

/// The best of the `known` repairs and of those that the search finds, if any works.
pub(super) fn best(site: &ErrorSite<'_>, known: Vec<Repair>) -> Option<Repair> {
    let mut candidates: Vec<Repair> = known.into_iter().chain(single_edits(site)).collect();
    for _ in 0..MOST_EDITS {
        let trials = candidates.into_iter().filter_map(|repair| Trial::run(site, repair));
        let (working, failing): (Vec<_>, Vec<_>) = trials.partition(|trial| trial.works(site));
        if !working.is_empty() {
            return Some(winner(site, working));
        }
        candidates =
            most_promising(site, failing).iter().flat_map(|trial| with_one_more_edit(site, trial)).collect();
    }
    None
}

/// Every edit at the error or before it, the nearest first. One before the error costs a little more.
fn single_edits(site: &ErrorSite<'_>) -> impl Iterator<Item = Repair> {
    (site.first..=site.error).rev().flat_map(|at| edits_at(site, at)).map(|(change, cost)| {
        let is_earlier = change.at < site.error;
        Repair::guess([change], cost + u32::from(is_earlier))
    })
}

/// The failed repairs that are worth one more edit: those that cost little and let the parser get far.
fn most_promising(site: &ErrorSite<'_>, mut failing: Vec<Trial>) -> Vec<Trial> {
    failing.retain(|trial| trial.repair.diagnostic.is_none() && trial.has_dealt_with_the_error(site));
    failing.sort_by_key(|trial| {
        let progress = trial.tokens_taken(site).len() as u32;
        (trial.repair.cost.saturating_sub(progress), Reverse(trial.reach))
    });
    failing.truncate(BEAM_WIDTH);
    failing
}

/// The new edit is where the parser stopped this time.
fn with_one_more_edit(site: &ErrorSite<'_>, trial: &Trial) -> impl Iterator<Item = Repair> {
    let Repair { changes, cost, .. } = &trial.repair;
    edits_at(site, trial.reach)
        .map(move |(change, more)| Repair::guess([&changes[..], &[change]].concat(), cost + more))
}

/// The cheapest of those that get furthest, with a note of how close the second came.
fn winner(site: &ErrorSite<'_>, mut working: Vec<Trial>) -> Repair {
    working.sort_by_key(|trial| (Reverse(trial.reach), trial.repair.cost));
    let best = working.remove(0);
    let second = working.iter().find(|other| other.reach == best.reach && !best.has_same_result(other, site));
    let ranking = match second.map(|second| second.repair.cost - best.repair.cost) {
        Some(0..=1) => Ranking::Tied,
        Some(..CLEAR_LEAD) => Ranking::Best,
        _ => Ranking::ClearlyBest,
    };
    // The same token in another place would only be noise.
    let is_same_token = |first: &Change, second: &Change| matches!((&first.inserted[..], &second.inserted[..]), ([one], [other]) if one.kind == other.kind);
    let rival =
        second.filter(|_| ranking == Ranking::Tied).and_then(|second| match &second.repair.changes[..] {
            [change]
                if second.repair.diagnostic.is_none() && !is_same_token(change, &best.repair.changes[0]) =>
            {
                Some(change.clone())
            }
            _ => None,
        });
    Repair { ranking, rival, ..best.repair }
}
