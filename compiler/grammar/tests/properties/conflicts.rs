//! The lists of conflicts, checked against a reading of each table cell by cell, and against parsing with it.

use std::collections::{BTreeMap, BTreeSet};

use myjs_grammar::*;
use proptest::prelude::*;
use rstest::rstest;

use crate::every_choice::Stacks;
use crate::{larger_grammars, lr_automata, seeded};

const LONGEST_TRIED: u64 = 3;

type Key = (Vec<Choice>, Terminal);

fn key(conflict: &Conflict) -> Key {
    (conflict.choices.to_vec(), conflict.terminal)
}

/// Each with the length of its input.
fn listed(conflicts: Vec<Conflict>) -> Vec<(Key, Option<u64>)> {
    conflicts
        .iter()
        .map(|conflict| (key(conflict), conflict.input.as_ref().map(|input| input.length)))
        .collect()
}

/// How far each node is from `start`, by relaxing every edge until nothing changes.
fn distances<Node: Copy + Ord>(start: &[Node], edges: &[(Node, Node, u64)]) -> BTreeMap<Node, u64> {
    let mut distances: BTreeMap<_, _> = start.iter().map(|&node| (node, 0)).collect();
    loop {
        let before = distances.clone();
        for &(from, to, length) in edges {
            if let Some(longer) = distances.get(&from).map(|distance| distance + length) {
                distances.entry(to).and_modify(|known| *known = longer.min(*known)).or_insert(longer);
            }
        }
        if distances == before {
            return distances;
        }
    }
}

/// The conflict in a cell, if there is one.
fn rivals(grammar: &Grammar, table: &Table, state: StateId, terminal: Terminal) -> Option<Key> {
    let cell = Some(table.cell(state, terminal)).filter(|cell| cell.len() > 1)?;
    let items = table.automaton().items(state).map(|(item, _)| item);
    let shifting = items.filter(|item| item.next(grammar) == Some(Symbol::Terminal(terminal)));
    let mut choices: BTreeSet<_> = shifting.map(|item| Choice::Shift(item.production.unwrap())).collect();
    choices.extend(cell.into_iter().filter_map(|action| match action {
        Action::Accept => Some(Choice::Accept),
        Action::Reduce(production) => Some(Choice::Reduce(production)),
        Action::Shift(_) => None,
    }));
    Some((choices.into_iter().collect(), terminal))
}

/// Runs the parser on every input of up to `LONGEST_TRIED` terminals, and gives how soon it meets each conflict.
fn met_by_trial(grammar: &Grammar, table: &Table) -> BTreeMap<Key, u64> {
    let (mut met, mut parsers) = (BTreeMap::new(), vec![Stacks::new(grammar, table)]);
    for length in 0..=LONGEST_TRIED {
        for parser in std::mem::take(&mut parsers) {
            for next in grammar.terminal_ids() {
                let parser = parser.clone().seeing(next);
                for key in parser.tops().into_iter().filter_map(|state| rivals(grammar, table, state, next)) {
                    met.entry(key).or_insert(length);
                }
                parsers.extend(Some(parser.shifting(next)).filter(|parser| !parser.tops().is_empty()));
            }
        }
    }
    met
}

fn check_bottom_up_conflicts(grammar: &Grammar) {
    let sets = Sets::of(grammar);
    for table in lr_automata(grammar, &sets).map(|automaton| Table::new(grammar, &sets, automaton)) {
        let cells = table
            .automaton()
            .state_ids()
            .flat_map(|state| grammar.terminal_ids().map(move |next| (state, next)));
        let in_cells: BTreeSet<_> =
            cells.filter_map(|(state, next)| rivals(grammar, &table, state, next)).collect();
        let has_a_shift = in_cells.iter().any(|(choices, _)| !matches!(choices[0], Choice::Reduce(_)));
        assert_eq!(table.has_conflict_with_a_shift(grammar), has_a_shift);
        assert_eq!(table.first_conflict(grammar).is_none(), in_cells.is_empty());

        let conflicts = bottom_up_conflicts(grammar, &sets, &table);
        assert_eq!(conflicts.iter().map(key).collect::<Vec<_>>(), Vec::from_iter(in_cells));
        let met = if conflicts.is_empty() { BTreeMap::new() } else { met_by_trial(grammar, &table) };
        for conflict in conflicts {
            let length =
                conflict.input.as_ref().map(|input| input.length).filter(|&length| length <= LONGEST_TRIED);
            assert_eq!(length, met.get(&key(&conflict)).copied(), "{conflict:?} is not the shortest");
            let Some(input) = &conflict.input else { continue };
            let parser = input
                .tail
                .iter()
                .fold(Stacks::new(grammar, &table), |parser, &next| parser.seeing(next).shifting(next));
            let tops = parser.seeing(conflict.terminal).tops();
            let is_there = |&state| rivals(grammar, &table, state, conflict.terminal) == Some(key(&conflict));
            assert!(tops.iter().any(is_there), "{conflict:?} is not reached");
        }
    }
}

