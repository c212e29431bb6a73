//! The LR(0) automaton: the canonical collection of item sets.

use std::collections::BTreeMap;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::{Grammar, RuleId, Symbol, TerminalSet};

/// An automaton can be exponentially larger than its grammar. One with more states than this is not built.
pub const MAX_STATES: usize = 20_000;

/// The automaton would have more than [`MAX_STATES`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TooManyStates;

/// An index into [`Automaton::states`]. The first is where a parse starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct StateId(pub usize);

/// A rule with a dot in its right side.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Item {
    /// `None` for the rule that augments the grammar, `S' -> S`.
    pub rule: Option<RuleId>,
    /// How many symbols stand before the dot.
    pub dot: usize,
}

impl Item {
    /// The symbol after the dot.
    pub fn next(self, grammar: &Grammar) -> Option<Symbol> {
        match self.rule {
            Some(rule) => grammar.rule(rule).right.get(self.dot).copied(),
            None => (self.dot == 0).then_some(Symbol::Nonterminal(grammar.start)),
        }
    }
}

/// A closed set of items.
#[derive(Clone, Debug)]
pub struct State {
    /// The kernel, then what its closure adds.
    pub items: Rc<[Item]>,
    /// Where each symbol leads.
    pub transitions: BTreeMap<Symbol, StateId>,
    /// A set for each item; none in the LR(0) automaton.
    pub lookaheads: Vec<Rc<TerminalSet>>,
}

impl State {
    /// The items that lead to the state, as opposed to those that its closure adds.
    pub fn kernel(&self) -> &[Item] {
        &self.items[..self.items.iter().take_while(|item| item.dot > 0 || item.rule.is_none()).count()]
    }
}

/// Every state that can be reached from the start.
#[derive(Clone, Debug)]
pub struct Automaton {
    /// In the order found, breadth first.
    pub states: Vec<State>,
}

impl Automaton {
    /// Builds it.
    pub fn lr0(grammar: &Grammar) -> Result<Self, TooManyStates> {
        let rules = grammar.rules_by_nonterminal();
        let mut kernels = vec![vec![Item { rule: None, dot: 0 }]];
        let mut known = FxHashMap::default();
        let mut states = Vec::new();
        while let Some(kernel) = kernels.get(states.len()) {
            let items = closure(grammar, &rules, kernel.clone());
            let mut successors: BTreeMap<Symbol, Vec<Item>> = BTreeMap::new();
            for &item in &items {
                if let Some(symbol) = item.next(grammar) {
                    successors.entry(symbol).or_default().push(Item { dot: item.dot + 1, ..item });
                }
            }
            let transitions = successors.into_iter().map(|(symbol, mut kernel)| {
                kernel.sort_unstable();
                let target = known.entry(kernel).or_insert_with_key(|kernel| {
                    kernels.push(kernel.clone());
                    StateId(kernels.len() - 1)
                });
                (symbol, *target)
            });
            states.push(State {
                transitions: transitions.collect(),
                items: items.into(),
                lookaheads: Vec::new(),
            });
            if kernels.len() > MAX_STATES {
                return Err(TooManyStates);
            }
        }
        Ok(Self { states })
    }
}

fn closure(grammar: &Grammar, rules: &[Vec<RuleId>], mut items: Vec<Item>) -> Vec<Item> {
    let mut expanded = vec![false; rules.len()];
    let mut visited = 0;
    while let Some(item) = items.get(visited) {
        if let Some(Symbol::Nonterminal(name)) = item.next(grammar)
            && !std::mem::replace(&mut expanded[name.0], true)
        {
            items.extend(rules[name.0].iter().map(|&rule| Item { rule: Some(rule), dot: 0 }));
        }
        visited += 1;
    }
    items
}
