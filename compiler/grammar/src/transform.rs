//! Removing left recursion, which keeps a grammar's language.

use crate::draft::{Alternative, Draft};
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
        remove_direct_recursion(&mut draft, name);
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

/// `A -> A x | y` becomes `A -> y A'` and `A' -> x A' | lambda`.
fn remove_direct_recursion(draft: &mut Draft, name: Nonterminal) {
    let itself = Symbol::Nonterminal(name);
    let recursive =
        draft.alternatives[name.0].extract_if(.., |alternative| alternative.first() == Some(&itself));
    let repeated: Vec<Alternative> = recursive
        .filter(|alternative| alternative.len() > 1)
        .map(|alternative| alternative[1..].to_vec())
        .collect();
    if repeated.is_empty() {
        return;
    }
    let tail = draft.add_after(name, repeated);
    for owner in [name, tail] {
        draft.alternatives[owner.0]
            .iter_mut()
            .for_each(|alternative| alternative.push(Symbol::Nonterminal(tail)));
    }
    draft.alternatives[tail.0].push(Vec::new());
}
