//! Remembers where chains of unit reductions end.
//!
//! An operand is reduced once for each level of precedence before the next operator can be shifted. None of those
//! reductions builds anything, so a chain that has been followed once is skipped the next time.

use super::tables::{Move, State, Tables};
use crate::token::TokenKind;

const SLOTS: usize = 1024;

/// The state under the top symbol, the state on top, and the next token.
type Start = (State, State, TokenKind);

/// Each start has one slot, and takes it from any other.
pub(super) struct UnitChains([Option<(Start, State)>; SLOTS]);

impl UnitChains {
    pub(super) fn new() -> Self {
        Self([None; SLOTS])
    }

    /// The first state from `top` on whose move is no unit reduction.
    #[inline]
    pub(super) fn end(&mut self, tables: &Tables, start @ (below, mut top, next): Start) -> State {
        let slot = &mut self.0[(below.index() * 181 + top.index() * 67 + next as usize) % SLOTS];
        if let Some((_, end)) = slot.filter(|&(known, _)| known == start) {
            return end;
        }
        while let Move::ReduceUnit(left) = tables.next_move(top, next) {
            top = tables.goto(below, left);
        }
        *slot = Some((start, top));
        top
    }
}
