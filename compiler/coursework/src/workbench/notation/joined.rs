//! Symbols with no spaces between them, as in a textbook's `S -> aSb` and `E -> TE'`.

use myjs_diagnostics::Quoted;
use rustc_hash::FxHashSet;

use super::signs::{PRIMES, is_like_lambda};
use super::written::{LeftSides, Word, WrittenProduction};
use crate::codes::Code;
use crate::messages::{Diagnostic, Doubt, Reporter};
use crate::workbench::token_names::meanings;

/// A longer word is taken for a name.
const LONGEST_WORD: usize = 16;
/// More small letters in a row are taken for part of a name, such as `listaE`.
const MOST_SMALL_LETTERS: usize = 3;

/// Takes the words apart in a grammar whose nonterminals are single capitals, and that never puts a space between names.
pub(super) fn separate(productions: &mut [WrittenProduction<'_>], reporter: &mut Reporter) {
    let lefts = LeftSides::of(productions);
    let is_name = |word: &Word<'_>| word.text.starts_with(char::is_alphanumeric);
    let has_spaces = productions
        .iter()
        .flat_map(|production| production.right.windows(2))
        .any(|pair| pair.iter().all(is_name) && !pair[0].touches(&pair[1]));
    let is_capital = |left: &str| {
        left.strip_prefix(|first: char| first.is_ascii_uppercase())
            .is_some_and(|rest| rest.chars().all(|mark| mark.is_ascii_digit() || PRIMES.contains(&mark)))
    };
    if has_spaces || !productions.iter().all(|production| is_capital(production.left.text)) {
        return;
    }
    let Some((word, parts)) = first_joined(productions, &lefts, |_| true) else { return };
    let message = Doubt::ReadAsSeveral { word: Quoted::new(word.text), symbols: spaced(&parts) };
    reporter.report(Diagnostic::new(Code::DoubtfulNotation, word.span, message).help(Doubt::HowToSeparate));
    for production in productions {
        production.right = production
            .right
            .iter()
            .flat_map(|word| pieces(word, &lefts).unwrap_or_else(|| vec![*word]))
            .collect();
    }
}

/// Warns of a terminal that is made wholly of the grammar's other symbols, or of single letters and nonterminals.
pub(super) fn warn(productions: &[WrittenProduction<'_>], reporter: &mut Reporter) {
    let lefts = LeftSides::of(productions);
    let rights: FxHashSet<_> =
        productions.iter().flat_map(|production| &production.right).map(|word| word.text).collect();
    let is_known = |piece: &Word<'_>| lefts.contains(piece.text) || rights.contains(piece.text);
    let is_likely = |parts: &[Word<'_>]| {
        parts.iter().all(is_known)
            || parts.windows(2).all(|pair| pair.iter().any(|piece| lefts.contains(piece.text)))
    };
    if let Some((word, _)) = first_joined(productions, &lefts, is_likely) {
        let warning =
            Diagnostic::new(Code::DoubtfulNotation, word.span, Doubt::ReadAsOne(Quoted::new(word.text)));
        reporter.report(warning.help(Doubt::HowToSeparate));
    }
}

fn first_joined<'a>(
    productions: &[WrittenProduction<'a>],
    lefts: &LeftSides,
    is_likely: impl Fn(&[Word<'a>]) -> bool,
) -> Option<(Word<'a>, Vec<Word<'a>>)> {
    let words = productions.iter().flat_map(|production| &production.right);
    let mut joined = words
        .filter(|word| word.text.contains(char::is_uppercase))
        .filter_map(|word| Some((*word, pieces(word, lefts)?)));
    joined.find(|(_, parts)| parts.iter().any(|piece| lefts.contains(piece.text)) && is_likely(parts))
}

/// The nonterminals, small letters and names of tokens that `word` is made of. `None` if it is one symbol.
fn pieces<'a>(word: &Word<'a>, lefts: &LeftSides) -> Option<Vec<Word<'a>>> {
    let is_token = |text: &str| {
        text.len() > 2 && !meanings(text).is_empty() || matches!(text, "id" | "if" | "do" | "or" | "then")
    };
    let text = word
        .bare()
        .filter(|text| text.len() <= LONGEST_WORD && !lefts.contains(text) && !is_like_lambda(text))?;
    let (mut parts, mut start) = (Vec::new(), 0);
    while start < text.len() {
        let rest = &text[start..];
        let nonterminal =
            (1..=rest.len()).rev().filter_map(|end| rest.get(..end)).find(|start| lefts.contains(start));
        let small = rest.len() - rest.trim_start_matches(|letter: char| letter.is_ascii_lowercase()).len();
        let length = match nonterminal {
            Some(name) => name.len(),
            None if is_token(&rest[..small]) => small,
            None if (1..=MOST_SMALL_LETTERS).contains(&small)
                || rest.starts_with(|digit: char| digit.is_ascii_digit()) =>
            {
                1
            }
            None => return None,
        };
        parts.push(Word::at(&rest[..length], word.span.start() + start));
        start += length;
    }
    Some(parts).filter(|parts| parts.len() > 1 && !is_token(&text.to_lowercase()))
}

fn spaced(parts: &[Word<'_>]) -> Quoted {
    Quoted::new(&parts.iter().map(|piece| piece.text).collect::<Vec<_>>().join(" "))
}
