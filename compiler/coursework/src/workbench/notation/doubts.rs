//! Warnings about text that its author may have meant another way. Each kind is given once, and says how it was read.

use myjs_diagnostics::Quoted;

use super::signs::is_like_lambda;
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
    let warning = |word: &Word<'_>| {
        Diagnostic::new(Code::DoubtfulNotation, word.span, Doubt::ReadAsTerminal(Quoted::new(word.text)))
    };
    // An editor that saves in a legacy encoding turns `λ` into `?`.
    let mut lone_symbols = written
        .productions
        .iter()
        .filter(|production| production.right.len() == 1)
        .map(|production| &production.right[0]);
    if let Some(word) = find(is_like_lambda).or_else(|| lone_symbols.find(|word| word.bare() == Some("?"))) {
        reporter.report(warning(word).help(Doubt::HowToWriteLambda));
    }
    if let Some(word) = find(|text| text.starts_with('<') && text.contains(char::is_alphabetic)) {
        reporter.report(warning(word).label(Doubt::HasNoRules));
    }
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

/// A `;` at the end of every rule may be meant as a full stop.
pub(super) fn warn_of_semicolons(rules: &[Vec<Token<'_>>], reporter: &mut Reporter) {
    let ends: Vec<_> =
        rules.iter().filter_map(|rule| Some((rule.first()?.word.text, rule.last()?.word))).collect();
    if let [(first, end), ..] = ends[..]
        && ends.iter().all(|(_, end)| end.bare() == Some(";"))
        && ends.iter().any(|&(left, _)| left != first)
    {
        let warning =
            Diagnostic::new(Code::DoubtfulNotation, end.span, Doubt::ReadAsTerminal(Quoted::new(end.text)));
        reporter.report(warning.help(Doubt::SemicolonEndsNothing));
    }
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
