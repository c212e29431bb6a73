//! How lookaheads pass from slot to slot of the LR(0) automaton, within a state and on to its successors.
//!
//! ```text
//! slot 0   S -> a • A c     gives `c` to slot 1, whatever its own lookaheads are: that is spontaneous
//! slot 1   A -> • B         has nothing after `B`, so slot 2 inherits all that slot 1 has
//! slot 2   B -> • b         is the source of `B -> b •` in the successor on `b`
//! ```

use crate::automaton::State;
use crate::properties::Relation;
use crate::terminal_set::{SetId, SetPool};
use crate::{Automaton, Grammar, Item, Lr0, Sets, StateId, Symbol};

pub(crate) struct Flows<'a> {
    automaton: &'a Automaton,
    states: Vec<StateFlows>,
}

/// Slots are kept as `u32`, since there may be millions.
struct StateFlows {
    /// For each predicted nonterminal, the FIRST of all that stands after it in the state's items.
    spontaneous: Vec<SetId>,
    /// From an item's slot to that of its next nonterminal, where the rest of the item is nullable.
    inheritances: Vec<(u32, u32)>,
    /// For each item of each successor's kernel, the slot that it comes from.
    sources: Vec<u32>,
}

impl<'a> Flows<'a> {
    pub(crate) fn new(grammar: &Grammar, sets: &Sets, Lr0(automaton): &'a Lr0, pool: &mut SetPool) -> Self {
        let mut interned = |production| {
            let rests = sets.rests(grammar, production).into_iter();
            rests.map(|rest| (pool.intern(rest.first), rest.is_nullable)).collect()
        };
        let mut planner = Planner {
            grammar,
            automaton,
            rests: grammar.productions.iter().map(&mut interned).collect(),
            ranks: inheritance_ranks(grammar, sets),
            slots: vec![0; grammar.nonterminals.len()],
        };
        let states = automaton.states.iter().map(|state| planner.plan(state, pool)).collect();
        Self { automaton, states }
    }

    /// The lookaheads of all of a state's slots, from those of its kernel.
    pub(crate) fn close(&self, state: StateId, kernel: &[SetId], pool: &mut SetPool) -> Vec<SetId> {
        let flows = &self.states[state.0];
        let mut slots = [kernel, &flows.spontaneous].concat();
        let mut grew = true;
        while std::mem::take(&mut grew) {
            for &(from, to) in &flows.inheritances {
                let inherited = slots[from as usize];
                grew |= pool.absorb(&mut slots[to as usize], inherited);
            }
        }
        slots
    }

    /// Each successor, with the slot that each item of its kernel comes from.
    pub(crate) fn successors(
        &self,
        state: StateId,
    ) -> impl Iterator<Item = (StateId, impl Iterator<Item = usize>)> {
        let mut rest = &self.states[state.0].sources[..];
        self.automaton.states[state.0].successors.iter().map(move |&target| {
            let sources;
            (sources, rest) = rest.split_at(self.automaton.states[target.0].core.kernel.len());
            (target, sources.iter().map(|&slot| slot as usize))
        })
    }
}

/// Works out each state's flows.
struct Planner<'a> {
    grammar: &'a Grammar,
    automaton: &'a Automaton,
    /// For each production and dot, the FIRST of what comes after the next symbol, and whether that is nullable.
    rests: Vec<Vec<(SetId, bool)>>,
    ranks: Vec<usize>,
    /// The slot of each nonterminal that the state in hand predicts.
    slots: Vec<u32>,
}

impl Planner<'_> {
    fn plan(&mut self, state: &State, pool: &mut SetPool) -> StateFlows {
        let (kernel, predicted) = (&state.core.kernel, &state.core.predicted);
        for (slot, name) in (kernel.len() as u32..).zip(predicted) {
            self.slots[name.0] = slot;
        }
        let (mut spontaneous, mut inheritances) = (vec![SetId::EMPTY; predicted.len()], Vec::new());
        state.core.items(&self.automaton.productions).for_each(|(slot, item)| {
            let Some(Symbol::Nonterminal(next)) = item.next(self.grammar) else { return };
            let (first, is_nullable) =
                item.production.map_or((SetId::EMPTY, true), |production| self.rests[production.0][item.dot]);
            pool.absorb(&mut spontaneous[self.slots[next.0] as usize - kernel.len()], first);
            if is_nullable {
                inheritances.push((slot as u32, self.slots[next.0]));
            }
        });
        inheritances.sort_by_key(|&(from, _)| {
            (from as usize).checked_sub(kernel.len()).map(|index| self.ranks[predicted[index].0])
        });
        let advanced =
            state.successors.iter().flat_map(|target| &self.automaton.states[target.0].core.kernel);
        let sources = advanced.map(|item| match *item {
            Item { production: Some(production), dot: 1 } => {
                self.slots[self.grammar.production(production).left.0]
            }
            Item { production, dot } => {
                kernel.partition_point(|&other| other < Item { production, dot: dot - 1 }) as u32
            }
        });
        StateFlows { spontaneous, inheritances, sources: sources.collect() }
    }
}

/// Taken in this order, inheritances settle in a pass or two. In the worst order they need a pass for each nonterminal.
fn inheritance_ranks(grammar: &Grammar, sets: &Sets) -> Vec<usize> {
    let heirs = Relation::new(grammar, |production| match production.right.split_at_checked(1) {
        Some((first, rest)) if sets.is_nullable(rest) => first,
        _ => &[],
    });
    heirs.ranks()
}
