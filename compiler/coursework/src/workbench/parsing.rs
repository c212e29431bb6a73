//! Parses a program's tokens with a grammar that is only known at run time.

use myjs_diagnostics::{Quoted, Source};
use myjs_grammar::{
    Causes, Grammar, MAX_NODES_BESIDES, MAX_NODES_PER_TOKEN, Method, Parse, Stuck, Table, Terminal,
    left_recursive_productions, parse_bottom_up, parse_top_down,
};
use myjs_pipeline::dialect::Dialect;
use myjs_pipeline::messages::Found;
use myjs_pipeline::token::Token;

use super::analysis::{Analysed, Analysis};
use super::conflicts::example_input;
use super::cures::Cures;
use super::notation::GrammarFile;
use super::terminals::{TerminalMap, Trial, read_terminals, spelt_terminals};
use crate::codes::Code;
use crate::messages::{Diagnostic, Explanation, Parsing, Reporter};

/// `None` if the grammar cannot be used, in which case `reporter` has an error about it. It gets the warnings too.
pub(crate) fn parse(
    analysis: &Analysis<'_>,
    method: Option<Method>,
    dialect: Dialect,
    tokens: &[Token],
    reporter: &mut Reporter,
) -> Option<Parse> {
    let (parser, map) = parser_for(analysis, method, dialect, tokens, reporter)?;
    warn_of_conflicts(analysis, parser.method, reporter).map_err(|error| reporter.report(*error)).ok()?;
    Some(parser.parse(tokens.iter().map(|token| map.terminals(token.kind))))
}

/// A parser, and the terminals that `tokens` stand for. `None` if `reporter` has an error about the grammar.
pub(crate) fn parser_for<'a>(
    analysis: &'a Analysis<'a>,
    method: Option<Method>,
    dialect: Dialect,
    tokens: &[Token],
    reporter: &mut Reporter,
) -> Option<(Parser<'a>, TerminalMap)> {
    let parser = Parser::new(analysis, method).map_err(|error| reporter.report(*error)).ok()?;
    let attempt = |map: &TerminalMap| parser.attempt(map, tokens);
    let map = read_terminals(analysis.file, dialect, tokens, attempt, reporter);
    (!reporter.has_errors()).then_some((parser, map))
}

/// Parses by the compiler's own grammar. The compiler has reported any syntax error already, so this explains none.
pub(crate) fn parse_by_own_grammar(file: &GrammarFile, dialect: Dialect, tokens: &[Token]) -> Option<Parse> {
    let (analysis, map) = (Analysis::new(file), spelt_terminals(file, dialect));
    let tokens = tokens.iter().map(|token| map.terminals(token.kind));
    Some(parse_bottom_up(&file.grammar, analysis.bottom_up(Method::Slr1).ok()?, tokens))
}

/// A method, with its table.
pub(crate) struct Parser<'a> {
    analysis: &'a Analysis<'a>,
    method: Method,
    /// `None` for LL(1).
    bottom_up: Option<&'a Table>,
}

impl<'a> Parser<'a> {
    pub(crate) fn new(analysis: &'a Analysis<'a>, method: Option<Method>) -> Analysed<Self> {
        let method = method.map_or_else(|| analysis.first_fitting(&Method::ALL), Ok)?;
        if method == Method::Ll1 {
            refuse_left_recursion(analysis)?;
        }
        let bottom_up = (method != Method::Ll1).then(|| analysis.bottom_up(method)).transpose()?;
        Ok(Self { analysis, method, bottom_up })
    }

    /// How far `tokens` get under `map`.
    pub(crate) fn attempt(&self, map: &TerminalMap, tokens: &[Token]) -> Trial {
        let parse = self.run(tokens.iter().map(|token| map.terminals(token.kind)));
        let stuck_at = parse.stuck.map(|stuck| stuck.token().unwrap_or(tokens.len()));
        Trial { stuck_at, steps: stuck_at.unwrap_or(tokens.len()) + parse.productions.iter().count() }
    }

    pub(crate) fn run<'t>(&'t self, tokens: impl Iterator<Item = &'t [Terminal]>) -> Parse {
        match self.bottom_up {
            Some(table) => parse_bottom_up(self.analysis.grammar, table, tokens),
            None => parse_top_down(self.analysis.grammar, &self.analysis.predictions, tokens),
        }
    }

    /// Like `run`, but a parse that gets stuck expects only what can really come next.
    pub(crate) fn parse<'t>(&'t self, tokens: impl Iterator<Item = &'t [Terminal]> + Clone) -> Parse {
        let mut parse = self.run(tokens.clone());
        // A table may act on a terminal that cannot really come next, so each is tried in the token's place.
        if let Some(Stuck::Unexpected { token, expected }) = &mut parse.stuck {
            let is_taken = |terminal: &Terminal| {
                // The `map` shortens the tokens' lifetime to that of `terminal`.
                let before = tokens.clone().take(*token).map(|token| -> &[Terminal] { token });
                let trial = self.run(before.chain([std::slice::from_ref(terminal), &[]]));
                !matches!(trial.stuck, Some(Stuck::Unexpected { token: again, .. }) if again == *token)
            };
            *expected = self.analysis.grammar.terminal_ids().filter(is_taken).collect();
        }
        parse
    }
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

pub(super) fn warn_of_conflicts(
    analysis: &Analysis<'_>,
    method: Method,
    reporter: &mut Reporter,
) -> Analysed<()> {
    let conflicts = analysis.conflicts(method)?;
    if conflicts.is_empty() {
        return Ok(());
    }
    let (causes, cures) = (Causes::of(analysis.grammar, &analysis.sets), Cures::new(analysis.grammar));
    for conflict in conflicts {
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
        let mut warning = warning.note(Parsing::ParserWill(conflict.choices[0]));
        if let Some((cause, name)) = causes.of_conflict(&conflict) {
            warning = warning.note(Explanation {
                cause,
                nonterminal: Quoted::new(&analysis.grammar.nonterminals[name.0]),
            });
            warning = cures.of(cause, name).into_iter().fold(warning, Diagnostic::help);
        }
        reporter.report(warning);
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
