//! The LL(1) table.

use std::collections::BTreeMap;

use crate::{Grammar, Nonterminal, RuleId, Sets, Terminal};

/// For each nonterminal and next terminal, the rules that a top-down parser could expand it by.
#[derive(Clone, Debug)]
pub struct Predictions(Vec<BTreeMap<Terminal, Vec<RuleId>>>);

impl Predictions {
    /// Puts each rule under every terminal of its director set.
    pub fn of(grammar: &Grammar, sets: &Sets) -> Self {
        let mut rows = vec![BTreeMap::<_, Vec<_>>::new(); grammar.nonterminals.len()];
        for (index, rule) in grammar.rules.iter().enumerate() {
            for terminal in sets.director(grammar, rule).iter() {
                rows[rule.left.0].entry(terminal).or_default().push(RuleId(index));
            }
        }
        Self(rows)
    }

    /// The rules of a cell, the earliest first.
    pub fn cell(&self, nonterminal: Nonterminal, terminal: Terminal) -> &[RuleId] {
        self.0[nonterminal.0].get(&terminal).map_or(&[], Vec::as_slice)
    }

    /// Every cell with more than one rule.
    pub fn conflicts(&self) -> impl Iterator<Item = (Nonterminal, Terminal, &[RuleId])> {
        let cells = self.0.iter().enumerate().flat_map(|(row, cells)| {
            cells.iter().map(move |(&column, rules)| (Nonterminal(row), column, &rules[..]))
        });
        cells.filter(|(_, _, rules)| rules.len() > 1)
    }
}
