//! Parses a program's tokens with a grammar that is only known at run time.

use myjs_console::listed;
use myjs_grammar::{
    Grammar, MAX_NODES_BESIDES, MAX_NODES_PER_TOKEN, Parse, Stuck, Terminal, left_recursive_rules,
    parse_bottom_up, parse_top_down,
};

use super::analysis::{Analysed, Analysis, Method};
use super::conflicts::{choice_words, witness};
use super::terminals::TerminalMap;
use crate::diagnostic::{Code, Diagnostic, Sink, quoted};
use crate::dialect::Dialect;
use crate::lexer::Token;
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
    let tokens = tokens.iter().map(|token| map.terminals(token.kind));
    parse_terminals(analysis, method, tokens, sink).map_err(|error| sink.report(*error)).ok()
}

fn parse_terminals<'a>(
    analysis: &Analysis<'_>,
    method: Option<Method>,
    tokens: impl Iterator<Item = &'a [Terminal]> + Clone,
    sink: &mut Sink,
) -> Analysed<Parse> {
    let (grammar, method) =
        (analysis.grammar, method.map_or_else(|| analysis.first_fitting(&Method::ALL), Ok)?);
    if method == Method::Ll1 {
        refuse_left_recursion(analysis)?;
    }
    warn_of_conflicts(analysis, method, sink)?;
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
    let Some(rule) = left_recursive_rules(analysis.grammar, &analysis.sets).first().copied() else {
        return Ok(());
    };
    let name = quoted(&analysis.grammar.nonterminals[analysis.grammar.rule(rule).left.0]);
    let message = format!("{name} is left-recursive, so a top-down parser would never stop");
    let error = Diagnostic::new(Code::LeftRecursion, analysis.file.rule_spans[rule.0], message)
        .label(format!("this can lead back to {name} with no token read"));
    Err(Box::new(
        error.help(
            "use `--method lalr1`, or rewrite the grammar with `myjsc grammar --remove-left-recursion`",
        ),
    ))
}

fn warn_of_conflicts(analysis: &Analysis<'_>, method: Method, sink: &mut Sink) -> Analysed<()> {
    for conflict in analysis.conflicts(method)? {
        if sink.has_all_the_warnings_it_shows() {
            break;
        }
        let mut places = conflict
            .choices
            .iter()
            .filter_map(|choice| Some((analysis.file.rule_spans[choice.rule()?.0], choice_words(*choice))));
        let Some((span, first)) = places.next() else { continue };
        let message =
            format!("{method} conflict on {}", quoted(&analysis.grammar.terminals[conflict.terminal.0]));
        let warning = places
            .take(8)
            .fold(Diagnostic::new(Code::Conflict, span, message).label(first), |warning, (span, words)| {
                warning.related(span, words)
            });
        let warning = warning
            .note(format!("a shortest input that reaches it: {}", witness(analysis.grammar, &conflict)));
        sink.report(warning.note(format!("the parser will {}", choice_words(conflict.choices[0]))));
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
        let message = format!("the grammar does not allow {} here", tokens[token].in_words(source));
        Diagnostic::new(Code::OutsideGrammar, tokens[token].span, message)
    };
    match *stuck {
        Stuck::Unexpected { token, ref expected } if expected.is_empty() => {
            at(token).label("nothing can come here")
        }
        Stuck::Unexpected { token, ref expected } => {
            let names: Vec<_> =
                expected.iter().map(|terminal| quoted(&grammar.terminals[terminal.0])).collect();
            at(token).label(format!("expected {}", listed(&names, "or")))
        }
        Stuck::PastTheEnd { token } => {
            at(token).label("its rules take the end of the file, and then ask for more")
        }
        Stuck::Looping { token } => at(token).label("from here the parser goes round in circles"),
        Stuck::TooLarge => {
            Diagnostic::about_file(Code::ParseTooLarge, "by this grammar, the parse tree is too large").note(
                format!(
                    "the limit is {MAX_NODES_BESIDES} nodes, and {MAX_NODES_PER_TOKEN} more for each token"
                ),
            )
        }
    }
}
