//! On which next terminals an LR parser can make a nonterminal out of no input.

use rustc_hash::FxHashMap;

use crate::{Grammar, Nonterminal, ProductionId, Sets, StateId, Symbol, Table, TerminalSet};

/// A nonterminal, in a state that predicts it.
type Goal = (StateId, Nonterminal);

/// Finds the sets as they are asked for, since few ever are.
pub(super) struct Vanishing<'a> {
    grammar: &'a Grammar,
    table: &'a Table,
    /// For each nonterminal, those of its productions that are nullable.
    productions: Vec<Vec<ProductionId>>,
    known: FxHashMap<Goal, TerminalSet>,
}

impl<'a> Vanishing<'a> {
    pub(super) fn new(grammar: &'a Grammar, sets: &Sets, table: &'a Table) -> Self {
        let mut productions = grammar.productions_by_nonterminal();
        productions.iter_mut().for_each(|productions| {
            productions.retain(|&production| sets.is_nullable(&grammar.production(production).right))
        });
        Self { grammar, table, productions, known: FxHashMap::default() }
    }

    /// Those of `terminals` on which `symbol` can vanish in `state`, if there are any.
    pub(super) fn among(
        &mut self,
        terminals: &TerminalSet,
        state: StateId,
        symbol: Symbol,
    ) -> Option<TerminalSet> {
        let name = symbol.nonterminal().filter(|name| !self.productions[name.0].is_empty())?;
        if terminals.is_subset(self.table.followers(state, name)) {
            return Some(terminals.clone());
        }
        if !self.known.contains_key(&(state, name)) {
            self.solve((state, name));
        }
        Some(terminals.intersection(&self.known[&(state, name)])).filter(|left| !left.is_empty())
    }

    /// A goal vanishes on its followers. It does on any other terminal only if one of its productions is reduced on that,
    /// and all that production's symbols vanish on it. Productions can be circular, so this takes a fixed point.
    fn solve(&mut self, goal: Goal) {
        let (mut waiting, mut ways) = (vec![goal], Vec::new());
        while let Some(goal @ (state, name)) = waiting.pop() {
            if self.known.contains_key(&goal) {
                continue;
            }
            let sure = self.table.followers(state, name);
            self.known.insert(goal, sure.clone());
            for &production in &self.productions[name.0] {
                let (path, lookaheads) = self.table.walk(self.grammar, state, production);
                if !lookaheads.is_subset(sure) {
                    let parts: Vec<Goal> = path
                        .into_iter()
                        .filter_map(|(state, symbol)| Some((state, symbol.nonterminal()?)))
                        .collect();
                    waiting.extend(&parts);
                    ways.push((goal, lookaheads, parts));
                }
            }
        }
        let mut grew = true;
        while std::mem::take(&mut grew) {
            for &(goal, lookaheads, ref parts) in ways.iter().rev() {
                let mut terminals = lookaheads.clone();
                parts.iter().for_each(|part| terminals.keep(&self.known[part]));
                self.known.entry(goal).and_modify(|known| grew |= known.absorb(&terminals));
            }
        }
    }
}
