//! A grammar as it stands in its file, before its names are resolved.

use myjs_diagnostics::{Source, Span};
use rustc_hash::FxHashSet;

use super::signs::{is_blank, with_straight_primes};

/// A symbol as it stands in the file.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Word<'a> {
    /// Without its quotes.
    pub(crate) text: &'a str,
    pub(crate) span: Span,
}

impl<'a> Word<'a> {
    pub(crate) fn at(text: &'a str, offset: usize) -> Self {
        Self { text, span: (offset..offset + text.len()).into() }
    }

    /// Its text, unless it is in quotes. A quoted symbol is never a piece of notation.
    pub(super) fn bare(&self) -> Option<&'a str> {
        (self.span.range().len() == self.text.len()).then_some(self.text)
    }

    /// Whether `next` follows it with no space between.
    pub(super) fn touches(&self, next: &Word<'_>) -> bool {
        self.span.end() == next.span.start()
    }
}

#[derive(Default)]
pub(super) struct Written<'a> {
    /// `None` in the notation where a symbol is a nonterminal if it has a production.
    pub(super) declared: Option<Declared<'a>>,
    /// `None` for the first left side.
    pub(super) axiom: Option<Word<'a>>,
    pub(super) productions: Vec<WrittenProduction<'a>>,
    /// The numbers that the author gave to the rules, each with the span of its line.
    pub(super) numbers: Vec<(Word<'a>, Span)>,
}

pub(super) struct Declared<'a> {
    pub(super) terminals: Vec<Word<'a>>,
    pub(super) nonterminals: Vec<Word<'a>>,
}

pub(super) struct WrittenProduction<'a> {
    pub(super) left: Word<'a>,
    pub(super) right: Vec<Word<'a>>,
    pub(super) span: Span,
}

/// The names that have rules.
pub(super) struct LeftSides(FxHashSet<String>);

impl LeftSides {
    pub(super) fn of(productions: &[WrittenProduction<'_>]) -> Self {
        Self(productions.iter().map(|production| with_straight_primes(production.left.text)).collect())
    }

    pub(super) fn contains(&self, name: &str) -> bool {
        self.0.contains(&with_straight_primes(name))
    }
}

/// The words of `text`, which starts at `offset` in its file.
pub(crate) fn words(text: &str, offset: usize) -> impl Iterator<Item = Word<'_>> {
    let pieces = text.split_inclusive(is_blank).scan(offset, |start, piece| {
        Some(Word::at(piece.trim_end_matches(is_blank), std::mem::replace(start, *start + piece.len())))
    });
    pieces.filter(|word| !word.text.is_empty())
}

/// Each line, with its offset.
pub(crate) fn lines(source: &Source) -> impl Iterator<Item = (&str, usize)> {
    (1..=source.lines().count())
        .map(|line| source.lines().range(source.text(), line))
        .map(|range| (&source.text()[range.clone()], range.start))
}
