//! Turns the names in a written grammar into terminals and nonterminals.

use myjs_diagnostics::{Quoted, Source, Span, closest};
use myjs_grammar::{Grammar, MAX_PRODUCTIONS, Nonterminal, Production, Symbol, Terminal};
use myjs_pipeline::messages::did_you_mean;
use rustc_hash::{FxHashMap, FxHashSet};

use super::course::COMMENT;
use super::doubts;
use super::file::{GrammarFile, Mapping, Notation};
use super::signs::{is_lambda_name, is_lambda_sign, with_straight_primes};
use super::written::{Word, Written, lines, words};
use crate::codes::Code;
use crate::messages::{Diagnostic, GrammarText, Reporter};

/// Some of the algorithms take quadratic time, so a grammar's size has a limit.
const MAX_SYMBOLS: usize = 4 * MAX_PRODUCTIONS;

pub(super) fn resolve(
    source: &Source,
    mut written: Written<'_>,
    reporter: &mut Reporter,
) -> Option<GrammarFile> {
    remove_lambdas(&mut written);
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
    doubts::warn_of_symbols(&written, reporter);
    doubts::warn_of_numbers(&written, reporter);
    let grammar = Grammar {
        terminals: vec!["$".to_owned()],
        nonterminals: Vec::new(),
        productions: Vec::new(),
        start: Nonterminal(0),
    };
    let known = FxHashMap::from_iter([("$".to_owned(), Symbol::Terminal(Terminal::END))]);
    let mut resolver = Resolver { file: GrammarFile::of(grammar, Notation::Arrows), known, reporter };
    match &written.declared {
        Some(declared) => {
            resolver.file.notation = Notation::Course;
            declared.nonterminals.iter().for_each(|&word| resolver.declare_nonterminal(word));
            declared.terminals.iter().for_each(|&word| resolver.declare_terminal(word));
        }
        None => {
            written.productions.iter().for_each(|production| resolver.declare_nonterminal(production.left));
            let unknown: Vec<_> = written
                .productions
                .iter()
                .flat_map(|production| &production.right)
                .filter(|word| !resolver.known.contains_key(&with_straight_primes(word.text)))
                .collect();
            unknown.into_iter().for_each(|&word| resolver.declare_terminal(word));
        }
    }
    let start = resolver.nonterminal(written.axiom.unwrap_or(first_production.left));
    for production in &written.productions {
        let (left, right) = (
            resolver.nonterminal(production.left),
            production.right.iter().filter_map(|&word| resolver.symbol(word)).collect(),
        );
        resolver.file.grammar.productions.extend(left.map(|left| Production { left, right }));
        resolver.file.production_spans.push(production.span);
    }
    resolver.file.grammar.start = start?;
    let mentions = resolver.mentions(&written);
    Some(GrammarFile { mappings: mappings(source), mentions, ..resolver.file })
}

/// A name such as `Epsilon` is the empty string unless it has rules, or stands beside other symbols.
fn remove_lambdas(written: &mut Written<'_>) {
    let symbols = written.productions.iter().flat_map(|production| {
        production.right.iter().filter(|_| production.right.len() > 1).chain([&production.left])
    });
    let symbols: FxHashSet<_> = symbols.map(|word| word.text).collect();
    let is_lambda = |word: &Word<'_>| {
        word.bare()
            .is_some_and(|text| is_lambda_sign(text) || is_lambda_name(text) && !symbols.contains(text))
    };
    let rights = written.productions.iter_mut().map(|production| &mut production.right);
    for list in rights.chain(written.declared.as_mut().map(|declared| &mut declared.terminals)) {
        list.retain(|word| !is_lambda(word));
    }
}

fn mappings(source: &Source) -> Vec<Mapping> {
    let comments = lines(source).filter_map(|(line, offset)| {
        let comment = line[line.find(COMMENT).or_else(|| line.find("//"))?..].trim_start_matches('/');
        Some((comment, offset + line.len() - comment.len()))
    });
    let mappings =
        comments.filter_map(|(comment, offset)| match words(comment, offset).collect::<Vec<_>>()[..] {
            [Word { text: "terminal", .. }, name, Word { text: "=", .. }, spelling] => Some(Mapping {
                terminal: name.text.into(),
                spelling: spelling.text.into(),
                span: spelling.span,
            }),
            _ => None,
        });
    mappings.collect()
}

struct Resolver<'reporter> {
    file: GrammarFile,
    known: FxHashMap<String, Symbol>,
    reporter: &'reporter mut Reporter,
}

impl Resolver<'_> {
    fn mentions(&self, written: &Written<'_>) -> Vec<(Span, Nonterminal)> {
        let declared = written.declared.iter().flat_map(|declared| &declared.nonterminals);
        let used = written
            .productions
            .iter()
            .flat_map(|production| production.right.iter().chain([&production.left]));
        let words = declared.chain(&written.axiom).chain(used);
        words
            .filter_map(|word| {
                Some((word.span, self.known.get(&with_straight_primes(word.text))?.nonterminal()?))
            })
            .collect()
    }

    fn declare_nonterminal(&mut self, word: Word<'_>) {
        self.known.entry(with_straight_primes(word.text)).or_insert_with(|| {
            self.file.grammar.nonterminals.push(word.text.to_owned());
            self.file.nonterminal_spans.push(word.span);
            Symbol::Nonterminal(Nonterminal(self.file.nonterminal_spans.len() - 1))
        });
    }

    fn declare_terminal(&mut self, word: Word<'_>) {
        let symbol = *self.known.entry(with_straight_primes(word.text)).or_insert_with(|| {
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

    fn symbol(&mut self, word: Word<'_>) -> Option<Symbol> {
        let symbol = self.known.get(&with_straight_primes(word.text)).copied();
        if symbol.is_none() && !self.reporter.is_full() {
            let error = Diagnostic::new(
                Code::UndeclaredSymbol,
                word.span,
                GrammarText::Undeclared(Quoted::new(word.text)),
            );
            let names =
                self.file.grammar.nonterminals.iter().chain(&self.file.grammar.terminals).map(String::as_str);
            self.reporter.report(match closest(word.text, names.chain(["lambda"])) {
                Some(meant) => did_you_mean(error, word.span, meant),
                None => error.help(GrammarText::HowToDeclare),
            });
        }
        symbol
    }

    fn nonterminal(&mut self, word: Word<'_>) -> Option<Nonterminal> {
        let name = self.symbol(word)?.nonterminal();
        if name.is_none() {
            let message = GrammarText::NonterminalNeeded(Quoted::new(word.text));
            self.reporter.report(Diagnostic::new(Code::FaultyGrammar, word.span, message));
        }
        name
    }
}
