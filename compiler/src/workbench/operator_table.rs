//! Reads a table of operators: on each line a level, an arity, a position, an associativity and the operators.

use myjs_grammar::{Fixity, MAX_RULES, Operator, OperatorError, expression_grammar};

use super::GrammarFile;
use super::notation::{Notation, Word, lines, words};
use crate::diagnostic::{Code, Diagnostic, Sink, quoted};
use crate::source::{Source, Span};

/// The unambiguous grammar of the table's expressions.
pub fn grammar_of_operators(source: &Source) -> Result<GrammarFile, Vec<Diagnostic>> {
    let (mut operators, mut spans, mut sink) = (Vec::new(), Vec::new(), Sink::default());
    for (line, offset) in
        lines(source).filter(|(line, _)| !line.trim().is_empty() && !line.trim_start().starts_with('#'))
    {
        let words: Vec<Word<'_>> = words(line, offset).collect();
        match row(&words) {
            Ok((level, fixity, symbols)) => {
                operators.extend(symbols.iter().map(|symbol| Operator {
                    level,
                    fixity,
                    symbol: symbol.text,
                }));
                spans.extend(symbols.iter().map(|symbol| symbol.span));
            }
            Err((span, message)) => sink.report(Diagnostic::new(Code::FaultyOperators, span, message)),
        }
    }
    if operators.len() > MAX_RULES {
        sink.report(Diagnostic::about_file(
            Code::GrammarTooLarge,
            format!("a table has at most {MAX_RULES} operators"),
        ));
    }
    if sink.has_errors() {
        return Err(Sink::finish([sink]));
    }
    let fault = |index: usize, message: &str| {
        Diagnostic::new(
            Code::FaultyOperators,
            spans[index],
            format!("{} {message}", quoted(operators[index].symbol)),
        )
    };
    let grammar = expression_grammar(&operators).map_err(|error| match error {
        OperatorError::MixedGrowth(earlier, later) => {
            fault(later, "grows the other way from an operator on its level")
                .related(spans[earlier], "this one")
                .help("an expression with both would have two trees; give one of them a level of its own")
        }
        OperatorError::SameSymbol(earlier, later) => {
            fault(later, "could not be told from an earlier operator").related(spans[earlier], "this one")
        }
        OperatorError::Reserved(index) => fault(index, "is a symbol that the grammar needs for itself"),
    });
    grammar.map(|grammar| GrammarFile::of(grammar, Notation::Course)).map_err(|error| vec![error])
}

fn row<'a, 'text>(
    words: &'a [Word<'text>],
) -> Result<(u32, Fixity, &'a [Word<'text>]), (Span, &'static str)> {
    let [level, arity, position, associativity, symbols @ ..] = words else {
        return Err((
            words[0].span,
            "expected a level, an arity, a position, an associativity and operators, as in `1 binary infix left + -`",
        ));
    };
    let level = level
        .text
        .parse()
        .map_err(|_| (level.span, "a level is a number; a higher one binds more tightly"))?;
    let is_binary = match arity.text {
        "2" | "binary" => true,
        "1" | "unary" => false,
        _ => return Err((arity.span, "an arity is `unary` or `binary`")),
    };
    let fixity = match (is_binary, position.text, associativity.text) {
        (true, "infix", "left") => Fixity::InfixLeft,
        (true, "infix", "right") => Fixity::InfixRight,
        (true, "infix", "none") => Fixity::InfixNone,
        (false, "prefix", way @ ("right" | "none")) => Fixity::Prefix { repeats: way != "none" },
        (false, "postfix", way @ ("left" | "none")) => Fixity::Postfix { repeats: way != "none" },
        (true, "infix", _) => {
            return Err((
                associativity.span,
                "an infix operator's associativity is `left`, `right` or `none`",
            ));
        }
        (false, "prefix", _) => {
            return Err((
                associativity.span,
                "a prefix operator's associativity is `right` if it repeats, or `none`",
            ));
        }
        (false, "postfix", _) => {
            return Err((
                associativity.span,
                "a postfix operator's associativity is `left` if it repeats, or `none`",
            ));
        }
        _ => {
            return Err((
                position.span,
                "a binary operator is `infix`, and a unary one is `prefix` or `postfix`",
            ));
        }
    };
    if symbols.is_empty() {
        Err((associativity.span.just_after(), "expected the operators"))
    } else {
        Ok((level, fixity, symbols))
    }
}
