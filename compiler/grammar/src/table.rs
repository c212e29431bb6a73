//! The action table of a bottom-up parser. Its goto table is the automaton's transitions.

use std::rc::Rc;

use crate::{Automaton, Grammar, Nonterminal, ProductionId, Sets, StateId, Symbol, Terminal, TerminalSet};

/// What a parser does on seeing a terminal. In a conflict the least wins: a shift, or else the earlier production.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Action {
    /// The input is a sentence.
    Accept,
    /// Takes the terminal and enters this state.
    Shift(StateId),
    /// Replaces the production's right side by its left.
    Reduce(ProductionId),
}

/// The actions of every state. Cells are not stored: there may be tens of millions, and each is quickly found.
#[derive(Clone, Debug)]
pub struct Table {
    automaton: Automaton,
    /// For each state, what it does at the end of each finished item, and on which terminals. The least comes first.
    reductions: Vec<Vec<(Action, Rc<TerminalSet>)>>,
    follows: Vec<Rc<TerminalSet>>,
}

impl Table {
    /// A finished production is reduced on its lookaheads. With the LR(0) automaton, which has none, it is reduced on whatever
    /// can follow its left side, and that is the SLR(1) table.
    pub fn new(grammar: &Grammar, sets: &Sets, automaton: Automaton) -> Self {
        let follows: Vec<_> =
            grammar.nonterminal_ids().map(|name| Rc::new(sets.follow(name).clone())).collect();
        let reductions = automaton.state_ids().map(|state| {
            let finished = automaton.items(state).filter(|(item, _)| item.next(grammar).is_none());
            let row = finished.map(|(item, lookaheads)| match item.production {
                None => (Action::Accept, Rc::new(TerminalSet::of(grammar, [Terminal::END]))),
                Some(production) => (
                    Action::Reduce(production),
                    Rc::clone(lookaheads.unwrap_or(&follows[grammar.production(production).left.0])),
                ),
            });
            let mut row: Vec<_> = row.collect();
            row.sort_unstable_by_key(|&(action, _)| action);
            row
        });
        Self { reductions: reductions.collect(), automaton, follows }
    }

    /// What it was made from.
    pub fn automaton(&self) -> &Automaton {
        &self.automaton
    }

    /// The winning action of a cell, or `None` for a syntax error.
    pub fn action(&self, state: StateId, terminal: Terminal) -> Option<Action> {
        self.rivals(state, terminal).min()
    }

    /// All the actions of a cell, the winner first.
    pub fn cell(&self, state: StateId, terminal: Terminal) -> Vec<Action> {
        let mut cell: Vec<_> = self.rivals(state, terminal).collect();
        cell.sort_unstable();
        cell
    }

    /// Each action of a state, with the terminals that it is taken on. In any one cell, the winner comes first.
    pub fn row(&self, state: StateId) -> Vec<(Action, Vec<Terminal>)> {
        let shifts =
            self.automaton.shifts(state).map(|(terminal, target)| (Action::Shift(target), vec![terminal]));
        let reductions = self.reductions(state).iter().map(|(action, set)| (*action, set.iter().collect()));
        let mut row: Vec<_> = shifts.chain(reductions).collect();
        row.sort_by_key(|&(action, _)| action);
        row
    }

    /// A cell with more than one action, if there is any.
    pub fn first_conflict(&self, grammar: &Grammar) -> Option<(StateId, Terminal)> {
        self.automaton.state_ids().find_map(|state| Some((state, self.contested(grammar, state).first()?)))
    }

    /// Whether some conflict is not just between reductions.
    pub fn has_conflict_with_a_shift(&self, grammar: &Grammar) -> bool {
        self.automaton.state_ids().any(|state| {
            let contested = self.contested(grammar, state);
            let accepted = self.reductions(state).first().filter(|(action, _)| *action == Action::Accept);
            self.automaton.shifts(state).any(|(terminal, _)| contested.contains(terminal))
                || accepted.is_some() && contested.contains(Terminal::END)
        })
    }

    /// The terminals on which the state has more than one action.
    pub(crate) fn contested(&self, grammar: &Grammar, state: StateId) -> TerminalSet {
        let mut contested = TerminalSet::empty(grammar);
        if !self.reductions(state).is_empty() {
            let mut taken =
                TerminalSet::of(grammar, self.automaton.shifts(state).map(|(terminal, _)| terminal));
            for (_, lookaheads) in self.reductions(state) {
                contested.absorb(&taken.intersection(lookaheads));
                taken.absorb(lookaheads);
            }
        }
        contested
    }

    pub(crate) fn reductions(&self, state: StateId) -> &[(Action, Rc<TerminalSet>)] {
        &self.reductions[state.0]
    }

    /// Next terminals on which every reduction is allowed that ends `name`, when that is begun in `state`.
    pub(crate) fn followers(&self, state: StateId, name: Nonterminal) -> &TerminalSet {
        self.automaton.lookaheads_of(state, name).unwrap_or(&self.follows[name.0])
    }

    /// From a state that predicts `production`: each symbol with the state before it, and the terminals that reduce the production.
    pub(crate) fn walk(
        &self,
        grammar: &Grammar,
        mut state: StateId,
        production: ProductionId,
    ) -> (Vec<(StateId, Symbol)>, &TerminalSet) {
        const PREDICTED: &str = "a predicted production can be followed to its end";
        let path = grammar.production(production).right.iter().map(|&symbol| {
            let next = self.automaton.target(state, symbol).expect(PREDICTED);
            (std::mem::replace(&mut state, next), symbol)
        });
        let path = path.collect();
        let index =
            self.reductions(state).binary_search_by_key(&Action::Reduce(production), |&(action, _)| action);
        (path, &self.reductions(state)[index.expect(PREDICTED)].1)
    }

    fn rivals(&self, state: StateId, terminal: Terminal) -> impl Iterator<Item = Action> {
        let shift = self.automaton.target(state, Symbol::Terminal(terminal)).map(Action::Shift);
        let reductions = self.reductions(state).iter().filter(move |(_, set)| set.contains(terminal));
        shift.into_iter().chain(reductions.map(|&(action, _)| action))
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case::sums("E E + T; E T; T ( E ); T id", 9, &[])]
    #[case::ambiguous("E E + E; E id", 5, &["+"])]
    #[case::only_lalr("S L = R; S R; L * R; L id; R L", 10, &["="])]
    #[case::nullable("S A B; A a A; A; B b", 7, &[])]
    fn textbook_grammars(#[case] productions: &str, #[case] states: usize, #[case] conflicts_on: &[&str]) {
        let words =
            productions.split(';').map(|production| production.split_whitespace().collect::<Vec<_>>());
        let productions: Vec<_> = words.map(|words| (words[0], words[1..].to_vec())).collect();
        let grammar = Grammar::from_named_productions(&productions);
        let table = Table::new(&grammar, &Sets::of(&grammar), crate::Lr0::of(&grammar).unwrap().slr1());
        let contested: Vec<_> =
            table.automaton.state_ids().map(|state| table.contested(&grammar, state)).collect();
        let found: Vec<_> = contested
            .iter()
            .flat_map(TerminalSet::iter)
            .map(|terminal| &grammar.terminals[terminal.0])
            .collect();
        assert_eq!(contested.len(), states);
        assert_eq!(found, conflicts_on);
    }
}
