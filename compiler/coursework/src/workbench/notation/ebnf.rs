//! Finds EBNF, whose signs would otherwise pass for terminals. It is reported once.

use myjs_diagnostics::{Quoted, Span};

use super::signs::ARROWS;
use super::tokens::{Kind, Token};
use crate::codes::Code;
use crate::messages::{Diagnostic, Doubt, Reporter};

const REPETITIONS: [&str; 3] = ["*", "+", "?"];
const BRACKETS: [(&str, &str); 3] = [("(", ")"), ("[", "]"), ("{", "}")];
/// What starts a repeated or optional part, and hardly ever follows a real bracket.
const CONTINUATIONS: [&str; 10] = [",", ";", "+", "-", "*", "/", "&&", "||", "=", "else"];

/// `( … )*` is an error. What could be terminals as well is read so, with a warning.
pub(super) fn check(rules: &[Vec<Token<'_>>], reporter: &mut Reporter) {
    let places = || rules.iter().flat_map(|rule| (2..rule.len()).map(move |index| (&rule[..], index)));
    let quotes_signs = places().any(|(rule, index)| {
        rule[index].word.bare().is_none() && !rule[index].word.text.contains(char::is_alphanumeric)
    });
    let is_closer = |token: &Token<'_>| BRACKETS.iter().any(|&(_, closer)| token.word.bare() == Some(closer));
    let repeated_group =
        places().find(|&(rule, index)| is_repetition(rule, index) && is_closer(&rule[index - 1]));
    if let Some((rule, index)) = repeated_group {
        let span = Span::to(rule[index - 1].word.span, rule[index].word.span);
        reporter.report(Diagnostic::new(Code::FaultyGrammar, span, Doubt::Ebnf).help(Doubt::HowToAvoidEbnf));
    } else if let Some((rule, index)) =
        places().find(|&(rule, index)| is_repetition(rule, index) || opens_group(rule, index, quotes_signs))
    {
        let word = rule[index].word;
        let warning =
            Diagnostic::new(Code::DoubtfulNotation, word.span, Doubt::MayBeEbnf(Quoted::new(word.text)));
        reporter.report(warning.help(Doubt::HowToAvoidEbnf).help(Doubt::QuoteATerminal));
    }
}

/// A `*`, `+` or `?` that touches what it follows, and has no operand right after it.
fn is_repetition(rule: &[Token<'_>], index: usize) -> bool {
    let (previous, word) = (&rule[index - 1], &rule[index].word);
    let is_operand = |next: &Token<'_>| {
        next.kind == Kind::Symbol
            && word.touches(&next.word)
            && !matches!(next.word.text, ")" | "]" | "}" | ";")
    };
    word.bare().is_some_and(|text| REPETITIONS.contains(&text))
        && previous.kind == Kind::Symbol
        && !matches!(previous.word.bare(), Some("(" | "[" | "{" | ","))
        && previous.word.touches(word)
        && !rule.get(index + 1).is_some_and(is_operand)
}

/// Whether the token is a bracket that looks more like EBNF's than like a terminal.
fn opens_group(rule: &[Token<'_>], index: usize, quotes_signs: bool) -> bool {
    const LONGEST_GROUP: usize = 60;
    let Some(&(opener, closer)) = BRACKETS.iter().find(|(opener, _)| rule[index].word.bare() == Some(opener))
    else {
        return false;
    };
    let rest = &rule[index + 1..];
    let Some(length) = rest.iter().take(LONGEST_GROUP).position(|token| token.word.bare() == Some(closer))
    else {
        return false;
    };
    let inside = &rest[..length];
    let is_symbol = |token: Option<&Token<'_>>| token.is_some_and(|token| token.kind == Kind::Symbol);
    // In `( | )`, the brackets are two alternatives.
    if !is_symbol(inside.first()) || !is_symbol(inside.last()) {
        return false;
    }
    let has_choice = inside.iter().any(|token| token.kind == Kind::Bar)
        && !inside.iter().any(|token| token.word.text == opener);
    let starts_with_sign = CONTINUATIONS.contains(&inside[0].word.text);
    let is_repeated = rest
        .get(length + 1)
        .and_then(|token| token.word.bare())
        .is_some_and(|text| REPETITIONS.contains(&text))
        && !is_symbol(rest.get(length + 2));
    let is_formal = quotes_signs || !ARROWS.contains(&rule[1].word.text);
    let is_subscript_or_list = rule[index - 1].word.text == "id"
        || !is_symbol(rule.get(index - 1)) && !is_symbol(rest.get(length + 1));
    has_choice
        || is_repeated
        || match opener {
            "(" => inside[0].word.text == ",",
            "[" => starts_with_sign || is_formal || !is_subscript_or_list,
            _ => starts_with_sign || is_formal,
        }
}
