//! The arrow notation, as on a blackboard or in a report: `A -> a B | lambda`. It declares nothing.
//!
//! Either every rule ends at a dot, or each ends with its line.

use myjs_diagnostics::{Source, Span};
use myjs_grammar::{Grammar, Production, Symbol};
use rustc_hash::FxHashSet;

use super::signs::{PLAIN_SIGNS, is_like_lambda};
use super::tokens::{Kind, Line, Token, tokenise};
use super::written::{LeftSides, Word, Written, WrittenProduction};
use super::{doubts, ebnf, joined};
use crate::codes::Code;
use crate::messages::{Diagnostic, GrammarText, Reporter};

/// A line before the rules that has one of these words, and ends in a nonterminal, names the axiom.
const AXIOM_WORDS: [&str; 5] = ["axioma", "axiom", "start", "inicial", "g"];

/// How many tokens back the `{` of a semantic action is looked for.
const LONGEST_ACTION: usize = 60;

type Fault = (Span, GrammarText);

/// What ends a rule.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Ending {
    Dot,
    /// As in yacc, whose arrow is `:`.
    Semicolon,
    Line,
}

impl Ending {
    fn of(lines: &[Line<'_>]) -> Self {
        let ends_a_line =
            |ending: Ending| lines.iter().filter_map(|line| line.tokens.last()).any(|last| ending.is(last));
        let tokens = || lines.iter().flat_map(|line| &line.tokens);
        let is_like_yacc = tokens()
            .any(|token| token.kind == Kind::Arrow && PLAIN_SIGNS.contains(&token.word.text))
            && tokens().last().is_some_and(|last| Ending::Semicolon.is(last));
        // After several rules with no dots, a last line with a dot and no arrow is a sentence.
        let ends_in_a_sentence = lines.split_last().is_some_and(|(last, rules)| {
            !contains_arrow(&last.tokens)
                && last.tokens[0].kind == Kind::Symbol
                && rules.iter().filter(|line| contains_arrow(&line.tokens)).count() > 1
                && !rules.iter().flat_map(|line| &line.tokens).any(|token| Ending::Dot.is(token))
        });
        match (ends_a_line(Ending::Dot) && !ends_in_a_sentence, is_like_yacc) {
            (true, _) => Ending::Dot,
            (false, true) => Ending::Semicolon,
            (false, false) => Ending::Line,
        }
    }

    fn is(self, token: &Token<'_>) -> bool {
        match self {
            Ending::Dot => token.kind == Kind::Dot,
            Ending::Semicolon => token.word.bare() == Some(";"),
            Ending::Line => false,
        }
    }
}

pub(super) fn read<'a>(source: &'a Source, reporter: &mut Reporter) -> Option<Written<'a>> {
    let mut titles = tokenise(source);
    let first_rule = (0..titles.len()).find(|&index| has_arrow(&titles[index..])).unwrap_or(0);
    let mut lines = titles.split_off(first_rule);
    take_trailing_numbers(&mut lines);
    let (ending, mut written) = (Ending::of(&lines), Written::default());
    written.numbers = lines.iter().filter_map(|line| Some((line.number?, line.span))).collect();

    let rules = rules(&lines, ending);
    let mut faults = Vec::new();
    for rule in &rules {
        faults.extend(productions_of(rule, ending, &mut written.productions).err());
    }
    if faults.is_empty() {
        faults.extend(read_titles(&titles, &mut written).err());
    }
    // One habit, such as leaving out dots, is reported once.
    faults.dedup_by(|(_, message), (_, earlier)| message == earlier);
    for (span, message) in faults {
        let help = match message {
            GrammarText::ExpectedDot => Some(GrammarText::DotsOrNone),
            GrammarText::ExpectedProduction => Some(GrammarText::HowToContinue),
            _ => None,
        };
        reporter.report(
            help.into_iter().fold(Diagnostic::new(Code::FaultyGrammar, span, message), Diagnostic::help),
        );
    }
    if reporter.has_errors() {
        return None;
    }
    ebnf::check(&rules, reporter);
    if ending == Ending::Line {
        doubts::warn_of_punctuation(&rules, &written.productions, reporter);
        joined::separate(&mut written.productions, reporter);
    }
    joined::warn(&written.productions, reporter);
    doubts::warn_of_remarks(&lines, &written.productions, reporter);
    Some(written).filter(|_| !reporter.has_errors())
}

