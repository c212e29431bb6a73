//! The first delivery has a lexer and no parser, so its one table lists each name once, with no attributes.

use myjs_diagnostics::Quoted;
use myjs_pipeline::token::TokenKind;
use rustc_hash::{FxHashMap, FxHashSet};

use super::Judge;
use crate::codes::Code;
use crate::messages::{Diagnostic, Remark, Rule, TableMistake};

impl Judge<'_> {
    pub(super) fn check_first_delivery(&mut self) {
        let mut listed = FxHashMap::default();
        for entry in self.file.entries() {
            match listed.get(entry.name) {
                Some(&first) => self.report_listed_twice(entry, first),
                None if self.lexemes.get(entry.name).is_some_and(|token| token.kind == TokenKind::Id) => {}
                None => self.report_if_no_name(entry),
            }
            listed.entry(entry.name).or_insert(entry);
        }
        let Some(table) = self.file.tables.iter().find(|table| !table.entries.is_empty()) else { return };
        // A lexer with no parser does not stop at a syntax error. The names that it went on to list show that.
        let last_listed = listed
            .keys()
            .filter_map(|name| self.lexemes.get(name))
            .filter(|token| token.kind == TokenKind::Id);
        let reached = last_listed.map(|token| token.span.start()).max().unwrap_or(0);
        let reached = if self.program.was_lexed_to_its_end { usize::MAX } else { reached };
        let first_lexical_error = self
            .program
            .lexical_errors
            .first()
            .map_or(usize::MAX, |error| self.program.source().line_around(error.span().start()).start());
        let required_until = self.program.required_until().max(reached.min(first_lexical_error));
        let required = &self.program.tokens.list.items()[..self.program.token_from(required_until)];
        let mut reported = FxHashSet::default();
        for &token in required.iter().filter(|token| token.kind == TokenKind::Id) {
            let name = self.program.lexeme(token);
            if !listed.contains_key(name) && reported.insert(name) {
                let error = Diagnostic::new(
                    Code::MissingEntry,
                    table.span,
                    TableMistake::NameMissing(Quoted::new(name)),
                );
                let error = error.elsewhere(self.program.source(), token.span, Remark::FirstUsedHere);
                self.findings.report(error.note(Rule::FirstDelivery));
            }
        }
    }
}
