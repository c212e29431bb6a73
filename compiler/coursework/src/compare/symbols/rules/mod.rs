//! The rules of symbol tables.

mod attributes;
mod chain;
mod entries;
mod first_delivery;
mod format;
mod layout;
mod missing;
mod strays;

use asm_spec::Type;
use myjs_diagnostics::{Quoted, Span};
use myjs_pipeline::token::{Token, TokenKind};
use rustc_hash::FxHashMap;

use super::attribute::Key;
use super::declared::{self, Declared, Scope};
use super::file::{Entry, Table, TablesFile};
use super::scopes::assign;
use super::type_names::{Named, TypeNames, usual_meaning};
use crate::codes::Code;
use crate::compare::findings::{Findings, Judgement};
use crate::compare::program::Program;
use crate::compare::slice::{Slice, is_optional};
use crate::messages::{Diagnostic, Remark, Rule, TableMistake, Verdict};

/// What the file has for one scope.
#[derive(Default)]
struct Listed<'a> {
    table: Option<&'a Table<'a>>,
    /// For each of the scope's symbols, its entry in that table.
    entries: Vec<Option<&'a Entry<'a>>>,
    /// The table's other entries: temporaries, and those that do not belong in it.
    others: Vec<&'a Entry<'a>>,
}

struct Judge<'a> {
    program: &'a Program,
    slice: &'a Slice,
    file: &'a TablesFile<'a>,
    /// The program's first token for each lexeme.
    lexemes: FxHashMap<&'a str, Token>,
    scopes: &'a [Scope<'a>],
    /// Indexed like `scopes`.
    listed: Vec<Listed<'a>>,
    type_names: TypeNames<'a>,
    /// Whether a keyword that is taken for a name has been reported already, about the tokens file.
    has_tokens_file: bool,
    findings: Findings<'a>,
}

impl TablesFile<'_> {
    /// The optional keywords that both the program and the file have.
    pub(in crate::compare) fn keywords_listed(&self, program: &Program) -> Vec<TokenKind> {
        let keywords =
            program.dialect().keywords().filter(|&(word, _)| self.entries().any(|entry| entry.name == word));
        let kinds: Vec<_> = keywords.map(|(_, kind)| kind).collect();
        // A table that has `let` too is one that lists keywords.
        if !kinds.iter().all(|&kind| is_optional(kind)) {
            return Vec::new();
        }
        kinds.into_iter().filter(|&kind| program.first_token_of(kind).is_some()).collect()
    }

    pub(in crate::compare) fn judge(
        &self,
        program: &Program,
        slice: &Slice,
        has_tokens_file: bool,
    ) -> Judgement {
        if self.tables.is_empty()
            && let Some(&text) = self.other_text.first()
        {
            let error = Diagnostic::new(Code::WrongKindOfFile, text, TableMistake::NotATablesFile)
                .note(Rule::TableFormat);
            return Judgement::new(self.source, vec![error]);
        }
        let scopes = declared::scopes(program);
        let tokens = program.tokens.list.items().iter().rev();
        let mut judge = Judge {
            program,
            slice,
            file: self,
            lexemes: tokens.map(|&token| (program.lexeme(token), token)).collect(),
            scopes: &scopes,
            listed: Vec::new(),
            type_names: TypeNames::learn(&[]),
            has_tokens_file,
            findings: Findings::new(self.source),
        };
        let mut verdict = judge.check_all();
        verdict.extend(program.stop_verdict());
        judge.check_format();
        judge.findings.finish(verdict)
    }

    fn has_types(&self) -> bool {
        let mut types = self.entries().filter_map(|entry| entry.get(Key::Type));
        types.any(|attribute| usual_meaning(attribute.written) != Some(Named::Nothing))
    }
}

impl<'a> Judge<'a> {
    fn check_all(&mut self) -> Vec<Verdict> {
        let (tables, entries) = (self.file.tables.len(), self.file.entries().count());
        if self.is_for_another_program() {
            let error = Diagnostic::new(
                Code::StrayEntry,
                self.file.tables[0].span,
                TableMistake::TablesOfOtherProgram,
            );
            self.findings.report(error);
            return Vec::new();
        }
        self.check_unreserved_keywords();
        let has_attributes = self.file.has_types()
            || self
                .file
                .entries()
                .any(|entry| entry.get(Key::ParameterCount).is_some_and(|count| count.number() > Some(0)));
        if !has_attributes
            && entries > 0
            && self.file.tables.iter().filter(|table| !table.entries.is_empty()).count() == 1
        {
            self.check_first_delivery();
            return vec![Verdict::FirstDelivery { names: entries }];
        }
        self.check_entries(&assign(&self.file.tables, self.scopes));
        if entries == 0 {
            return vec![Verdict::NothingChecked];
        }
        let mut verdict = vec![Verdict::Tables { tables, entries }];
        if !has_attributes {
            verdict.push(Verdict::NoAttributes);
            return verdict;
        }
        self.check_attributes();
        let sizes = self.check_layout();
        let is_used = |&ty: &Type| self.type_names.spelling(Named::Value(ty)).is_some();
        let (shown, unshown): (Vec<_>, Vec<_>) =
            Type::ALL.into_iter().filter(is_used).partition(|ty| sizes.contains_key(ty));
        let named = |ty| self.type_name(Named::Value(ty));
        verdict.extend(
            (!shown.is_empty())
                .then(|| Verdict::Sizes(shown.iter().map(|&ty| (named(ty), sizes[&ty])).collect())),
        );
        verdict.extend(
            (!unshown.is_empty()).then(|| Verdict::SizesNotShown(unshown.into_iter().map(named).collect())),
        );
        verdict.extend((self.scopes.len() == 1).then_some(Verdict::NoFunctions));
        verdict
    }

    /// Each symbol that has its entry in the right table.
    fn found(&self) -> Vec<(&'a Declared<'a>, &'a Entry<'a>)> {
        let scopes = self.scopes.iter().zip(&self.listed);
        scopes
            .flat_map(|(scope, listed)| scope.symbols.iter().zip(&listed.entries))
            .filter_map(|(symbol, &entry)| Some((symbol, entry?)))
            .collect()
    }

    /// In the group's own spelling, or else in the program's.
    fn type_name(&self, named: Named) -> Quoted {
        let usual = match named {
            Named::Value(ty) => self.program.dialect().type_name(ty),
            Named::Void | Named::Nothing => TokenKind::Void.usual_spelling(),
            Named::Function => TokenKind::Func.usual_spelling(),
        };
        Quoted::new(self.type_names.spelling(named).unwrap_or(usual))
    }

    /// The function that a scope is, or `None` for the global one.
    fn owner(&self, scope: usize) -> Option<Quoted> {
        self.scopes[scope].owner.map(|(name, _)| Quoted::new(name))
    }

    /// An error in the file, which shows where the program declares `symbol`.
    fn error_about(
        &self,
        code: Code,
        span: Span,
        mistake: TableMistake,
        symbol: &Declared<'_>,
    ) -> Diagnostic {
        let label = if symbol.is_implicit() { Remark::FirstUsedHere } else { Remark::DeclaredHere };
        Diagnostic::new(code, span, mistake).elsewhere(self.program.source(), symbol.span, label)
    }
}
