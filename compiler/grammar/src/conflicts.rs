//! A table's conflicts, each with a shortest input that reaches it.

use std::collections::BTreeMap;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::witness::{Expansions, Input, inputs_to_states};
use crate::{
    Action, Automaton, Grammar, Predictions, RuleId, Sentence, Sets, ShortestYields, StateId, Table,
    Terminal, TerminalSet,
};

/// One of the things that a parser could do. In a conflict the least wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Choice {
    /// The input is a sentence.
    Accept,
    /// Takes the terminal, as the next symbol of this rule.
    Shift(RuleId),
    /// Replaces the rule's right side by its left.
    Reduce(RuleId),
    /// Replaces the rule's left side by its right.
    Expand(RuleId),
}

impl Choice {
    /// Its rule. Accepting has none.
    pub fn rule(self) -> Option<RuleId> {
        match self {
            Choice::Accept => None,
            Choice::Shift(rule) | Choice::Reduce(rule) | Choice::Expand(rule) => Some(rule),
        }
    }
}

/// The same choices on the same terminal are one conflict, in however many states.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Conflict {
    /// The winner first.
    pub choices: Rc<[Choice]>,
    /// The next one in the input.
    pub terminal: Terminal,
    /// What is read before the terminal. `None` if no input gets there.
    pub input: Option<Rc<Sentence>>,
}

/// The conflicts of the LL(1) table, in the order of their choices and terminals.
pub fn top_down_conflicts(grammar: &Grammar, sets: &Sets, predictions: &Predictions) -> Vec<Conflict> {
    let expansions = Expansions::new(grammar, sets, &ShortestYields::of(grammar));
    let firsts: Vec<_> = grammar.rules.iter().map(|rule| sets.first(grammar, &rule.right)).collect();
    let (mut inputs, mut found) = (FxHashMap::default(), Found::default());
    for (name, terminal, rules) in predictions.conflicts() {
        // A rule that does not start with the terminal is a rival only where the terminal can follow.
        let follower = rules.iter().any(|rule| !firsts[rule.0].contains(terminal)).then_some(terminal);
        let inputs = inputs.entry(follower).or_insert_with(|| expansions.inputs(follower));
        found.add(rules.iter().copied().map(Choice::Expand).collect(), [terminal], &inputs[name.0]);
    }
    found.in_order()
}

/// The conflicts of an LR table, in the order of their choices and terminals.
pub fn bottom_up_conflicts(grammar: &Grammar, table: &Table) -> Vec<Conflict> {
    let automaton = table.automaton();
    let inputs = inputs_to_states(automaton, &ShortestYields::of(grammar));
    // Nearest first, so that a conflict is first met where its input is shortest.
    let mut states: Vec<_> = automaton.state_ids().collect();
    states.sort_by_key(|state| inputs[state.0].as_ref().map_or((true, 0), |input| (false, input.length)));

    let mut shifts = Shifts::new(grammar, automaton);
    let (mut met, mut found) = (FxHashMap::<Vec<Choice>, Met>::default(), Found::default());
    for state in states {
        let mut contested = table.contested(grammar, state);
        let shifted = shifts.enter(state);
        while let Some((reductions, mut terminals)) = split_off_alike(&mut contested, table.reductions(state))
        {
            let met = met.entry(reductions.clone()).or_insert_with(|| Met::new(grammar));
            for terminal in terminals.intersection(&shifted).iter() {
                if met.with_shifts.insert(shifts.kind_on(terminal)) {
                    let mut choices = [&shifts.choices_on(terminal)[..], &reductions].concat();
                    choices.sort_unstable();
                    found.add(choices, [terminal], &inputs[state.0]);
                }
            }
            terminals.subtract(&shifted);
            terminals.subtract(&met.alone_on);
            if met.alone_on.absorb(&terminals) {
                found.add(reductions, terminals.iter(), &inputs[state.0]);
            }
        }
    }
    found.in_order()
}

