//! Which of a grammar's terminals each token of a program may stand for.

use myjs_grammar::{Symbol, Terminal};

use super::GrammarFile;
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
        let is_used = |terminal: &Terminal| {
            grammar.rules.iter().any(|rule| rule.right.contains(&Symbol::Terminal(*terminal)))
        };
        // The end goes last, so that an `eof` that the rules spell out is shifted first.
        for terminal in grammar.terminal_ids().skip(1).filter(is_used).chain([Terminal::END]) {
            let name = &grammar.terminals[terminal.0];
            let mapping =
                file.mappings.iter().find(|(mapped, ..)| mapped == name && terminal != Terminal::END);
            let kinds = kinds_spelt(mapping.map_or(name, |(_, spelling, _)| spelling), dialect);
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
            let error = error.help(format!(
                "say which token it stands for, in a line such as `//// terminal {} = ;`",
                myjs_console::clipped(name, 40)
            ));
            sink.report(match Dialect::latest_with_word(spelling, dialect) {
                Some((edition, _)) => error.help(format!(
                    "or, if the program is in the {edition} edition, add `--dialect {edition}`"
                )),
                None => error,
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
