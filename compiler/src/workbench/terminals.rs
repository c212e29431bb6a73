//! Which of a grammar's terminals each token of a program may stand for.

use myjs_console::clipped;
use myjs_grammar::{Symbol, Terminal};

use super::GrammarFile;
use crate::compilation::{Compilation, Options, compile};
use crate::diagnostic::{Code, Diagnostic, Sink, quoted};
use crate::dialect::{Dialect, Language};
use crate::lexer::kind::TokenKind::{self, *};
use crate::lexer::lex;
use crate::source::Source;

/// The course's names for the tokens that have no one spelling.
const CLASSES: &[(&[&str], &[TokenKind])] = &[
    (&["id", "identificador"], &[Id]),
    (&["ent", "entero", "entera", "numero"], &[IntLit]),
    (&["real"], &[FloatLit]),
    (&["cad", "cadena"], &[StrLit]),
    (&["log"], &[True, False]),
    (&["eof", "$"], &[Eof]),
];

/// For each kind of token, its terminals.
pub(crate) struct TerminalMap(Vec<Vec<Terminal>>);

impl TerminalMap {
    /// Reports each terminal that a rule uses and that stands for no token.
    pub(crate) fn new(file: &GrammarFile, dialect: Dialect, sink: &mut Sink) -> Self {
        let (grammar, mut map) = (&file.grammar, vec![Vec::new(); TokenKind::ALL.len()]);
        let is_used = |terminal: &Terminal| grammar.uses(Symbol::Terminal(*terminal));
        // The end goes last, so that an `eof` that the rules spell out is shifted first.
        for terminal in grammar.terminal_ids().skip(1).filter(is_used).chain([Terminal::END]) {
            let name = &grammar.terminals[terminal.0];
            let mapping =
                file.mappings.iter().find(|(mapped, ..)| mapped == name && terminal != Terminal::END);
            let kinds = kinds_spelt(mapping.map_or(name, |(_, spelling, _)| spelling), dialect);
            let twin = kinds
                .iter()
                .filter(|&&kind| kind != Eof)
                .find_map(|&kind| map[kind as usize].first().copied());
            if let Some(Terminal(twin)) = twin {
                let message = format!(
                    "{} and {} stand for the same token",
                    quoted(name),
                    quoted(&grammar.terminals[twin])
                );
                let warning = Diagnostic::new(Code::Conflict, file.terminal_spans[terminal.0], message);
                sink.report(
                    warning.related(
                        file.terminal_spans[twin],
                        "where both could come, the parser takes this one",
                    ),
                );
            }
            kinds.iter().for_each(|&kind| map[kind as usize].push(terminal));
            if !kinds.is_empty() {
                continue;
            }
            let (spelling, span) = mapping
                .map_or((name, file.terminal_spans[terminal.0]), |(_, spelling, span)| (spelling, *span));
            let error = Diagnostic::new(
                Code::UnmappedTerminal,
                span,
                format!("{} is no token of {}", quoted(spelling), dialect.title()),
            );
            sink.report(match Dialect::latest_with_word(spelling, dialect) {
                Some((edition, _)) => error.help(format!(
                    "it is a word of the {edition} edition; `--dialect` says which one the program is in"
                )),
                None => error.help(format!(
                    "a comment can say which token it is; for `;` that is `//// terminal {} = ;`",
                    clipped(name, 40)
                )),
            });
        }
        Self(map)
    }

    pub(crate) fn terminals(&self, kind: TokenKind) -> &[Terminal] {
        &self.0[kind as usize]
    }
}

fn kinds_spelt(spelling: &str, dialect: Dialect) -> Vec<TokenKind> {
    if let Some((_, kinds)) =
        CLASSES.iter().find(|(names, _)| names.iter().any(|name| name.eq_ignore_ascii_case(spelling)))
    {
        // Tiny has one sort of number.
        return kinds
            .iter()
            .map(|&kind| if (kind, dialect.0) == (IntLit, Language::Tiny) { FloatLit } else { kind })
            .collect();
    }
    let (source, mut faults) = (Source::new("", spelling), Sink::default());
    match lex(&source, dialect, &mut faults).list.items() {
        [token, _] if !faults.has_errors() && !matches!(token.kind, Id | IntLit | FloatLit | StrLit) => {
            vec![token.kind]
        }
        _ => Vec::new(),
    }
}

/// Like [`compile`], but where the program fits several dialects, it takes one that has the grammar's words.
pub fn compile_for_grammar<'source>(
    source: &'source Source,
    options: &Options,
    file: &GrammarFile,
) -> Compilation<'source> {
    let has_the_words = |dialect: &Dialect| {
        let mut sink = Sink::default();
        TerminalMap::new(file, *dialect, &mut sink);
        !sink.has_errors()
    };
    let detected = compile(source, options);
    if options.dialect.is_some() || has_the_words(&detected.dialect()) {
        return detected;
    }
    let errors = |compilation: &Compilation<'_>| {
        compilation.diagnostics().iter().filter(|found| found.is_error()).count()
    };
    let mut others = Dialect::editions()
        .rev()
        .filter(has_the_words)
        .map(|dialect| compile(source, &Options { dialect: Some(dialect), ..options.clone() }));
    others.find(|other| errors(other) <= errors(&detected)).unwrap_or(detected)
}
