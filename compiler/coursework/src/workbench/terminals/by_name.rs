//! What the grammar alone tells of its terminals: by comments, by spellings, by names, and by elimination.

use myjs_diagnostics::{Quoted, Source, Span};
use myjs_grammar::Terminal;
use myjs_pipeline::dialect::{Dialect, Family};
use myjs_pipeline::lexer::lex;
use myjs_pipeline::token::TokenKind::{self, *};
use rustc_hash::FxHashMap;

use super::map::TerminalMap;
use crate::codes::Code;
use crate::messages::{Diagnostic, Reporter, Terminals};
use crate::workbench::notation::{GrammarFile, Mapping};
use crate::workbench::token_names::{Meaning, meanings};

/// The course's names for the tokens that have no one spelling.
const COURSE_NAMES: &[(&[&str], Meaning)] = &[
    (&["id", "identificador"], &[Id]),
    (&["ent", "entero", "entera", "numero"], &[IntLit]),
    (&["real"], &[FloatLit]),
    (&["cad", "cadena"], &[StrLit]),
    (&["log"], &[True, False]),
    (&["eof", "$"], &[Eof]),
];

/// A terminal whose token is not known yet.
pub(super) struct Unsettled {
    pub(super) terminal: Terminal,
    /// What its name may mean. With none, it may be any token.
    pub(super) meanings: Vec<Meaning>,
}

/// The terminals that the productions use: those whose tokens are known, and the others.
pub(super) fn read(
    file: &GrammarFile,
    dialect: Dialect,
    reporter: &mut Reporter,
) -> (TerminalMap, Vec<Unsettled>) {
    let mut reader = Reader { file, dialect, map: TerminalMap::empty(), unsettled: Vec::new(), reporter };
    reader.map.add(Eof, Terminal::END);
    file.used_terminals().into_iter().for_each(|terminal| reader.read_terminal(terminal));
    // `int` is the type unless a `PRint` is, and then `entero` is whatever `int` has left.
    reader.eliminate(|name| {
        course_name(name, dialect).is_none() && keyword_in_any_case(name, dialect).is_none()
    });
    reader.settle_where_free(|name| spelt(name, dialect));
    reader.settle_where_free(|name| keyword_in_any_case(name, dialect));
    reader.eliminate(|_| true);
    reader.settle_course_names();
    let Reader { map, mut unsettled, .. } = reader;
    for terminal in &mut unsettled {
        terminal.meanings.retain(|meaning| meaning.iter().any(|&kind| map.is_free(kind)));
    }
    (map, unsettled)
}

struct Reader<'a> {
    file: &'a GrammarFile,
    dialect: Dialect,
    map: TerminalMap,
    unsettled: Vec<Unsettled>,
    reporter: &'a mut Reporter,
}

