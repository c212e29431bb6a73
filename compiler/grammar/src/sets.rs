//! Nullable symbols, FIRST and FOLLOW, each by iterating to a fixed point.

use fixedbitset::FixedBitSet;

use crate::{Grammar, Nonterminal, Rule, Symbol, Terminal};

/// A set of one grammar's terminals.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct TerminalSet(FixedBitSet);

impl TerminalSet {
    /// No terminals.
    pub fn empty(grammar: &Grammar) -> Self {
        Self(FixedBitSet::with_capacity(grammar.terminals.len()))
    }

    /// Adds a terminal.
    pub fn insert(&mut self, terminal: Terminal) {
        self.0.insert(terminal.0);
    }

    /// Adds all of `other`, and says whether any of it was new.
    pub fn absorb(&mut self, other: &TerminalSet) -> bool {
        let grows = !other.0.is_subset(&self.0);
        self.0.union_with(&other.0);
        grows
    }

    /// Whether it holds the terminal.
    pub fn contains(&self, terminal: Terminal) -> bool {
        self.0.contains(terminal.0)
    }

    /// The members, in the grammar's order.
    pub fn iter(&self) -> impl Iterator<Item = Terminal> {
        self.0.ones().map(Terminal)
    }
}

/// The three sets of every nonterminal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sets {
    nullable: Vec<bool>,
    first: Vec<TerminalSet>,
    follow: Vec<TerminalSet>,
}

impl Sets {
    /// Computes them.
    pub fn of(grammar: &Grammar) -> Self {
        Self::by_rounds(grammar, |_| {}, |_| {})
    }

    /// Computes them, and shows the sets after each pass over the rules, including the last, which changes nothing.
    pub fn by_rounds(
        grammar: &Grammar,
        mut after_first: impl FnMut(&Sets),
        mut after_follow: impl FnMut(&Sets),
    ) -> Self {
        let empty = vec![TerminalSet::empty(grammar); grammar.nonterminals.len()];
        let mut sets = Self { nullable: vec![false; empty.len()], first: empty.clone(), follow: empty };
        while sets.first_round(grammar) {
            after_first(&sets);
        }
        after_first(&sets);
        sets.follow[grammar.start.0].insert(Terminal::END);
        while sets.follow_round(grammar) {
            after_follow(&sets);
        }
        after_follow(&sets);
        sets
    }

    /// The terminals on which a top-down parser may choose `rule`.
    pub fn director(&self, grammar: &Grammar, rule: &Rule) -> TerminalSet {
        let mut director = self.first(grammar, &rule.right);
        if self.is_nullable(&rule.right) {
            director.absorb(self.follow(rule.left));
        }
        director
    }

    /// Whether `symbols` can derive the empty string.
    pub fn is_nullable(&self, symbols: &[Symbol]) -> bool {
        symbols.iter().all(|symbol| matches!(symbol, Symbol::Nonterminal(name) if self.nullable[name.0]))
    }

    /// The terminals that can start what `symbols` derives.
    pub fn first(&self, grammar: &Grammar, symbols: &[Symbol]) -> TerminalSet {
        let mut first = TerminalSet::empty(grammar);
        for &symbol in symbols {
            match symbol {
                Symbol::Terminal(terminal) => first.insert(terminal),
                Symbol::Nonterminal(name) => _ = first.absorb(&self.first[name.0]),
            }
            if !self.is_nullable(&[symbol]) {
                break;
            }
        }
        first
    }

    /// The terminals that can come right after `nonterminal`.
    pub fn follow(&self, nonterminal: Nonterminal) -> &TerminalSet {
        &self.follow[nonterminal.0]
    }

    /// One pass over the rules. Says whether anything grew.
    fn first_round(&mut self, grammar: &Grammar) -> bool {
        let mut grew = false;
        for rule in &grammar.rules {
            let first = self.first(grammar, &rule.right);
            grew |= self.first[rule.left.0].absorb(&first);
            if self.is_nullable(&rule.right) {
                grew |= !std::mem::replace(&mut self.nullable[rule.left.0], true);
            }
        }
        grew
    }

    fn follow_round(&mut self, grammar: &Grammar) -> bool {
        let mut grew = false;
        for rule in &grammar.rules {
            for (index, symbol) in rule.right.iter().enumerate() {
                let Symbol::Nonterminal(name) = symbol else { continue };
                let rest = &rule.right[index + 1..];
                let mut follow = self.first(grammar, rest);
                if self.is_nullable(rest) {
                    follow.absorb(&self.follow[rule.left.0]);
                }
                grew |= self.follow[name.0].absorb(&follow);
            }
        }
        grew
    }
}