/// How long an input must be for a nonterminal to be expanded with a given terminal after it, or with any for `None`.
fn distances_to_expansions(grammar: &Grammar, sets: &Sets) -> BTreeMap<(Nonterminal, Option<Terminal>), u64> {
    let (yields, mut edges) = (ShortestYields::of(grammar), Vec::new());
    for production in &grammar.productions {
        for (index, symbol) in production.right.iter().enumerate() {
            let (Some(inner), Some(before)) =
                (symbol.nonterminal(), yields.of_symbols(&production.right[..index]))
            else {
                continue;
            };
            let mut add = |from, to| edges.push(((production.left, from), (inner, to), before.length));
            add(None, None);
            sets.first(grammar, &production.right[index + 1..]).iter().for_each(|next| add(None, Some(next)));
            if sets.is_nullable(&production.right[index + 1..]) {
                grammar.terminal_ids().for_each(|next| add(Some(next), Some(next)));
            }
        }
    }
    distances(&[(grammar.start, None), (grammar.start, Some(Terminal::END))], &edges)
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn every_bottom_up_conflict_is_listed_once_with_a_shortest_input(grammar in larger_grammars()) {
        check_bottom_up_conflicts(&grammar);
    }

    #[test]
    fn every_top_down_conflict_is_listed_once_with_a_shortest_input(grammar in larger_grammars()) {
        let sets = Sets::of(&grammar);
        let (predictions, distances) = (Predictions::of(&grammar, &sets), distances_to_expansions(&grammar, &sets));
        let expected = predictions.conflicts().map(|(name, terminal, productions)| {
            let starts = |&production| sets.first(&grammar, &grammar.production(production).right).contains(terminal);
            let follower = (!productions.iter().all(starts)).then_some(terminal);
            ((productions.iter().copied().map(Choice::Expand).collect(), terminal), distances.get(&(name, follower)).copied())
        });
        let mut expected: Vec<(Key, _)> = expected.collect();
        expected.sort();
        prop_assert_eq!(listed(top_down_conflicts(&grammar, &sets, &predictions)), expected);
    }
}

/// In each, the shortest way to the conflict's state needs a reduction on a terminal that cannot follow there.
#[rstest]
#[case::a_longer_input_does("P L; P { L }; L L L; L id; L")]
#[case::no_input_does("S B S B; S x; B; B")]
#[case::merged_lookaheads_do("A S B; B; D; S D; S a A S; S; S D c; B")]
fn the_terminal_must_allow_the_last_reductions(#[case] productions: &str) {
    let words = productions.split(';').map(|production| production.split_whitespace().collect::<Vec<_>>());
    let productions: Vec<_> = words.map(|words| (words[0], words[1..].to_vec())).collect();
    check_bottom_up_conflicts(&Grammar::from_named_productions(&productions));
}

#[test]
fn an_input_too_long_to_count_still_gets_there() {
    let names: Vec<_> = (0..70).map(|level| format!("A{level}")).collect();
    let mut productions =
        vec![("S", vec!["A0", "E"]), ("E", vec!["x"]), ("E", vec!["x"]), ("A69", vec!["a"])];
    productions.extend(names.windows(2).map(|pair| (&*pair[0], vec![&*pair[1]; 2])));
    let grammar = Grammar::from_named_productions(&productions);
    let sets = Sets::of(&grammar);
    let table = Table::new(&grammar, &sets, Lr0::of(&grammar).unwrap().slr1());
    let top_down = top_down_conflicts(&grammar, &sets, &Predictions::of(&grammar, &sets));
    for conflicts in [top_down, bottom_up_conflicts(&grammar, &sets, &table)] {
        assert_eq!(listed(conflicts).iter().map(|(_, length)| *length).collect::<Vec<_>>(), [Some(u64::MAX)]);
    }
}
