//! Says why no exercise uses a rule. It says that none can only where it has a proof.
//!
//! The main proof is by neighbours. At each place in a rule, the grammar allows some tokens just before and some just
//! after. If the language never has one of the first next to one of the second, no program of it uses the rule.

use myjs_diagnostics::Quoted;
use myjs_grammar::{
    Grammar, Production, ProductionId, Sets, ShortestYields, Symbol, Terminal, TerminalSet, reachable,
};
use myjs_pipeline::token::TokenKind;
use rustc_hash::FxHashSet;

use super::slice::Slice;
use crate::codes::Code;
use crate::messages::{Diagnostic, Exercises, Terminals};
use crate::phases::own_grammar;
use crate::workbench::terminals::spelt_terminals;

pub(super) struct UnusedRules<'a> {
    slice: &'a Slice<'a>,
    yields: ShortestYields,
    is_reachable: Vec<bool>,
    neighbours: Neighbours<'a>,
    /// Each pair of tokens that can be next to each other in the language. `Eof` stands for the start of the file too.
    pairs: FxHashSet<(TokenKind, TokenKind)>,
    /// For each terminal, the tokens that it may stand for.
    kinds: Vec<Vec<TokenKind>>,
}

impl<'a> UnusedRules<'a> {
    pub(super) fn new(slice: &'a Slice<'a>) -> Self {
        let grammar = slice.grammar();
        let kinds_of = |terminal| match slice.kinds_of(terminal) {
            unknown if unknown.is_empty() => TokenKind::ALL.to_vec(),
            kinds => kinds,
        };
        Self {
            slice,
            yields: ShortestYields::of(grammar),
            is_reachable: reachable(grammar),
            neighbours: Neighbours::new(grammar),
            pairs: pairs_in_language(slice),
            kinds: grammar.terminal_ids().map(kinds_of).collect(),
        }
    }

    pub(super) fn warning(&self, rule: ProductionId) -> Diagnostic {
        let (grammar, span) = (self.slice.grammar(), self.slice.analysis.file.production_spans[rule.0]);
        let (number, production) = (rule.0 + 1, grammar.production_text(rule));
        if let Some(proof) = self.proof(rule) {
            let message = Exercises::RuleCannotBeUsed { number, production };
            return Diagnostic::new(Code::UnusedRule, span, message).note(proof);
        }
        let warning =
            Diagnostic::new(Code::UnusedRule, span, Exercises::NoProgramFound { number, production });
        match self.slice.terminals_of(rule).find(|terminal| self.slice.terminals.unknown.contains(terminal)) {
            Some(terminal) => warning.note(Terminals::Unknown(self.name(terminal))),
            None => warning.note(Exercises::UsualCauses),
        }
    }

    /// Why no valid program can use the rule, if that is certain.
    pub(super) fn proof(&self, rule: ProductionId) -> Option<Exercises> {
        let production = self.slice.grammar().production(rule);
        if !self.is_reachable[production.left.0] || self.yields.of_symbols(&production.right).is_none() {
            return Some(Exercises::InNoDerivation);
        }
        let is_in_language =
            |terminal: &Terminal| self.pairs.iter().any(|(kind, _)| self.kinds[terminal.0].contains(kind));
        if let Some(terminal) = self.slice.terminals_of(rule).find(|terminal| !is_in_language(terminal)) {
            let (terminal, dialect) = (self.name(terminal), self.slice.dialect());
            return Some(Exercises::TokenNotInEdition { terminal, dialect });
        }
        (0..=production.right.len()).find_map(|place| self.proof_at(production, place))
    }

    fn proof_at(&self, production: &Production, place: usize) -> Option<Exercises> {
        let (before, after) = self.neighbours.at(production, place);
        let kinds = |set: &TerminalSet| -> FxHashSet<TokenKind> {
            set.iter().flat_map(|terminal| &self.kinds[terminal.0]).copied().collect()
        };
        let (firsts, seconds) = (kinds(&before), kinds(&after));
        if self.pairs.iter().any(|(first, second)| firsts.contains(first) && seconds.contains(second)) {
            return None;
        }
        let names = |set: TerminalSet| set.iter().map(|terminal| self.name(terminal)).collect();
        let left = self.slice.grammar().name(Symbol::Nonterminal(production.left));
        Some(match place {
            _ if firsts.is_empty() || seconds.is_empty() => Exercises::InNoDerivation,
            _ if production.right.is_empty() => Exercises::NeverEmpty(Quoted::new(left)),
            0 => Exercises::NeverBefore(names(after)),
            _ => Exercises::NeverAfter(names(before)),
        })
    }

    fn name(&self, terminal: Terminal) -> Quoted {
        Quoted::new(&self.slice.grammar().terminals[terminal.0])
    }
}

fn pairs_in_language(slice: &Slice<'_>) -> FxHashSet<(TokenKind, TokenKind)> {
    let own = own_grammar(slice.dialect());
    let (map, neighbours) = (spelt_terminals(&own, slice.dialect()), Neighbours::new(&own.grammar));
    let kinds = |set: TerminalSet| -> Vec<TokenKind> {
        let is_in_set =
            |kind: &TokenKind| map.terminals(*kind).iter().any(|&terminal| set.contains(terminal));
        TokenKind::ALL.iter().copied().filter(is_in_set).collect()
    };
    let mut pairs = FxHashSet::default();
    for production in &own.grammar.productions {
        for place in 0..=production.right.len() {
            let (before, after) = neighbours.at(production, place);
            let seconds = kinds(after);
            for first in kinds(before) {
                pairs.extend(seconds.iter().map(|&second| (first, second)));
            }
        }
    }
    pairs
}

/// FIRST and FOLLOW tell what comes after a place. In the grammar read backwards, they tell what comes before it.
struct Neighbours<'a> {
    grammar: &'a Grammar,
    forwards: Sets,
    backwards: Sets,
}

impl<'a> Neighbours<'a> {
    fn new(grammar: &'a Grammar) -> Self {
        let mut reversed = grammar.clone();
        reversed.productions.iter_mut().for_each(|production| production.right.reverse());
        Self { grammar, forwards: Sets::of(grammar), backwards: Sets::of(&reversed) }
    }

    /// The terminals that can come just before a place in a production, and those that can come just after it.
    fn at(&self, production: &Production, place: usize) -> (TerminalSet, TerminalSet) {
        let (before, after) = production.right.split_at(place);
        let director =
            |sets: &Sets, right| sets.director(self.grammar, &Production { left: production.left, right });
        (
            director(&self.backwards, before.iter().rev().copied().collect()),
            director(&self.forwards, after.to_vec()),
        )
    }
}
