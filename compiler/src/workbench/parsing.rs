//! Parses a program's tokens with a grammar that is only known at run time.

use myjs_console::listed;
use myjs_grammar::{Grammar, Parse, Stuck, Terminal, left_recursive, parse_bottom_up, parse_top_down};

use super::analysis::{Analysed, Analysis, Method};
use super::terminals::TerminalMap;
use crate::diagnostic::{Code, Diagnostic, Sink, quoted};
use crate::dialect::Dialect;
use crate::lexer::Token;
use crate::lexer::kind::TokenKind;
use crate::source::Source;

/// `None` if the grammar cannot be used, in which case `sink` has an error about it. It gets the warnings too.
pub(crate) fn parse(
    analysis: &Analysis<'_>,
    method: Option<Method>,
    dialect: Dialect,
    tokens: &[Token],
    sink: &mut Sink,
) -> Option<Parse> {
    let map = TerminalMap::new(analysis.file, dialect, sink);
    if sink.has_errors() {
        return None;
    }
    let tokens: Vec<&[Terminal]> = tokens.iter().map(|token| map.terminals(token.kind)).collect();
    parse_terminals(analysis, method, &tokens, sink).map_err(|error| sink.report(*error)).ok()
}

fn parse_terminals(
    analysis: &Analysis<'_>,
    method: Option<Method>,
    tokens: &[&[Terminal]],
    sink: &mut Sink,
) -> Analysed<Parse> {
    let (grammar, method) =
        (analysis.grammar, method.map_or_else(|| analysis.first_fitting(&Method::ALL), Ok)?);
    if let Some(name) =
        (method == Method::Ll1).then(|| left_recursive(grammar, &analysis.sets).first().copied()).flatten()
    {
        let rules =
            || grammar.rules.iter().zip(&analysis.file.rule_spans).filter(|(rule, _)| rule.left == name);
        let direct = rules()
            .find(|(rule, _)| rule.right.first().and_then(|symbol| symbol.nonterminal()) == Some(name));
        let span =
            direct.or(rules().next()).map_or(analysis.file.nonterminal_spans[name.0], |(_, span)| *span);
        let message = format!(
            "{} is left-recursive, so a top-down parser would never stop",
            quoted(&grammar.nonterminals[name.0])
        );
        let help =
            "use `--method lalr1`, or rewrite the grammar with `myjsc grammar --remove-left-recursion`";
        return Err(Box::new(Diagnostic::new(Code::LeftRecursion, span, message).help(help)));
    }
    warn_of_conflicts(analysis, method, sink)?;
    if method == Method::Ll1 {
        return Ok(parse_top_down(grammar, &analysis.predictions, tokens));
    }
    let built = analysis.bottom_up(method)?;
    Ok(parse_bottom_up(grammar, &built.automaton, &built.table, tokens))
}

fn warn_of_conflicts(analysis: &Analysis<'_>, method: Method, sink: &mut Sink) -> Analysed<()> {
    for conflict in analysis.conflicts(method)? {
        let mut places = conflict
            .choices
            .iter()
            .filter_map(|choice| Some((analysis.file.rule_spans[choice.rule()?.0], choice.words())));
        let Some((span, first)) = places.next() else { continue };
        let message =
            format!("{method} conflict on {}", quoted(&analysis.grammar.terminals[conflict.terminal.0]));
        let warning = places
            .take(8)
            .fold(Diagnostic::new(Code::Conflict, span, message).label(first), |warning, (span, words)| {
                warning.related(span, words)
            });
        let warning =
            warning.note(format!("a shortest input that reaches it: {}", analysis.witness(&conflict)));
        sink.report(warning.note(format!("the parser will {}", conflict.choices[0].words())));
    }
    Ok(())
}

/// The error about the program, for a parse that got stuck.
pub(crate) fn outside_grammar(
    stuck: &Stuck,
    grammar: &Grammar,
    source: &Source,
    tokens: &[Token],
) -> Diagnostic {
    let (Stuck::Unexpected { token, .. } | Stuck::Looping { token }) = *stuck;
    let error = Diagnostic::new(
        Code::OutsideGrammar,
        tokens[token].span,
        format!("the grammar does not allow {} here", found(source, tokens[token])),
    );
    match stuck {
        Stuck::Unexpected { expected, .. } if expected.is_empty() => error.label("nothing can come here"),
        Stuck::Unexpected { expected, .. } => {
            let names: Vec<_> =
                expected.iter().map(|terminal| quoted(&grammar.terminals[terminal.0])).collect();
            error.label(format!("expected {}", listed(&names, "or")))
        }
        Stuck::Looping { .. } => error.label("from here the parser goes round in circles"),
    }
}

pub(super) fn found(source: &Source, token: Token) -> String {
    if token.kind == TokenKind::Eof {
        "the end of the file".to_owned()
    } else {
        quoted(source.slice(token.span))
    }
}
