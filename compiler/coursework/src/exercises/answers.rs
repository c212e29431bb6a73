//! The last check of a finished program, and its answers, by the code that `--emit` uses.

use std::io::{self, Write};

use myjs_diagnostics::render::short;
use myjs_diagnostics::{Language, Phase, Source};
use myjs_pipeline::Strictness;

use super::Runner;
use super::slice::{Extent, Slice};
use super::suite::{FaultyExercise, ValidExercise};
use crate::messages::Reporter;
use crate::phases::{Phases, Product, write_parse};
use crate::workbench::parsing::parse;

/// A program that should be valid, with what it reads.
pub(super) struct Program {
    pub(super) text: String,
    pub(super) input: String,
}

/// `None` unless the program is in the grammar, has no error, and runs to its end.
pub(super) fn valid(
    name: &str,
    program: Program,
    slice: &Slice<'_>,
    runner: &mut dyn Runner,
) -> Option<ValidExercise> {
    let phases = Phases::new(slice.compile(&source(name, &program.text), Strictness::Strict));
    let tokens = phases.checked().and(Some(phases.compilation().syntax().tokens.list.items()))?;
    // `--grammar` reads the terminals from each program by itself, and must come to the slice's own reading.
    let parse = parse(slice.analysis, None, slice.dialect(), tokens, &mut Reporter::default())?;
    let rules = slice.rules_applied(tokens.iter().map(|token| token.kind))?;
    if parse.stuck.is_some() || !parse.productions.iter().eq(rules.iter().copied()) {
        return None;
    }
    let product = |product| text_of(|out| phases.write(product, Language::default(), out));
    Some(ValidExercise {
        name: name.into(),
        tokens: product(Product::Tokens)?,
        symbols: product(Product::Symbols)?,
        parse: text_of(|out| write_parse(&parse, out))?,
        output: runner.run(&product(Product::Asm)?, &program.input)?,
        program: program.text,
        input: program.input,
        rules,
    })
}

/// `None` unless the program has exactly one error, and it is of `phase`.
pub(super) fn faulty(
    name: &str,
    program: String,
    phase: Phase,
    slice: &Slice<'_>,
    language: Language,
) -> Option<FaultyExercise> {
    let source = source(name, &program);
    let error = slice.only_error(&source, phase, Extent::Whole)?;
    Some(FaultyExercise {
        name: name.into(),
        phase,
        program,
        error: short(&error.in_words(language), &source),
    })
}

fn source(name: &str, text: &str) -> Source {
    Source::new(format!("{name}.js"), text)
}

fn text_of(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Option<String> {
    let mut bytes = Vec::new();
    write(&mut bytes).ok()?;
    String::from_utf8(bytes).ok()
}
