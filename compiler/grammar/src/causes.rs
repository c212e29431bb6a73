//! The well-known causes of conflicts. A conflict that fits none of them exactly is given none.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::properties::Relation;
use crate::{
    Choice, Conflict, Grammar, Nonterminal, Production, ProductionId, Sets, ShortestYields, Symbol, Terminal,
    TerminalSet, left_recursive_productions, reachable,
};

/// Why a table has a conflict.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Cause {
    /// The nonterminal derives itself and nothing more, so the grammar is ambiguous.
    Cycle,
    /// A production can start with its own left side.
    LeftRecursion,
    /// Two productions start with the same symbol.
    CommonPrefix,
    /// Two productions start with different symbols, which can start with the same terminal.
    HiddenPrefix,
    /// An optional ending can belong to an inner construct or to the outer one, so the grammar is ambiguous.
    DanglingElse,
    /// An operand can belong to the operator on either side of it, so the grammar is ambiguous.
    MissingPrecedence,
}

/// What is known of a grammar beforehand, so that each of its conflicts is quick to explain.
pub struct Causes<'a> {
    grammar: &'a Grammar,
    sets: &'a Sets,
    /// FIRST of each production.
    firsts: Vec<TerminalSet>,
    left_recursive: FxHashSet<ProductionId>,
    /// The ambiguities that a production takes part in when it is complete, and on which next terminals.
    ambiguities: FxHashMap<ProductionId, Vec<(Cause, TerminalSet)>>,
}

impl<'a> Causes<'a> {
    /// Looks through the productions.
    pub fn of(grammar: &'a Grammar, sets: &'a Sets) -> Self {
        let mut causes = Self {
            grammar,
            sets,
            firsts: grammar
                .productions
                .iter()
                .map(|production| sets.first(grammar, &production.right))
                .collect(),
            left_recursive: left_recursive_productions(grammar, sets).into_iter().collect(),
            ambiguities: FxHashMap::default(),
        };
        // These shapes prove an ambiguity only where every production can be part of a sentence.
        let yields = ShortestYields::of(grammar);
        if grammar.productions.iter().all(|production| yields.of_symbols(&production.right).is_some()) {
            let reached = reachable(grammar);
            let ids = (0..grammar.productions.len()).map(ProductionId);
            let useful: Vec<_> = ids.filter(|&id| reached[grammar.production(id).left.0]).collect();
            causes.find_cycles(&useful);
            causes.find_open_endings(&useful);
        }
        causes
    }

    /// The cause, and the nonterminal whose productions have it.
    pub fn of_conflict(&self, conflict: &Conflict) -> Option<(Cause, Nonterminal)> {
        let has_shift = conflict.choices.iter().any(|choice| matches!(choice, Choice::Shift(_)));
        let ambiguity = conflict.choices.iter().find_map(|&choice| {
            let id = choice.production()?;
            let is_it = |(cause, terminals): &&(Cause, TerminalSet)| {
                terminals.contains(conflict.terminal)
                    && match (choice, cause) {
                        (Choice::Reduce(_) | Choice::Expand(_), Cause::Cycle) => true,
                        (Choice::Reduce(_), _) => has_shift,
                        (Choice::Expand(_), _) => self.grammar.production(id).right.is_empty(),
                        (Choice::Shift(_) | Choice::Accept, _) => false,
                    }
            };
            Some((self.ambiguities.get(&id)?.iter().find(is_it)?.0, self.grammar.production(id).left))
        });
        ambiguity.or_else(|| self.of_expansions(&conflict.choices, conflict.terminal))
    }

    fn of_expansions(&self, choices: &[Choice], terminal: Terminal) -> Option<(Cause, Nonterminal)> {
        let Some(&Choice::Expand(first)) = choices.first() else { return None };
        let productions = || choices.iter().filter_map(|choice| choice.production());
        let starters: Vec<_> = productions()
            .filter(|id| self.firsts[id.0].contains(terminal))
            .map(|id| self.grammar.production(id).right.first())
            .collect();
        let cause = if productions().any(|id| self.left_recursive.contains(&id)) {
            Cause::LeftRecursion
        } else if starters.iter().collect::<FxHashSet<_>>().len() < starters.len() {
            Cause::CommonPrefix
        } else if starters.len() > 1 {
            Cause::HiddenPrefix
        } else {
            return None;
        };
        Some((cause, self.grammar.production(first).left))
    }

    fn note(&mut self, production: ProductionId, cause: Cause, terminals: TerminalSet) {
        let known = self.ambiguities.entry(production).or_default();
        match known.iter_mut().find(|(other, _)| *other == cause) {
            Some((_, earlier)) => _ = earlier.absorb(&terminals),
            None => known.push((cause, terminals)),
        }
    }

    /// `A -> B` and `B -> A`, perhaps beside symbols that can vanish.
    fn find_cycles(&mut self, useful: &[ProductionId]) {
        let (grammar, sets) = (self.grammar, self.sets);
        let alone = |production: &Production| {
            let mut lasting =
                (0..production.right.len()).filter(|&at| !sets.is_nullable(&production.right[at..=at]));
            match (lasting.next(), lasting.next()) {
                (None, _) => 0..production.right.len(),
                (Some(only), None) => only..only + 1,
                (Some(_), Some(_)) => 0..0,
            }
        };
        let leads_to = Relation::new(grammar, |production| &production.right[alone(production)]).closure();
        for &id in useful {
            let production = grammar.production(id);
            let mut names =
                production.right[alone(production)].iter().filter_map(|symbol| symbol.nonterminal());
            if names.any(|name| leads_to[name.0][production.left.0]) {
                self.note(id, Cause::Cycle, TerminalSet::of(grammar, grammar.terminal_ids()));
            }
        }
    }

    /// Productions that can end in their own left side, so that what comes next may continue either of the two.
    fn find_open_endings(&mut self, useful: &[ProductionId]) {
        let (grammar, sets) = (self.grammar, self.sets);
        let by_left = grammar.productions_by_nonterminal();
        let ends_in = Relation::new(grammar, |production| {
            &production.right[production.right.len().saturating_sub(1)..]
        })
        .closure();
        // `if E S`, for the left side `S`.
        let is_open = |left: Nonterminal, symbols: &[Symbol]| {
            matches!(*symbols, [first, .., Symbol::Nonterminal(last)]
                if first != Symbol::Nonterminal(left) && (last == left || ends_in[last.0][left.0]))
        };
        for &id in useful {
            let Production { left, right } = grammar.production(id);
            let itself = Symbol::Nonterminal(*left);
            for other in by_left[left.0].iter().map(|&id| &grammar.production(id).right[..]) {
                // `E -> … E` beside `E -> E + …`.
                if let ([_, .., last], [first, next, ..]) = (&right[..], other)
                    && [*last, *first] == [itself; 2]
                    && *next != itself
                {
                    self.note(id, Cause::MissingPrecedence, sets.first(grammar, &[*next]));
                }
                // `S -> if E S` beside `S -> if E S else S`.
                if let Some(ending @ [_, ..]) =
                    other.strip_prefix(&right[..]).filter(|_| is_open(*left, right))
                {
                    self.note(id, Cause::DanglingElse, sets.first(grammar, ending));
                }
            }
            // `S -> if E S X`, with `X -> else S | lambda`.
            if let [start @ .., Symbol::Nonterminal(ending)] = &right[..]
                && ending != left
                && is_open(*left, start)
            {
                for &empty in by_left[ending.0].iter().filter(|&&id| grammar.production(id).right.is_empty())
                {
                    self.note(empty, Cause::DanglingElse, sets.first_of(*ending).clone());
                }
            }
        }
    }
}
