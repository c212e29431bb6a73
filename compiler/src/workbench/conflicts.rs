//! A table's conflicts, each with a shortest input that reaches it.

use std::collections::BTreeMap;

use myjs_grammar::{
    Action, RuleId, Sentence, ShortestYields, Symbol, Terminal, inputs_to_nonterminals, inputs_to_states,
};

use super::analysis::{Analysed, Analysis, Method};

/// One of the things that a parser could do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Choice {
    Accept,
    Shift(RuleId),
    Reduce(RuleId),
    Expand(RuleId),
}

impl Choice {
    pub(super) fn rule(self) -> Option<RuleId> {
        match self {
            Choice::Accept => None,
            Choice::Shift(rule) | Choice::Reduce(rule) | Choice::Expand(rule) => Some(rule),
        }
    }

    pub(super) fn words(self) -> String {
        match self {
            Choice::Accept => "accept".to_owned(),
            Choice::Shift(rule) => format!("shift for rule {}", rule.0 + 1),
            Choice::Reduce(rule) => format!("reduce by rule {}", rule.0 + 1),
            Choice::Expand(rule) => format!("expand by rule {}", rule.0 + 1),
        }
    }
}

pub(super) struct Conflict {
    pub(super) terminal: Terminal,
    /// The winner first.
    pub(super) choices: Vec<Choice>,
    /// What is read before the terminal. `None` if no input gets there.
    pub(super) input: Option<Sentence>,
}

impl Analysis<'_> {
    /// The same choices on the same terminal are one conflict, in however many states.
    pub(super) fn conflicts(&self, method: Method) -> Analysed<Vec<Conflict>> {
        let yields = ShortestYields::of(self.grammar);
        let all = if method == Method::Ll1 {
            self.top_down_conflicts(&yields)
        } else {
            self.bottom_up_conflicts(method, &yields)?
        };
        let length = |input: &Option<Sentence>| input.as_ref().map_or(u64::MAX, |input| input.length);
        let mut distinct = BTreeMap::new();
        for Conflict { terminal, choices, input } in all {
            let known = distinct.entry((choices, terminal)).or_insert(None);
            if length(&input) < length(known) {
                *known = input;
            }
        }
        Ok(distinct
            .into_iter()
            .map(|((choices, terminal), input)| Conflict { terminal, choices, input })
            .collect())
    }

    /// `if ( id ) • else`.
    pub(super) fn witness(&self, conflict: &Conflict) -> String {
        let Some(input) = &conflict.input else { return "no input gets there".to_owned() };
        let cut = (input.length > input.tail.len() as u64).then_some("...");
        let name = |terminal: &Terminal| self.grammar.terminals[terminal.0].as_str();
        cut.into_iter()
            .chain(input.tail.iter().map(name))
            .chain(["•", name(&conflict.terminal)])
            .collect::<Vec<_>>()
            .join(" ")
    }

    fn top_down_conflicts(&self, yields: &ShortestYields) -> Vec<Conflict> {
        let mut inputs = BTreeMap::new();
        let conflicts = self.predictions.conflicts().map(|(name, terminal, rules)| {
            // A rule that does not start with the terminal is a rival only where the terminal can follow.
            let starts_with_it = |&rule: &RuleId| {
                self.sets.first(self.grammar, &self.grammar.rule(rule).right).contains(terminal)
            };
            let follower = (!rules.iter().all(starts_with_it)).then_some(terminal);
            let inputs = inputs
                .entry(follower)
                .or_insert_with(|| inputs_to_nonterminals(self.grammar, &self.sets, yields, follower));
            Conflict {
                terminal,
                choices: rules.iter().copied().map(Choice::Expand).collect(),
                input: inputs[name.0].clone(),
            }
        });
        conflicts.collect()
    }

    fn bottom_up_conflicts(&self, method: Method, yields: &ShortestYields) -> Analysed<Vec<Conflict>> {
        let built = self.bottom_up(method)?;
        let inputs = inputs_to_states(&built.automaton, yields);
        let conflicts = built.table.conflicts().map(|conflict| {
            let items = built.automaton.states[conflict.state.0].items.iter();
            let shifting =
                items.filter(|item| item.next(self.grammar) == Some(Symbol::Terminal(conflict.terminal)));
            let mut choices: Vec<Choice> = shifting.filter_map(|item| item.rule.map(Choice::Shift)).collect();
            choices.extend(conflict.actions.iter().filter_map(|action| match *action {
                Action::Accept => Some(Choice::Accept),
                Action::Reduce(rule) => Some(Choice::Reduce(rule)),
                Action::Shift(_) => None,
            }));
            choices.sort_unstable();
            choices.dedup();
            Conflict { terminal: conflict.terminal, choices, input: inputs[conflict.state.0].clone() }
        });
        Ok(conflicts.collect())
    }
}