fn contains_arrow(tokens: &[Token<'_>]) -> bool {
    tokens.iter().any(|token| token.kind == Kind::Arrow)
}

/// Whether the first line has an arrow, or is a left side whose arrow starts the next line.
fn has_arrow(lines: &[Line<'_>]) -> bool {
    match lines {
        [first, second, ..] if first.tokens.len() == 1 && second.tokens[0].kind == Kind::Arrow => true,
        _ => lines.first().is_some_and(|first| contains_arrow(&first.tokens)),
    }
}

/// Takes a `(3)` or a `[3]` off the end of each line, if they all have one.
fn take_trailing_numbers(lines: &mut [Line<'_>]) {
    fn trailing<'a>(line: &Line<'a>) -> Option<Word<'a>> {
        let [.., last, open, number, close] = &line.tokens[..] else { return None };
        let is_number = number.word.bare()?.parse::<usize>().is_ok() && !last.word.touches(&open.word);
        (is_number && matches!((open.word.bare()?, close.word.bare()?), ("(", ")") | ("[", "]")))
            .then_some(number.word)
    }
    if lines.len() > 1 && lines.iter().all(|line| trailing(line).is_some()) {
        for line in lines {
            line.number = trailing(line);
            line.tokens.truncate(line.tokens.len() - 3);
        }
    }
}

/// The tokens of each rule, with all of its alternatives.
fn rules<'a>(lines: &[Line<'a>], ending: Ending) -> Vec<Vec<Token<'a>>> {
    if ending != Ending::Line {
        let tokens: Vec<_> = lines.iter().flat_map(|line| &line.tokens).copied().collect();
        return tokens.split_inclusive(|token| ending.is(token)).map(<[_]>::to_vec).collect();
    }
    let mut rules: Vec<Vec<Token<'a>>> = Vec::new();
    for (index, line) in lines.iter().enumerate() {
        let is_open =
            |rule: &[Token<'_>]| rule.last().is_some_and(|last| matches!(last.kind, Kind::Bar | Kind::Arrow));
        match (rules.last_mut(), line.tokens[0]) {
            (Some(rule), first @ Token { kind: Kind::Arrow, .. }) if rule.len() > 1 => {
                rule.push(Token { kind: Kind::Bar, ..first });
                rule.extend(&line.tokens[1..]);
            }
            // A `|` at the end of one line and at the start of the next is a single one.
            (Some(rule), Token { kind: Kind::Bar, .. })
                if rule.last().is_some_and(|last| last.kind == Kind::Bar) =>
            {
                rule.extend(&line.tokens[1..]);
            }
            (Some(rule), Token { kind: Kind::Bar | Kind::Arrow, .. }) => rule.extend(&line.tokens),
            (Some(rule), _) if is_open(rule) && !has_arrow(&lines[index..]) => rule.extend(&line.tokens),
            _ => rules.push(line.tokens.clone()),
        }
    }
    rules
}

