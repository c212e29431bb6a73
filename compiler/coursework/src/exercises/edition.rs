//! Works out a grammar's slice: its edition, its tokens and its spelling, by trying samples of the language on it.

use myjs_diagnostics::{Quoted, clipped};
use myjs_grammar::Terminal;
use myjs_pipeline::dialect::Dialect;
use myjs_pipeline::dialect::editions::IoStyle;

use super::slice::{Extent, Slice, tokens_of};
use super::spelling::{IfStyle, Spelling};
use crate::codes::Code;
use crate::messages::{Diagnostic, Exercises, Reporter, Terminals};
use crate::workbench::Analysis;
use crate::workbench::parsing::Parser;
use crate::workbench::terminals::{editions_by_keywords, read_terminals_by_samples};

/// Between them they have what differs between editions, and each token whose usual names can mean something else.
const SAMPLES: &[&str] = &[
    "let int x;",
    "x = 1;",
    "x = \"a\";",
    "let string x;",
    "let boolean x;",
    "write x;",
    "read x;",
    "read(x);",
    "f(x, y);",
    "if (x) x = y;",
    "function int f(int x, int y) { return x; }",
    "function void f(void) { x = y; }",
    "let float x;",
    "x = 1.5;",
    "x = true;",
    "x = y == z;",
    "x = y - z;",
    "x = !y;",
];

/// `None` if `reporter` has got an error.
pub(super) fn slice_of<'a>(
    analysis: &'a Analysis<'a>,
    dialect: Option<Dialect>,
    reporter: &mut Reporter,
) -> Option<Slice<'a>> {
    let dialect = dialect.unwrap_or_else(|| best_edition(analysis, reporter));
    let slice = slice_in(analysis, dialect, reporter)?;
    let doubts = analysis.file.used_terminals().into_iter().filter_map(|terminal| doubt(&slice, terminal));
    doubts.for_each(|warning| reporter.report(warning));
    (!reporter.has_errors()).then_some(slice)
}

/// A warning, if the terminal's token is not known, or its name means more operators than the group may have.
fn doubt(slice: &Slice<'_>, terminal: Terminal) -> Option<Diagnostic> {
    let (file, kinds) = (slice.analysis.file, slice.kinds_of(terminal));
    let (name, span) = (&file.grammar.terminals[terminal.0], file.terminal_spans[terminal.0]);
    let is_class = kinds.len() > 1
        && kinds.iter().all(|kind| kind.is_operator())
        && !file.mappings.iter().any(|mapping| mapping.terminal == *name);
    if !is_class && !slice.terminals.unknown.contains(&terminal) {
        return None;
    }
    let mut warning = Diagnostic::new(Code::UnneededTerminal, span, Terminals::Unknown(Quoted::new(name)));
    if is_class {
        let operators = kinds.iter().map(|kind| Quoted::new(kind.usual_spelling()));
        warning = warning.note(Exercises::UsesEveryOperator(operators.collect()));
    }
    Some(warning.help(Terminals::HowToMap(clipped(name, 40).into())))
}

/// Keywords do not tell every edition apart, since some differ only in the order of words.
fn best_edition(analysis: &Analysis<'_>, reporter: &mut Reporter) -> Dialect {
    let score = |edition| slice_in(analysis, edition, &mut Reporter::default()).map_or(0, samples_taken);
    let scores: Vec<_> =
        editions_by_keywords(analysis.file).into_iter().map(|edition| (edition, score(edition))).collect();
    let best = scores.iter().map(|&(_, score)| score).max().unwrap_or(0);
    let mut others: Vec<_> =
        scores.iter().filter(|&&(_, score)| score == best).map(|&(edition, _)| edition).collect();
    // As for a program, a tie goes to MyJS, or else to the newest edition.
    let chosen =
        others.iter().copied().max_by_key(|&edition| edition == Dialect::default()).unwrap_or_default();
    others.retain(|&edition| edition != chosen);
    if best > 0 && !others.is_empty() {
        let message = Exercises::SeveralEditions { chosen, others };
        let warning = Diagnostic::about_file(myjs_pipeline::Code::CloseDetection, message);
        reporter.report(warning.help(Exercises::HowToChooseEdition));
    }
    chosen
}

/// A sample counts only in the edition's own style, so that `print(x);` tells 2021 from 2022.
fn samples_taken(slice: Slice<'_>) -> usize {
    let usual = Spelling::usual(slice.dialect());
    SAMPLES.iter().filter(|sample| slice.parses(&usual.respell(sample), Extent::Start)).count()
}

fn slice_in<'a>(analysis: &'a Analysis<'a>, dialect: Dialect, reporter: &mut Reporter) -> Option<Slice<'a>> {
    if dialect.edition().is_none() {
        reporter.report(Diagnostic::about_file(Code::NoExercises, Exercises::NotAnEdition(dialect)));
        return None;
    }
    let parser = Parser::new(analysis, None).map_err(|error| reporter.report(*error)).ok()?;
    let spelling = Spelling::usual(dialect);
    let samples: Vec<_> =
        SAMPLES.iter().map(|sample| tokens_of(&spelling.respell(sample), dialect)).collect();
    let attempt = |map: &_, sample: &_| parser.attempt(map, sample);
    let terminals = read_terminals_by_samples(analysis.file, dialect, &samples, attempt, reporter);
    let slice = Slice { analysis, parser, terminals, spelling };
    Some(Slice { spelling: own_spelling(&slice), ..slice })
}

/// Where the edition has two ways to write something, the grammar may have only the less usual one.
fn own_spelling(slice: &Slice<'_>) -> Spelling {
    let mut spelling = slice.spelling.clone();
    let takes = |statement: &str| {
        // Some grammars allow a statement only in a function, or only after a declaration.
        ["", "let int x; ", "function int f(int x) { "]
            .iter()
            .any(|start| slice.parses(&slice.spelling.respell(&format!("{start}{statement}")), Extent::Start))
    };
    if !takes("write x;") {
        spelling.output = IoStyle::Parenthesised;
    }
    if !takes("read x;") {
        spelling.input = IoStyle::Parenthesised;
    }
    if !takes("if (x) x = y;") {
        spelling.simple_if = IfStyle::Braced;
    }
    // The 2018 edition has both `string` and `String`. The group's lexer knows the one in its grammar.
    let is_in_grammar = |keyword: &str| slice.grammar().terminals.iter().any(|name| name == keyword);
    spelling.keywords.sort_by_key(|&(keyword, _)| !is_in_grammar(keyword));
    spelling
}
