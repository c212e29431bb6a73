//! The shortest way to each state for the next terminals that its route is not open to.
//!
//! SLR(1) and LALR(1) reduce on terminals that cannot always follow. With `P -> L | { L }` and `L -> L L | id | lambda`,
//! the empty input is the route to the state after `L L`. But LALR(1) cannot start on `}`; it gets there after `{`.
//!
//! Only the reductions after the last shift depend on the next terminal. So a detour is the route to some state, then a
//! nonterminal that is derived down its right edge as far as a terminal, and then symbols that vanish. The search is A*,
//! with the shortest yields as its estimates, and it carries a set of next terminals along.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::routes::Route;
use super::vanishing::Vanishing;
use crate::{Grammar, Nonterminal, Sentence, Sets, ShortestYields, StateId, Symbol, Table, TerminalSet};

/// An input, and the next terminals with which it leads to a state.
pub(crate) struct Detour {
    pub(crate) input: Rc<Sentence>,
    pub(crate) terminals: TerminalSet,
}

/// For each state, shortest inputs for those of `wanted` that it reduces on and that its route is not open to.
/// A terminal that no input serves is left out.
pub(crate) fn detours_to_states(
    grammar: &Grammar,
    sets: &Sets,
    table: &Table,
    yields: &ShortestYields,
    routes: &[Option<Route>],
    wanted: &TerminalSet,
) -> Vec<Vec<Detour>> {
    let unserved = |(state, route): (StateId, &Option<Route>)| {
        let mut unserved = TerminalSet::empty(grammar);
        if let Some(route) = route {
            table.reductions(state).iter().for_each(|(_, lookaheads)| _ = unserved.absorb(lookaheads));
            unserved.keep(wanted);
            unserved.subtract(&route.open_to);
        }
        unserved
    };
    let mut search = Search {
        grammar,
        table,
        yields,
        vanishing: Vanishing::new(grammar, sets, table),
        agenda: Agenda::default(),
        unserved: table.automaton().state_ids().zip(routes).map(unserved).collect(),
        found: routes.iter().map(|_| Vec::new()).collect(),
    };
    for (state, route) in table.automaton().state_ids().zip(routes) {
        let Some(Route { input, open_to }) = route else { continue };
        for (symbol, target) in table.automaton().transitions(state) {
            if !search.unserved[target.0].is_empty() {
                search.plan_last_symbol(target, (state, symbol), input, wanted);
            }
        }
        search.agenda.add(
            Lead { task: Task::Vanish, target: state, input: Rc::clone(input), terminals: open_to.clone() },
            0,
        );
    }
    search.run()
}

enum Task {
    /// The input is complete.
    Arrive,
    /// The input has got to the target, and may get further over symbols that vanish.
    Vanish,
    /// The input must go on with one terminal or more, which make this nonterminal in this state.
    Derive(StateId, Nonterminal),
}

struct Lead {
    task: Task,
    target: StateId,
    input: Rc<Sentence>,
    /// The next terminals that allow every reduction so far.
    terminals: TerminalSet,
}

/// The leads still to be followed, by the least length that each may come to. Of equals, the latest goes first,
/// but derivations wait for the rest: they cost more, and make stranger examples.
#[derive(Default)]
struct Agenda {
    order: BinaryHeap<(Reverse<(u64, bool)>, usize)>,
    leads: Vec<Option<Lead>>,
}

impl Agenda {
    fn add(&mut self, lead: Lead, still_needed: u64) {
        let rank = (lead.input.length.saturating_add(still_needed), matches!(lead.task, Task::Derive(..)));
        self.order.push((Reverse(rank), self.leads.len()));
        self.leads.push(Some(lead));
    }

    fn take(&mut self) -> Option<Lead> {
        self.leads[self.order.pop()?.1].take()
    }
}

struct Search<'a> {
    grammar: &'a Grammar,
    table: &'a Table,
    yields: &'a ShortestYields,
    vanishing: Vanishing<'a>,
    agenda: Agenda,
    /// For each state, the terminals that it has no input for yet.
    unserved: Vec<TerminalSet>,
    found: Vec<Vec<Detour>>,
}

impl Search<'_> {
    fn run(mut self) -> Vec<Vec<Detour>> {
        let mut tried = FxHashMap::default();
        while let Some(Lead { task, target, input, mut terminals }) = self.agenda.take() {
            match task {
                Task::Arrive => self.arrive(target, input, terminals),
                Task::Vanish => self.vanish(target, &input, &terminals),
                Task::Derive(state, name) => {
                    terminals.keep(&self.unserved[target.0]);
                    if terminals.is_empty() {
                        continue;
                    }
                    let tried = tried
                        .entry((target, state, name))
                        .or_insert_with(|| TerminalSet::empty(self.grammar));
                    terminals.subtract(tried);
                    if tried.absorb(&terminals) {
                        self.derive(target, (state, name), &input, &terminals);
                    }
                }
            }
        }
        self.found
    }

    fn arrive(&mut self, target: StateId, input: Rc<Sentence>, mut terminals: TerminalSet) {
        terminals.keep(&self.unserved[target.0]);
        if !terminals.is_empty() {
            self.unserved[target.0].subtract(&terminals);
            self.found[target.0].push(Detour { input: Rc::clone(&input), terminals: terminals.clone() });
            self.agenda.add(Lead { task: Task::Vanish, target, input, terminals }, 0);
        }
    }

    fn vanish(&mut self, state: StateId, input: &Rc<Sentence>, terminals: &TerminalSet) {
        for (symbol, target) in self.table.automaton().transitions(state) {
            if !self.unserved[target.0].is_disjoint(terminals)
                && let Some(terminals) =
                    self.vanishing.among(&terminals.intersection(&self.unserved[target.0]), state, symbol)
            {
                self.arrive(target, Rc::clone(input), terminals);
            }
        }
    }

    fn derive(
        &mut self,
        target: StateId,
        (state, name): (StateId, Nonterminal),
        input: &Sentence,
        terminals: &TerminalSet,
    ) {
        for &production in &self.table.automaton().productions[name.0] {
            let (path, lookaheads) = self.table.walk(self.grammar, state, production);
            let mut allowed = Some(terminals.intersection(lookaheads)).filter(|allowed| !allowed.is_empty());
            for (index, (state, symbol)) in path.into_iter().enumerate().rev() {
                let Some(terminals) = allowed else { break };
                if let Some(start) =
                    self.yields.of_symbols(&self.grammar.production(production).right[..index])
                {
                    self.plan_last_symbol(target, (state, symbol), &Rc::new(input.then(&start)), &terminals);
                }
                allowed = self.vanishing.among(&terminals, state, symbol);
            }
        }
    }

    /// For the case that `symbol`, after `input`, is the last one that does not vanish.
    fn plan_last_symbol(
        &mut self,
        target: StateId,
        (state, symbol): (StateId, Symbol),
        input: &Rc<Sentence>,
        terminals: &TerminalSet,
    ) {
        let Some(shortest) = self.yields.of_symbol(symbol) else { return };
        let (task, input, still_needed) = match symbol {
            Symbol::Terminal(_) => (Task::Arrive, Rc::new(input.then(shortest)), 0),
            Symbol::Nonterminal(name) => {
                (Task::Derive(state, name), Rc::clone(input), shortest.length.max(1))
            }
        };
        self.agenda.add(Lead { task, target, input, terminals: terminals.clone() }, still_needed);
    }
}
