//! Reads a table of operators: on each line a level, an arity, a position, an associativity and the operators.

use myjs_diagnostics::{Quoted, Source, Span};
use myjs_grammar::{Fixity, MAX_PRODUCTIONS, Operator, OperatorError, expression_grammar};

use super::notation::{GrammarFile, Notation, Word, lines, words};
use crate::codes::Code;
use crate::messages::{Diagnostic, Operators, Reporter};

/// The unambiguous grammar of the table's expressions.
pub fn grammar_of_operators(source: &Source) -> Result<GrammarFile, Vec<Diagnostic>> {
    let (mut operators, mut spans, mut reporter) = (Vec::new(), Vec::new(), Reporter::default());
    for (line, offset) in lines(source) {
        let words: Vec<Word<'_>> = words(line, offset).collect();
        if words.first().is_none_or(|first| first.text.starts_with('#')) {
            continue;
        }
        match row(&words) {
            Ok((level, fixity, symbols)) => {
                operators.extend(symbols.iter().map(|symbol| Operator {
                    level,
                    fixity,
                    symbol: symbol.text,
                }));
                spans.extend(symbols.iter().map(|symbol| symbol.span));
            }
            Err((span, message)) => reporter.report(Diagnostic::new(Code::FaultyOperators, span, message)),
        }
    }
    if operators.len() > MAX_PRODUCTIONS {
        reporter.report(Diagnostic::about_file(
            Code::GrammarTooLarge,
            Operators::TooMany { limit: MAX_PRODUCTIONS },
        ));
    }
    if reporter.has_errors() {
        return Err(Reporter::finish([reporter]));
    }
    let error_at = |index: usize, message: fn(Quoted) -> Operators| {
        Diagnostic::new(Code::FaultyOperators, spans[index], message(Quoted::new(operators[index].symbol)))
    };
    let grammar = expression_grammar(&operators).map_err(|error| match error {
        OperatorError::MixedGrowth(earlier, later) => error_at(later, Operators::MixedAssociativity)
            .related(spans[earlier], Operators::ThisOne)
            .help(Operators::GiveItALevel),
        OperatorError::SameSymbol(earlier, later) => {
            error_at(later, Operators::SameAsEarlier).related(spans[earlier], Operators::ThisOne)
        }
        OperatorError::Reserved(index) => error_at(index, Operators::Reserved),
    });
    grammar.map(|grammar| GrammarFile::of(grammar, Notation::Course)).map_err(|error| vec![error])
}

fn row<'a, 'text>(words: &'a [Word<'text>]) -> Result<(u32, Fixity, &'a [Word<'text>]), (Span, Operators)> {
    let [level, arity, position, associativity, symbols @ ..] = words else {
        return Err((words[0].span, Operators::ExpectedRow));
    };
    let level = level.text.parse().map_err(|_| (level.span, Operators::BadLevel))?;
    let is_binary = match arity.text {
        "2" | "binary" => true,
        "1" | "unary" => false,
        _ => return Err((arity.span, Operators::BadArity)),
    };
    let fixity = match (is_binary, position.text, associativity.text) {
        (true, "infix", "left") => Fixity::InfixLeft,
        (true, "infix", "right") => Fixity::InfixRight,
        (true, "infix", "none") => Fixity::InfixNone,
        (false, "prefix", way @ ("right" | "none")) => Fixity::Prefix { repeats: way != "none" },
        (false, "postfix", way @ ("left" | "none")) => Fixity::Postfix { repeats: way != "none" },
        (true, "infix", _) => {
            return Err((associativity.span, Operators::BadInfixAssociativity));
        }
        (false, "prefix", _) => {
            return Err((associativity.span, Operators::BadPrefixAssociativity));
        }
        (false, "postfix", _) => {
            return Err((associativity.span, Operators::BadPostfixAssociativity));
        }
        _ => {
            return Err((position.span, Operators::BadPosition));
        }
    };
    if symbols.is_empty() {
        Err((associativity.span.just_after(), Operators::ExpectedOperators))
    } else {
        Ok((level, fixity, symbols))
    }
}
