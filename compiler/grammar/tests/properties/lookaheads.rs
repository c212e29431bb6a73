//! The LR(1) and LALR(1) automata, checked against their definitions.

use std::collections::{BTreeMap, BTreeSet};

use myjs_grammar::*;
use proptest::prelude::*;

use crate::{larger_grammars, lr_automata, seeded};

type ItemSet = BTreeMap<Item, BTreeSet<Terminal>>;

fn item_set(automaton: &Automaton, state: StateId) -> ItemSet {
    automaton.items(state).map(|(item, lookaheads)| (item, lookaheads.unwrap().iter().collect())).collect()
}

fn closure(grammar: &Grammar, sets: &Sets, mut items: ItemSet) -> ItemSet {
    loop {
        let before = items.clone();
        for (item, lookaheads) in &before {
            let Some(Symbol::Nonterminal(next)) = item.next(grammar) else { continue };
            let rest = item
                .production
                .map_or(&[][..], |production| &grammar.production(production).right[item.dot + 1..]);
            for &production in &grammar.productions_by_nonterminal()[next.0] {
                let added = items.entry(Item { production: Some(production), dot: 0 }).or_default();
                added.extend(sets.first(grammar, rest).iter());
                added.extend(lookaheads.iter().filter(|_| sets.is_nullable(rest)));
            }
        }
        if items == before {
            return items;
        }
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn lr1_is_the_canonical_collection(grammar in larger_grammars()) {
        let sets = Sets::of(&grammar);
        let [.., lr1] = lr_automata(&grammar, &sets);
        let states: Vec<_> = lr1.state_ids().map(|state| item_set(&lr1, state)).collect();
        let start = ItemSet::from([(Item { production: None, dot: 0 }, [Terminal::END].into())]);
        prop_assert_eq!(&states[0], &closure(&grammar, &sets, start));
        prop_assert_eq!(states.iter().collect::<BTreeSet<_>>().len(), states.len());
        for (state, items) in lr1.state_ids().zip(&states) {
            let mut kernels = BTreeMap::<Symbol, ItemSet>::new();
            for (&item, lookaheads) in items {
                if let Some(symbol) = item.next(&grammar) {
                    kernels.entry(symbol).or_default().insert(Item { dot: item.dot + 1, ..item }, lookaheads.clone());
                }
            }
            let expected = kernels.into_iter().map(|(symbol, kernel)| (symbol, closure(&grammar, &sets, kernel)));
            let found = lr1.transitions(state).map(|(symbol, target)| (symbol, states[target.0].clone()));
            prop_assert_eq!(found.collect::<Vec<_>>(), expected.collect::<Vec<_>>());
        }
    }

    #[test]
    fn lalr1_is_lr1_with_like_states_merged(grammar in larger_grammars()) {
        let [_, lalr1, lr1] = lr_automata(&grammar, &Sets::of(&grammar));
        let mut merged = BTreeMap::<Vec<Item>, ItemSet>::new();
        for items in lr1.state_ids().map(|state| item_set(&lr1, state)) {
            let union = merged.entry(items.keys().copied().collect()).or_default();
            items.into_iter().for_each(|(item, lookaheads)| union.entry(item).or_default().extend(lookaheads));
        }
        let found: BTreeSet<_> = lalr1.state_ids().map(|state| item_set(&lalr1, state)).collect();
        prop_assert_eq!(found, merged.into_values().collect());
    }
}
