//! The lists of conflicts, checked against a reading of each table cell by cell.

use std::collections::{BTreeMap, BTreeSet};

use myjs_grammar::*;
use proptest::prelude::*;

use crate::{larger_grammars, lr_automata, seeded};

/// With the length of its input.
type Listed = ((Vec<Choice>, Terminal), Option<u64>);

fn listed(conflicts: Vec<Conflict>) -> Vec<Listed> {
    let entry = |conflict: Conflict| {
        ((conflict.choices.to_vec(), conflict.terminal), conflict.input.map(|input| input.length))
    };
    conflicts.into_iter().map(entry).collect()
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

fn cell_by_cell(grammar: &Grammar, table: &Table) -> Vec<Listed> {
    let (automaton, yields) = (table.automaton(), &ShortestYields::of(grammar));
    let edges = automaton.state_ids().flat_map(|state| {
        let edge = move |(symbol, target)| Some((state, target, yields.of_symbols(&[symbol])?.length));
        automaton.transitions(state).filter_map(edge)
    });
    let distances = distances(&[StateId::START], &edges.collect::<Vec<_>>());
    let mut found = BTreeMap::<_, Option<u64>>::new();
    for state in automaton.state_ids() {
        for terminal in grammar.terminal_ids().filter(|&terminal| table.cell(state, terminal).len() > 1) {
            let shifting = automaton
                .items(state)
                .filter(|(item, _)| item.next(grammar) == Some(Symbol::Terminal(terminal)));
            let mut choices: BTreeSet<_> =
                shifting.map(|(item, _)| Choice::Shift(item.rule.unwrap())).collect();
            choices.extend(table.cell(state, terminal).into_iter().filter_map(|action| match action {
                Action::Accept => Some(Choice::Accept),
                Action::Reduce(rule) => Some(Choice::Reduce(rule)),
                Action::Shift(_) => None,
            }));
            let least = found.entry((choices.into_iter().collect(), terminal)).or_default();
            *least = least.iter().chain(distances.get(&state)).min().copied();
        }
    }
    found.into_iter().collect()
}

/// How long an input must be for a nonterminal to be expanded with a given terminal after it, or with any for `None`.
fn distances_to_expansions(grammar: &Grammar, sets: &Sets) -> BTreeMap<(Nonterminal, Option<Terminal>), u64> {
    let (yields, mut edges) = (ShortestYields::of(grammar), Vec::new());
    for rule in &grammar.rules {
        for (index, symbol) in rule.right.iter().enumerate() {
            let (Some(inner), Some(before)) = (symbol.nonterminal(), yields.of_symbols(&rule.right[..index]))
            else {
                continue;
            };
            let mut add = |from, to| edges.push(((rule.left, from), (inner, to), before.length));
            add(None, None);
            sets.first(grammar, &rule.right[index + 1..]).iter().for_each(|next| add(None, Some(next)));
            if sets.is_nullable(&rule.right[index + 1..]) {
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
        let sets = Sets::of(&grammar);
        for automaton in lr_automata(&grammar, &sets) {
            let table = Table::new(&grammar, &sets, automaton);
            let expected = cell_by_cell(&grammar, &table);
            let has_a_shift = expected.iter().any(|((choices, _), _)| !matches!(choices[0], Choice::Reduce(_)));
            prop_assert_eq!(table.has_conflict_with_a_shift(&grammar), has_a_shift);
            prop_assert_eq!(table.first_conflict(&grammar).is_none(), expected.is_empty());
            prop_assert_eq!(listed(bottom_up_conflicts(&grammar, &table)), expected);
        }
    }

    #[test]
    fn every_top_down_conflict_is_listed_once_with_a_shortest_input(grammar in larger_grammars()) {
        let sets = Sets::of(&grammar);
        let (predictions, distances) = (Predictions::of(&grammar, &sets), distances_to_expansions(&grammar, &sets));
        let expected = predictions.conflicts().map(|(name, terminal, rules)| {
            let starts = |&rule| sets.first(&grammar, &grammar.rule(rule).right).contains(terminal);
            let follower = (!rules.iter().all(starts)).then_some(terminal);
            ((rules.iter().copied().map(Choice::Expand).collect(), terminal), distances.get(&(name, follower)).copied())
        });
        let mut expected: Vec<Listed> = expected.collect();
        expected.sort();
        prop_assert_eq!(listed(top_down_conflicts(&grammar, &sets, &predictions)), expected);
    }
}

#[test]
fn an_input_too_long_to_count_still_gets_there() {
    let names: Vec<_> = (0..70).map(|level| format!("A{level}")).collect();
    let mut rules = vec![("S", vec!["A0", "E"]), ("E", vec!["x"]), ("E", vec!["x"]), ("A69", vec!["a"])];
    rules.extend(names.windows(2).map(|pair| (&*pair[0], vec![&*pair[1]; 2])));
    let grammar = Grammar::from_named_rules(&rules);
    let sets = Sets::of(&grammar);
    let table = Table::new(&grammar, &sets, Automaton::lr0(&grammar).unwrap());
    let top_down = top_down_conflicts(&grammar, &sets, &Predictions::of(&grammar, &sets));
    for conflicts in [top_down, bottom_up_conflicts(&grammar, &table)] {
        assert_eq!(listed(conflicts).iter().map(|(_, length)| *length).collect::<Vec<_>>(), [Some(u64::MAX)]);
    }
}
