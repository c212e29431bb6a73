//! Pairing a file's tokens with the program's, while the codes are still being learnt.
//!
//! The two lists are walked together. When a pair contradicts the earlier ones, the mistake may lie some tokens back,
//! among codes that were new. So each short gap is tried at each recent place, and the reading that costs least over
//! the next few tokens is taken. The work for one mistake is bounded, so the whole takes linear time.

use std::ops::Range;

use super::model::{CONFLICT, Cost, Model};

const LOOK_BACK: usize = 12;
const LOOK_AHEAD: usize = 12;
const LONGEST_SHORT_GAP: usize = 3;
const LONGEST_GAP: usize = 1000;
/// A little less than a conflict, since a gap of one token explains as much.
const GAP: Cost = CONFLICT - 1;
/// What a trial pays for each token that it leaves unread.
const UNREAD: Cost = 4;
/// A reading that costs this much more than the pairs before the conflict did has not found its way back.
const POOR: Cost = 3 * CONFLICT;
const MOST_POOR_READINGS_IN_A_ROW: usize = 6;

/// The indices of one of our tokens and one of theirs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Pair {
    pub(super) ours: usize,
    pub(super) theirs: usize,
}

/// Tokens of ours, and what the file has in their place. Either may be none.
#[derive(Clone, Debug)]
pub(super) struct Difference {
    pub(super) ours: Range<usize>,
    pub(super) theirs: Range<usize>,
}

#[derive(Default)]
pub(super) struct Alignment {
    pub(super) pairs: Vec<Pair>,
    pub(super) gaps: Vec<Difference>,
    /// The first tokens that are left over. If both lists have some, the file no longer follows the program there.
    pub(super) end: Pair,
    pub(super) cost: Cost,
}

/// A gap that is being considered.
#[derive(Clone, Copy, Default)]
struct Gap {
    after_pairs: usize,
    lost: usize,
    extra: usize,
}

impl Gap {
    fn is_swap(self) -> bool {
        self.lost > 0 && self.extra > 0
    }
}

struct Aligner<'a> {
    model: Model<'a>,
    /// How many of our tokens the file must have.
    required: usize,
    alignment: Alignment,
    /// The pairs before this one are not looked at again.
    settled: usize,
}

/// The last of our tokens is the end of the file, which the file may have or not.
pub(super) fn align(model: Model<'_>, required: usize) -> Alignment {
    let required = required.min(model.ours.len() - 1);
    let mut aligner = Aligner { model, required, alignment: Alignment::default(), settled: 0 };
    let mut poor_readings = Vec::new();
    while !aligner.pair_until_conflict() {
        let before = (aligner.alignment.pairs.len(), aligner.alignment.gaps.len());
        let Some(cost) = aligner.get_back_in_step() else { break };
        if cost < POOR {
            poor_readings.clear();
            continue;
        }
        poor_readings.push(before);
        if poor_readings.len() == MOST_POOR_READINGS_IN_A_ROW {
            aligner.give_up_at(poor_readings[0]);
            break;
        }
    }
    let Aligner { model, mut alignment, .. } = aligner;
    alignment.cost += (model.theirs.len() - alignment.end.theirs) as Cost * CONFLICT;
    alignment
}

