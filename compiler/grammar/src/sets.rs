//! Nullable symbols, FIRST and FOLLOW, each by iterating to a fixed point.

use crate::{Grammar, Nonterminal, Production, Symbol, Terminal, TerminalSet};

/// What is known of the part of a production after one of its symbols.
#[derive(Clone, Debug)]
pub(crate) struct Rest {
    pub(crate) first: TerminalSet,
    pub(crate) is_nullable: bool,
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

    /// Computes them, and shows the sets after each pass over the productions, including the last, which changes nothing.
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
        let rests: Vec<_> =
            grammar.productions.iter().map(|production| sets.rests(grammar, production)).collect();
        let mut is_first_pass = true;
        while sets.follow_round(grammar, &rests, std::mem::take(&mut is_first_pass)) {
            after_follow(&sets);
        }
        after_follow(&sets);
        sets
    }

    /// The terminals on which a top-down parser may choose `production`.
    pub fn director(&self, grammar: &Grammar, production: &Production) -> TerminalSet {
        let mut director = self.first(grammar, &production.right);
        if self.is_nullable(&production.right) {
            director.absorb(self.follow(production.left));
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

    /// The terminals that can start what `nonterminal` derives.
    pub fn first_of(&self, nonterminal: Nonterminal) -> &TerminalSet {
        &self.first[nonterminal.0]
    }

    /// The terminals that can come right after `nonterminal`.
    pub fn follow(&self, nonterminal: Nonterminal) -> &TerminalSet {
        &self.follow[nonterminal.0]
    }

    /// What comes after each symbol of `production`.
    pub(crate) fn rests(&self, grammar: &Grammar, production: &Production) -> Vec<Rest> {
        let mut rest = Rest { first: TerminalSet::empty(grammar), is_nullable: true };
        let backwards = production.right.chunks(1).rev().map(|symbol| {
            let mut longer = Rest { first: self.first(grammar, symbol), is_nullable: false };
            if self.is_nullable(symbol) {
                longer.first.absorb(&rest.first);
                longer.is_nullable = rest.is_nullable;
            }
            std::mem::replace(&mut rest, longer)
        });
        let mut rests: Vec<_> = backwards.collect();
        rests.reverse();
        rests
    }

    /// One pass over the productions. Says whether anything grew.
    fn first_round(&mut self, grammar: &Grammar) -> bool {
        let mut grew = false;
        for production in &grammar.productions {
            let first = self.first(grammar, &production.right);
            grew |= self.first[production.left.0].absorb(&first);
            if self.is_nullable(&production.right) {
                grew |= !std::mem::replace(&mut self.nullable[production.left.0], true);
            }
        }
        grew
    }

    /// FIRST is complete by now, so what it gives to FOLLOW is all given in the first pass.
    fn follow_round(&mut self, grammar: &Grammar, rests: &[Vec<Rest>], is_first_pass: bool) -> bool {
        let mut grew = false;
        for (production, rests) in grammar.productions.iter().zip(rests) {
            for (symbol, rest) in production.right.iter().zip(rests) {
                let Symbol::Nonterminal(name) = symbol else { continue };
                if is_first_pass {
                    grew |= self.follow[name.0].absorb(&rest.first);
                }
                if rest.is_nullable
                    && let Ok([inner, outer]) = self.follow.get_disjoint_mut([name.0, production.left.0])
                {
                    grew |= inner.absorb(outer);
                }
            }
        }
        grew
    }
}