/// Takes out of `contested` some terminals that all have the same reductions, and gives those too.
/// Millions of cells may be contested, so they are handled a set at a time.
fn split_off_alike(
    contested: &mut TerminalSet,
    reductions: &[(Action, Rc<TerminalSet>)],
) -> Option<(Vec<Choice>, TerminalSet)> {
    let (sample, mut alike, mut choices) = (contested.first()?, contested.clone(), Vec::new());
    for (action, lookaheads) in reductions {
        if lookaheads.contains(sample) {
            alike.keep(lookaheads);
            choices.push(if let Action::Reduce(rule) = *action {
                Choice::Reduce(rule)
            } else {
                Choice::Accept
            });
        } else {
            alike.subtract(lookaheads);
        }
    }
    contested.subtract(&alike);
    Some((choices, alike))
}

/// The conflicts in which one list of reductions has already been met.
struct Met {
    alone_on: TerminalSet,
    with_shifts: FxHashSet<ShiftKind>,
}

impl Met {
    fn new(grammar: &Grammar) -> Self {
        Self { alone_on: TerminalSet::empty(grammar), with_shifts: FxHashSet::default() }
    }
}

/// Shifts of the same terminal for the same rules are of one kind, which is named by the first of their targets.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct ShiftKind(StateId);

/// The shifts of one state at a time.
struct Shifts<'a> {
    grammar: &'a Grammar,
    automaton: &'a Automaton,
    by_target: Vec<ShiftKind>,
    by_terminal: Vec<ShiftKind>,
}

impl<'a> Shifts<'a> {
    fn new(grammar: &'a Grammar, automaton: &'a Automaton) -> Self {
        let mut kinds = FxHashMap::default();
        let by_target = automaton.state_ids().map(|target| {
            let likeness = (automaton.states[target.0].entered_by, shifts_into(automaton, target));
            *kinds.entry(likeness).or_insert(ShiftKind(target))
        });
        let by_terminal = vec![ShiftKind(StateId::START); grammar.terminals.len()];
        Self { grammar, automaton, by_target: by_target.collect(), by_terminal }
    }

    /// Gives the terminals that `state` shifts, which are those that may be asked about next.
    fn enter(&mut self, state: StateId) -> TerminalSet {
        let mut shifted = TerminalSet::empty(self.grammar);
        for (terminal, target) in self.automaton.shifts(state) {
            shifted.insert(terminal);
            self.by_terminal[terminal.0] = self.by_target[target.0];
        }
        shifted
    }

    fn kind_on(&self, terminal: Terminal) -> ShiftKind {
        self.by_terminal[terminal.0]
    }

    fn choices_on(&self, terminal: Terminal) -> Vec<Choice> {
        shifts_into(self.automaton, self.kind_on(terminal).0)
    }
}

fn shifts_into(automaton: &Automaton, target: StateId) -> Vec<Choice> {
    let kernel = automaton.states[target.0].core.kernel.iter();
    let mut choices: Vec<_> = kernel.filter_map(|item| item.rule.map(Choice::Shift)).collect();
    choices.dedup();
    choices
}

/// Conflicts by their choices.
#[derive(Default)]
struct Found(BTreeMap<Vec<Choice>, Vec<(Terminal, Input)>>);

impl Found {
    fn add(&mut self, choices: Vec<Choice>, terminals: impl IntoIterator<Item = Terminal>, input: &Input) {
        let places = terminals.into_iter().map(|terminal| (terminal, input.clone()));
        self.0.entry(choices).or_default().extend(places);
    }

    fn in_order(self) -> Vec<Conflict> {
        let conflicts = self.0.into_iter().flat_map(|(choices, mut places)| {
            places.sort_unstable_by_key(|&(terminal, _)| terminal);
            let choices = Rc::<[Choice]>::from(choices);
            places.into_iter().map(move |(terminal, input)| Conflict {
                choices: Rc::clone(&choices),
                terminal,
                input,
            })
        });
        conflicts.collect()
    }
}
