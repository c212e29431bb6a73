//! Counting votes.

use std::cmp::Reverse;
use std::hash::Hash;

use rustc_hash::FxHashMap;

/// How often each candidate has been seen, and which was seen first.
pub(super) struct Tally<T>(FxHashMap<T, (usize, Reverse<usize>)>);

impl<T> Default for Tally<T> {
    fn default() -> Self {
        Self(FxHashMap::default())
    }
}

impl<T: Copy + Eq + Hash> Tally<T> {
    pub(super) fn add(&mut self, candidate: T) {
        let order = Reverse(self.0.len());
        self.0.entry(candidate).or_insert((0, order)).0 += 1;
    }

    pub(super) fn votes(&self, candidate: T) -> usize {
        self.0.get(&candidate).map_or(0, |&(votes, _)| votes)
    }

    /// The commonest. Of equals, the first.
    pub(super) fn winner(&self) -> Option<T> {
        self.winner_by(|_| ())
    }

    /// The commonest. Of equals, the one with most `merit`, and then the first.
    pub(super) fn winner_by<Merit: Ord>(&self, merit: impl Fn(T) -> Merit) -> Option<T> {
        let best =
            self.0.iter().max_by_key(|&(&candidate, &(votes, order))| (votes, merit(candidate), order));
        best.map(|(&candidate, _)| candidate)
    }
}

impl<T: Copy + Eq + Hash> FromIterator<T> for Tally<T> {
    fn from_iter<Votes: IntoIterator<Item = T>>(votes: Votes) -> Self {
        let mut tally = Self::default();
        votes.into_iter().for_each(|candidate| tally.add(candidate));
        tally
    }
}
