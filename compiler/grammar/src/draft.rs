//! A grammar while it is being rewritten.

use rustc_hash::FxHashSet;

use crate::{Grammar, Nonterminal, Production, Symbol};

pub(crate) type Alternative = Vec<Symbol>;

/// A grammar with its productions by nonterminal.
pub(crate) struct Draft {
    pub(crate) grammar: Grammar,
    pub(crate) alternatives: Vec<Vec<Alternative>>,
    /// The order in which the nonterminals' productions will be listed.
    order: Vec<Nonterminal>,
}

impl Draft {
    pub(crate) fn new(grammar: &Grammar) -> Self {
        let (mut alternatives, mut order, mut seen) =
            (vec![Vec::new(); grammar.nonterminals.len()], Vec::new(), FxHashSet::default());
        for production in grammar.productions.iter().filter(|&production| seen.insert(production)) {
            if alternatives[production.left.0].is_empty() {
                order.push(production.left);
            }
            alternatives[production.left.0].push(production.right.clone());
        }
        Self { grammar: grammar.clone(), alternatives, order }
    }

    /// Adds a nonterminal that is named after `parent`, with primes, and listed after it.
    pub(crate) fn add_after(&mut self, parent: Nonterminal, alternatives: Vec<Alternative>) -> Nonterminal {
        let mut name = self.grammar.nonterminals[parent.0].clone();
        while self.grammar.nonterminals.contains(&name) || self.grammar.terminals.contains(&name) {
            name.push('\'');
        }
        let id = Nonterminal(self.alternatives.len());
        self.grammar.nonterminals.push(name);
        self.alternatives.push(alternatives);
        self.order
            .insert(self.order.iter().position(|&listed| listed == parent).map_or(0, |place| place + 1), id);
        id
    }

    pub(crate) fn finish(self) -> Grammar {
        let productions = self.order.iter().flat_map(|&left| {
            self.alternatives[left.0].iter().map(move |right| Production { left, right: right.clone() })
        });
        let mut seen = FxHashSet::default();
        Grammar {
            productions: productions.filter(|production| seen.insert(production.clone())).collect(),
            ..self.grammar
        }
    }
}
