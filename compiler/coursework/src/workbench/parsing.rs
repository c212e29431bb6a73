//! Parses a program's tokens with a grammar that is only known at run time.

use myjs_diagnostics::{Quoted, Source};
use myjs_grammar::{
    Grammar, MAX_NODES_BESIDES, MAX_NODES_PER_TOKEN, Method, Parse, Stuck, Terminal,
    left_recursive_productions, parse_bottom_up, parse_top_down,
};
use myjs_pipeline::dialect::Dialect;
use myjs_pipeline::messages::Found;
use myjs_pipeline::token::Token;

use super::analysis::{Analysed, Analysis};
use super::conflicts::example_input;
use super::notation::GrammarFile;
use super::terminals::TerminalMap;
use crate::codes::Code;
use crate::messages::{Diagnostic, Parsing, Reporter};

/// `None` if the grammar cannot be used, in which case `reporter` has an error about it. It gets the warnings too.
pub(crate) fn parse(
    analysis: &Analysis<'_>,
    method: Option<Method>,
    dialect: Dialect,
    tokens: &[Token],
    reporter: &mut Reporter,
) -> Option<Parse> {
    let map = TerminalMap::new(analysis.file, dialect, reporter);
    if reporter.has_errors() {
        return None;
    }
    let tokens = tokens.iter().map(|token| map.terminals(token.kind));
    parse_terminals(analysis, method, tokens, reporter).map_err(|error| reporter.report(*error)).ok()
}

/// Parses by the compiler's own grammar. The compiler has reported any syntax error already, so this explains none.
pub(crate) fn parse_by_own_grammar(file: &GrammarFile, dialect: Dialect, tokens: &[Token]) -> Option<Parse> {
    let (analysis, map) = (Analysis::new(file), TerminalMap::new(file, dialect, &mut Reporter::default()));
    let tokens = tokens.iter().map(|token| map.terminals(token.kind));
    Some(parse_bottom_up(&file.grammar, analysis.bottom_up(Method::Slr1).ok()?, tokens))
}

fn parse_terminals<'a>(
    analysis: &Analysis<'_>,
    method: Option<Method>,
    tokens: impl Iterator<Item = &'a [Terminal]> + Clone,
    reporter: &mut Reporter,
) -> Analysed<Parse> {
    let (grammar, method) =
        (analysis.grammar, method.map_or_else(|| analysis.first_fitting(&Method::ALL), Ok)?);
    if method == Method::Ll1 {
        refuse_left_recursion(analysis)?;
    }
    warn_of_conflicts(analysis, method, reporter)?;
    let bottom_up = (method != Method::Ll1).then(|| analysis.bottom_up(method)).transpose()?;
    // Parses the first `count` tokens, and then `ending`.
    let run = |count: usize, ending: &[&[Terminal]]| {
        // The `map` shortens the tokens' lifetime to that of `ending`.
        let tokens =
            tokens.clone().take(count).map(|token| -> &[Terminal] { token }).chain(ending.iter().copied());
        match bottom_up {
            Some(table) => parse_bottom_up(grammar, table, tokens),
            None => parse_top_down(grammar, &analysis.predictions, tokens),
        }
    };
    let mut parse = run(usize::MAX, &[]);
    // A table may act on a terminal that cannot really come next, so each is tried in the token's place.
    if let Some(Stuck::Unexpected { token, expected }) = &mut parse.stuck {
        let is_taken = |terminal: &Terminal| {
            let trial = run(*token, &[std::slice::from_ref(terminal), &[]]);
            !matches!(trial.stuck, Some(Stuck::Unexpected { token: again, .. }) if again == *token)
        };
        *expected = grammar.terminal_ids().filter(is_taken).collect();
    }
    Ok(parse)
}

fn refuse_left_recursion(analysis: &Analysis<'_>) -> Analysed<()> {
    let Some(production) = left_recursive_productions(analysis.grammar, &analysis.sets).first().copied()
    else {
        return Ok(());
    };
    let name = Quoted::new(&analysis.grammar.nonterminals[analysis.grammar.production(production).left.0]);
    let message = Parsing::LeftRecursive(name.clone());
    let error = Diagnostic::new(Code::LeftRecursion, analysis.file.production_spans[production.0], message)
        .label(Parsing::LeadsBackTo(name));
    Err(Box::new(error.help(Parsing::HowToRemoveLeftRecursion)))
}

fn warn_of_conflicts(analysis: &Analysis<'_>, method: Method, reporter: &mut Reporter) -> Analysed<()> {
    for conflict in analysis.conflicts(method)? {
        if reporter.has_all_the_warnings_it_shows() {
            break;
        }
        let mut places = conflict.choices.iter().filter_map(|choice| {
            Some((analysis.file.production_spans[choice.production()?.0], Parsing::OneChoice(*choice)))
        });
        let Some((span, first)) = places.next() else { continue };
        let message = Parsing::Conflict {
            method,
            terminal: Quoted::new(&analysis.grammar.terminals[conflict.terminal.0]),
        };
        let warning = places
            .take(8)
            .fold(Diagnostic::new(Code::Conflict, span, message).label(first), |warning, (span, words)| {
                warning.related(span, words)
            });
        let warning = warning.note(
            example_input(analysis.grammar, &conflict)
                .map_or(Parsing::NoShortestInput, Parsing::ShortestInput),
        );
        reporter.report(warning.note(Parsing::ParserWill(conflict.choices[0])));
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
    let at = |token: usize| {
        let message = Parsing::NotAllowed(Found::new(tokens[token], source));
        Diagnostic::new(Code::OutsideGrammar, tokens[token].span, message)
    };
    match *stuck {
        Stuck::Unexpected { token, ref expected } if expected.is_empty() => {
            at(token).label(Parsing::ExpectedNothing)
        }
        Stuck::Unexpected { token, ref expected } => {
            let names: Vec<_> =
                expected.iter().map(|terminal| Quoted::new(&grammar.terminals[terminal.0])).collect();
            at(token).label(Parsing::Expected(names))
        }
        Stuck::PastTheEnd { token } => at(token).label(Parsing::PastTheEnd),
        Stuck::Looping { token } => at(token).label(Parsing::Looping),
        Stuck::TooLarge => Diagnostic::about_file(Code::ParseTooLarge, Parsing::TreeTooLarge)
            .note(Parsing::TreeLimit { nodes: MAX_NODES_BESIDES, per_token: MAX_NODES_PER_TOKEN }),
    }
}
