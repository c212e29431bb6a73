//! Shortest inputs that bring a parser to a given point, to show where a conflict is.

mod detours;
mod expansions;
mod routes;
mod vanishing;

use std::rc::Rc;

pub(crate) use self::detours::{Detour, detours_to_states};
pub(crate) use self::expansions::Expansions;
pub(crate) use self::routes::routes_to_states;
use crate::Sentence;

/// `None` where no input gets there.
pub(crate) type Input = Option<Rc<Sentence>>;

/// Orders inputs from the shortest to none at all.
pub(crate) fn remoteness(input: Option<&Sentence>) -> (bool, u64) {
    input.map_or((true, 0), |input| (false, input.length))
}
