//! The conflicts of the LL(1) table.

use rustc_hash::FxHashMap;

use super::{Choice, Conflict, Found};
use crate::witness::Expansions;
use crate::{Grammar, Predictions, Sets, ShortestYields};

/// In the order of their choices and terminals.
pub fn top_down_conflicts(grammar: &Grammar, sets: &Sets, predictions: &Predictions) -> Vec<Conflict> {
    let expansions = Expansions::new(grammar, sets, &ShortestYields::of(grammar));
    let firsts: Vec<_> =
        grammar.productions.iter().map(|production| sets.first(grammar, &production.right)).collect();
    let (mut inputs, mut found) = (FxHashMap::default(), Found::default());
    for (name, terminal, productions) in predictions.conflicts() {
        // A production that does not start with the terminal is a rival only where the terminal can follow.
        let follower =
            productions.iter().any(|production| !firsts[production.0].contains(terminal)).then_some(terminal);
        let inputs = inputs.entry(follower).or_insert_with(|| expansions.inputs(follower));
        found.add(productions.iter().copied().map(Choice::Expand).collect(), [terminal], &inputs[name.0]);
    }
    found.in_order()
}