fn productions_of<'a>(
    rule: &[Token<'a>],
    ending: Ending,
    productions: &mut Vec<WrittenProduction<'a>>,
) -> Result<(), Fault> {
    let [Token { kind: Kind::Symbol, word: left }, Token { kind: Kind::Arrow, .. }, rest @ ..] = rule else {
        let message = if contains_arrow(rule) {
            GrammarText::LeftSideIsOneSymbol
        } else {
            GrammarText::ExpectedProduction
        };
        return Err((rule[0].word.span, message));
    };
    let last = &rule[rule.len() - 1];
    for (index, token) in rest.iter().enumerate() {
        let is_attribute = || {
            rest.get(index + 1).is_some_and(|next| token.word.touches(&next.word))
                && rest[..index]
                    .iter()
                    .rev()
                    .take(LONGEST_ACTION)
                    .any(|earlier| earlier.word.bare() == Some("{"))
        };
        return Err(match token.kind {
            Kind::Arrow if ending == Ending::Dot => {
                (rule[index].word.span.just_after(), GrammarText::ExpectedDot)
            }
            Kind::Arrow => (token.word.span, GrammarText::SecondArrow),
            Kind::Ellipsis => (token.word.span, GrammarText::Ellipsis),
            Kind::UnclearBars => (token.word.span, GrammarText::UnclearBars),
            Kind::UnclosedQuote => (token.word.span, GrammarText::UnclosedQuote),
            Kind::Dot if ending != Ending::Dot && is_attribute() => {
                (token.word.span, GrammarText::SemanticAction)
            }
            Kind::Symbol | Kind::Bar | Kind::Dot => continue,
        });
    }
    let body = match rest {
        [body @ .., end] if ending.is(end) => body,
        _ if ending == Ending::Dot => return Err((last.word.span.just_after(), GrammarText::ExpectedDot)),
        _ => rest,
    };
    for alternative in body.split(|token| token.kind == Kind::Bar) {
        let own_span = alternative
            .iter()
            .map(|token| token.word.span)
            .reduce(Span::to)
            .filter(|_| alternative.len() < body.len());
        productions.push(WrittenProduction {
            left: *left,
            // `""` is the empty string.
            right: alternative.iter().map(|token| token.word).filter(|word| !word.text.is_empty()).collect(),
            span: own_span.unwrap_or(left.span.to(last.word.span)),
        });
    }
    Ok(())
}

/// The lines before the first rule are skipped, unless one names the axiom or looks like a rule that lost its arrow.
fn read_titles<'a>(titles: &[Line<'a>], written: &mut Written<'a>) -> Result<(), Fault> {
    let lefts = LeftSides::of(&written.productions);
    let rights: FxHashSet<_> =
        written.productions.iter().flat_map(|production| &production.right).map(|word| word.text).collect();
    let is_symbol = |word: &Word<'_>| lefts.contains(word.text) || rights.contains(word.text);
    for title in titles {
        let is_name = |word: &Word<'_>| word.text.contains(char::is_alphabetic);
        let names: Vec<_> = title.tokens.iter().map(|token| token.word).filter(is_name).collect();
        let [first, others @ ..] = &names[..] else { continue };
        let has = |sign| title.tokens.iter().any(|token| token.word.text == sign);
        let speaks_of_axiom = names.iter().any(|word| AXIOM_WORDS.contains(&&*word.text.to_lowercase()));
        let is_a_list = has("=") && has("{") || has(":") && !is_symbol(first) && first.text.len() > 2;
        let starts_like_a_rule = first.text.len() <= 3 && !first.text.contains(char::is_lowercase)
            || title.tokens.get(1).is_some_and(|second| !second.word.text.contains(char::is_alphanumeric));
        let is_like_a_rule = is_symbol(first)
            || has("|")
            || others.iter().any(is_symbol) && (starts_like_a_rule || others.iter().all(is_symbol));
        if let Some(axiom) = others.last().filter(|last| speaks_of_axiom && lefts.contains(last.text)) {
            written.axiom = Some(*axiom);
        } else if is_like_a_rule && !is_a_list {
            return Err((title.span, GrammarText::ExpectedProduction));
        }
    }
    Ok(())
}

pub(super) fn write(grammar: &Grammar) -> String {
    let spelt = |symbol| {
        let name = grammar.name(symbol);
        let is_plain = name.starts_with(char::is_alphanumeric)
            && name.chars().all(|character| character.is_alphanumeric() || character == '_');
        match name {
            _ if is_plain && !is_like_lambda(name) => format!("{name} "),
            _ if name.contains('"') => format!("'{name}' "),
            _ => format!("\"{name}\" "),
        }
    };
    let mut productions: Vec<_> = grammar.productions.iter().collect();
    productions.sort_by_key(|production| production.left != grammar.start);
    let line = |production: &&Production| {
        format!(
            "{}-> {}.\n",
            spelt(Symbol::Nonterminal(production.left)),
            production.right.iter().copied().map(spelt).collect::<String>()
        )
    };
    productions.iter().map(line).collect()
}
