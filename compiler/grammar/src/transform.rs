//! Rewritings that keep a grammar's language.

use rustc_hash::FxHashSet;

use crate::properties::Relation;
use crate::{
    Grammar, Nonterminal, Production, Sets, ShortestYields, Symbol, left_recursive_productions, reachable,
};

/// A rewriting can multiply productions exponentially. It gives up at this many.
pub const MAX_PRODUCTIONS: usize = 5000;

/// Why a grammar cannot be rewritten.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TransformError {
    /// The axiom derives no sentence, so no production would be left.
    EmptyLanguage,
    /// The result would have more than [`MAX_PRODUCTIONS`].
    TooManyProductions,
}

type Alternative = Vec<Symbol>;

/// The same language with no left recursion, direct or indirect. Useless productions are dropped if there was any.
pub fn without_left_recursion(grammar: &Grammar) -> Result<Grammar, TransformError> {
    let is_recursive =
        |grammar: &Grammar| !left_recursive_productions(grammar, &Sets::of(grammar)).is_empty();
    if !is_recursive(grammar) {
        return Ok(grammar.clone());
    }
    let useful = without_useless_productions(grammar)?;
    // The textbook's algorithm needs a grammar with no lambda productions and no cycles. Most work without that surgery.
    let mut result = by_substitution(&useful)?;
    if is_recursive(&result) {
        result = by_substitution(&without_useless_productions(&without_cycles(&without_lambda(&useful)?))?)?;
    }
    without_useless_productions(&result)
}

/// The same language, where no two productions of a nonterminal start with the same symbol.
pub fn left_factored(grammar: &Grammar) -> Grammar {
    let mut draft = Draft::new(grammar);
    let mut waiting: Vec<Nonterminal> = grammar.nonterminal_ids().rev().collect();
    while let Some(name) = waiting.pop() {
        let mut rest = std::mem::take(&mut draft.alternatives[name.0]);
        while let Some(first) = rest.first().cloned() {
            let group: Vec<Alternative> =
                rest.extract_if(.., |other| other.first() == first.first()).collect();
            let shared = (0..first.len())
                .take_while(|&index| group.iter().all(|other| other.get(index) == Some(&first[index])))
                .count();
            let mut factored = first[..shared].to_vec();
            if group.len() > 1 {
                let tail = draft.add_after(
                    name,
                    group.iter().map(|alternative| alternative[shared..].to_vec()).collect(),
                );
                factored.push(Symbol::Nonterminal(tail));
                waiting.push(tail);
            }
            draft.alternatives[name.0].push(factored);
        }
    }
    draft.finish()
}

/// Paull's algorithm, substituting only where that can lead back to the nonterminal.
fn by_substitution(grammar: &Grammar) -> Result<Grammar, TransformError> {
    let starts = Relation::new(grammar, |production| &production.right[..production.right.len().min(1)]);
    let leads_to = starts.closure();
    let mut draft = Draft::new(grammar);
    for name in grammar.nonterminal_ids() {
        for earlier in (0..name.0)
            .filter(|&earlier| leads_to[earlier][name.0] && leads_to[name.0][earlier])
            .map(Nonterminal)
        {
            let mut substituted = Vec::new();
            for alternative in &draft.alternatives[name.0] {
                match alternative.strip_prefix(&[Symbol::Nonterminal(earlier)]) {
                    Some(rest) => substituted
                        .extend(draft.alternatives[earlier.0].iter().map(|start| [start, rest].concat())),
                    None => substituted.push(alternative.clone()),
                }
                within_limit(substituted.len())?;
            }
            draft.alternatives[name.0] = substituted;
        }
        draft.remove_direct_recursion(name);
        within_limit(draft.alternatives.iter().map(Vec::len).sum())?;
    }
    Ok(draft.finish())
}

/// Only a new axiom may derive lambda.
fn without_lambda(grammar: &Grammar) -> Result<Grammar, TransformError> {
    let (sets, mut draft) = (Sets::of(grammar), Draft::new(grammar));
    for alternatives in &mut draft.alternatives {
        for alternative in std::mem::take(alternatives) {
            let mut variants = vec![Vec::new()];
            for symbol in alternative {
                let without = if sets.is_nullable(&[symbol]) { variants.clone() } else { Vec::new() };
                variants.iter_mut().for_each(|variant| variant.push(symbol));
                variants.extend(without);
                within_limit(alternatives.len() + variants.len())?;
            }
            alternatives.extend(variants.into_iter().filter(|variant| !variant.is_empty()));
        }
    }
    let axiom = Symbol::Nonterminal(grammar.start);
    if sets.is_nullable(&[axiom]) {
        draft.grammar.start = draft.add_after(grammar.start, vec![vec![axiom], Vec::new()]);
    }
    Ok(draft.finish())
}

