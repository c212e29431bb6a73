//! Which of a grammar's terminals each token of a program may stand for.

use myjs_diagnostics::{Quoted, Source, clipped};
use myjs_grammar::{Symbol, Terminal};
use myjs_pipeline::dialect::{Dialect, Family};
use myjs_pipeline::lexer::lex;
use myjs_pipeline::token::TokenKind::{self, *};
use myjs_pipeline::{Choice, Compilation, Options, compile, compile_again};

use super::notation::GrammarFile;
use crate::codes::Code;
use crate::messages::{Diagnostic, Parsing, Reporter};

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
    /// Reports each terminal that a production uses and that stands for no token.
    pub(crate) fn new(file: &GrammarFile, dialect: Dialect, reporter: &mut Reporter) -> Self {
        let (grammar, mut map) = (&file.grammar, vec![Vec::new(); TokenKind::ALL.len()]);
        let is_used = |terminal: &Terminal| grammar.uses(Symbol::Terminal(*terminal));
        // The end goes last, so that an `eof` that the productions spell out is shifted first.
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
                let message = Parsing::SameToken {
                    terminal: Quoted::new(name),
                    other: Quoted::new(&grammar.terminals[twin]),
                };
                let warning = Diagnostic::new(Code::Conflict, file.terminal_spans[terminal.0], message);
                reporter.report(warning.related(file.terminal_spans[twin], Parsing::ParserTakesThisOne));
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
                Parsing::NoSuchToken { spelling: Quoted::new(spelling), dialect },
            );
            reporter.report(match Dialect::latest_with_keyword(spelling, dialect) {
                Some((edition, _)) => error.help(Parsing::KeywordOf(edition)),
                None => error.help(Parsing::HowToMapTerminal(clipped(name, 40).into())),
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
            .map(|&kind| if (kind, dialect.0) == (IntLit, Family::Tiny) { FloatLit } else { kind })
            .collect();
    }
    let (source, mut errors) = (Source::new("", spelling), myjs_pipeline::Reporter::default());
    match lex(&source, dialect, &mut errors).list.items() {
        [token, _] if !errors.has_errors() && !matches!(token.kind, Id | IntLit | FloatLit | StrLit) => {
            vec![token.kind]
        }
        _ => Vec::new(),
    }
}

/// Like [`compile`], but where the program fits several dialects, it takes one that has the grammar's words.
pub fn compile_for_grammar(source: &Source, options: Options, file: &GrammarFile) -> Compilation {
    let has_the_words = |dialect: &Dialect| {
        let mut reporter = Reporter::default();
        TerminalMap::new(file, *dialect, &mut reporter);
        !reporter.has_errors()
    };
    let detected = compile(source, options);
    if detected.choice() == Choice::Pinned || has_the_words(&detected.dialect()) {
        return detected;
    }
    let errors =
        |compilation: &Compilation| compilation.diagnostics().iter().filter(|found| found.is_error()).count();
    let mut others = Dialect::editions()
        .rev()
        .filter(has_the_words)
        .map(|dialect| compile_again(source, dialect, Choice::Detected, options.strictness));
    others.find(|other| errors(other) <= errors(&detected)).unwrap_or(detected)
}
