//! An LR parser that follows every choice at once, on a graph of stacks. It says where an input can really get.

use std::collections::{BTreeMap, BTreeSet};

use myjs_grammar::{Action, Grammar, StateId, Symbol, Table, Terminal};

/// A state on some stack, with how many terminals had been read when it was pushed.
type Node = (usize, StateId);

#[derive(Clone)]
pub(crate) struct Stacks<'a> {
    grammar: &'a Grammar,
    table: &'a Table,
    read: usize,
    below: BTreeMap<Node, BTreeSet<Node>>,
}

impl<'a> Stacks<'a> {
    pub(crate) fn new(grammar: &'a Grammar, table: &'a Table) -> Self {
        Self { grammar, table, read: 0, below: [((0, StateId::START), BTreeSet::new())].into() }
    }

    pub(crate) fn tops(&self) -> Vec<StateId> {
        self.below.range((self.read, StateId::START)..).map(|(&(_, state), _)| state).collect()
    }

    /// Makes every reduction that the table has on `next`.
    pub(crate) fn seeing(mut self, next: Terminal) -> Self {
        let mut grew = true;
        while std::mem::take(&mut grew) {
            for top in self.tops() {
                for action in self.table.cell(top, next) {
                    let Action::Reduce(production) = action else { continue };
                    let production = self.grammar.production(production);
                    let bases =
                        production.right.iter().fold(BTreeSet::from([(self.read, top)]), |nodes, _| {
                            nodes.iter().flat_map(|node| &self.below[node]).copied().collect()
                        });
                    bases
                        .into_iter()
                        .for_each(|base| grew |= self.push(base, Symbol::Nonterminal(production.left)));
                }
            }
        }
        self
    }

    pub(crate) fn shifting(mut self, next: Terminal) -> Self {
        let tops = self.tops();
        self.read += 1;
        tops.into_iter().for_each(|top| _ = self.push((self.read - 1, top), Symbol::Terminal(next)));
        self
    }

    fn push(&mut self, base: Node, symbol: Symbol) -> bool {
        let target = self.table.automaton().target(base.1, symbol);
        target.is_some_and(|target| self.below.entry((self.read, target)).or_default().insert(base))
    }
}
