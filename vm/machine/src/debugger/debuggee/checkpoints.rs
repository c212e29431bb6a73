//! Saved states of a run, within a budget of memory.
//!
//! When the budget is spent, the checkpoints are thinned so that each gap is in proportion to its distance from where the
//! user is. A short move back then stays quick, and a long one pays for its length.

use std::collections::BTreeMap;

use super::footprint::Footprint;
use super::recorder::StreamPosition;
use crate::code::Address;
use crate::step::Snapshot;

/// How close together checkpoints are taken, and how many are kept.
#[derive(Clone, Copy)]
pub(crate) struct Spacing {
    /// In instructions.
    pub(super) interval: u64,
    /// In bytes.
    pub(super) budget: usize,
}

impl Default for Spacing {
    fn default() -> Self {
        Self { interval: 1 << 16, budget: 64 << 20 }
    }
}

pub(super) struct Checkpoint {
    pub(super) machine: Snapshot,
    pub(super) streams: StreamPosition,
    /// The instruction that ran last.
    pub(super) previous: Option<Address>,
    /// Covers the interval from the checkpoint before this one.
    pub(super) footprint: Footprint,
}

impl Checkpoint {
    fn unshared_bytes(&self) -> usize {
        // A B-tree that is filled in order leaves its nodes half empty.
        2 * size_of::<Self>() + self.machine.unshared_bytes()
    }
}

pub(super) struct Checkpoints {
    /// There is always one at time 0.
    by_time: BTreeMap<u64, Checkpoint>,
    bytes: usize,
    budget: usize,
}

impl Checkpoints {
    pub(super) fn new(first: Checkpoint, budget: usize) -> Self {
        Self { bytes: first.unshared_bytes(), by_time: BTreeMap::from([(0, first)]), budget }
    }

    pub(super) fn get(&self, time: u64) -> &Checkpoint {
        &self.by_time[&time]
    }

    pub(super) fn get_mut(&mut self, time: u64) -> Option<&mut Checkpoint> {
        self.by_time.get_mut(&time)
    }

    /// The time of the last one that is not after `time`.
    pub(super) fn last_until(&self, time: u64) -> u64 {
        self.by_time.range(..=time).next_back().map_or(0, |(&time, _)| time)
    }

    /// Of the interval from `time` to the next checkpoint, if there is one.
    pub(super) fn footprint_after(&self, time: u64) -> Option<&Footprint> {
        self.by_time.range(time + 1..).next().map(|(_, checkpoint)| &checkpoint.footprint)
    }

    /// The checkpoints on both sides of each time in `focuses` are kept.
    pub(super) fn insert(&mut self, time: u64, checkpoint: Checkpoint, focuses: &[u64]) {
        /// The first and last ratios of a gap to its distance that are tried, as powers of two. The last leaves a few
        /// dozen checkpoints whatever their size, because a search with fewer would take quadratic time.
        const EXPONENTS: std::ops::RangeInclusive<i32> = -20..=2;
        self.bytes += checkpoint.unshared_bytes();
        self.by_time.insert(time, checkpoint);
        if self.bytes <= self.budget {
            return;
        }
        for exponent in EXPONENTS {
            self.thin(2_f64.powi(exponent), focuses);
            // Leaving room makes thinning rare.
            if self.bytes <= self.budget / 4 * 3 {
                break;
            }
        }
    }

    pub(super) fn keep_only_first(&mut self) {
        self.by_time.retain(|&time, _| time == 0);
        self.bytes = self.get(0).unshared_bytes();
    }

    /// Drops each checkpoint that leaves a gap of at most `ratio` times that gap's distance from the nearest focus.
    fn thin(&mut self, ratio: f64, focuses: &[u64]) {
        let times: Vec<u64> = self.by_time.keys().copied().collect();
        let mut start = 0;
        for &[time, end] in times[1..].array_windows() {
            let distances = focuses.iter().map(|&focus| focus.abs_diff(focus.clamp(start, end)));
            if (end - start) as f64 > ratio * distances.min().unwrap_or(0) as f64 {
                start = time;
            } else if let Some(dropped) = self.by_time.remove(&time) {
                self.bytes -= dropped.unshared_bytes();
                self.by_time.entry(end).and_modify(|next| next.footprint.merge(&dropped.footprint));
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::step::Machine;
    use crate::{Options, Program};

    #[test]
    fn a_long_run_keeps_to_the_budget_and_keeps_its_latest_checkpoints() {
        let program = Program::assemble("test.asm", ".version 1 \n .main \n halt \n .end").unwrap();
        let machine = Machine::new(&program, Options::default().limits());
        let checkpoint = || Checkpoint {
            machine: machine.snapshot(None),
            streams: StreamPosition::default(),
            previous: None,
            footprint: Footprint::at(&machine),
        };
        let mut checkpoints = Checkpoints::new(checkpoint(), 200 * checkpoint().unshared_bytes());
        for time in 1..=20_000 {
            checkpoints.insert(time, checkpoint(), &[time]);
            assert!(checkpoints.by_time.len() <= 200);
        }
        for distance in [1, 10, 100, 1000, 10_000] {
            let time = 20_000 - distance;
            assert!(time - checkpoints.last_until(time) <= distance / 4, "{distance}");
        }
    }
}
