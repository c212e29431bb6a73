//! Shortest inputs that bring a parser to a given point, to show where a conflict is.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::{Automaton, Grammar, Sentence, Sets, ShortestYields, Symbol, Terminal};

/// For each state, a shortest input after which a bottom-up parser can be in it.
pub fn inputs_to_states(automaton: &Automaton, yields: &ShortestYields) -> Vec<Option<Sentence>> {
    let mut inputs = vec![None; automaton.states.len()];
    inputs[0] = Some(Sentence::default());
    let mut nearest = BinaryHeap::from([Reverse((0, 0))]);
    while let Some(Reverse((length, state))) = nearest.pop() {
        let Some(input) = inputs[state].clone().filter(|input| input.length == length) else { continue };
        for (&symbol, target) in &automaton.states[state].transitions {
            let Some(longer) = yields.of_symbols(&[symbol]).map(|step| input.then(&step)) else { continue };
            let length = longer.length;
            if longer.improves(&mut inputs[target.0]) {
                nearest.push(Reverse((length, target.0)));
            }
        }
    }
    inputs
}

/// For each nonterminal, a shortest input after which a top-down parser must expand it.
/// With a `follower`, only those places count where that terminal can come after the nonterminal.
pub fn inputs_to_nonterminals(
    grammar: &Grammar,
    sets: &Sets,
    yields: &ShortestYields,
    follower: Option<Terminal>,
) -> Vec<Option<Sentence>> {
    // Each nonterminal has two entries: for any place, and for one where the follower can come next.
    let mut inputs = vec![[None, None]; grammar.nonterminals.len()];
    inputs[grammar.start.0] =
        [Some(Sentence::default()), (follower == Some(Terminal::END)).then(Sentence::default)];
    let places = grammar.rules.iter().flat_map(|rule| (0..rule.right.len()).map(move |index| (rule, index)));
    let edges = places.filter_map(|(rule, index)| {
        let Symbol::Nonterminal(inner) = rule.right[index] else { return None };
        let rest = &rule.right[index + 1..];
        let starts_rest = follower.is_some_and(|follower| sets.first(grammar, rest).contains(follower));
        let moves = [Some((0, 0)), starts_rest.then_some((0, 1)), sets.is_nullable(rest).then_some((1, 1))];
        Some((rule.left, inner, yields.of_symbols(&rule.right[..index])?, moves))
    });
    let edges: Vec<_> = edges.collect();
    let mut improved = true;
    while std::mem::take(&mut improved) {
        for (outer, inner, before, moves) in &edges {
            for &(from, to) in moves.iter().flatten() {
                let longer = inputs[outer.0][from].as_ref().map(|input| input.then(before));
                improved |= longer.is_some_and(|longer| longer.improves(&mut inputs[inner.0][to]));
            }
        }
    }
    inputs
        .into_iter()
        .map(|[anywhere, followed]| if follower.is_some() { followed } else { anywhere })
        .collect()
}
