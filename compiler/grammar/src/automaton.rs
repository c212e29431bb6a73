//! An LR automaton, and how the LR(0) one is built: the canonical collection of item sets.

use std::rc::Rc;

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;

use crate::terminal_set::{SetId, SetPool};
use crate::{Grammar, Nonterminal, ProductionId, Symbol, Terminal, TerminalSet};

/// An automaton can be exponentially larger than its grammar. One with more states than this is not built.
pub const MAX_STATES: usize = 20_000;

/// The automaton would have more than [`MAX_STATES`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TooManyStates;

/// A state's number. States are numbered breadth first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct StateId(pub usize);

impl StateId {
    /// Where a parse starts.
    pub const START: StateId = StateId(0);
}

/// A production with a dot in its right side.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Item {
    /// `None` for the production that augments the grammar, `S' -> S`.
    pub production: Option<ProductionId>,
    /// How many symbols stand before the dot.
    pub dot: usize,
}

impl Item {
    /// The symbol after the dot.
    pub fn next(self, grammar: &Grammar) -> Option<Symbol> {
        match self.production {
            Some(production) => grammar.production(production).right.get(self.dot).copied(),
            None => (self.dot == 0).then_some(Symbol::Nonterminal(grammar.start)),
        }
    }
}

/// A closed set of items, without lookaheads.
///
/// The items that the closure adds for one nonterminal always have the same lookaheads. So a core has a *slot* for
/// lookaheads for each item of its kernel, and then one for each predicted nonterminal.
#[derive(Debug)]
pub(crate) struct Core {
    /// The items that lead to the state, in order.
    pub(crate) kernel: Vec<Item>,
    /// The closure adds all the productions of each of these.
    pub(crate) predicted: Vec<Nonterminal>,
}

impl Core {
    fn closing(kernel: Vec<Item>, grammar: &Grammar, productions: &[Vec<ProductionId>]) -> Self {
        let mut is_predicted = vec![false; productions.len()];
        let mut newly_predicted = |next: Option<Symbol>| {
            next?.nonterminal().filter(|name| !std::mem::replace(&mut is_predicted[name.0], true))
        };
        let mut predicted: Vec<_> =
            kernel.iter().filter_map(|item| newly_predicted(item.next(grammar))).collect();
        let mut visited = 0;
        while let Some(name) = predicted.get(visited) {
            let firsts = productions[name.0]
                .iter()
                .map(|&production| grammar.production(production).right.first().copied());
            predicted.extend(firsts.filter_map(&mut newly_predicted));
            visited += 1;
        }
        Self { kernel, predicted }
    }

