//! Warnings about programs that break no rule, and surely do not mean what their author thinks.

use asm_spec::Type;

use crate::ast::{Block, Extent, Function, StatementKind};
use crate::checker::Checker;
use crate::codes::Code;
use crate::foreign::{self, Foreign};
use crate::messages::{Diagnostic, Semantic};
use crate::symbols::{Declaration, Symbol};
use crate::token::{TokenId, TokenKind};

impl Checker<'_> {
    /// Runs when the whole program has been checked.
    pub(in crate::checker) fn warn_of_likely_mistakes(&mut self) {
        let syntax = self.syntax;
        if syntax.dialect.edition().is_none() || syntax.repaired.has_guesses() {
            return;
        }
        let statements = syntax.tree.statements.items().iter();
        let mut warnings: Vec<Diagnostic> = statements
            .filter_map(|statement| match &statement.kind {
                StatementKind::If { arms, otherwise } => {
                    let branch = otherwise.as_deref().or(arms.last().map(|arm| &arm.body))?;
                    self.misleading_indentation(statement.extent.first, branch)
                }
                StatementKind::Function(function) => self.uncalled_main(function, statement.extent),
                _ => None,
            })
            .collect();
        // A type error about such a word explains it already.
        if !self.reporter.has_errors() {
            warnings
                .extend(self.table.globals.iter().filter_map(|&global| self.other_languages_word(global)));
        }
        warnings.into_iter().for_each(|warning| self.reporter.report(warning));
    }

    /// What the table of foreign syntax has for the name at `token`, if it is a value such as `null`.
    pub(super) fn foreign_value(&self, token: TokenId) -> Option<Foreign> {
        foreign::value(self.syntax.lexeme(token), self.token_span(token))
    }

    /// An undeclared `null` is a variable. A program that gives it a value means it as one.
    fn other_languages_word(&self, global: Symbol) -> Option<Diagnostic> {
        let Symbol::Variable(id) = global else { return None };
        let variable = &self.table.variables[id];
        if variable.declaration != Declaration::Implicit {
            return None;
        }
        let found = self.foreign_value(variable.name)?;
        let is_it = |token| self.table.bindings.get(token) == Some(global);
        let is_set = self.syntax.tree.statements.items().iter().any(|statement| match statement.kind {
            StatementKind::Assign { target, .. } | StatementKind::Read(target) => is_it(target),
            _ => false,
        });
        let message =
            Semantic::ForeignWordSoGlobal { name: self.quoted(variable.name), ty: self.type_name(Type::Int) };
        let warning = Diagnostic::new(Code::OtherLanguagesWord, found.span, message);
        (!is_set).then(|| found.explain(warning, self.syntax.dialect))
    }

    /// `branch` is the last of the `if` at `keyword`.
    fn misleading_indentation(&self, keyword: TokenId, branch: &Block) -> Option<Diagnostic> {
        let (source, tokens) = (&self.syntax.source, &self.syntax.tokens.list);
        let (first, next) = (branch.extent.first, branch.extent.last.after(1));
        if tokens[first].kind == TokenKind::LBrack || !tokens[next].kind.starts_statement() {
            return None;
        }
        let (outer, inner) = (self.margin(keyword)?, self.margin(next)?);
        // Blanks are compared as text, since the width of a tab is not known.
        if inner.len() <= outer.len() || !inner.starts_with(outer) {
            return None;
        }
        let is_aligned = match self.margin(first) {
            Some(margin) => margin == inner,
            None => source.position(tokens[first].span.start()).column == inner.len() + 1,
        };
        is_aligned.then(|| {
            Diagnostic::new(Code::MisleadingIndentation, tokens[next].span, Semantic::IndentedButOutside)
                .label(Semantic::RunsEitherWay)
                .related(branch.extent.span(tokens), Semantic::BranchIsOneStatement)
                .help(Semantic::BracesOrLessIndentation)
        })
    }

    /// The blanks before a token that starts its line.
    fn margin(&self, token: TokenId) -> Option<&str> {
        let before = &self.syntax.source.text()[..self.token_span(token).start()];
        let code = before.trim_end_matches([' ', '\t']);
        (code.is_empty() || code.ends_with(['\n', '\r'])).then(|| &before[code.len()..])
    }

    fn uncalled_main(&self, function: &Function, extent: Extent) -> Option<Diagnostic> {
        // A second definition is an error already.
        if self.syntax.lexeme(function.name) != "main"
            || self.hints.redeclared.contains(&self.identifier(function.name))
        {
            return None;
        }
        let tokens = self.syntax.tokens.list.items();
        let mut outside = tokens[..extent.first.index()].iter().chain(&tokens[extent.last.index()..]);
        let is_called = outside.any(|token| token.identifier() == self.identifier(function.name));
        let help =
            if function.parameters.is_empty() { Semantic::CallMain } else { Semantic::CallMainWithArguments };
        (!is_called).then(|| {
            Diagnostic::new(Code::UncalledMain, self.token_span(function.name), Semantic::MainIsNeverCalled)
                .note(Semantic::ProgramStartsAtTheTop)
                .help(help)
        })
    }
}
