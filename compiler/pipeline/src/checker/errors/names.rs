//! Names that are declared twice, not declared, or misspelt.

use asm_spec::Type;
use myjs_diagnostics::{Quoted, closest, is_one_typo_apart};

use crate::checker::Checker;
use crate::codes::Code;
use crate::messages::{Diagnostic, Semantic, did_you_mean};
use crate::symbols::{Declaration, Inferred, Symbol, Variable};
use crate::token::TokenId;

/// How many names may be compared, in all, in search of misspellings. The limit keeps checking linear in time.
const MOST_SPELLINGS_COMPARED: usize = 500_000;

impl Checker<'_> {
    /// Returns the type that the name had before.
    pub(in crate::checker) fn report_redeclared(&mut self, token: TokenId, earlier: Symbol) -> Inferred {
        self.hints.redeclared.insert(self.identifier(token));
        let first = self.table.declared_at(earlier);
        let variable = self.table.variable_at(first);
        let (inferred, declaration) = (
            variable.map_or(Inferred::Unknown, Variable::inferred),
            variable.map(|variable| variable.declaration),
        );
        if self.is_guessed(first)
            || declaration == Some(Declaration::Implicit) && inferred == Inferred::Unknown
        {
            return inferred;
        }
        let error = Diagnostic::new(
            Code::Redeclared,
            self.token_span(token),
            Semantic::Redeclared(self.quoted(token)),
        )
        .label(Semantic::DeclaredAgainHere);
        let first = self.token_span(first);
        let error = match declaration {
            Some(Declaration::Implicit) => error
                .related(first, Semantic::DeclaredByThisUse(self.type_name(Type::Int)))
                .help(Semantic::DeclareBeforeUse(self.quoted(token))),
            Some(Declaration::Parameter) => error.related(first, Semantic::FirstDeclaredAsParameter),
            Some(Declaration::Counter) => {
                error.related(first, Semantic::FirstDeclaredHere).note(Semantic::OnlyForRedeclaresCounter)
            }
            Some(Declaration::Let) => error.related(first, Semantic::FirstDeclaredHere),
            None => error.related(first, Semantic::FirstDeclaredAsFunction),
        };
        self.report(token, error);
        inferred
    }

    /// Only Tiny makes this an error.
    pub(in crate::checker) fn report_undeclared(&mut self, token: TokenId) {
        if self.may_have_lost_its_declaration(token) {
            return;
        }
        let span = self.token_span(token);
        let error = Diagnostic::new(Code::Undeclared, span, Semantic::Undeclared(self.quoted(token)));
        let error = match self.similar_name(token, |_, _| true) {
            Some(similar) => did_you_mean(error, span, self.syntax.lexeme(similar)),
            None => error.help(Semantic::HowTinyDeclares),
        };
        self.report(token, error);
    }

    /// The undeclared name at `token` may be a typo for a declared variable.
    pub(in crate::checker) fn warn_if_misspelt(&mut self, token: TokenId) {
        if self.may_have_lost_its_declaration(token) {
            return;
        }
        let written = self.syntax.lexeme(token);
        let is_one_typo_away = |checker: &Self, symbol| {
            let Symbol::Variable(id) = symbol else { return false };
            let variable = &checker.table.variables[id];
            let declared = checker.syntax.lexeme(variable.name);
            variable.declaration != Declaration::Implicit
                && !differ_in_number(written, declared)
                && is_one_typo_apart(written, declared)
        };
        let Some(similar) = self.similar_name(token, is_one_typo_away) else { return };
        let (span, meant) = (self.token_span(token), self.syntax.lexeme(similar));
        let message = Semantic::BecomesGlobal { name: Quoted::new(written), ty: self.type_name(Type::Int) };
        let warning = Diagnostic::new(Code::LikelyTypo, span, message)
            .related(self.token_span(similar), Semantic::SimilarVariableHere(Quoted::new(meant)));
        self.report(token, did_you_mean(warning, span, meant));
    }

    /// The declaration of the visible symbol that `is_wanted` and whose name is closest to the one at `token`.
    pub(super) fn similar_name(
        &mut self,
        token: TokenId,
        is_wanted: impl Fn(&Self, Symbol) -> bool,
    ) -> Option<TokenId> {
        let locals =
            self.function.as_ref().map_or(&[][..], |function| &self.table.functions[function.id].variables);
        let compared = self.hints.spellings_compared + locals.len() + self.table.globals.len();
        self.hints.spellings_compared = Some(compared).filter(|&count| count <= MOST_SPELLINGS_COMPARED)?;
        let visible = locals.iter().map(|&id| Symbol::Variable(id)).chain(self.table.globals.iter().copied());
        let mut names =
            visible.filter(|&symbol| is_wanted(self, symbol)).map(|symbol| self.table.declared_at(symbol));
        let nearest = closest(self.syntax.lexeme(token), names.clone().map(|name| self.syntax.lexeme(name)))?;
        names.find(|&name| self.syntax.lexeme(name) == nearest)
    }
}

/// `side1` and `side2` are meant to differ.
fn differ_in_number(first: &str, second: &str) -> bool {
    let is_digit = |last: char| last.is_ascii_digit();
    first.len() == second.len() && first.trim_end_matches(is_digit) == second.trim_end_matches(is_digit)
}
