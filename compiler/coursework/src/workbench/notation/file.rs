//! A grammar that has been read.

use myjs_diagnostics::Span;
use myjs_grammar::{Grammar, Nonterminal, Terminal};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Notation {
    Course,
    Arrows,
}

/// A comment `//// terminal name = spelling`.
#[derive(Debug)]
pub(crate) struct Mapping {
    pub(crate) terminal: String,
    pub(crate) spelling: String,
    /// That of the spelling.
    pub(crate) span: Span,
}

/// A grammar, with where each of its parts was written.
#[derive(Debug)]
pub struct GrammarFile {
    pub(crate) grammar: Grammar,
    pub(crate) notation: Notation,
    pub(crate) terminal_spans: Vec<Span>,
    pub(crate) nonterminal_spans: Vec<Span>,
    pub(crate) production_spans: Vec<Span>,
    /// Every place that names a nonterminal.
    pub(crate) mentions: Vec<(Span, Nonterminal)>,
    pub(crate) mappings: Vec<Mapping>,
}

impl GrammarFile {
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
            mentions: Vec::new(),
            mappings: Vec::new(),
        }
    }

    /// The terminals that some production has, without the end of the input.
    pub(crate) fn used_terminals(&self) -> Vec<Terminal> {
        let symbols = self.grammar.productions.iter().flat_map(|production| &production.right);
        let mut used: Vec<_> = symbols
            .filter_map(|symbol| symbol.terminal())
            .filter(|&terminal| terminal != Terminal::END)
            .collect();
        used.sort_unstable();
        used.dedup();
        used
    }
}
