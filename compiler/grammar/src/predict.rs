//! The LL(1) table.

use std::collections::BTreeMap;

use crate::{Grammar, Nonterminal, ProductionId, Sets, Terminal};

/// For each nonterminal and next terminal, the productions that a top-down parser could expand it by.
#[derive(Clone, Debug)]
pub struct Predictions(Vec<BTreeMap<Terminal, Vec<ProductionId>>>);

impl Predictions {
    /// Puts each production under every terminal of its director set.
    pub fn of(grammar: &Grammar, sets: &Sets) -> Self {
        let mut rows = vec![BTreeMap::<_, Vec<_>>::new(); grammar.nonterminals.len()];
        for (index, production) in grammar.productions.iter().enumerate() {
            for terminal in sets.director(grammar, production).iter() {
                rows[production.left.0].entry(terminal).or_default().push(ProductionId(index));
            }
        }
        Self(rows)
    }

    /// The productions of a cell, the earliest first.
    pub fn cell(&self, nonterminal: Nonterminal, terminal: Terminal) -> &[ProductionId] {
        self.0[nonterminal.0].get(&terminal).map_or(&[], Vec::as_slice)
    }

    /// Every cell with more than one production.
    pub fn conflicts(&self) -> impl Iterator<Item = (Nonterminal, Terminal, &[ProductionId])> {
        let cells = self.0.iter().enumerate().flat_map(|(row, cells)| {
            cells.iter().map(move |(&column, productions)| (Nonterminal(row), column, &productions[..]))
        });
        cells.filter(|(_, _, productions)| productions.len() > 1)
    }
}
