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
        let required =
            &self.program.tokens.list.items()[..self.program.token_from(self.program.required_until())];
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
