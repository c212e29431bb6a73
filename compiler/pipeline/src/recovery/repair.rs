//! A repair: some changes to the list of tokens, and how likely it is to be what the author meant.

use std::ops::Range;

use crate::messages::Diagnostic;
use crate::token::Token;

/// Replaces `removed` tokens, from the one at `at` on.
#[derive(Clone, Debug)]
pub(super) struct Change {
    pub(super) at: usize,
    pub(super) removed: usize,
    pub(super) inserted: Vec<Token>,
}

/// Whether the checker should report what it finds in the repaired code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Trust {
    Sure,
    Guess,
}

/// How a repair compares with the others that get as far.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Ranking {
    /// Another is about as likely.
    Tied,
    Best,
    /// No other comes close.
    ClearlyBest,
}

#[derive(Clone, Debug)]
pub(super) struct Repair {
    /// In order, and not overlapping.
    pub(super) changes: Vec<Change>,
    /// How unlikely it is that this is what went wrong.
    pub(super) cost: u32,
    pub(super) trust: Trust,
    pub(super) ranking: Ranking,
    /// The single edit that it is tied with, if there is one.
    pub(super) rival: Option<Change>,
    /// A repair for a common mistake comes with its diagnostic. For any other, one is made from the changes.
    pub(super) diagnostic: Option<Diagnostic>,
    /// Tokens whose meaning depends on the repair's being right, besides those of its own clause.
    pub(super) doubted: Range<usize>,
}

impl Repair {
    pub(super) fn guess(changes: impl Into<Vec<Change>>, cost: u32) -> Self {
        Self {
            changes: changes.into(),
            cost,
            trust: Trust::Guess,
            ranking: Ranking::Tied,
            rival: None,
            diagnostic: None,
            doubted: 0..0,
        }
    }

    pub(super) fn diagnosed(changes: impl Into<Vec<Change>>, trust: Trust, diagnostic: Diagnostic) -> Self {
        Self { trust, diagnostic: Some(diagnostic), ..Self::guess(changes, 1) }
    }

    pub(super) fn costing(self, cost: u32) -> Self {
        Self { cost, ..self }
    }

    /// The first token after the last change.
    pub(super) fn end(&self) -> usize {
        self.changes.last().map_or(0, |change| change.at + change.removed)
    }
}
