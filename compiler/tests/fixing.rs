//! `--fix` makes only the edits that a teacher would make without asking. The mistakes are generated from seeds.

use myjs_diagnostics::{Certainty, Source};
use myjs_editing::fix;
use myjs_pipeline::ast::StatementKind;
use myjs_pipeline::dialect::Dialect;
use myjs_pipeline::lexer::lex;
use myjs_pipeline::token::TokenKind;
use myjs_pipeline::{Options, Reporter, compile};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

/// It has a space or a line end after every token.
const PROGRAM: &str = include_str!("every_construct.js");
const STRAYS: &str =
    "! - + * / < > == && = ++ 7 2.5 \"s\" true total other ; , : ( ) { } let int if else return write";

fn options() -> Options {
    Options { dialect: Some(Dialect::default()), ..Options::default() }
}

/// The names, literals and operators, in order. `< =` and `<=` are the same here.
fn content(text: &str) -> String {
    let source = Source::new("", text);
    let tokens = lex(&source, Dialect::default(), &mut Reporter::default()).list.into_items();
    let is_content = |kind: TokenKind| kind == TokenKind::Id || kind.is_literal() || kind.is_operator();
    tokens.iter().filter(|token| is_content(token.kind)).map(|token| source.slice(token.span)).collect()
}

/// Whether every character of `before` is still in `after`.
fn loses_nothing(before: &str, after: &str) -> bool {
    before.chars().all(|character| after.matches(character).count() >= before.matches(character).count())
}

/// The text after each of its certain fixes alone.
fn certain_results(text: &str) -> Vec<String> {
    let compilation = compile(&Source::new("", text), options());
    let fixes = compilation.diagnostics().iter().flat_map(|error| &error.fixes);
    let results = fixes.filter(|fix| fix.certainty == Certainty::Certain).map(|fix| {
        let mut result = text.to_owned();
        fix.edits.iter().rev().for_each(|edit| result.replace_range(edit.span.range(), &edit.text));
        result
    });
    results.collect()
}

/// How many statements are in the body that the program starts with. `None` if it has errors.
fn statements_in_first_body(text: &str) -> Option<usize> {
    let compilation = compile(&Source::new("", text), options());
    let tree = &compilation.syntax().tree;
    match &tree.statements[*tree.items.first().filter(|_| !compilation.has_errors())?].kind {
        StatementKind::If { arms, .. } => Some(arms[0].body.statements.len()),
        StatementKind::While { body, .. } => Some(body.statements.len()),
        _ => Some(0),
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 500, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn no_name_literal_or_operator_is_dropped_or_changed(
        place in any::<Index>(),
        removed in 0..=1_usize,
        stray in prop::option::weighted(0.8, select(STRAYS.split(' ').collect::<Vec<_>>())),
    ) {
        let mut words: Vec<String> = PROGRAM.split_inclusive([' ', '\n']).map(str::to_owned).collect();
        let at = place.index(words.len());
        words.splice(at..at + removed, stray.map(|stray| format!("{stray} ")));
        let text = words.concat();
        for result in certain_results(&text) {
            prop_assert!(loses_nothing(&content(&text), &content(&result)), "{text}\nbecame\n{result}");
        }
    }

    #[test]
    fn no_statement_changes_body_against_the_indentation(
        keyword in select(&["if", "while"][..]),
        condition in select(&["(a > 1)", "a > 1", "!(a > 1)", "(a > 1", "(a > 1))", "(a > 1) && (a < 9)"][..]),
        opening in select(&["", ":", ";", ",", " {", " then", " do"][..]),
        inside in 0..4_usize,
        after in 0..3_usize,
        indentation in select(&["  ", "\t"][..]),
    ) {
        let body = format!("{indentation}write a;\n").repeat(inside);
        let text = format!("{keyword} {condition}{opening}\n{body}{}", "a = 0;\n".repeat(after));
        let fixed = fix("", &text, options()).text;
        // Where nothing at all is indented, the layout says nothing about a block that has its `{`.
        let is_layout_silent = inside == 0 && opening == " {";
        if let Some(count) = statements_in_first_body(&fixed).filter(|_| fixed != text && !is_layout_silent) {
            prop_assert_eq!(count, inside, "{}\nbecame\n{}", text, fixed);
        }
    }
}

/// The properties above would hold of a compiler that fixed nothing.
#[test]
fn a_missing_semicolon_at_any_line_end_is_put_back() {
    for (at, _) in PROGRAM.match_indices(" ;\n") {
        let text = [&PROGRAM[..at], &PROGRAM[at + 2..]].concat();
        assert_eq!(fix("", &text, options()).text, [&PROGRAM[..at], &PROGRAM[at + 1..]].concat());
    }
}