impl<'a> Reader<'a> {
    fn name(&self, terminal: Terminal) -> &'a str {
        &self.file.grammar.terminals[terminal.0]
    }

    fn read_terminal(&mut self, terminal: Terminal) {
        let (name, file) = (self.name(terminal), self.file);
        let mappings: Vec<_> = file.mappings.iter().filter(|mapping| mapping.terminal == name).collect();
        if !mappings.is_empty() {
            return mappings.into_iter().for_each(|mapping| self.follow_comment(terminal, mapping));
        }
        let mut meanings: Vec<_> =
            meanings(name).into_iter().map(|kinds| in_dialect(kinds, self.dialect)).collect();
        meanings.dedup();
        let may_be_a_type = meanings.len() > 1 && self.dialect.edition().is_some();
        match (exactly(name, self.dialect), Dialect::with_keyword(name, self.dialect)) {
            (Some(kinds), _) if !may_be_a_type => self.settle(terminal, &kinds),
            // A type's name is also a usual name for its constants, so only these words prove another edition.
            (None, Some((_, Let | Write | Read))) => {
                self.reporter.report(no_such_token(name, file.terminal_spans[terminal.0], self.dialect));
            }
            _ => self.unsettled.push(Unsettled { terminal, meanings }),
        }
    }

    fn follow_comment(&mut self, terminal: Terminal, mapping: &Mapping) {
        match exactly(&mapping.spelling, self.dialect) {
            Some(kinds) => self.settle(terminal, &kinds),
            None => self.reporter.report(no_such_token(&mapping.spelling, mapping.span, self.dialect)),
        }
    }

    /// Settles each terminal that has one meaning left, unless another has just the same one.
    fn eliminate(&mut self, takes_part: impl Fn(&str) -> bool) {
        loop {
            let mut claims = FxHashMap::<Meaning, Vec<usize>>::default();
            for (index, unsettled) in self.unsettled.iter().enumerate() {
                let mut left = unsettled.meanings.iter().filter(|meaning| self.is_available(meaning));
                if let (Some(only), None) = (left.next(), left.next())
                    && takes_part(self.name(unsettled.terminal))
                {
                    claims.entry(only).or_default().push(index);
                }
            }
            // `menor` goes before `opRel`, which takes the comparisons that are left.
            let lone = claims.into_iter().filter(|(_, rivals)| rivals.len() == 1);
            let Some((meaning, rivals)) = lone.min_by_key(|(meaning, rivals)| (meaning.len(), rivals[0]))
            else {
                return;
            };
            let terminal = self.unsettled.remove(rivals[0]).terminal;
            let free: Vec<_> = meaning.iter().copied().filter(|&kind| self.map.is_free(kind)).collect();
            self.settle(terminal, &free);
        }
    }

    fn is_available(&self, meaning: Meaning) -> bool {
        meaning.iter().any(|&kind| self.map.is_free(kind))
    }

    fn settle_where_free(&mut self, kind_of: impl Fn(&str) -> Option<TokenKind>) {
        for unsettled in std::mem::take(&mut self.unsettled) {
            match kind_of(self.name(unsettled.terminal)).filter(|&kind| self.map.is_free(kind)) {
                Some(kind) => self.settle(unsettled.terminal, &[kind]),
                None => self.unsettled.push(unsettled),
            }
        }
    }

    /// `entero` is a constant, as in the course, unless a name such as `num` could be that as well.
    fn settle_course_names(&mut self) {
        let (usual, others): (Vec<_>, Vec<_>) = std::mem::take(&mut self.unsettled)
            .into_iter()
            .partition(|unsettled| exactly(self.name(unsettled.terminal), self.dialect).is_some());
        self.unsettled = others;
        for unsettled in usual {
            let has_rival = unsettled.meanings.iter().all(|meaning| self.is_available(meaning))
                && self.unsettled.iter().any(|other| other.meanings == unsettled.meanings);
            match exactly(self.name(unsettled.terminal), self.dialect) {
                Some(kinds) if !has_rival => self.settle(unsettled.terminal, &kinds),
                _ => self.unsettled.push(unsettled),
            }
        }
    }

    fn settle(&mut self, terminal: Terminal, kinds: &[TokenKind]) {
        let earlier = kinds.iter().filter(|&&kind| kind != Eof).flat_map(|&kind| self.map.terminals(kind));
        if let Some(twin) = earlier.copied().find(|&twin| twin != terminal) {
            let message = Terminals::SameToken {
                terminal: Quoted::new(self.name(terminal)),
                other: Quoted::new(self.name(twin)),
            };
            let warning = Diagnostic::new(Code::Conflict, self.file.terminal_spans[terminal.0], message);
            self.reporter
                .report(warning.related(self.file.terminal_spans[twin.0], Terminals::ParserTakesThisOne));
        }
        kinds.iter().for_each(|&kind| self.map.add(kind, terminal));
    }
}

fn no_such_token(spelling: &str, span: Span, dialect: Dialect) -> Diagnostic {
    let message = Terminals::NoSuchToken { spelling: Quoted::new(spelling), dialect };
    let error = Diagnostic::new(Code::UnmappedTerminal, span, message);
    match Dialect::with_keyword(spelling, dialect).and_then(|(mut editions, _)| editions.pop()) {
        Some(edition) => error.help(Terminals::KeywordOf(edition)),
        None => error,
    }
}

/// By one of the course's names, or by a token's own spelling.
fn exactly(name: &str, dialect: Dialect) -> Option<Vec<TokenKind>> {
    course_name(name, dialect).map(<[_]>::to_vec).or_else(|| Some(vec![spelt(name, dialect)?]))
}

fn course_name(name: &str, dialect: Dialect) -> Option<Meaning> {
    let found =
        COURSE_NAMES.iter().find(|(names, _)| names.iter().any(|known| known.eq_ignore_ascii_case(name)));
    found.map(|&(_, meaning)| in_dialect(meaning, dialect))
}

fn spelt(name: &str, dialect: Dialect) -> Option<TokenKind> {
    let (source, mut errors) = (Source::new("", name), myjs_pipeline::Reporter::default());
    match lex(&source, dialect, &mut errors).list.items() {
        [token, _] if !errors.has_errors() && !matches!(token.kind, Id | IntLit | FloatLit | StrLit) => {
            Some(token.kind)
        }
        _ => None,
    }
}

fn keyword_in_any_case(name: &str, dialect: Dialect) -> Option<TokenKind> {
    dialect.keywords().find(|(keyword, _)| keyword.eq_ignore_ascii_case(name)).map(|(_, kind)| kind)
}

/// Tiny has one sort of number.
fn in_dialect(meaning: Meaning, dialect: Dialect) -> Meaning {
    match (dialect.0, meaning) {
        (Family::Tiny, [IntLit]) => &[FloatLit],
        (Family::Tiny, [Int]) => &[Float],
        _ => meaning,
    }
}
