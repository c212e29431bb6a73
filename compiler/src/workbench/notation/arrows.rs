//! The `A -> a B | .` notation. The first rule's left side is the axiom, and a symbol may be quoted.

use logos::Logos;
use myjs_grammar::{Grammar, Rule, Symbol};

use super::{LAMBDA, Word, Written, WrittenRule};
use crate::diagnostic::{Code, Diagnostic, Sink};
use crate::source::{Source, Span};

#[derive(Clone, Copy, Logos, PartialEq, Eq)]
#[logos(skip r"\s+")]
#[logos(skip(r"(#|////)[^\n]*", allow_greedy = true, priority = 20))]
enum Piece {
    #[regex("->|→", priority = 10)]
    Arrow,
    #[token("|")]
    Bar,
    #[token(".")]
    Dot,
    #[regex(r#""[^"\n]+"|'[^'\n]+'"#)]
    Quoted,
    /// A name, perhaps with primes, or a run of punctuation.
    #[regex(r#"[\w$]+'*|[^\s\w$.|"'#→]+"#)]
    Bare,
}

pub(super) fn read<'a>(source: &'a Source, sink: &mut Sink) -> Option<Written<'a>> {
    let mut pieces = Vec::new();
    for (piece, range) in Piece::lexer(source.text()).spanned() {
        let (text, span) = (&source.text()[range.clone()], Span::from(range));
        match piece {
            Ok(Piece::Quoted) => pieces.push((Piece::Quoted, Word { text: &text[1..text.len() - 1], span })),
            Ok(piece) => pieces.push((piece, Word { text, span })),
            Err(()) => sink.report(Diagnostic::new(
                Code::FaultyGrammar,
                span,
                "this quoted symbol is empty, or is never closed",
            )),
        }
    }
    let mut written = Written::default();
    for sentence in pieces
        .split_inclusive(|(piece, _)| *piece == Piece::Dot)
        .filter(|_| !sink.has_errors())
        .collect::<Vec<_>>()
    {
        if let Err((span, message)) = rules_of(sentence, &mut written.rules) {
            sink.report(Diagnostic::new(Code::FaultyGrammar, span, message));
        }
    }
    Some(written).filter(|_| !sink.has_errors())
}

/// `sentence` ends at a dot, or at the end of the file.
fn rules_of<'a>(
    sentence: &[(Piece, Word<'a>)],
    rules: &mut Vec<WrittenRule<'a>>,
) -> Result<(), (Span, &'static str)> {
    const MISSING_DOT: &str = "expected `.` at the end of this rule";
    let [(Piece::Bare | Piece::Quoted, left), (Piece::Arrow, arrow), rest @ ..] = sentence else {
        return Err((sentence[0].1.span, "expected a rule, such as `A -> a B | .`"));
    };
    if let Some(second_arrow) = rest.iter().position(|(piece, _)| *piece == Piece::Arrow) {
        return Err((sentence[second_arrow].1.span.just_after(), MISSING_DOT));
    }
    let [body @ .., (Piece::Dot, dot)] = rest else {
        return Err((rest.last().map_or(arrow, |(_, last)| last).span.just_after(), MISSING_DOT));
    };
    for alternative in body.split(|(piece, _)| *piece == Piece::Bar) {
        let right = alternative
            .iter()
            .filter(|(piece, word)| *piece == Piece::Quoted || !LAMBDA.contains(&word.text));
        let own_span = alternative
            .iter()
            .map(|(_, word)| word.span)
            .reduce(Span::to)
            .filter(|_| alternative.len() < body.len());
        rules.push(WrittenRule {
            left: *left,
            right: right.map(|&(_, word)| word).collect(),
            span: own_span.unwrap_or(left.span.to(dot.span)),
        });
    }
    Ok(())
}

pub(super) fn write(grammar: &Grammar) -> String {
    let spelt = |symbol| {
        let name = grammar.name(symbol);
        let is_plain = name.starts_with(char::is_alphanumeric)
            && name.chars().all(|character| character.is_alphanumeric() || character == '_');
        match name {
            _ if is_plain && !LAMBDA.contains(&name) => format!("{name} "),
            _ if name.contains('"') => format!("'{name}' "),
            _ => format!("\"{name}\" "),
        }
    };
    let mut rules: Vec<_> = grammar.rules.iter().collect();
    rules.sort_by_key(|rule| rule.left != grammar.start);
    let line = |rule: &&Rule| {
        format!(
            "{}-> {}.\n",
            spelt(Symbol::Nonterminal(rule.left)),
            rule.right.iter().copied().map(spelt).collect::<String>()
        )
    };
    rules.iter().map(line).collect()
}
