//! Seeded properties of small random grammars.

mod causes;
mod conflicts;
mod every_choice;
mod languages;
mod lookaheads;

use myjs_grammar::{Automaton, Grammar, Lr0, Sets};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

fn seeded() -> ProptestConfig {
    ProptestConfig {
        cases: 400,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

fn grammars() -> impl Strategy<Value = Grammar> {
    let right = prop::collection::vec(select(&["S", "A", "B", "a", "b", "a", "b"][..]), 0..4);
    let extra = prop::collection::vec((select(&["S", "A", "B"][..]), right.clone()), 0..5);
    ([right.clone(), right.clone(), right], extra).prop_map(|([s, a, b], extra)| {
        Grammar::from_named_productions(&[vec![("S", s), ("A", a), ("B", b)], extra].concat())
    })
}

/// Too large for their languages to be listed, and with productions in any order.
fn larger_grammars() -> impl Strategy<Value = Grammar> {
    const SYMBOLS: &[&str] = &["S", "A", "B", "C", "D", "a", "b", "c", "d"];
    let production = (select(&SYMBOLS[..5]), prop::collection::vec(select(SYMBOLS), 0..4));
    prop::collection::vec(production, 4..12)
        .prop_map(|productions| Grammar::from_named_productions(&productions))
}

fn lr_automata(grammar: &Grammar, sets: &Sets) -> [Automaton; 3] {
    let lr0 = Lr0::of(grammar).unwrap();
    [lr0.slr1(), lr0.lalr1(grammar, sets), lr0.lr1(grammar, sets).unwrap()]
}
