//! Rewritings and parsers, checked against languages found by brute force.

use std::collections::BTreeSet;

use myjs_grammar::*;
use proptest::prelude::*;
use proptest::sample::select;

use crate::{grammars, lr_automata, seeded};

const LONGEST: usize = 5;

/// Every sentence of up to `LONGEST` terminals.
fn language(grammar: &Grammar) -> BTreeSet<Vec<Terminal>> {
    let mut derived = vec![BTreeSet::<Vec<Terminal>>::new(); grammar.nonterminals.len()];
    let mut grew = true;
    while std::mem::take(&mut grew) {
        for production in &grammar.productions {
            let sentences = production.right.iter().fold(BTreeSet::from([Vec::new()]), |starts, symbol| {
                let ends = match *symbol {
                    Symbol::Terminal(terminal) => &BTreeSet::from([vec![terminal]]),
                    Symbol::Nonterminal(name) => &derived[name.0],
                };
                let pairs = starts.iter().flat_map(|start| ends.iter().map(move |end| (start, end)));
                pairs
                    .filter(|(start, end)| start.len() + end.len() <= LONGEST)
                    .map(|(start, end)| [&start[..], end].concat())
                    .collect()
            });
            sentences.into_iter().for_each(|sentence| grew |= derived[production.left.0].insert(sentence));
        }
    }
    derived.swap_remove(grammar.start.0)
}

fn all_strings(grammar: &Grammar) -> Vec<Vec<Terminal>> {
    let longer = |strings: &Vec<Vec<Terminal>>| {
        Some(
            strings
                .iter()
                .flat_map(|string| grammar.terminal_ids().skip(1).map(|next| [&string[..], &[next]].concat()))
                .collect(),
        )
    };
    std::iter::successors(Some(vec![Vec::new()]), longer).take(LONGEST).flatten().collect()
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn removing_left_recursion_keeps_the_language(grammar in grammars()) {
        match without_left_recursion(&grammar) {
            Ok(rewritten) => {
                prop_assert_eq!(left_recursive_productions(&rewritten, &Sets::of(&rewritten)), []);
                prop_assert_eq!(language(&rewritten), language(&grammar));
            }
            Err(error) => prop_assert_eq!((error, language(&grammar).len()), (TransformError::EmptyLanguage, 0)),
        }
    }

    #[test]
    fn factoring_keeps_the_language(grammar in grammars()) {
        let factored = left_factored(&grammar);
        let starts: BTreeSet<_> = factored.productions.iter().map(|production| (production.left, production.right.first())).collect();
        prop_assert_eq!(starts.len(), factored.productions.len());
        prop_assert_eq!(language(&factored), language(&grammar));
    }

    #[test]
    fn a_table_with_no_conflict_accepts_just_the_language_and_its_parses_replay(grammar in grammars()) {
        let (sets, language) = (Sets::of(&grammar), language(&grammar));
        let predictions = Some(Predictions::of(&grammar, &sets)).filter(|table| table.conflicts().count() == 0);
        let tables = lr_automata(&grammar, &sets).map(|automaton| Table::new(&grammar, &sets, automaton));
        let fits = tables.each_ref().map(|table| table.first_conflict(&grammar).is_none());
        prop_assert!(fits.is_sorted(), "each method must take all that the weaker ones do");
        for string in all_strings(&grammar) {
            let tokens: Vec<&[Terminal]> = string.chunks(1).chain([&[Terminal::END][..]]).collect();
            let fitting = tables.iter().zip(fits).filter(|(_, fits)| *fits);
            let bottom_up = fitting.map(|(table, _)| parse_bottom_up(&grammar, table, tokens.iter().copied()));
            for parse in bottom_up.chain(predictions.iter().map(|table| parse_top_down(&grammar, table, tokens.iter().copied()))) {
                prop_assert_eq!(parse.stuck.is_none(), language.contains(&string));
                if parse.stuck.is_none() {
                    let (productions, tree) = (Vec::from_iter(parse.productions.iter()), parse.tree(&grammar));
                    let leaves: Vec<_> = tree.preorder(&grammar).filter_map(|node| node.symbol.terminal()).collect();
                    prop_assert_eq!(&leaves, &string);
                    prop_assert!(tree.preorder(&grammar).all(|node| node.production.map(|production| grammar.production(production).left) == node.symbol.nonterminal()));
                    let (mut replayed, error) = replay(&grammar, parse.direction, &productions);
                    replayed.matched_tokens = string.len();
                    prop_assert_eq!((replayed, error), (tree, None));
                }
            }
        }
    }

    #[test]
    fn a_grammar_of_operators_has_no_conflict(rows in prop::collection::vec((0..4_u32, 0..7_usize, select(&["+", "-", "*", "!", "^", "<"][..])), 0..6)) {
        use Fixity::*;
        let fixities = [InfixLeft, InfixRight, InfixNone, Prefix { repeats: true }, Prefix { repeats: false }, Postfix { repeats: true }, Postfix { repeats: false }];
        let operators: Vec<_> = rows.iter().map(|&(level, fixity, symbol)| Operator { level, fixity: fixities[fixity], symbol }).collect();
        if let Ok(grammar) = expression_grammar(&operators) {
            let sets = Sets::of(&grammar);
            let [.., lr1] = lr_automata(&grammar, &sets);
            prop_assert_eq!(Table::new(&grammar, &sets, lr1).first_conflict(&grammar), None);
        }
    }
}
