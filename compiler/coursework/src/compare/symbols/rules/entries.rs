//! Each symbol has one entry, in the table of its scope.

use myjs_diagnostics::{Quoted, is_one_typo_apart};
use myjs_pipeline::token::TokenKind;
use rustc_hash::{FxHashMap, FxHashSet};

use super::strays::is_temporary;
use super::{Judge, Listed};
use crate::codes::Code;
use crate::compare::findings::doubtful;
use crate::compare::symbols::declared::{Declared, Demand, GLOBAL, Role};
use crate::compare::symbols::file::Entry;
use crate::compare::symbols::type_names::Named;
use crate::messages::{Diagnostic, Remark, Rule, TableMistake};

/// A stray entry is compared with at most this many missing names, in case it is a misspelling.
const MOST_SPELLINGS_TRIED: usize = 20;

/// The indices of a scope and of a symbol in it.
pub(super) type Place = (usize, usize);

/// The symbols that have no entry in their own table, and that no error has been about yet.
struct Absent<'a>(FxHashMap<&'a str, Vec<Place>>);

impl<'a> Judge<'a> {
    /// `assigned` has the scope of each table.
    pub(super) fn check_entries(&mut self, assigned: &[Option<usize>]) {
        let nothing = |symbols: usize| Listed { entries: vec![None; symbols], ..Listed::default() };
        self.listed = self.scopes.iter().map(|scope| nothing(scope.symbols.len())).collect();
        let mut strays = Vec::new();
        for (table, &scope) in self.file.tables.iter().zip(assigned) {
            let Some(scope) = scope else {
                strays.extend(table.entries.iter().map(|entry| (None, entry)));
                continue;
            };
            let listed = &mut self.listed[scope];
            listed.table = Some(table);
            for entry in &table.entries {
                match self.scopes[scope].index_of(entry.name).filter(|&index| listed.entries[index].is_none())
                {
                    Some(index) => listed.entries[index] = Some(entry),
                    None => {
                        listed.others.push(entry);
                        strays.push((Some(scope), entry));
                    }
                }
            }
        }
        self.learn_type_names();

        let mut absent = Absent(FxHashMap::default());
        for (scope, listed) in self.listed.iter().enumerate() {
            for index in (0..listed.entries.len()).filter(|&index| listed.entries[index].is_none()) {
                absent.0.entry(self.symbol((scope, index)).name).or_default().push((scope, index));
            }
        }
        let reliable = self.program.token_from(self.program.reliable_until());
        let after_error = self.program.tokens.list.items()[reliable..].iter();
        let after_error: FxHashSet<&str> = after_error.map(|&token| self.program.lexeme(token)).collect();
        for (scope, entry) in strays {
            let is_name = self.lexemes.get(entry.name).is_some_and(|token| token.kind == TokenKind::Id);
            let twin = scope
                .and_then(|scope| self.listed[scope].entries[self.scopes[scope].index_of(entry.name)?]);
            if let Some(twin) = twin.filter(|_| !absent.0.contains_key(entry.name)) {
                self.report_listed_twice(entry, twin);
            } else if !(is_name && after_error.contains(entry.name))
                || self.is_surely_misplaced(scope, entry, &absent)
            {
                self.check_stray(scope, entry, is_name, &mut absent);
            }
        }
        let mut missing: Vec<Place> = absent.0.into_values().flatten().collect();
        missing.sort_unstable();
        self.report_missing(&missing);
    }

    pub(super) fn symbol(&self, (scope, index): Place) -> &'a Declared<'a> {
        &self.scopes[scope].symbols[index]
    }

    /// Whether it is in a function's table, and the global one lacks it, though the function uses it before any error.
    fn is_surely_misplaced(&self, scope: Option<usize>, entry: &Entry<'_>, absent: &Absent<'_>) -> bool {
        let function = scope.and_then(|scope| self.scopes[scope].owner);
        let symbol = absent.0.get(entry.name).map(|places| self.symbol(places[0]));
        self.listed[GLOBAL].table.is_some()
            && function.zip(symbol).is_some_and(|((_, function), symbol)| {
                symbol.is_implicit() && symbol.demand > Demand::Nothing && function < symbol.span
            })
    }

