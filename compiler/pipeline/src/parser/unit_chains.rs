//! Remembers where chains of unit reductions end.
//!
//! An operand is reduced once for each level of precedence before the next operator can be shifted. None of those
//! reductions builds anything, so a chain that has been followed once is skipped the next time.

use super::tables::{Move, Nonterminal, State, Tables};
use crate::token::TokenKind;

const SLOT_BITS: u32 = 10;

/// Where a chain starts, as one number: the uncovered state, the nonterminal and the next token.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Start(u32);

impl Start {
    fn new(uncovered: State, left: Nonterminal, next: TokenKind) -> Self {
        Self((uncovered.index() << 16 | left.index() << 8 | next as usize) as u32)
    }

    /// Fibonacci hashing: the top bits of a product with 2³² over the golden ratio.
    fn slot(self) -> usize {
        (self.0.wrapping_mul(0x9e37_79b9) >> (u32::BITS - SLOT_BITS)) as usize
    }
}

/// Each start has one slot, and takes it from any other.
pub(super) struct UnitChains([(Start, State); 1 << SLOT_BITS]);

impl UnitChains {
    pub(super) fn new() -> Self {
        Self([(Start(u32::MAX), State::START); _])
    }

    /// [`Tables::goto`], and then every unit reduction that `next` calls for.
    #[inline]
    pub(super) fn goto(
        &mut self,
        tables: &Tables,
        uncovered: State,
        left: Nonterminal,
        next: TokenKind,
    ) -> State {
        let start = Start::new(uncovered, left, next);
        let slot = &mut self.0[start.slot()];
        if slot.0 != start {
            *slot = (start, end_of_chain(tables, uncovered, left, next));
        }
        slot.1
    }
}

#[cold]
fn end_of_chain(tables: &Tables, uncovered: State, left: Nonterminal, next: TokenKind) -> State {
    let mut top = tables.goto(uncovered, left);
    while let Move::ReduceUnit(left) = tables.next_move(top, next) {
        top = tables.goto(uncovered, left);
    }
    top
}
