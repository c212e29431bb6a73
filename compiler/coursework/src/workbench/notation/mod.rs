//! Grammars as text, in the course's format or in the `A -> a B | .` notation.

mod arrows;
mod course;

use myjs_diagnostics::{Quoted, Source, Span, closest};
use myjs_grammar::{
    Grammar, MAX_PRODUCTIONS, Nonterminal, Production, ShortestYields, Symbol, Terminal, TransformError,
    reachable,
};
use myjs_pipeline::messages::did_you_mean;
use rustc_hash::FxHashMap;

use crate::codes::Code;
use crate::messages::{Diagnostic, GrammarText, Reporter};

const COMMENT: &str = "////";
const LAMBDA: [&str; 3] = ["lambda", "λ", "ε"];
/// Some of the algorithms take quadratic time, so a grammar's size has a limit.
const MAX_SYMBOLS: usize = 4 * MAX_PRODUCTIONS;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Notation {
    Course,
    Arrows,
}

/// A symbol as it stands in the file.
#[derive(Clone, Copy, Debug)]
pub(super) struct Word<'a> {
    pub(super) text: &'a str,
    pub(super) span: Span,
}

/// A file's grammar before its names are resolved.
#[derive(Default)]
struct Written<'a> {
    /// `None` in the notation where a symbol is a nonterminal if it has a production.
    declared: Option<Declared<'a>>,
    productions: Vec<WrittenProduction<'a>>,
}

struct Declared<'a> {
    terminals: Vec<Word<'a>>,
    nonterminals: Vec<Word<'a>>,
    axiom: Word<'a>,
}

struct WrittenProduction<'a> {
    left: Word<'a>,
    /// Without any lambda.
    right: Vec<Word<'a>>,
    span: Span,
}

/// A grammar, with where each of its parts was written.
#[derive(Debug)]
pub struct GrammarFile {
    pub(crate) grammar: Grammar,
    pub(crate) notation: Notation,
    pub(crate) terminal_spans: Vec<Span>,
    pub(crate) nonterminal_spans: Vec<Span>,
    pub(crate) production_spans: Vec<Span>,
    /// From `//// terminal name = spelling`.
    pub(crate) mappings: Vec<(String, String, Span)>,
}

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
            .and_then(|written| resolve(source, &written, &mut reporter))
            .filter(|_| !reporter.has_errors());
        file.as_ref().inspect(|file| file.warn_of_useless_symbols(&mut reporter));
        (file, Reporter::finish([reporter]))
    }

    /// For a grammar that has no file.
    pub(crate) fn of(grammar: Grammar, notation: Notation) -> Self {
        let spans = |count| vec![Span::default(); count];
        let (terminal_spans, nonterminal_spans) =
            (spans(grammar.terminals.len()), spans(grammar.nonterminals.len()));
        Self {
            production_spans: spans(grammar.productions.len()),
            grammar,
            notation,
            terminal_spans,
            nonterminal_spans,
            mappings: Vec::new(),
        }
    }

    /// In the notation that it was read from.
    pub fn to_text(&self) -> String {
        self.text_in(self.notation)
    }

    pub(crate) fn text_in(&self, notation: Notation) -> String {
        let mappings: String = self
            .mappings
            .iter()
            .map(|(name, spelling, _)| format!("{COMMENT} terminal {name} = {spelling}\n"))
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
        Ok(Self { mappings: self.mappings, ..Self::of(grammar, self.notation) })
    }

    /// The same language with common prefixes factored out.
    pub fn left_factored(self) -> Self {
        Self {
            mappings: self.mappings,
            ..Self::of(myjs_grammar::left_factored(&self.grammar), self.notation)
        }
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

/// The words of `text`, which starts at `offset` in its file.
pub(super) fn words(text: &str, offset: usize) -> impl Iterator<Item = Word<'_>> {
    let pieces = text.split_inclusive(char::is_whitespace).scan(offset, |start, piece| {
        let (text, word_start) = (piece.trim_end(), std::mem::replace(start, *start + piece.len()));
        Some(Word { text, span: (word_start..word_start + text.len()).into() })
    });
    pieces.filter(|word| !word.text.is_empty())
}

/// Each line, with its offset.
pub(super) fn lines(source: &Source) -> impl Iterator<Item = (&str, usize)> {
    (1..=source.lines().count())
        .map(|line| source.lines().range(source.text(), line))
        .map(|range| (&source.text()[range.clone()], range.start))
}