/// Gives each nonterminal in a cycle such as `A -> B`, `B -> A` the other productions of the whole cycle.
fn without_cycles(grammar: &Grammar) -> Grammar {
    let units = Relation::new(
        grammar,
        |production| if production.right.len() == 1 { &production.right } else { &[] },
    );
    let leads_to = units.closure();
    let mut draft = Draft::new(grammar);
    for name in grammar.nonterminal_ids().filter(|name| leads_to[name.0][name.0]) {
        let is_in_cycle = |other: Nonterminal| leads_to[name.0][other.0] && leads_to[other.0][name.0];
        let leaves_cycle = |production: &&Production| !matches!(production.right[..], [Symbol::Nonterminal(other)] if is_in_cycle(other));
        let productions =
            grammar.productions.iter().filter(|production| is_in_cycle(production.left)).filter(leaves_cycle);
        draft.alternatives[name.0] = productions.map(|production| production.right.clone()).collect();
    }
    draft.finish()
}

fn without_useless_productions(grammar: &Grammar) -> Result<Grammar, TransformError> {
    let (yields, mut useful) = (ShortestYields::of(grammar), grammar.clone());
    useful.productions.retain(|production| yields.of_symbols(&production.right).is_some());
    let reached = reachable(&useful);
    useful.productions.retain(|production| reached[production.left.0]);
    if useful.productions.is_empty() { Err(TransformError::EmptyLanguage) } else { Ok(useful) }
}

fn within_limit(productions: usize) -> Result<(), TransformError> {
    if productions > MAX_PRODUCTIONS { Err(TransformError::TooManyProductions) } else { Ok(()) }
}

/// A grammar with its productions by nonterminal.
struct Draft {
    grammar: Grammar,
    alternatives: Vec<Vec<Alternative>>,
    /// The order in which the nonterminals' productions will be listed.
    order: Vec<Nonterminal>,
}

impl Draft {
    fn new(grammar: &Grammar) -> Self {
        let (mut alternatives, mut order, mut seen) =
            (vec![Vec::new(); grammar.nonterminals.len()], Vec::new(), FxHashSet::default());
        for production in grammar.productions.iter().filter(|&production| seen.insert(production)) {
            if alternatives[production.left.0].is_empty() {
                order.push(production.left);
            }
            alternatives[production.left.0].push(production.right.clone());
        }
        Self { grammar: grammar.clone(), alternatives, order }
    }

    /// Adds a nonterminal that is named after `parent`, with primes, and listed after it.
    fn add_after(&mut self, parent: Nonterminal, alternatives: Vec<Alternative>) -> Nonterminal {
        let mut name = self.grammar.nonterminals[parent.0].clone();
        while self.grammar.nonterminals.contains(&name) || self.grammar.terminals.contains(&name) {
            name.push('\'');
        }
        let id = Nonterminal(self.alternatives.len());
        self.grammar.nonterminals.push(name);
        self.alternatives.push(alternatives);
        self.order
            .insert(self.order.iter().position(|&listed| listed == parent).map_or(0, |place| place + 1), id);
        id
    }

    /// `A -> A x | y` becomes `A -> y A'` and `A' -> x A' | lambda`.
    fn remove_direct_recursion(&mut self, name: Nonterminal) {
        let itself = Symbol::Nonterminal(name);
        let recursive =
            self.alternatives[name.0].extract_if(.., |alternative| alternative.first() == Some(&itself));
        let repeated: Vec<Alternative> = recursive
            .filter(|alternative| alternative.len() > 1)
            .map(|alternative| alternative[1..].to_vec())
            .collect();
        if repeated.is_empty() {
            return;
        }
        let tail = self.add_after(name, repeated);
        for owner in [name, tail] {
            self.alternatives[owner.0]
                .iter_mut()
                .for_each(|alternative| alternative.push(Symbol::Nonterminal(tail)));
        }
        self.alternatives[tail.0].push(Vec::new());
    }

    fn finish(self) -> Grammar {
        let productions = self.order.iter().flat_map(|&left| {
            self.alternatives[left.0].iter().map(move |right| Production { left, right: right.clone() })
        });
        let mut seen = FxHashSet::default();
        Grammar {
            productions: productions.filter(|production| seen.insert(production.clone())).collect(),
            ..self.grammar
        }
    }
}