    /// Each item with its slot: the kernel, then what the closure adds.
    pub(crate) fn items(&self, productions: &[Vec<ProductionId>]) -> impl Iterator<Item = (usize, Item)> {
        let added = (self.kernel.len()..).zip(&self.predicted).flat_map(|(slot, name)| {
            productions[name.0]
                .iter()
                .map(move |&production| (slot, Item { production: Some(production), dot: 0 }))
        });
        self.kernel.iter().copied().enumerate().chain(added)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct State {
    pub(crate) core: Rc<Core>,
    /// Every transition into a state is on the same symbol. The start has none.
    pub(crate) entered_by: Option<Symbol>,
    /// In the order of the symbols that enter them.
    pub(crate) successors: Rc<[StateId]>,
    /// A set for each slot; none in the LR(0) automaton.
    pub(crate) lookaheads: Vec<SetId>,
}

/// Every state that can be reached from the start.
#[derive(Clone, Debug)]
pub struct Automaton {
    pub(crate) states: Vec<State>,
    /// The productions of each nonterminal.
    pub(crate) productions: Vec<Vec<ProductionId>>,
    pub(crate) pool: SetPool,
}

/// The automaton with no lookaheads, from which the others are made.
#[derive(Clone, Debug)]
pub struct Lr0(pub(crate) Automaton);

impl Lr0 {
    /// Builds it.
    pub fn of(grammar: &Grammar) -> Result<Self, TooManyStates> {
        let productions = grammar.productions_by_nonterminal();
        let mut found = vec![(None, vec![Item { production: None, dot: 0 }])];
        let (mut known, mut states) = (FxHashMap::<Vec<Item>, StateId>::default(), Vec::new());
        let mut moves = Moves::new(grammar);
        while let Some((entered_by, kernel)) = found.get_mut(states.len()).map(std::mem::take) {
            let (core, mut successors) = (Core::closing(kernel, grammar, &productions), Vec::new());
            core.items(&productions).for_each(|(_, item)| moves.add(item));
            moves.drain(|symbol, kernel| {
                successors.push(known.get(kernel).copied().unwrap_or_else(|| {
                    let new = StateId(found.len());
                    found.push((Some(symbol), kernel.to_vec()));
                    known.insert(kernel.to_vec(), new);
                    new
                }));
            });
            if found.len() > MAX_STATES {
                return Err(TooManyStates);
            }
            let (core, successors) = (Rc::new(core), successors.into());
            states.push(State { core, entered_by, successors, lookaheads: Vec::new() });
        }
        Ok(Self(Automaton { states, productions, pool: SetPool::new(grammar) }))
    }

    /// SLR(1) uses it as it is.
    pub fn slr1(&self) -> Automaton {
        self.0.clone()
    }
}

impl Automaton {
    /// Every state.
    pub fn state_ids(&self) -> impl ExactSizeIterator<Item = StateId> + use<> {
        (0..self.states.len()).map(StateId)
    }

    /// The kernel and then what its closure adds, each item with its lookaheads if the automaton has any.
    pub fn items(&self, state: StateId) -> impl Iterator<Item = (Item, Option<&Rc<TerminalSet>>)> {
        let State { core, lookaheads, .. } = &self.states[state.0];
        core.items(&self.productions)
            .map(|(slot, item)| (item, lookaheads.get(slot).map(|&id| self.pool.get(id))))
    }

    /// Where each symbol leads, terminals first.
    pub fn transitions(&self, state: StateId) -> impl Iterator<Item = (Symbol, StateId)> {
        let successors = self.states[state.0].successors.iter();
        successors.filter_map(|&target| Some((self.entered_by(target)?, target)))
    }

    /// Where `symbol` leads.
    pub fn target(&self, state: StateId, symbol: Symbol) -> Option<StateId> {
        let successors = &self.states[state.0].successors;
        let index = successors.binary_search_by_key(&Some(symbol), |target| self.entered_by(*target));
        index.ok().map(|index| successors[index])
    }

    pub(crate) fn entered_by(&self, state: StateId) -> Option<Symbol> {
        self.states[state.0].entered_by
    }

    /// Those of the items that `state` predicts for `name`, if it does and the automaton has any.
    pub(crate) fn lookaheads_of(&self, state: StateId, name: Nonterminal) -> Option<&TerminalSet> {
        let State { core, lookaheads, .. } = &self.states[state.0];
        let mut slots = lookaheads.get(core.kernel.len()..)?.iter().zip(&core.predicted);
        slots.find(|&(_, &predicted)| predicted == name).map(|(&id, _)| &**self.pool.get(id))
    }

    pub(crate) fn shifts(&self, state: StateId) -> impl Iterator<Item = (Terminal, StateId)> {
        self.transitions(state).map_while(|(symbol, target)| Some((symbol.terminal()?, target)))
    }
}

/// Sorts one state's items into the kernels of its successors, in buffers that serve every state.
struct Moves<'a> {
    grammar: &'a Grammar,
    /// One for each terminal, and then one for each nonterminal.
    kernels: Vec<Vec<Item>>,
    filled: FixedBitSet,
}

impl<'a> Moves<'a> {
    fn new(grammar: &'a Grammar) -> Self {
        let symbols = grammar.terminals.len() + grammar.nonterminals.len();
        Self { grammar, kernels: vec![Vec::new(); symbols], filled: FixedBitSet::with_capacity(symbols) }
    }

    fn add(&mut self, item: Item) {
        let index = match item.next(self.grammar) {
            Some(Symbol::Terminal(terminal)) => terminal.0,
            Some(Symbol::Nonterminal(name)) => self.grammar.terminals.len() + name.0,
            None => return,
        };
        self.kernels[index].push(Item { dot: item.dot + 1, ..item });
        self.filled.insert(index);
    }

    fn drain(&mut self, mut visit: impl FnMut(Symbol, &[Item])) {
        for index in self.filled.ones() {
            let symbol = match index.checked_sub(self.grammar.terminals.len()) {
                Some(name) => Symbol::Nonterminal(Nonterminal(name)),
                None => Symbol::Terminal(Terminal(index)),
            };
            self.kernels[index].sort_unstable();
            visit(symbol, &self.kernels[index]);
            self.kernels[index].clear();
        }
        self.filled.clear();
    }
}
