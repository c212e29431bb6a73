//! The action table of a bottom-up parser. Its goto table is the automaton's transitions.

use std::collections::BTreeMap;

use crate::{Automaton, Grammar, RuleId, Sets, StateId, Symbol, Terminal};

/// What a parser does on seeing a terminal. In a conflict the least wins: a shift, or else the earlier rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Action {
    /// The input is a sentence.
    Accept,
    /// Takes the terminal and enters this state.
    Shift(StateId),
    /// Replaces the rule's right side by its left.
    Reduce(RuleId),
}

/// A cell that holds more than one action.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Conflict<'a> {
    /// The cell's row.
    pub state: StateId,
    /// The cell's column.
    pub terminal: Terminal,
    /// The rivals, the winner first.
    pub actions: &'a [Action],
}

/// The actions of every state.
#[derive(Clone, Debug)]
pub struct Table {
    rows: Vec<BTreeMap<Terminal, Vec<Action>>>,
}

impl Table {
    /// A finished rule is reduced on its lookaheads. With the LR(0) automaton, which has none, it is reduced on whatever
    /// can follow its left side, and that is the SLR(1) table.
    pub fn new(grammar: &Grammar, sets: &Sets, automaton: &Automaton) -> Self {
        let rows = automaton.states.iter().map(|state| {
            let mut row: BTreeMap<Terminal, Vec<Action>> = BTreeMap::new();
            let mut add = |terminal, action| row.entry(terminal).or_default().push(action);
            for (&symbol, &target) in &state.transitions {
                if let Symbol::Terminal(terminal) = symbol {
                    add(terminal, Action::Shift(target));
                }
            }
            for (index, item) in
                state.items.iter().enumerate().filter(|(_, item)| item.next(grammar).is_none())
            {
                match item.rule {
                    None => add(Terminal::END, Action::Accept),
                    Some(rule) => {
                        let follow = state
                            .lookaheads
                            .get(index)
                            .map_or(sets.follow(grammar.rule(rule).left), |set| set);
                        follow.iter().for_each(|terminal| add(terminal, Action::Reduce(rule)));
                    }
                }
            }
            row.values_mut().for_each(|cell| cell.sort_unstable());
            row
        });
        Self { rows: rows.collect() }
    }

    /// The winning action of a cell, or `None` for a syntax error.
    pub fn action(&self, state: StateId, terminal: Terminal) -> Option<Action> {
        self.cell(state, terminal).first().copied()
    }

    /// All the actions of a cell, the winner first.
    pub fn cell(&self, state: StateId, terminal: Terminal) -> &[Action] {
        self.rows[state.0].get(&terminal).map_or(&[], Vec::as_slice)
    }

    /// Every cell with more than one action.
    pub fn conflicts(&self) -> impl Iterator<Item = Conflict<'_>> {
        self.rows.iter().enumerate().flat_map(|(state, row)| {
            let crowded = row.iter().filter(|(_, actions)| actions.len() > 1);
            crowded.map(move |(&terminal, actions)| Conflict { state: StateId(state), terminal, actions })
        })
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
    fn textbook_grammars(#[case] rules: &str, #[case] states: usize, #[case] conflicts_on: &[&str]) {
        let words = rules.split(';').map(|rule| rule.split_whitespace().collect::<Vec<_>>());
        let rules: Vec<_> = words.map(|words| (words[0], words[1..].to_vec())).collect();
        let grammar = Grammar::from_named_rules(&rules);
        let automaton = Automaton::lr0(&grammar).unwrap();
        let table = Table::new(&grammar, &Sets::of(&grammar), &automaton);
        let found: Vec<_> =
            table.conflicts().map(|conflict| &grammar.terminals[conflict.terminal.0]).collect();
        assert_eq!(automaton.states.len(), states);
        assert_eq!(found, conflicts_on);
    }
}
