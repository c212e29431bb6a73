//! Warnings about text that its author may have meant another way. Each kind is given once, and says how it was read.

use myjs_diagnostics::Quoted;

use super::signs::{is_lambda_sign, is_like_lambda};
use super::tokens::{Line, Token};
use super::written::{LeftSides, Word, Written, WrittenProduction, words};
use crate::codes::Code;
use crate::messages::{Diagnostic, Doubt, Reporter};

/// Terminals that look like the empty string, or like nonterminals. A declaration leaves no doubt.
pub(super) fn warn_of_symbols(written: &Written<'_>, reporter: &mut Reporter) {
    if written.declared.is_some() {
        return;
    }
    let lefts = LeftSides::of(&written.productions);
    let find = |is_doubtful: fn(&str) -> bool| {
        let mut symbols = written.productions.iter().flat_map(|production| &production.right);
        symbols.find(|word| word.bare().is_some_and(|text| !lefts.contains(text) && is_doubtful(text)))
    };
    if let Some(word) = find(is_like_lambda).or_else(|| stand_in_for_lambda(&written.productions)) {
        reporter.report(read_as_terminal(word).help(Doubt::HowToWriteLambda));
    }
    if let Some(word) = find(|text| text.starts_with('<') && text.contains(char::is_alphabetic)) {
        reporter.report(read_as_terminal(word).label(Doubt::HasNoRules));
    }
}

fn read_as_terminal(word: &Word<'_>) -> Diagnostic {
    Diagnostic::new(Code::DoubtfulNotation, word.span, Doubt::ReadAsTerminal(Quoted::new(word.text)))
}

/// A whole alternative that may be meant as the empty string: `?`, which a legacy encoding makes of `λ`, or the `e` or
/// `€` that people type for `ε`.
fn stand_in_for_lambda<'p, 'a>(productions: &'p [WrittenProduction<'a>]) -> Option<&'p Word<'a>> {
    let symbols = || productions.iter().flat_map(|production| &production.right);
    let lone_symbols =
        || productions.iter().filter(|production| production.right.len() == 1).map(|lone| &lone.right[0]);
    let is = |text| move |word: &&Word<'_>| word.bare() == Some(text);
    // Beside a `d`, or inside a longer alternative, or where lambda has another name, `e` is just a letter.
    let e_is_a_letter = symbols().any(|word| is("d")(&word))
        || symbols().filter(is("e")).count() > lone_symbols().filter(is("e")).count()
        || productions.iter().any(|production| production.right.is_empty() || production.left.text == "e");
    lone_symbols().find(|word| matches!(word.bare(), Some("?" | "€")) || is("e")(word) && !e_is_a_letter)
}

/// A parse is a list of rule numbers, so the author's numbers must be the ones that it uses.
pub(super) fn warn_of_numbers(written: &Written<'_>, reporter: &mut Reporter) {
    for (number, line) in &written.numbers {
        let actual =
            1 + written.productions.partition_point(|production| production.span.end() <= line.start());
        if number.text.parse() != Ok(actual) {
            let message = Doubt::WrongNumber { written: Quoted::new(number.text), actual };
            return reporter
                .report(Diagnostic::new(Code::RuleNumbers, number.span, message).note(Doubt::HowRulesCount));
        }
    }
}

/// Signs that may be meant as punctuation or as a remark. One habit can show in several ways, so only the first is given.
pub(super) fn warn_of_punctuation(
    rules: &[Vec<Token<'_>>],
    productions: &[WrittenProduction<'_>],
    reporter: &mut Reporter,
) {
    let terminal = |word: Word<'_>, help| read_as_terminal(&word).help(help);
    let warning = end_of_every_rule(rules)
        .map(|end| terminal(end, Doubt::SignEndsNothing))
        .or_else(|| slash_for_bar(productions).map(|slash| terminal(slash, Doubt::BarSeparatesAlternatives)))
        .or_else(|| {
            productions
                .iter()
                .find_map(remark_in_the_margin)
                .map(|sign| terminal(sign, Doubt::HowToWriteRemarks))
        })
        .or_else(|| {
            let lambda = productions.iter().find_map(lambda_beside_symbols)?;
            let message = Doubt::LambdaIsNotAlone(Quoted::new(lambda.text));
            Some(Diagnostic::new(Code::DoubtfulNotation, lambda.span, message).help(Doubt::HowToWriteRemarks))
        });
    warning.into_iter().for_each(|warning| reporter.report(warning));
}

/// A `;` after every rule, or a `,` between every two.
fn end_of_every_rule<'a>(rules: &[Vec<Token<'a>>]) -> Option<Word<'a>> {
    let ends: Vec<_> =
        rules.iter().filter_map(|rule| Some((rule.first()?.word.text, rule.last()?.word))).collect();
    let &(first, end) = ends.first()?;
    let ended = match end.bare()? {
        ";" => &ends[..],
        "," => &ends[..ends.len() - 1],
        _ => return None,
    };
    (ended.iter().all(|(_, other)| other.bare() == end.bare()) && ends.iter().any(|&(left, _)| left != first))
        .then_some(end)
}

/// A `/` that makes no sense as a terminal: it is beside lambda, or in a recursive rule that has no other alternative.
fn slash_for_bar<'a>(productions: &[WrittenProduction<'a>]) -> Option<Word<'a>> {
    productions.iter().find_map(|production| {
        let slash = production.right.iter().find(|word| word.bare() == Some("/"))?;
        let left = production.left.text;
        let never_ends = production.right.iter().any(|word| word.text == left)
            && productions.iter().filter(|other| other.left.text == left).nth(1).is_none();
        (never_ends || lambda_beside_symbols(production).is_some()).then_some(*slash)
    })
}

/// The `(` or `--` that starts what looks like a remark, because a wide gap sets it apart from the alternative.
fn remark_in_the_margin<'a>(production: &WrittenProduction<'a>) -> Option<Word<'a>> {
    const WIDE_GAP: usize = 3;
    production.right.windows(3).find_map(|words| {
        let is_apart = words[0].span.end() + WIDE_GAP <= words[1].span.start();
        let is_prose = words[2].text.chars().filter(|letter| letter.is_lowercase()).count() > 1;
        (is_apart && is_prose && matches!(words[1].bare(), Some("(" | "--"))).then_some(words[1])
    })
}

fn lambda_beside_symbols<'a>(production: &WrittenProduction<'a>) -> Option<Word<'a>> {
    let is_lambda = |word: &&Word<'_>| word.bare().is_some_and(is_lambda_sign);
    production.right.iter().find(is_lambda).filter(|_| production.right.len() > 1).copied()
}

/// In `E -> E // T`, the comment may be meant as an operator and its operand.
pub(super) fn warn_of_remarks(
    lines: &[Line<'_>],
    productions: &[WrittenProduction<'_>],
    reporter: &mut Reporter,
) {
    let lefts = LeftSides::of(productions);
    let is_like_operand = |remark: &Word<'_>| {
        let mut words = words(remark.text, 0).map(|word| word.text);
        words.next().is_some_and(|first| lefts.contains(first))
            && words.next().is_none_or(|next| next == "|" || lefts.contains(next))
    };
    if let Some(remark) = lines.iter().filter_map(|line| line.remark).find(is_like_operand) {
        let warning = Diagnostic::new(Code::DoubtfulNotation, remark.span, Doubt::ReadAsComment);
        reporter.report(warning.help(Doubt::QuoteATerminal));
    }
}
