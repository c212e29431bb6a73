//! Left factoring, which keeps a grammar's language.

use rustc_hash::FxHashSet;

use crate::draft::{Alternative, Draft};
use crate::properties::Relation;
use crate::{
    Grammar, Nonterminal, Production, Sets, Symbol, Terminal, TerminalSet, left_recursive_productions,
    reachable,
};

/// Uncovering a prefix may never end, so an attempt stops after this many rounds, or this many new productions.
const MOST_ROUNDS: usize = 12;
const MOST_NEW_PRODUCTIONS: usize = 100;
/// The productions that all the rounds together may go through.
const BUDGET: usize = 40_000;

/// The same language, where no two productions of a nonterminal start with the same symbol.
///
/// A prefix that is hidden behind nonterminals is factored out too, where a few substitutions uncover it.
/// [`shared_starts`] gives those that are left.
pub fn left_factored(grammar: &Grammar) -> Grammar {
    let (mut result, mut budget) = (without_visible_prefixes(grammar), BUDGET);
    let reached_before = reachable(&result);
    let sets = Sets::of(&result);
    let mut shared = shared_starts(&result, &sets);
    // No substitution gets past a left recursion.
    let recursive: FxHashSet<_> =
        left_recursive_productions(&result, &sets).into_iter().map(|id| result.production(id).left).collect();
    shared.retain(|(name, _)| !recursive.contains(name));
    for (name, _) in shared {
        if let Some(better) = without_hidden_prefixes(&result, name, &mut budget) {
            result = better;
        }
    }
    // A nonterminal that was substituted everywhere is no longer needed. One that was never reached may still use it.
    if reached_before.iter().all(|&reached| reached) {
        let reached = reachable(&result);
        result.productions.retain(|production| reached[production.left.0]);
    }
    result
}

/// Each nonterminal that has two productions that can start with the same terminal, and one such terminal.
pub fn shared_starts(grammar: &Grammar, sets: &Sets) -> Vec<(Nonterminal, Terminal)> {
    let mut seen = vec![TerminalSet::empty(grammar); grammar.nonterminals.len()];
    let mut shared = vec![None; grammar.nonterminals.len()];
    for Production { left, right } in &grammar.productions {
        let first = sets.first(grammar, right);
        shared[left.0] = shared[left.0].or_else(|| first.intersection(&seen[left.0]).first());
        seen[left.0].absorb(&first);
    }
    grammar.nonterminal_ids().filter_map(|name| Some((name, shared[name.0]?))).collect()
}

/// Substitutes and factors, until neither `name` nor a nonterminal made for it has a shared start.
fn without_hidden_prefixes(grammar: &Grammar, name: Nonterminal, budget: &mut usize) -> Option<Grammar> {
    let mut attempt = grammar.clone();
    for _ in 0..MOST_ROUNDS {
        *budget = budget.checked_sub(attempt.productions.len())?;
        let sets = Sets::of(&attempt);
        let mut shared = shared_starts(&attempt, &sets);
        shared.retain(|&(owner, _)| owner == name || owner.0 >= grammar.nonterminals.len());
        if shared.is_empty() {
            return Some(attempt);
        }
        let mut draft = Draft::new(&attempt);
        for (owner, _) in shared {
            substitute_leaders(&mut draft, &sets, owner)?;
        }
        let substituted = draft.finish();
        let limit = grammar.productions.len() + MOST_NEW_PRODUCTIONS;
        attempt =
            without_visible_prefixes(Some(&substituted).filter(|draft| draft.productions.len() <= limit)?);
    }
    None
}

/// Where alternatives of `owner` share a start, replaces the nonterminals that lead them by their own alternatives.
/// `None` if that can be of no use.
fn substitute_leaders(draft: &mut Draft, sets: &Sets, owner: Nonterminal) -> Option<()> {
    let (grammar, alternatives) = (&draft.grammar, &draft.alternatives[owner.0]);
    let firsts: Vec<_> = alternatives.iter().map(|alternative| sets.first(grammar, alternative)).collect();
    let (mut seen, mut shared) = (TerminalSet::empty(grammar), TerminalSet::empty(grammar));
    for first in &firsts {
        shared.absorb(&first.intersection(&seen));
        seen.absorb(first);
    }
    let leader = |index: usize| {
        firsts[index].intersection(&shared).first().and(alternatives[index].first()?.nonterminal())
    };
    let starts = Relation::new(grammar, |production| &production.right[..production.right.len().min(1)]);
    // A leader that another one starts with waits for that one, since it may be the prefix itself.
    let mut waits = vec![false; grammar.nonterminals.len()];
    for name in (0..alternatives.len()).filter_map(leader) {
        let reached = starts.reached_from(name);
        if reached[name.0] {
            return None;
        }
        waits.iter_mut().zip(reached).for_each(|(waits, is_reached)| *waits |= is_reached);
    }
    let mut substituted = Vec::new();
    for (index, alternative) in alternatives.iter().enumerate() {
        match leader(index).filter(|name| !waits[name.0]) {
            Some(name) => {
                substituted.extend(
                    draft.alternatives[name.0].iter().map(|start| [start, &alternative[1..]].concat()),
                );
            }
            None => substituted.push(alternative.clone()),
        }
        if substituted.len() > alternatives.len() + MOST_NEW_PRODUCTIONS {
            return None;
        }
    }
    draft.alternatives[owner.0] = substituted;
    Some(())
}

/// `A -> x y | x z` becomes `A -> x A'` and `A' -> y | z`.
fn without_visible_prefixes(grammar: &Grammar) -> Grammar {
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
