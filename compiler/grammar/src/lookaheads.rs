//! The LALR(1) and LR(1) automata. Both are the LR(0) automaton with a set of lookaheads on each item: LALR(1) merges
//! all the sets that reach a state, and LR(1) makes a copy of the state for each.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::{
    Automaton, Grammar, MAX_STATES, Sets, State, StateId, Symbol, Terminal, TerminalSet, TooManyStates,
};

type Lookaheads = Vec<Rc<TerminalSet>>;

impl Automaton {
    /// `self` must be the LR(0) automaton.
    pub fn lalr1(&self, grammar: &Grammar, sets: &Sets) -> Automaton {
        let flows = Flows::new(grammar, sets, self);
        let empty = Rc::new(TerminalSet::empty(grammar));
        let mut kernels: Vec<Lookaheads> =
            self.states.iter().map(|state| vec![Rc::clone(&empty); state.kernel().len()]).collect();
        kernels[0] = flows.start();
        let mut waiting: BTreeSet<usize> = (0..self.states.len()).collect();
        while let Some(state) = waiting.pop_first() {
            let closed = flows.close(state, &kernels[state]);
            for (_, target, arriving) in flows.successors(state, &closed) {
                for (known, new) in kernels[target.0].iter_mut().zip(arriving) {
                    if Rc::make_mut(known).absorb(&new) {
                        waiting.insert(target.0);
                    }
                }
            }
        }
        let states = self.states.iter().enumerate();
        Automaton {
            states: states
                .map(|(index, state)| State {
                    lookaheads: flows.close(index, &kernels[index]),
                    ..state.clone()
                })
                .collect(),
        }
    }

    /// `self` must be the LR(0) automaton.
    pub fn lr1(&self, grammar: &Grammar, sets: &Sets) -> Result<Automaton, TooManyStates> {
        let flows = Flows::new(grammar, sets, self);
        let mut kernels = vec![(StateId(0), flows.start())];
        let (mut known, mut states) = (FxHashMap::default(), Vec::new());
        while let Some((core, kernel)) = kernels.get(states.len()).cloned() {
            let lookaheads = flows.close(core.0, &kernel);
            let mut transitions = BTreeMap::new();
            for (symbol, target, arriving) in flows.successors(core.0, &lookaheads) {
                let id = known.entry((target, arriving)).or_insert_with_key(|key: &(StateId, Lookaheads)| {
                    kernels.push(key.clone());
                    StateId(kernels.len() - 1)
                });
                transitions.insert(symbol, *id);
            }
            if kernels.len() > MAX_STATES {
                return Err(TooManyStates);
            }
            states.push(State { items: Rc::clone(&self.states[core.0].items), transitions, lookaheads });
        }
        Ok(Automaton { states })
    }
}

/// How lookaheads pass from item to item in the LR(0) automaton.
struct Flows<'a> {
    grammar: &'a Grammar,
    automaton: &'a Automaton,
    /// For each rule and dot, the FIRST of what comes after the next symbol, and whether that is nullable.
    rests: Vec<Vec<(TerminalSet, bool)>>,
    /// For each state and transition, which of the state's items become the target's kernel.
    advancing: Vec<Vec<Vec<usize>>>,
}

impl<'a> Flows<'a> {
    fn new(grammar: &'a Grammar, sets: &Sets, automaton: &'a Automaton) -> Self {
        let rest = |symbols: &[Symbol]| (sets.first(grammar, symbols), sets.is_nullable(symbols));
        let rests = grammar
            .rules
            .iter()
            .map(|rule| (1..=rule.right.len()).map(|start| rest(&rule.right[start..])).collect());
        let advancing = automaton.states.iter().map(|state| {
            let positions: FxHashMap<_, _> = state
                .items
                .iter()
                .enumerate()
                .map(|(index, item)| ((item.rule, item.dot + 1), index))
                .collect();
            let kernels = state.transitions.values().map(|target| automaton.states[target.0].kernel());
            kernels
                .map(|kernel| kernel.iter().map(|item| positions[&(item.rule, item.dot)]).collect())
                .collect()
        });
        Self { grammar, automaton, rests: rests.collect(), advancing: advancing.collect() }
    }

    fn start(&self) -> Lookaheads {
        let mut end = TerminalSet::empty(self.grammar);
        end.insert(Terminal::END);
        vec![Rc::new(end)]
    }

    /// The lookaheads of all of a state's items, from those of its kernel. Items that the closure adds for one nonterminal share theirs.
    fn close(&self, state: usize, kernel: &[Rc<TerminalSet>]) -> Lookaheads {
        let items = &self.automaton.states[state].items;
        let left_of =
            |index: usize| items[index].rule.map_or(self.grammar.start, |rule| self.grammar.rule(rule).left);
        let empty = Rc::new(TerminalSet::empty(self.grammar));
        let mut shared: FxHashMap<_, _> =
            (kernel.len()..items.len()).map(|index| (left_of(index), Rc::clone(&empty))).collect();
        let mut grew = true;
        while std::mem::take(&mut grew) {
            for (index, item) in items.iter().enumerate() {
                let Some(Symbol::Nonterminal(next)) = item.next(self.grammar) else { continue };
                let rest = item.rule.map(|rule| &self.rests[rule.0][item.dot]);
                let passes_own = rest.is_none_or(|&(_, is_nullable)| is_nullable)
                    && (index < kernel.len() || left_of(index) != next);
                let own = passes_own
                    .then(|| Rc::clone(kernel.get(index).unwrap_or_else(|| &shared[&left_of(index)])));
                let Some(target) = shared.get_mut(&next) else { continue };
                for added in rest.map(|(first, _)| first).into_iter().chain(own.as_deref()) {
                    grew |= Rc::make_mut(target).absorb(added);
                }
            }
        }
        kernel
            .iter()
            .cloned()
            .chain((kernel.len()..items.len()).map(|index| Rc::clone(&shared[&left_of(index)])))
            .collect()
    }

    fn successors(
        &self,
        state: usize,
        closed: &Lookaheads,
    ) -> impl Iterator<Item = (Symbol, StateId, Lookaheads)> {
        let transitions = self.automaton.states[state].transitions.iter().zip(&self.advancing[state]);
        transitions.map(|((&symbol, &target), sources)| {
            (symbol, target, sources.iter().map(|&index| Rc::clone(&closed[index])).collect())
        })
    }
}
