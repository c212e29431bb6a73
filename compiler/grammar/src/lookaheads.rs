//! The LALR(1) and LR(1) automata. Both are the LR(0) automaton with a set of lookaheads on each item: LALR(1) merges
//! all the sets that reach a state, and LR(1) makes a copy of the state for each.

use rustc_hash::FxHashMap;

use crate::automaton::State;
use crate::flows::Flows;
use crate::order::reverse_postorder;
use crate::terminal_set::{SetId, SetPool};
use crate::{Automaton, Grammar, Lr0, MAX_STATES, Sets, StateId, Terminal, TerminalSet, TooManyStates};

impl Lr0 {
    /// Passes lookaheads along the flows until none is new, as in the dragon book's propagation of lookaheads.
    pub fn lalr1(&self, grammar: &Grammar, sets: &Sets) -> Automaton {
        let mut pool = SetPool::new(grammar);
        let (flows, mut states) = (Flows::new(grammar, sets, self, &mut pool), self.0.states.clone());
        let mut kernels: Vec<_> =
            states.iter().map(|state| vec![SetId::EMPTY; state.core.kernel.len()]).collect();
        kernels[StateId::START.0] = at_the_start(grammar, &mut pool);
        // Whole sweeps, in this order, let a state gather news from all sides before it passes any on.
        let order = reverse_postorder(states.len(), |state| {
            self.0.states[state].successors.iter().map(|next| next.0)
        });
        let mut has_news = vec![true; states.len()];
        while has_news.contains(&true) {
            for state in order.iter().copied().map(StateId) {
                if !std::mem::take(&mut has_news[state.0]) {
                    continue;
                }
                let slots = flows.close(state, &kernels[state.0], &mut pool);
                // On a later visit most slots are as they were, and the successors have those already.
                let passed_on = &states[state.0].lookaheads;
                for (target, sources) in flows.successors(state) {
                    for (item, source) in sources.enumerate() {
                        if passed_on.get(source) != Some(&slots[source]) {
                            has_news[target.0] |= pool.absorb(&mut kernels[target.0][item], slots[source]);
                        }
                    }
                }
                states[state.0].lookaheads = slots;
            }
        }
        Automaton { states, productions: self.0.productions.clone(), pool }
    }

    /// Knuth's canonical collection, where a state is an LR(0) state and the lookaheads of its kernel.
    pub fn lr1(&self, grammar: &Grammar, sets: &Sets) -> Result<Automaton, TooManyStates> {
        let mut pool = SetPool::new(grammar);
        let flows = Flows::new(grammar, sets, self, &mut pool);
        let mut found = vec![(StateId::START, at_the_start(grammar, &mut pool))];
        let mut copies = vec![FxHashMap::<Vec<SetId>, StateId>::default(); self.0.states.len()];
        let (mut states, mut arriving) = (Vec::new(), Vec::new());
        while let Some(&(original, ref kernel)) = found.get(states.len()) {
            let lookaheads = flows.close(original, kernel, &mut pool);
            let successors = flows.successors(original).map(|(target, sources)| {
                arriving.clear();
                arriving.extend(sources.map(|source| lookaheads[source]));
                copies[target.0].get(&arriving).copied().unwrap_or_else(|| {
                    let new = StateId(found.len());
                    found.push((target, arriving.clone()));
                    copies[target.0].insert(arriving.clone(), new);
                    new
                })
            });
            let successors = successors.collect();
            if found.len() > MAX_STATES {
                return Err(TooManyStates);
            }
            states.push(State { successors, lookaheads, ..self.0.states[original.0].clone() });
        }
        Ok(Automaton { states, productions: self.0.productions.clone(), pool })
    }
}

/// The lookaheads of the first kernel, `S' -> • S`.
fn at_the_start(grammar: &Grammar, pool: &mut SetPool) -> Vec<SetId> {
    vec![pool.intern(TerminalSet::of(grammar, [Terminal::END]))]
}