    /// `scope` is that of the table which has the entry.
    fn check_stray(
        &mut self,
        scope: Option<usize>,
        entry: &'a Entry<'a>,
        is_name: bool,
        absent: &mut Absent<'a>,
    ) {
        if let Some(places) = absent.0.remove(entry.name) {
            return self.report_misplaced(entry, scope, places[0]);
        }
        let name = Quoted::new(entry.name);
        if !is_name {
            let mut absent_names = absent.0.iter().take(MOST_SPELLINGS_TRIED);
            let meant = absent_names
                .find(|(name, places)| Some(places[0].0) == scope && is_misspelling(entry.name, name));
            match meant.filter(|_| !is_temporary(entry.name)).map(|(_, places)| self.symbol(places[0])) {
                Some(symbol) => {
                    absent.0.remove(symbol.name);
                    let mistake = TableMistake::Misspelt { found: name, name: Quoted::new(symbol.name) };
                    self.findings.report(self.error_about(Code::StrayEntry, entry.span, mistake, symbol));
                }
                None => self.report_if_no_name(entry),
            }
        } else if scope.is_none() {
            let error = Diagnostic::new(Code::StrayEntry, entry.span, TableMistake::InExtraTable(name));
            self.findings.report(doubtful(error, Remark::MayBeACopy));
        } else if let Some(index) = self.scopes[GLOBAL].index_of(entry.name) {
            let symbol = self.symbol((GLOBAL, index));
            let error =
                self.error_about(Code::StrayEntry, entry.span, TableMistake::GlobalAlsoLocal(name), symbol);
            let is_owner = scope
                .and_then(|scope| self.scopes[scope].owner)
                .is_some_and(|(owner, _)| owner == entry.name);
            self.findings.report(if is_owner {
                doubtful(error, Remark::Harmless)
            } else {
                error.note(Rule::OneEntryEach)
            });
        } else if let Some(token) = self.lexemes.get(entry.name) {
            let error = Diagnostic::new(Code::StrayEntry, entry.span, TableMistake::NotOfThisScope(name));
            let error = error.elsewhere(self.program.source(), token.span, Remark::InTheProgram);
            self.findings.report(error.note(Rule::LocalsAreLocal));
        }
    }

    fn report_misplaced(&mut self, entry: &Entry<'_>, found_in: Option<usize>, place: Place) {
        let (symbol, name) = (self.symbol(place), Quoted::new(entry.name));
        let (mistake, rule) = match self.owner(place.0) {
            Some(function) => (TableMistake::LocalElsewhere { name, function }, Rule::LocalsAreLocal),
            None if found_in.is_none() => (TableMistake::GlobalInOtherTable(name), Rule::OneGlobalTable),
            None if symbol.is_implicit() => (self.undeclared_is_global(symbol), Rule::UndeclaredIsGlobal),
            None => (TableMistake::GlobalElsewhere(name), Rule::OneGlobalTable),
        };
        let found_in = match found_in.map(|scope| self.owner(scope)) {
            Some(Some(function)) => Remark::InTableOf(function),
            Some(None) => Remark::InGlobalTable,
            None => Remark::InAnotherTable,
        };
        let error = self.error_about(Code::StrayEntry, entry.span, mistake, symbol);
        self.findings.report(error.label(found_in).note(rule));
    }

    pub(super) fn undeclared_is_global(&self, symbol: &Declared<'_>) -> TableMistake {
        let ty = match symbol.role {
            Role::Variable { ty, .. } => Named::Value(ty),
            Role::Function { .. } => Named::Function,
        };
        TableMistake::UndeclaredIsGlobal { name: Quoted::new(symbol.name), ty: self.type_name(ty) }
    }
}

/// A name that was cut short, or whose case or one letter was changed.
fn is_misspelling(found: &str, name: &str) -> bool {
    found.eq_ignore_ascii_case(name)
        || found.len() > 1 && (name.contains(found) || is_one_typo_apart(found, name))
}