fn resolve(source: &Source, written: &Written<'_>, reporter: &mut Reporter) -> Option<GrammarFile> {
    let Some(first_production) = written.productions.first() else {
        reporter.report(Diagnostic::new(Code::FaultyGrammar, Span::default(), GrammarText::NoProductions));
        return None;
    };
    let declarations = written
        .declared
        .as_ref()
        .map_or(0, |declared| declared.terminals.len() + declared.nonterminals.len());
    if written.productions.len() > MAX_PRODUCTIONS
        || declarations + written.productions.iter().map(|production| production.right.len()).sum::<usize>()
            > MAX_SYMBOLS
    {
        let message = GrammarText::TooLarge { productions: MAX_PRODUCTIONS, symbols: MAX_SYMBOLS };
        reporter.report(Diagnostic::about_file(Code::GrammarTooLarge, message));
        return None;
    }
    let grammar = Grammar {
        terminals: vec!["$".to_owned()],
        nonterminals: Vec::new(),
        productions: Vec::new(),
        start: Nonterminal(0),
    };
    let known = FxHashMap::from_iter([("$", Symbol::Terminal(Terminal::END))]);
    let mut resolver = Resolver { file: GrammarFile::of(grammar, Notation::Arrows), known, reporter };
    match &written.declared {
        Some(declared) => {
            resolver.file.notation = Notation::Course;
            declared.nonterminals.iter().for_each(|&word| resolver.declare_nonterminal(word));
            declared
                .terminals
                .iter()
                .filter(|word| !LAMBDA.contains(&word.text))
                .for_each(|&word| resolver.declare_terminal(word));
        }
        None => {
            written.productions.iter().for_each(|production| resolver.declare_nonterminal(production.left));
            let unknown: Vec<_> = written
                .productions
                .iter()
                .flat_map(|production| &production.right)
                .filter(|word| !resolver.known.contains_key(word.text))
                .collect();
            unknown.into_iter().for_each(|&word| resolver.declare_terminal(word));
        }
    }
    let start = resolver
        .nonterminal(written.declared.as_ref().map_or(first_production.left, |declared| declared.axiom));
    for production in &written.productions {
        let (left, right) = (
            resolver.nonterminal(production.left),
            production.right.iter().filter_map(|&word| resolver.symbol(word)).collect(),
        );
        resolver.file.grammar.productions.extend(left.map(|left| Production { left, right }));
        resolver.file.production_spans.push(production.span);
    }
    resolver.file.grammar.start = start?;
    Some(GrammarFile { mappings: mappings(source), ..resolver.file })
}

fn mappings(source: &Source) -> Vec<(String, String, Span)> {
    let comments = lines(source).filter_map(|(line, offset)| {
        line.find(COMMENT).map(|at| (&line[at + COMMENT.len()..], offset + at + COMMENT.len()))
    });
    let mappings =
        comments.filter_map(|(comment, offset)| match words(comment, offset).collect::<Vec<_>>()[..] {
            [Word { text: "terminal", .. }, name, Word { text: "=", .. }, spelling] => {
                Some((name.text.to_owned(), spelling.text.to_owned(), spelling.span))
            }
            _ => None,
        });
    mappings.collect()
}

struct Resolver<'a, 'reporter> {
    file: GrammarFile,
    known: FxHashMap<&'a str, Symbol>,
    reporter: &'reporter mut Reporter,
}

impl<'a> Resolver<'a, '_> {
    fn declare_nonterminal(&mut self, word: Word<'a>) {
        self.known.entry(word.text).or_insert_with(|| {
            self.file.grammar.nonterminals.push(word.text.to_owned());
            self.file.nonterminal_spans.push(word.span);
            Symbol::Nonterminal(Nonterminal(self.file.nonterminal_spans.len() - 1))
        });
    }

    fn declare_terminal(&mut self, word: Word<'a>) {
        let symbol = *self.known.entry(word.text).or_insert_with(|| {
            self.file.grammar.terminals.push(word.text.to_owned());
            self.file.terminal_spans.push(word.span);
            Symbol::Terminal(Terminal(self.file.terminal_spans.len() - 1))
        });
        if let Symbol::Nonterminal(name) = symbol {
            let error = Diagnostic::new(
                Code::FaultyGrammar,
                word.span,
                GrammarText::TerminalAndNonterminal(Quoted::new(word.text)),
            );
            self.reporter
                .report(error.related(self.file.nonterminal_spans[name.0], GrammarText::ListedAsNonterminal));
        }
    }

    fn symbol(&mut self, word: Word<'a>) -> Option<Symbol> {
        let symbol = self.known.get(word.text).copied();
        if symbol.is_none() && !self.reporter.is_full() {
            let error = Diagnostic::new(
                Code::UndeclaredSymbol,
                word.span,
                GrammarText::Undeclared(Quoted::new(word.text)),
            );
            let names =
                self.file.grammar.nonterminals.iter().chain(&self.file.grammar.terminals).map(String::as_str);
            self.reporter.report(match closest(word.text, names.chain(LAMBDA)) {
                Some(meant) => did_you_mean(error, word.span, meant),
                None => error.help(GrammarText::HowToDeclare),
            });
        }
        symbol
    }

    fn nonterminal(&mut self, word: Word<'a>) -> Option<Nonterminal> {
        let name = self.symbol(word)?.nonterminal();
        if name.is_none() {
            let message = GrammarText::NonterminalNeeded(Quoted::new(word.text));
            self.reporter.report(Diagnostic::new(Code::FaultyGrammar, word.span, message));
        }
        name
    }
}
