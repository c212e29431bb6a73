//! Errors and warnings about `return`, `break`, `case` and code that cannot run.

use asm_spec::Type;
use myjs_diagnostics::{Certainty, Severity, Span};

use crate::ast::{self, Case, ExpressionId, StatementId};
use crate::checker::Checker;
use crate::codes::Code;
use crate::messages::{Diagnostic, Semantic};
use crate::symbols::Inferred;
use crate::token::TokenId;

impl Checker<'_> {
    pub(in crate::checker) fn report_return_outside_function(&mut self, keyword: TokenId) {
        let error = Diagnostic::new(
            Code::ReturnOutsideFunction,
            self.token_span(keyword),
            Semantic::ReturnOutsideFunction,
        );
        self.report_about_flow(error.label(Semantic::NothingToReturnFrom));
    }

    pub(in crate::checker) fn report_wrong_result(
        &mut self,
        keyword: TokenId,
        value: Option<ExpressionId>,
        function: &ast::Function,
        severity: Severity,
    ) {
        let code = if severity == Severity::Error { Code::WrongResult } else { Code::DeadWrongResult };
        let (name, declared) =
            (self.quoted(function.name), self.token_span(function.result.unwrap_or(function.name)));
        let wanted = function.result.and_then(|token| self.syntax.tokens.list[token].named_type());
        let error = match (wanted, value) {
            (Some(wanted), Some(value)) => self
                .mismatch(code, Semantic::ReturnsWrongType(name), value, wanted)
                .related(declared, Semantic::ExpectedBecauseOfThis(self.type_name(wanted))),
            (Some(wanted), None) => {
                Diagnostic::new(code, self.token_span(keyword), Semantic::MustReturnValue(name))
                    .label(Semantic::ExpectedAfterThis(self.type_name(wanted)))
                    .related(declared, Semantic::ExpectedBecauseOfThis(self.type_name(wanted)))
            }
            (None, Some(value)) => {
                let error =
                    Diagnostic::new(code, self.expression_span(value), Semantic::MustReturnNothing(name))
                        .related(declared, Semantic::DeclaredWithNoResult);
                let end = self.token_span(keyword).just_after();
                let line_of = |span: Span| self.syntax.source.line_of(span.start());
                match (self.table.type_of(value), function.result) {
                    _ if line_of(end) < line_of(self.expression_span(value)) => {
                        error.replace(Certainty::Likely, Semantic::EndTheReturn, end, ";")
                    }
                    (Inferred::Value(ty), Some(_)) => {
                        error.label(Semantic::ThisIs(self.type_name(ty))).replace(
                            Certainty::Likely,
                            Semantic::GiveFunctionAType,
                            declared,
                            self.type_name(ty),
                        )
                    }
                    _ => error,
                }
            }
            (None, None) => return,
        };
        self.report(keyword, error);
    }

    pub(in crate::checker) fn report_no_return(&mut self, function: &ast::Function) {
        let error = Diagnostic::new(
            Code::NoReturn,
            self.token_span(function.name),
            Semantic::NoReturn(self.quoted(function.name)),
        );
        self.report_about_flow(self.with_result_type(error, function));
    }

    pub(in crate::checker) fn warn_of_end_without_return(&mut self, function: &ast::Function, ty: Type) {
        let warning = Diagnostic::new(
            Code::MayNotReturn,
            self.token_span(function.name),
            Semantic::MayNotReturn(self.quoted(function.name)),
        )
        .related(
            self.token_span(function.body.extent.last),
            Semantic::ReturnsDefaultHere(self.type_name(ty)),
        );
        self.report_about_flow(self.with_result_type(warning, function));
    }

    pub(in crate::checker) fn report_break_outside_loop(&mut self, keyword: TokenId) {
        let error =
            Diagnostic::new(Code::BreakOutsideLoop, self.token_span(keyword), Semantic::BreakOutsideLoop);
        self.report_about_flow(error.label(Semantic::NothingToBreakOutOf));
    }

    #[inline(never)]
    pub(in crate::checker) fn report_repeated_case(&mut self, case: &Case, first: &Case) {
        let [span, first] = [case, first].map(|case| case.label.span(&self.syntax.tokens.list));
        let diagnostic = match case.value {
            Some(value) => Diagnostic::new(Code::RepeatedCase, span, Semantic::RepeatedCase(value))
                .label(Semantic::NeverJumpsHere)
                .related(first, Semantic::FirstCaseWins),
            None => Diagnostic::new(Code::SecondDefault, span, Semantic::RepeatedDefault)
                .label(Semantic::SecondDefault)
                .related(first, Semantic::FirstDefault),
        };
        self.report(case.label.first, diagnostic);
    }

    #[inline(never)]
    pub(in crate::checker) fn warn_of_unreachable(
        &mut self,
        statement: StatementId,
        first_that_stops: StatementId,
    ) {
        let first_line = |id: StatementId| {
            let span = self.syntax.tree.statements[id].extent.span(&self.syntax.tokens.list);
            let text = self.syntax.source.slice(span);
            (span.start()..span.start() + text.lines().next().unwrap_or(text).trim_end().len()).into()
        };
        let warning = Diagnostic::new(Code::Unreachable, first_line(statement), Semantic::Unreachable)
            .related(first_line(first_that_stops), Semantic::NothingAfterThisRuns);
        self.report_about_flow(warning);
    }

    fn with_result_type(&self, diagnostic: Diagnostic, function: &ast::Function) -> Diagnostic {
        diagnostic.related(self.token_span(function.result.unwrap_or(function.name)), Semantic::ItsResultType)
    }

    /// A guess anywhere in the program may have changed the flow of control, so then nothing is said about it.
    fn report_about_flow(&mut self, diagnostic: Diagnostic) {
        if !self.syntax.repaired.has_guesses() {
            self.reporter.report(diagnostic);
        }
    }
}