impl Aligner<'_> {
    /// Says whether the file has ended where it may.
    fn pair_until_conflict(&mut self) -> bool {
        while self.pair_cost(self.alignment.end).is_some_and(|cost| cost < CONFLICT) {
            self.pair_next();
        }
        self.alignment.end.theirs == self.model.theirs.len() && self.alignment.end.ours >= self.required
    }

    fn pair_cost(&self, at: Pair) -> Option<Cost> {
        (at.ours < self.model.ours.len() && at.theirs < self.model.theirs.len())
            .then(|| self.model.cost(at.ours, at.theirs))
    }

    fn pair_next(&mut self) {
        let next = self.alignment.end;
        self.alignment.cost += self.model.cost(next.ours, next.theirs);
        self.model.learn(next.ours, next.theirs);
        self.alignment.pairs.push(next);
        self.alignment.end = Pair { ours: next.ours + 1, theirs: next.theirs + 1 };
    }

    /// Takes the best reading of a conflict, and gives its cost. `None` if that is to end here.
    fn get_back_in_step(&mut self) -> Option<Cost> {
        let (cost_so_far, has_ended) =
            (self.alignment.cost, self.alignment.end.theirs == self.model.theirs.len());
        let recent = (self.alignment.pairs.len() - self.settled).min(LOOK_BACK);
        (0..recent).for_each(|_| self.unpair_last());
        let cost_of_recent = cost_so_far - self.alignment.cost;

        let gaps_of = |length: usize, after_pairs: usize| {
            [Gap { after_pairs, lost: length, extra: 0 }, Gap { after_pairs, lost: 0, extra: length }]
        };
        let places = (0..=recent).rev();
        let short = (1..=LONGEST_SHORT_GAP)
            .flat_map(|length| places.clone().flat_map(move |place| gaps_of(length, place)));
        let swaps = places.clone().map(|after_pairs| Gap { after_pairs, lost: 2, extra: 2 });
        let mut best = self.cheapest(std::iter::once(Gap::default()).chain(short).chain(swaps), recent);
        if best.0 >= cost_of_recent + 2 * CONFLICT && !has_ended {
            let long = (LONGEST_SHORT_GAP + 1..=LONGEST_GAP).flat_map(|length| gaps_of(length, recent));
            let long = self.cheapest(long, recent);
            if long.0 < best.0 {
                // The first tokens of a long gap may have been paired by chance.
                let length = long.1.lost + long.1.extra;
                best = self.cheapest(places.flat_map(|place| gaps_of(length, place)), recent);
            }
        }

        let (cost, gap) = best;
        if gap.lost + gap.extra == 0 {
            (0..recent).for_each(|_| self.pair_next());
            self.pair_cost(self.alignment.end)?;
            self.pair_next();
        } else {
            (0..gap.after_pairs).for_each(|_| self.pair_next());
            let Pair { ours, theirs } = self.alignment.end;
            self.alignment
                .gaps
                .push(Difference { ours: ours..ours + gap.lost, theirs: theirs..theirs + gap.extra });
            self.alignment.end = Pair { ours: ours + gap.lost, theirs: theirs + gap.extra };
            self.alignment.cost += cost_of_gap(gap);
        }
        self.settled = self.alignment.pairs.len();
        Some(cost.saturating_sub(cost_of_recent))
    }

    fn unpair_last(&mut self) {
        if let Some(last) = self.alignment.pairs.pop() {
            self.model.forget(last.ours, last.theirs);
            self.alignment.cost -= self.model.cost(last.ours, last.theirs);
            self.alignment.end = last;
        }
    }

    /// Of equals, the first.
    fn cheapest(&mut self, gaps: impl Iterator<Item = Gap>, recent: usize) -> (Cost, Gap) {
        let trials = gaps.filter_map(|gap| Some((self.trial(gap, recent)?, gap)));
        trials.min_by_key(|&(cost, _)| cost).unwrap_or((Cost::MAX, Gap::default()))
    }

    /// The cost of the next pairs, with `gap` among them. `None` if there is no room for it.
    fn trial(&mut self, gap: Gap, recent: usize) -> Option<Cost> {
        let mut at = self.alignment.end;
        // The end of the file is no token that can be lost.
        let lost_until = at.ours + gap.after_pairs + gap.lost;
        if gap.lost > 0 && lost_until >= self.model.ours.len()
            || at.theirs + gap.after_pairs + gap.extra > self.model.theirs.len()
        {
            return None;
        }
        let (length, mut learnt) = (recent + LOOK_AHEAD, Vec::new());
        let (mut cost, mut least, mut conflicts) =
            (if gap.is_swap() { 0 } else { cost_of_gap(gap) }, Cost::MAX, 0);
        for step in 0..length {
            if step == gap.after_pairs {
                cost += if gap.is_swap() { self.cost_of_swap(at) } else { 0 };
                at = Pair { ours: at.ours + gap.lost, theirs: at.theirs + gap.extra };
            }
            let Some(next) = self.pair_cost(at) else {
                cost += self.cost_of_ending(at, gap, length - step);
                break;
            };
            if next >= CONFLICT && step >= gap.after_pairs {
                // A second mistake may be near, so a trial can stop at a conflict and pay for what it has not read.
                least = least.min(cost + CONFLICT + UNREAD * (length - step) as Cost);
                conflicts += 1;
            }
            if conflicts > 2 {
                cost = least;
                break;
            }
            cost += next;
            self.model.learn(at.ours, at.theirs);
            learnt.push(at);
            at = Pair { ours: at.ours + 1, theirs: at.theirs + 1 };
        }
        learnt.into_iter().for_each(|pair| self.model.forget(pair.ours, pair.theirs));
        Some(cost.min(least))
    }

    /// For a trial that has come to the end of one list, with `steps_left`.
    fn cost_of_ending(&self, at: Pair, gap: Gap, steps_left: usize) -> Cost {
        let (lost, extra) = (self.required.saturating_sub(at.ours), self.model.theirs.len() - at.theirs);
        // Otherwise skipping all the rest of a list would be the cheapest way out of any conflict.
        let skipped = if gap.extra > 0 { (self.model.ours.len() - 1).saturating_sub(at.ours) } else { 0 };
        cost_of_gap(Gap { after_pairs: 0, lost, extra }) + UNREAD * (extra + skipped).min(steps_left) as Cost
    }

    /// Two tokens that have changed places are one mistake, if each fits in the other's place.
    fn cost_of_swap(&self, at: Pair) -> Cost {
        GAP + self.model.cost(at.ours, at.theirs + 1) + self.model.cost(at.ours + 1, at.theirs)
    }

    /// Keeps only that many pairs and gaps.
    fn give_up_at(&mut self, (pairs, gaps): (usize, usize)) {
        self.alignment.pairs.truncate(pairs);
        self.alignment.gaps.truncate(gaps);
        let last = self.alignment.pairs.last();
        let end = last.map_or(Pair::default(), |last| Pair { ours: last.ours + 1, theirs: last.theirs + 1 });
        self.alignment.gaps.retain(|gap| gap.ours.end <= end.ours && gap.theirs.end <= end.theirs);
        self.alignment.end = end;
    }
}

fn cost_of_gap(gap: Gap) -> Cost {
    match gap.lost + gap.extra {
        0 => 0,
        length => GAP + (2 * (length as Cost - 1)).min(GAP),
    }
}
