//! Finds a valid program that uses a given rule.
//!
//! It derives short sentences through the rule at random, and keeps those that the language has too. Then it looks
//! for types for their names, by hill climbing on the number of errors. Budgets count steps, so that results repeat.

mod derivation;
mod layout;
mod naming;
mod roles;

use fastrand::Rng;
use myjs_diagnostics::Source;
use myjs_grammar::{Method, ProductionId};
use myjs_pipeline::Code::{MismatchedTypes, WrongCall, WrongResult};
use myjs_pipeline::Strictness;
use myjs_pipeline::token::TokenKind;
use rustc_hash::FxHashSet;

use self::derivation::Derivations;
use self::naming::Naming;
use super::answers::Program;
use super::slice::{Slice, tokens_of};
use crate::phases::own_grammar;
use crate::workbench::parsing::Parser;
use crate::workbench::terminals::spelt_terminals;
use crate::workbench::{Analysis, GrammarFile};

const DERIVATIONS_PER_RULE: usize = 3000;
/// Types are looked for in this many, the plainest first.
const SENTENCES_PER_RULE: usize = 60;
/// What a literal counts for in the length of a sentence.
const TOKENS_PER_LITERAL: usize = 2;
const TYPINGS_PER_NAME: usize = 12;
/// A program that is well typed may still never end, and a run costs far more than a compilation.
const RUNS_PER_RULE: usize = 12;
/// After this many rules with no program, the search gives up on the others.
const MOST_FAILURES: usize = 40;

pub(super) struct Search<'a> {
    slice: &'a Slice<'a>,
    language: GrammarFile,
    random: Rng,
    failures: usize,
}

/// A program's diagnostics, counted. The worst come first, so fewer of them always win.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Flaws {
    /// Those that no choice of types can cure, such as a `break` outside a loop.
    other_errors: usize,
    type_errors: usize,
    warnings: usize,
}

impl Flaws {
    fn has_errors(self) -> bool {
        self.other_errors + self.type_errors > 0
    }
}

impl<'a> Search<'a> {
    pub(super) fn new(slice: &'a Slice<'a>, random: Rng) -> Self {
        Self { slice, language: own_grammar(slice.dialect()), random, failures: 0 }
    }

    /// What `finish` makes of the first program that it takes.
    pub(super) fn find<T>(
        &mut self,
        rule: ProductionId,
        finish: impl FnMut(Program) -> Option<T>,
    ) -> Option<T> {
        if self.failures == MOST_FAILURES {
            return None;
        }
        let mut programs: Vec<(Flaws, Program)> = Vec::new();
        let mut sentences_left = SENTENCES_PER_RULE;
        for sentence in self.sentences(rule)? {
            let naming = Naming::new(&sentence, self.slice, &mut self.random);
            let flaws = self.flaws(&naming.program());
            if flaws.other_errors > 0 {
                continue;
            }
            programs.extend(self.well_typed(naming, flaws));
            sentences_left -= 1;
            let flawless = programs.iter().filter(|(flaws, _)| flaws.warnings == 0).count();
            if sentences_left == 0 || flawless == RUNS_PER_RULE {
                break;
            }
        }
        // A warning is allowed, since some rules only fit code that cannot run. It is a last resort.
        programs.sort_by_key(|&(flaws, _)| flaws);
        let programs = programs.into_iter().map(|(_, program)| program);
        let found =
            programs.filter(|program| self.applies(rule, program)).take(RUNS_PER_RULE).find_map(finish);
        self.failures += usize::from(found.is_none());
        found
    }

    /// Sentences of the language whose parse by the grammar applies `rule`, the plainest first.
    fn sentences(&mut self, rule: ProductionId) -> Option<Vec<Vec<TokenKind>>> {
        let derivations = Derivations::through(rule, self.slice)?;
        let (analysis, map) =
            (Analysis::new(&self.language), spelt_terminals(&self.language, self.slice.dialect()));
        let parser = Parser::new(&analysis, Some(Method::Slr1)).ok()?;
        let mut seen = FxHashSet::default();
        let mut sentences: Vec<_> = (0..DERIVATIONS_PER_RULE)
            .filter_map(|_| derivations.sentence(&mut self.random))
            .filter(|sentence| seen.insert(sentence.clone()))
            .filter(|sentence| {
                let kinds = || sentence.iter().copied().chain([TokenKind::Eof]);
                parser.run(kinds().map(|kind| map.terminals(kind))).stuck.is_none()
                    && self.slice.rules_applied(kinds()).is_some_and(|rules| rules.contains(&rule))
            })
            .collect();
        // A name can be given any type, and a literal cannot.
        let literals = |sentence: &[TokenKind]| sentence.iter().filter(|kind| kind.is_literal()).count();
        sentences.sort_by_key(|sentence| sentence.len() + TOKENS_PER_LITERAL * literals(sentence));
        Some(sentences)
    }

    /// Changes one type at a time, and keeps each change that makes nothing worse.
    fn well_typed(&mut self, mut naming: Naming<'_>, mut flaws: Flaws) -> Option<(Flaws, Program)> {
        for _ in 0..TYPINGS_PER_NAME * naming.open_types() {
            if !flaws.has_errors() {
                break;
            }
            let next = naming.with_a_type_changed(&mut self.random);
            let next_flaws = self.flaws(&next.program());
            if next_flaws <= flaws {
                (naming, flaws) = (next, next_flaws);
            }
        }
        (!flaws.has_errors()).then(|| (flaws, naming.program()))
    }

    fn flaws(&self, program: &Program) -> Flaws {
        let mut flaws = Flaws::default();
        for found in self.slice.compile(&Source::new("", &program.text), Strictness::Strict).diagnostics() {
            let is_about_types = [MismatchedTypes, WrongResult, WrongCall].iter().any(|&code| found.is(code));
            *match (found.is_error(), is_about_types) {
                (true, true) => &mut flaws.type_errors,
                (true, false) => &mut flaws.other_errors,
                (false, _) => &mut flaws.warnings,
            } += 1;
        }
        flaws
    }

    /// The declarations before a sentence may have changed its parse.
    fn applies(&self, rule: ProductionId, program: &Program) -> bool {
        let tokens = tokens_of(&program.text, self.slice.dialect());
        self.slice
            .rules_applied(tokens.iter().map(|token| token.kind))
            .is_some_and(|rules| rules.contains(&rule))
    }
}
