//! The conflicts of an LR table. Millions of cells may be contested, so they are handled a set at a time.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Choice, Conflict, Found};
use crate::witness::{Detour, detours_to_states, remoteness, routes_to_states};
use crate::{Action, Automaton, Grammar, Sets, ShortestYields, StateId, Table, TerminalSet};

/// In the order of their choices and terminals.
pub fn bottom_up_conflicts(grammar: &Grammar, sets: &Sets, table: &Table) -> Vec<Conflict> {
    let (automaton, yields) = (table.automaton(), ShortestYields::of(grammar));
    let (routes, kinds) = (routes_to_states(grammar, table, &yields), shift_kinds(automaton));
    // Nearest first, so that a conflict is first met where its route is shortest.
    let mut states: Vec<_> = automaton.state_ids().collect();
    states.sort_by_key(|state| remoteness(routes[state.0].as_ref().map(|route| &*route.input)));

    let (mut met, mut found) = (FxHashMap::<Vec<Choice>, Met>::default(), Found::default());
    let mut doubts = Vec::new();
    for state in states {
        let (route, mut contested) = (routes[state.0].as_ref(), table.contested(grammar, state));
        let input = route.map(|route| Rc::clone(&route.input));
        while let Some((reductions, mut terminals)) = split_off_alike(&mut contested, table.reductions(state))
        {
            let met = met.entry(reductions.clone()).or_insert_with(|| Met::new(grammar));
            // A terminal that the state shifts can follow any route to it.
            for (terminal, target) in automaton.shifts(state) {
                if terminals.remove(terminal) && met.with_shifts.insert(kinds[target.0]) {
                    let mut choices = [&shifts_into(automaton, target)[..], &reductions].concat();
                    choices.sort_unstable();
                    found.add(choices, [terminal], &input);
                }
            }
            terminals.subtract(&met.by_route);
            let served =
                route.map_or_else(|| terminals.clone(), |route| terminals.intersection(&route.open_to));
            terminals.subtract(&served);
            if !terminals.is_empty() {
                doubts.push(Doubt { state, reductions: reductions.clone(), terminals });
            }
            if met.by_route.absorb(&served) {
                found.add(reductions, served.iter(), &input);
            }
        }
    }
    if !doubts.is_empty() {
        let wanted = TerminalSet::of(grammar, doubts.iter().flat_map(|doubt| doubt.terminals.iter()));
        let detours = detours_to_states(grammar, sets, table, &yields, &routes, &wanted);
        doubts.into_iter().for_each(|doubt| doubt.settle(&detours, &mut found));
    }
    found.in_order()
}

/// Conflicts between reductions, on terminals that their state's route is not open to.
struct Doubt {
    state: StateId,
    reductions: Vec<Choice>,
    terminals: TerminalSet,
}

impl Doubt {
    fn settle(mut self, detours: &[Vec<Detour>], found: &mut Found) {
        for Detour { input, terminals } in &detours[self.state.0] {
            let served = self.terminals.intersection(terminals);
            found.add(self.reductions.clone(), served.iter(), &Some(Rc::clone(input)));
            self.terminals.subtract(&served);
        }
        found.add(self.reductions, self.terminals.iter(), &None);
    }
}

/// Takes out of `contested` some terminals that all have the same reductions, and gives those too.
fn split_off_alike(
    contested: &mut TerminalSet,
    reductions: &[(Action, Rc<TerminalSet>)],
) -> Option<(Vec<Choice>, TerminalSet)> {
    let (sample, mut alike, mut choices) = (contested.first()?, contested.clone(), Vec::new());
    for (action, lookaheads) in reductions {
        if lookaheads.contains(sample) {
            alike.keep(lookaheads);
            choices.push(if let Action::Reduce(production) = *action {
                Choice::Reduce(production)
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

/// The conflicts in which one list of reductions has been met so far.
struct Met {
    with_shifts: FxHashSet<ShiftKind>,
    /// With no shift, and by a state's route. No later state is nearer.
    by_route: TerminalSet,
}

impl Met {
    fn new(grammar: &Grammar) -> Self {
        Self { with_shifts: FxHashSet::default(), by_route: TerminalSet::empty(grammar) }
    }
}

/// Shifts of the same terminal for the same productions are of one kind, which is named by the first of their targets.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct ShiftKind(StateId);

/// For each state, the kind of a shift into it.
fn shift_kinds(automaton: &Automaton) -> Vec<ShiftKind> {
    let mut kinds = FxHashMap::default();
    let kind = |target| {
        *kinds
            .entry((automaton.entered_by(target), shifts_into(automaton, target)))
            .or_insert(ShiftKind(target))
    };
    automaton.state_ids().map(kind).collect()
}

fn shifts_into(automaton: &Automaton, target: StateId) -> Vec<Choice> {
    let kernel = automaton.states[target.0].core.kernel.iter();
    let mut choices: Vec<_> = kernel.filter_map(|item| item.production.map(Choice::Shift)).collect();
    choices.dedup();
    choices
}
