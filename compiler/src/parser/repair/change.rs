//! Edits to a list of tokens.

use std::ops::Range;

use crate::diagnostic::Diagnostic;
use crate::lexer::Token;

/// Replaces `removed` tokens, from the one at `at` on.
#[derive(Clone, Debug)]
pub(super) struct Change {
    pub(super) at: usize,
    pub(super) removed: usize,
    pub(super) inserted: Vec<Token>,
}

/// Whether the checker may take the repaired code at its word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Trust {
    Sure,
    Guess,
}

/// How a repair compares with the others that get as far.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Standing {
    /// Another is about as likely.
    Contested,
    Favourite,
    /// No other comes close.
    Unrivalled,
}

#[derive(Clone, Debug)]
pub(super) struct Repair {
    /// In order, and not overlapping.
    pub(super) changes: Vec<Change>,
    /// How unlikely it is that this is what went wrong.
    pub(super) cost: u32,
    pub(super) trust: Trust,
    pub(super) standing: Standing,
    /// A well-known slip brings its own words.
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
            standing: Standing::Contested,
            diagnostic: None,
            doubted: 0..0,
        }
    }

    pub(super) fn known(changes: impl Into<Vec<Change>>, trust: Trust, diagnostic: Diagnostic) -> Self {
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
