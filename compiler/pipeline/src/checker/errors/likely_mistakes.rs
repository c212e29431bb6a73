//! Warnings about programs that break no rule, and surely do not mean what their author thinks.

use asm_spec::Type;

use crate::ast::{Block, StatementKind};
use crate::checker::Checker;
use crate::codes::Code;
use crate::foreign::{self, Foreign};
use crate::messages::{Diagnostic, Semantic};
use crate::symbols::{Declaration, Symbol};
use crate::token::{TokenId, TokenKind};

impl Checker<'_> {
    /// Runs when the whole program has been checked.
    pub(in crate::checker) fn warn_of_likely_mistakes(&mut self) {
        if !self.looks_for_likely_mistakes() {
            return;
        }
        let mut warnings = Vec::from_iter(self.uncalled_main());
        // A type error about such a word explains it already.
        if !self.reporter.has_errors() {
            warnings
                .extend(self.table.globals.iter().filter_map(|&global| self.other_languages_word(global)));
        }
        warnings.into_iter().for_each(|warning| self.reporter.report(warning));
    }

    /// `branch` is the last of the `if` at `keyword`.
    #[inline(never)]
    pub(in crate::checker) fn warn_if_indentation_misleads(&mut self, keyword: TokenId, branch: &Block) {
        if self.looks_for_likely_mistakes()
            && let Some(warning) = self.misleading_indentation(keyword, branch)
        {
            self.reporter.report(warning);
        }
    }

    fn looks_for_likely_mistakes(&self) -> bool {
        self.syntax.dialect.edition().is_some() && !self.syntax.repaired.has_guesses()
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

    fn uncalled_main(&self) -> Option<Diagnostic> {
        // A second definition is an error already.
        let main = self
            .syntax
            .tokens
            .identifiers
            .find("main")
            .filter(|main| !self.hints.redeclared.contains(main))?;
        let mut statements = self.syntax.tree.statements.items().iter();
        let (function, extent) = statements.find_map(|statement| match &statement.kind {
            StatementKind::Function(function) if self.identifier(function.name) == main => {
                Some((function, statement.extent))
            }
            _ => None,
        })?;
        let tokens = self.syntax.tokens.list.items();
        let mut outside = tokens[..extent.first.index()].iter().chain(&tokens[extent.last.index()..]);
        let is_called = outside.any(|token| token.identifier() == main);
        let help =
            if function.parameters.is_empty() { Semantic::CallMain } else { Semantic::CallMainWithArguments };
        (!is_called).then(|| {
            Diagnostic::new(Code::UncalledMain, self.token_span(function.name), Semantic::MainIsNeverCalled)
                .note(Semantic::ProgramStartsAtTheTop)
                .help(help)
        })
    }
}
