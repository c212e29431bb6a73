//! The shortest way to each state of an LR automaton, whatever terminal comes next.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::rc::Rc;

use crate::{Grammar, Sentence, ShortestYields, StateId, Symbol, Table, TerminalSet};

#[derive(Clone)]
pub(crate) struct Route {
    pub(crate) input: Rc<Sentence>,
    /// The next terminals on which the parser is sure to make the route's last reductions.
    pub(crate) open_to: TerminalSet,
}

/// Dijkstra's search. A state has no route if every way to it has an unproductive symbol.
pub(crate) fn routes_to_states(
    grammar: &Grammar,
    table: &Table,
    yields: &ShortestYields,
) -> Vec<Option<Route>> {
    let (automaton, all) = (table.automaton(), TerminalSet::of(grammar, grammar.terminal_ids()));
    let mut routes = vec![None; automaton.state_ids().len()];
    routes[StateId::START.0] = Some(Route { input: Rc::default(), open_to: all.clone() });
    let mut nearest = BinaryHeap::from([Reverse((0, StateId::START))]);
    while let Some(Reverse((length, state))) = nearest.pop() {
        let Some(route) = routes[state.0].clone().filter(|route| route.input.length == length) else {
            continue;
        };
        for (symbol, target) in automaton.transitions(state) {
            let Some(step) = yields.of_symbol(symbol) else { continue };
            let longer = length.saturating_add(step.length);
            if routes[target.0].as_ref().is_some_and(|best| best.input.length <= longer) {
                continue;
            }
            let mut open_to = if step.length == 0 { &route.open_to } else { &all }.clone();
            if let Symbol::Nonterminal(name) = symbol {
                open_to.keep(table.followers(state, name));
            }
            routes[target.0] = Some(Route { input: Rc::new(route.input.then(step)), open_to });
            nearest.push(Reverse((longer, target)));
        }
    }
    routes
}
