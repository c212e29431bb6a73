//! Finds a valid program that uses a given rule.
//!
//! It derives short sentences through the rule at random, and keeps those that the language has too. Then it looks
//! for types for their names, by hill climbing on the number of errors. Budgets count steps, so that results repeat.

mod derivation;
mod layout;
mod naming;

use fastrand::Rng;
use myjs_diagnostics::Source;
use myjs_grammar::{Method, ProductionId};
use myjs_pipeline::Strictness;
use myjs_pipeline::token::TokenKind;
use rustc_hash::FxHashSet;

use self::derivation::Derivations;
use self::naming::Naming;
use super::answers::Program;
use super::slice::{Extent, Slice, tokens_of};
use crate::phases::own_grammar;
use crate::workbench::parsing::Parser;
use crate::workbench::terminals::spelt_terminals;
use crate::workbench::{Analysis, GrammarFile};

const DERIVATIONS_PER_RULE: usize = 3000;
/// The shortest are tried.
const SENTENCES_PER_RULE: usize = 150;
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

/// What a program's diagnostics count against it. Fewer errors always win.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Flaws {
    errors: usize,
    warnings: usize,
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
        for sentence in self.sentences(rule)? {
            programs.extend(self.typed(&sentence));
            if programs.iter().filter(|(flaws, _)| flaws.warnings == 0).count() == RUNS_PER_RULE {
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

    /// Sentences of the language whose parse by the grammar applies `rule`, the shortest first.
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
        sentences.sort_by_key(Vec::len);
        // Many short sentences may share one flaw, such as a `break` outside a loop, so some longer ones are kept too.
        let longer = sentences.split_off(sentences.len().min(SENTENCES_PER_RULE / 2));
        let step = longer.len().div_ceil(SENTENCES_PER_RULE / 2).max(1);
        sentences.extend(longer.into_iter().step_by(step));
        Some(sentences)
    }

    /// A program with no errors that ends in `sentence`.
    fn typed(&mut self, sentence: &[TokenKind]) -> Option<(Flaws, Program)> {
        let mut naming = Naming::new(sentence, self.slice, &mut self.random);
        let mut flaws = self.flaws(&naming.program());
        for _ in 0..TYPINGS_PER_NAME * naming.open_types() {
            if flaws.errors == 0 {
                break;
            }
            let next = naming.with_a_type_changed(&mut self.random);
            let next_flaws = self.flaws(&next.program());
            if next_flaws.errors <= flaws.errors {
                (naming, flaws) = (next, next_flaws);
            }
        }
        let program = naming.program();
        (flaws.errors == 0 && self.slice.parses(&program.text, Extent::Whole)).then_some((flaws, program))
    }

    fn flaws(&self, program: &Program) -> Flaws {
        let compilation = self.slice.compile(&Source::new("", &program.text), Strictness::Strict);
        let errors = compilation.diagnostics().iter().filter(|found| found.is_error()).count();
        Flaws { errors, warnings: compilation.diagnostics().len() - errors }
    }

    /// The declarations before a sentence may have changed its parse.
    fn applies(&self, rule: ProductionId, program: &Program) -> bool {
        let tokens = tokens_of(&program.text, self.slice.dialect());
        self.slice
            .rules_applied(tokens.iter().map(|token| token.kind))
            .is_some_and(|rules| rules.contains(&rule))
    }
}
