//! Grammars as text, in the course's format or in the arrow notation.
//!
//! `course` or `arrows` reads the text into a `Written`, and `resolve` turns its names into a grammar.

mod arrows;
mod course;
mod doubts;
mod ebnf;
mod file;
mod joined;
mod resolve;
mod signs;
mod tokens;
mod written;

use myjs_diagnostics::{Quoted, Source};
use myjs_grammar::{
    Grammar, MAX_PRODUCTIONS, Sets, ShortestYields, Symbol, TransformError, left_recursive_productions,
    reachable, shared_starts,
};

use self::course::COMMENT;
pub use self::file::GrammarFile;
pub(crate) use self::file::{Mapping, Notation};
use self::resolve::resolve;
pub(crate) use self::written::{Word, lines, words};
use crate::codes::Code;
use crate::messages::{Diagnostic, GrammarText, Reporter};

impl GrammarFile {
    /// Gives the grammar unless there are errors, and the errors and warnings in any case.
    pub fn read(source: &Source) -> (Option<GrammarFile>, Vec<Diagnostic>) {
        let mut reporter = Reporter::default();
        let written = if course::is_used_in(source) {
            course::read(source, &mut reporter)
        } else {
            arrows::read(source, &mut reporter)
        };
        let file = written
            .and_then(|written| resolve(source, written, &mut reporter))
            .filter(|_| !reporter.has_errors());
        file.as_ref().inspect(|file| file.warn_of_useless_symbols(&mut reporter));
        (file, Reporter::finish([reporter]))
    }

    /// In the notation that it was read from.
    pub fn to_text(&self) -> String {
        self.text_in(self.notation)
    }

    pub(crate) fn text_in(&self, notation: Notation) -> String {
        let mappings: String = self
            .mappings
            .iter()
            .map(|Mapping { terminal, spelling, .. }| format!("{COMMENT} terminal {terminal} = {spelling}\n"))
            .collect();
        let text = mappings
            + &if notation == Notation::Course {
                course::write(&self.grammar)
            } else {
                arrows::write(&self.grammar)
            };
        text.lines().map(|line| myjs_diagnostics::printable(line) + "\n").collect()
    }

    /// The same language with no left recursion.
    pub fn without_left_recursion(self) -> Result<Self, Box<Diagnostic>> {
        let grammar = myjs_grammar::without_left_recursion(&self.grammar).map_err(|error| match error {
            TransformError::EmptyLanguage => {
                Diagnostic::about_file(Code::FaultyGrammar, GrammarText::EmptyLanguage)
            }
            TransformError::TooManyProductions => Diagnostic::about_file(
                Code::GrammarTooLarge,
                GrammarText::TooLargeWithoutLeftRecursion { productions: MAX_PRODUCTIONS },
            ),
        })?;
        Ok(self.rewritten_as(grammar))
    }

    /// The same language with common prefixes factored out, and a warning for each nonterminal that still has one.
    pub fn left_factored(self) -> (Self, Vec<Diagnostic>) {
        let grammar = myjs_grammar::left_factored(&self.grammar);
        let (file, mut reporter) = (self.rewritten_as(grammar), Reporter::default());
        let (grammar, sets) = (&file.grammar, Sets::of(&file.grammar));
        let recursive = left_recursive_productions(grammar, &sets);
        for (name, terminal) in shared_starts(grammar, &sets) {
            let message = GrammarText::PrefixLeft {
                nonterminal: Quoted::new(&grammar.nonterminals[name.0]),
                terminal: Quoted::new(&grammar.terminals[terminal.0]),
            };
            let warning = Diagnostic::about_file(Code::PrefixLeft, message);
            let is_recursive =
                recursive.iter().any(|&production| grammar.production(production).left == name);
            reporter.report(if is_recursive {
                warning.help(GrammarText::RemoveLeftRecursionToo)
            } else {
                warning
            });
        }
        (file, Reporter::finish([reporter]))
    }

    fn rewritten_as(self, grammar: Grammar) -> Self {
        let grammar =
            if self.notation == Notation::Course { course::with_plain_names(grammar) } else { grammar };
        Self { mappings: self.mappings, ..Self::of(grammar, self.notation) }
    }

    fn warn_of_useless_symbols(&self, reporter: &mut Reporter) {
        let (grammar, yields, reached) =
            (&self.grammar, ShortestYields::of(&self.grammar), reachable(&self.grammar));
        let productions = grammar.productions_by_nonterminal();
        for name in grammar.nonterminal_ids() {
            let (span, text) = (self.nonterminal_spans[name.0], Quoted::new(&grammar.nonterminals[name.0]));
            if !reached[name.0] {
                let message = GrammarText::Unreachable {
                    symbol: text,
                    axiom: Quoted::new(&grammar.nonterminals[grammar.start.0]),
                };
                reporter.report(Diagnostic::new(Code::UnreachableSymbol, span, message));
            } else if yields.of_symbols(&[Symbol::Nonterminal(name)]).is_none() {
                let why = if productions[name.0].is_empty() {
                    GrammarText::HasNoProductions
                } else {
                    GrammarText::NoProductionEnds
                };
                reporter.report(
                    Diagnostic::new(Code::UnproductiveSymbol, span, GrammarText::Unproductive(text))
                        .label(why),
                );
            }
        }
    }
}
