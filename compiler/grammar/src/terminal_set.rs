//! Sets of terminals, and a pool that keeps each distinct one once.

use std::rc::Rc;

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;

use crate::{Grammar, Terminal};

/// A set of one grammar's terminals.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct TerminalSet(FixedBitSet);

impl TerminalSet {
    /// No terminals.
    pub fn empty(grammar: &Grammar) -> Self {
        Self(FixedBitSet::with_capacity(grammar.terminals.len()))
    }

    /// Just these.
    pub fn of(grammar: &Grammar, terminals: impl IntoIterator<Item = Terminal>) -> Self {
        let mut set = Self::empty(grammar);
        terminals.into_iter().for_each(|terminal| set.insert(terminal));
        set
    }

    /// Adds a terminal.
    pub fn insert(&mut self, terminal: Terminal) {
        self.0.insert(terminal.0);
    }

    /// Drops a terminal, and says whether it was there.
    pub(crate) fn remove(&mut self, terminal: Terminal) -> bool {
        let was_there = self.contains(terminal);
        self.0.remove(terminal.0);
        was_there
    }

    /// Adds all of `other`, and says whether any of it was new.
    pub fn absorb(&mut self, other: &TerminalSet) -> bool {
        let grows = !other.is_subset(self);
        if grows {
            self.0.union_with(&other.0);
        }
        grows
    }

    /// Drops what is not in `other`.
    pub(crate) fn keep(&mut self, other: &TerminalSet) {
        self.0.intersect_with(&other.0);
    }

    /// Drops what is in `other`.
    pub(crate) fn subtract(&mut self, other: &TerminalSet) {
        self.0.difference_with(&other.0);
    }

    /// Whether it holds the terminal.
    pub fn contains(&self, terminal: Terminal) -> bool {
        self.0.contains(terminal.0)
    }

    /// The members that `other` has too.
    pub(crate) fn intersection(&self, other: &TerminalSet) -> TerminalSet {
        let mut common = self.clone();
        common.keep(other);
        common
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_clear()
    }

    pub(crate) fn is_subset(&self, other: &TerminalSet) -> bool {
        self.0.is_subset(&other.0)
    }

    pub(crate) fn is_disjoint(&self, other: &TerminalSet) -> bool {
        self.0.is_disjoint(&other.0)
    }

    /// The earliest member.
    pub(crate) fn first(&self) -> Option<Terminal> {
        self.0.minimum().map(Terminal)
    }

    /// The members, in the grammar's order.
    pub fn iter(&self) -> impl Iterator<Item = Terminal> {
        self.0.ones().map(Terminal)
    }
}

/// A set in a [`SetPool`]. Equal sets have equal ids.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct SetId(u32);

impl SetId {
    pub(crate) const EMPTY: SetId = SetId(0);
}

/// An automaton has millions of lookahead sets but few different ones, so each is stored, and each union made, only once.
#[derive(Clone, Debug)]
pub(crate) struct SetPool {
    sets: Vec<Rc<TerminalSet>>,
    ids: FxHashMap<Rc<TerminalSet>, SetId>,
    unions: FxHashMap<(SetId, SetId), SetId>,
}

impl SetPool {
    pub(crate) fn new(grammar: &Grammar) -> Self {
        let mut pool = Self { sets: Vec::new(), ids: FxHashMap::default(), unions: FxHashMap::default() };
        pool.intern(TerminalSet::empty(grammar));
        pool
    }

    pub(crate) fn intern(&mut self, set: TerminalSet) -> SetId {
        *self.ids.entry(Rc::new(set)).or_insert_with_key(|set| {
            self.sets.push(Rc::clone(set));
            SetId(self.sets.len() as u32 - 1)
        })
    }

    pub(crate) fn get(&self, id: SetId) -> &Rc<TerminalSet> {
        &self.sets[id.0 as usize]
    }

    /// Makes `target` its union with `added`, and says whether that is larger.
    pub(crate) fn absorb(&mut self, target: &mut SetId, added: SetId) -> bool {
        let union = match (*target, added) {
            (SetId::EMPTY, only) | (only, SetId::EMPTY) => only,
            (one, other) if one == other => one,
            pair => self.unions.get(&pair).copied().unwrap_or_else(|| self.new_union(pair)),
        };
        std::mem::replace(target, union) != union
    }

    fn new_union(&mut self, (one, other): (SetId, SetId)) -> SetId {
        let mut set = TerminalSet::clone(self.get(one));
        let union = if set.absorb(self.get(other)) { self.intern(set) } else { one };
        self.unions.insert((one, other), union);
        union
    }
}
