//! The `A -> a B | .` notation. The first production's left side is the axiom, and a symbol may be quoted.

use logos::Logos;
use myjs_diagnostics::{Source, Span};
use myjs_grammar::{Grammar, Production, Symbol};

use super::{LAMBDA, Word, Written, WrittenProduction};
use crate::codes::Code;
use crate::messages::{Diagnostic, GrammarText, Reporter};

#[derive(Clone, Copy, Logos, PartialEq, Eq)]
#[logos(skip r"\s+")]
#[logos(skip(r"(#|////)[^\n]*", allow_greedy = true, priority = 20))]
enum Kind {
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

pub(super) fn read<'a>(source: &'a Source, reporter: &mut Reporter) -> Option<Written<'a>> {
    let mut tokens = Vec::new();
    for (kind, range) in Kind::lexer(source.text()).spanned() {
        let (text, span) = (&source.text()[range.clone()], Span::from(range));
        match kind {
            Ok(Kind::Quoted) => tokens.push((Kind::Quoted, Word { text: &text[1..text.len() - 1], span })),
            Ok(kind) => tokens.push((kind, Word { text, span })),
            Err(()) => {
                reporter.report(Diagnostic::new(Code::FaultyGrammar, span, GrammarText::BadQuotedSymbol))
            }
        }
    }
    let mut written = Written::default();
    for sentence in tokens
        .split_inclusive(|(kind, _)| *kind == Kind::Dot)
        .filter(|_| !reporter.has_errors())
        .collect::<Vec<_>>()
    {
        if let Err((span, message)) = productions_of(sentence, &mut written.productions) {
            reporter.report(Diagnostic::new(Code::FaultyGrammar, span, message));
        }
    }
    Some(written).filter(|_| !reporter.has_errors())
}

/// `sentence` ends at a dot, or at the end of the file.
fn productions_of<'a>(
    sentence: &[(Kind, Word<'a>)],
    productions: &mut Vec<WrittenProduction<'a>>,
) -> Result<(), (Span, GrammarText)> {
    let [(Kind::Bare | Kind::Quoted, left), (Kind::Arrow, arrow), rest @ ..] = sentence else {
        return Err((sentence[0].1.span, GrammarText::ExpectedProduction));
    };
    if let Some(second_arrow) = rest.iter().position(|(kind, _)| *kind == Kind::Arrow) {
        return Err((sentence[second_arrow].1.span.just_after(), GrammarText::ExpectedDot));
    }
    let [body @ .., (Kind::Dot, dot)] = rest else {
        return Err((
            rest.last().map_or(arrow, |(_, last)| last).span.just_after(),
            GrammarText::ExpectedDot,
        ));
    };
    for alternative in body.split(|(kind, _)| *kind == Kind::Bar) {
        let right =
            alternative.iter().filter(|(kind, word)| *kind == Kind::Quoted || !LAMBDA.contains(&word.text));
        let own_span = alternative
            .iter()
            .map(|(_, word)| word.span)
            .reduce(Span::to)
            .filter(|_| alternative.len() < body.len());
        productions.push(WrittenProduction {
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
