//! Which of a grammar's terminals each token of a program may stand for.
//!
//! A comment says so, or else the terminal's spelling or its name (`by_name`), or else the program (`by_program`).
//! Where there is no program yet, samples of the language stand in for it (`by_samples`).

mod by_name;
mod by_program;
mod by_samples;
mod edition;
mod map;

use myjs_diagnostics::{Quoted, clipped};
use myjs_pipeline::dialect::Dialect;
use myjs_pipeline::token::{Token, TokenKind};

use self::by_name::Unsettled;
pub(crate) use self::by_program::Trial;
use self::by_program::{Assignment, Inference};
pub(crate) use self::by_samples::{Reading, read_terminals_by_samples};
pub use self::edition::compile_for_grammar;
pub(crate) use self::edition::{compile_as_the_group, editions_by_keywords};
pub(crate) use self::map::TerminalMap;
use super::notation::GrammarFile;
use crate::codes::Code;
use crate::messages::{Diagnostic, Reporter, Terminals};

/// The map of a grammar whose terminals are all spelt like tokens, as the compiler's own are.
pub(crate) fn spelt_terminals(file: &GrammarFile, dialect: Dialect) -> TerminalMap {
    by_name::read(file, dialect, &mut Reporter::default()).0
}

/// The map for one program. `attempt` says how far `tokens` get under a map, in a parser or along a tree's leaves.
///
/// Reports what was learnt from the program, and each terminal that stays unknown. That is an error if the program needs it.
pub(crate) fn read_terminals(
    file: &GrammarFile,
    dialect: Dialect,
    tokens: &[Token],
    attempt: impl Fn(&TerminalMap) -> Trial,
    reporter: &mut Reporter,
) -> TerminalMap {
    let (mut map, unsettled) = by_name::read(file, dialect, reporter);
    if unsettled.is_empty() || reporter.has_errors() {
        return map;
    }
    let inference = by_program::infer(&map, &unsettled, tokens, attempt);
    if let Inference::One(assignment) = &inference {
        assignment.iter().for_each(|&(kind, terminal)| map.add(kind, terminal));
    }
    let explanations =
        unsettled.iter().filter_map(|terminal| explanation(file, dialect, terminal, &inference));
    explanations.for_each(|diagnostic| reporter.report(diagnostic));
    map
}

fn explanation(
    file: &GrammarFile,
    dialect: Dialect,
    unsettled: &Unsettled,
    inference: &Inference,
) -> Option<Diagnostic> {
    let (name, span) =
        (&file.grammar.terminals[unsettled.terminal.0], file.terminal_spans[unsettled.terminal.0]);
    let kinds_in = |assignment: &Assignment| -> Vec<TokenKind> {
        assignment
            .iter()
            .filter(|(_, terminal)| *terminal == unsettled.terminal)
            .map(|&(kind, _)| kind)
            .collect()
    };
    let spelt = |mut kinds: Vec<TokenKind>| -> Vec<Quoted> {
        kinds.sort_unstable();
        kinds.dedup();
        kinds.into_iter().map(|kind| Quoted::new(dialect.spelling(kind))).collect()
    };
    let unknown = |code| {
        Diagnostic::new(code, span, Terminals::Unknown(Quoted::new(name)))
            .help(Terminals::HowToMap(clipped(name, 40).into()))
    };
    let unneeded = || unsettled.meanings.is_empty().then(|| unknown(Code::UnneededTerminal));
    match inference {
        Inference::NotNeeded => unneeded(),
        Inference::One(assignment) if kinds_in(assignment).is_empty() => unneeded(),
        Inference::One(assignment) => {
            let message =
                Terminals::Inferred { terminal: Quoted::new(name), tokens: spelt(kinds_in(assignment)) };
            Some(Diagnostic::new(Code::InferredTerminal, span, message))
        }
        Inference::Several(assignments) => {
            let readings: Vec<_> = assignments.iter().map(kinds_in).collect();
            let differ = readings.iter().any(|reading| *reading != readings[0]);
            differ.then(|| unknown(Code::UnmappedTerminal).note(Terminals::CouldBe(spelt(readings.concat()))))
        }
        Inference::Failed { without_terminal } => Some(
            unknown(Code::UnmappedTerminal).note(Terminals::WithoutTerminal(spelt(without_terminal.clone()))),
        ),
    }
}
