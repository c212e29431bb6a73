//! Earley's recogniser, which takes any grammar as it is.
//!
//! A table with conflicts refuses some programs that its grammar derives, so its refusal is no proof.

use myjs_grammar::{Grammar, ProductionId, Sets, Symbol, Terminal};
use rustc_hash::FxHashSet;

/// A production with a dot in it, which started at the token `origin`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Item {
    production: ProductionId,
    dot: usize,
    origin: usize,
}

impl Item {
    fn next(self, grammar: &Grammar) -> Option<Symbol> {
        grammar.production(self.production).right.get(self.dot).copied()
    }

    fn advanced(self) -> Self {
        Self { dot: self.dot + 1, ..self }
    }
}

/// Each token is given as its terminals. The last is the end of the input, which the grammar may spell out or not.
pub(super) fn derives(grammar: &Grammar, sets: &Sets, tokens: &[&[Terminal]]) -> bool {
    let productions = grammar.productions_by_nonterminal();
    let predicted = |nonterminal: usize, origin| {
        productions[nonterminal].iter().map(move |&production| Item { production, dot: 0, origin })
    };
    let mut chart: Vec<FxHashSet<Item>> = Vec::new();
    let mut waiting: Vec<Item> = predicted(grammar.start.0, 0).collect();
    for position in 0..=tokens.len() {
        let (mut items, mut scanned) = (FxHashSet::default(), Vec::new());
        while let Some(item) = waiting.pop() {
            if !items.insert(item) {
                continue;
            }
            match item.next(grammar) {
                Some(Symbol::Terminal(terminal)) => {
                    let is_next = tokens.get(position).is_some_and(|token| token.contains(&terminal));
                    scanned.extend(is_next.then(|| item.advanced()));
                }
                Some(symbol @ Symbol::Nonterminal(nonterminal)) => {
                    waiting.extend(predicted(nonterminal.0, position));
                    // Stepping over a nullable symbol here means that an empty item has nothing left to complete.
                    waiting.extend(sets.is_nullable(&[symbol]).then(|| item.advanced()));
                }
                None => {
                    let left = grammar.production(item.production).left;
                    if left == grammar.start && item.origin == 0 && position + 1 >= tokens.len() {
                        return true;
                    }
                    let parents = chart.get(item.origin).into_iter().flatten();
                    let parents =
                        parents.filter(|parent| parent.next(grammar) == Some(Symbol::Nonterminal(left)));
                    waiting.extend(parents.map(|parent| parent.advanced()));
                }
            }
        }
        chart.push(items);
        waiting = scanned;
    }
    false
}
