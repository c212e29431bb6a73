//! Symbols that no table has.

use myjs_diagnostics::{Quoted, Span};

use super::Judge;
use super::entries::Place;
use crate::codes::Code;
use crate::compare::slice::stopped_at;
use crate::compare::symbols::declared::{Demand, GLOBAL};
use crate::messages::{Remark, Rule, TableMistake};

impl Judge<'_> {
    pub(super) fn report_missing(&mut self, missing: &[Place]) {
        let is_faulty = self.program.stop_verdict().is_some();
        // A table is often written when its scope ends, so the global one of a faulty program may never be.
        if is_faulty && self.listed[GLOBAL].table.is_none_or(|table| table.entries.is_empty()) {
            return;
        }
        let novelty = self.where_it_may_have_stopped(missing);
        let end = Span::empty_at(self.file.source.text().trim_end().len());
        for &place in missing {
            let (symbol, table) = (self.symbol(place), self.listed[place.0].table);
            if symbol.demand < Demand::Complete || is_faulty && table.is_none() {
                continue;
            }
            let name = Quoted::new(symbol.name);
            let (mistake, rule) = match (table, self.owner(place.0)) {
                _ if self.file.tables.is_empty() => (TableMistake::Empty, Rule::TableFormat),
                (None, function) => (TableMistake::TableMissing(function), Rule::OneTableEach),
                (Some(_), None) if symbol.is_implicit() => {
                    (self.undeclared_is_global(symbol), Rule::UndeclaredIsGlobal)
                }
                (Some(_), function) => {
                    (TableMistake::EntryMissing { name: name.clone(), function }, Rule::OneEntryEach)
                }
            };
            let error =
                self.error_about(Code::MissingEntry, table.map_or(end, |table| table.span), mistake, symbol);
            let error = if table.is_some() { error.label(Remark::TableLacks(name)) } else { error };
            self.findings.report(stopped_at(novelty, error.note(rule), self.program));
        }
    }

    /// Something that the group may lack, if the file has all the names before it and none of those after it.
    fn where_it_may_have_stopped(&self, missing: &[Place]) -> Option<Span> {
        let missing = missing.iter().map(|&place| self.symbol(place));
        // To leave out the undeclared names is a common mistake, and the tokens would have shown a stop.
        if missing.clone().all(|symbol| symbol.is_implicit()) || self.has_tokens_file {
            return None;
        }
        let last_listed = self.found().iter().map(|(symbol, _)| symbol.span.start()).max()?;
        let between = last_listed..missing.map(|symbol| symbol.span.start()).min()?;
        self.slice.novelties(self.program).into_iter().find(|span| between.contains(&span.start()))
    }
}
