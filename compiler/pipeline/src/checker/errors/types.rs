//! Type errors, and where the types in them come from.

use asm_spec::Type;
use myjs_diagnostics::{Quoted, Span};

use crate::ast::{BinaryOperator, ExpressionId, ExpressionKind};
use crate::checker::Checker;
use crate::checker::expressions::Operand;
use crate::codes::Code;
use crate::dialect::Family;
use crate::messages::{Diagnostic, Semantic};
use crate::symbols::{Declaration, Inferred};
use crate::token::{TokenId, TokenKind};

impl Checker<'_> {
    pub(in crate::checker) fn report_wrong_initialiser(
        &mut self,
        name: TokenId,
        ty: TokenId,
        value: ExpressionId,
        wanted: Type,
    ) {
        self.report(name, self.mismatch_because_of(ty, value, wanted));
    }

    pub(in crate::checker) fn report_wrong_assignment(
        &mut self,
        target: TokenId,
        value: ExpressionId,
        wanted: Type,
    ) {
        self.report(target, self.with_declaration(self.mismatch_because_of(target, value, wanted), target));
    }

    pub(in crate::checker) fn report_wrong_condition(&mut self, condition: ExpressionId) {
        let message = Semantic::ConditionMustBe(self.type_name(Type::Bool));
        let error = self.mismatch(Code::MismatchedTypes, message, condition, Type::Bool);
        self.report(self.syntax.tree.expressions[condition].extent.first, error);
    }

    pub(in crate::checker) fn report_wrong_switch_value(&mut self, value: ExpressionId) {
        let keyword = Quoted::new(self.syntax.dialect.spelling(TokenKind::Switch));
        let error = self.wrong_operand(keyword, Operand::Expression(value), &[Type::Int]);
        self.report(self.syntax.tree.expressions[value].extent.first, error);
    }

    pub(in crate::checker) fn report_wrong_output(
        &mut self,
        keyword: TokenId,
        value: ExpressionId,
        allowed: &[Type],
    ) {
        let error = self.wrong_operand(self.quoted(keyword), Operand::Expression(value), allowed);
        let is_boolean = self.table.type_of(value) == Inferred::Value(Type::Bool);
        self.report(keyword, if is_boolean { error.help(Semantic::HowToWriteBoolean) } else { error });
    }

    pub(in crate::checker) fn report_wrong_operand(
        &mut self,
        operator: TokenId,
        operand: Operand,
        allowed: &[Type],
    ) {
        self.report(operator, self.wrong_operand(self.quoted(operator), operand, allowed));
    }

    pub(in crate::checker) fn report_wrong_operands(
        &mut self,
        operator: BinaryOperator,
        token: TokenId,
        operands: [Operand; 2],
        allowed: &[Type],
    ) {
        let message = Semantic::TakesTwo {
            operator: self.quoted(token),
            types: self.syntax.dialect.type_names(allowed),
        };
        let mut error = Diagnostic::new(Code::MismatchedTypes, self.token_span(token), message);
        for operand in operands {
            error = error.related(self.operand_span(operand), self.this_is(operand));
        }
        let both_fit = operands.iter().all(|&operand| self.fits(operand, allowed));
        for operand in operands.into_iter().filter(|&operand| both_fit || !self.fits(operand, allowed)) {
            error = self.with_source_of_type(error, operand);
        }
        self.report(token, self.with_hint_for_operands(error, operator, operands, allowed));
    }

    /// `value` should have been of the type `wanted`.
    pub(super) fn mismatch(
        &self,
        code: Code,
        message: Semantic,
        value: ExpressionId,
        wanted: Type,
    ) -> Diagnostic {
        let expected = self.type_name(wanted);
        let label = match self.table.type_of(value) {
            Inferred::Value(found) => Semantic::ExpectedFound { expected, found: self.type_name(found) },
            Inferred::Void | Inferred::Unknown => Semantic::ExpectedFoundNoValue { expected },
        };
        let error = Diagnostic::new(code, self.expression_span(value), message).label(label);
        self.with_hint_for_value(self.with_source_of_type(error, Operand::Expression(value)), value, wanted)
    }

    /// Points at the declaration of the variable named at `token`, or says why it has none.
    pub(super) fn with_declaration(&self, error: Diagnostic, token: TokenId) -> Diagnostic {
        let Some(variable) = self.table.variable_at(token) else { return error };
        let (name, ty, span) =
            (self.quoted(token), self.type_name(variable.ty), self.token_span(variable.name));
        if variable.declaration != Declaration::Implicit {
            let is_shown = error.related.iter().any(|label| label.span == span);
            return if is_shown { error } else { error.related(span, Semantic::DeclaredAs { name, ty }) };
        }
        match (self.syntax.dialect.0, self.syntax.lexeme(token)) {
            (Family::While, _) if variable.name == token => {
                error.note(Semantic::ReadBeforeAssigned { name, ty })
            }
            (Family::While, _) => error.related(span, Semantic::TypedByFirstUse { name, ty }),
            (_, word @ ("True" | "False" | "TRUE" | "FALSE")) => {
                error.help(Semantic::CaseMatters { meant: word.to_lowercase() })
            }
            _ => match self.foreign_value(token) {
                Some(found) => {
                    found.explain(error.note(Semantic::ForeignWordSoGlobal { name, ty }), self.syntax.dialect)
                }
                None => error.note(Semantic::UndeclaredSoGlobal { name, ty }),
            },
        }
    }

    fn mismatch_because_of(&self, reason: TokenId, value: ExpressionId, wanted: Type) -> Diagnostic {
        let error = self.mismatch(Code::MismatchedTypes, Semantic::MismatchedTypes, value, wanted);
        error.related(self.token_span(reason), Semantic::ExpectedBecauseOfThis(self.type_name(wanted)))
    }

    fn wrong_operand(&self, operator: Quoted, operand: Operand, allowed: &[Type]) -> Diagnostic {
        let message = Semantic::Takes { operator, types: self.syntax.dialect.type_names(allowed) };
        let error = Diagnostic::new(Code::MismatchedTypes, self.operand_span(operand), message);
        self.with_source_of_type(error.label(self.this_is(operand)), operand)
    }

    /// Shows the declaration that an operand has its type from, if there is one.
    fn with_source_of_type(&self, error: Diagnostic, operand: Operand) -> Diagnostic {
        let expression = match operand {
            Operand::Variable(token) => return self.with_declaration(error, token),
            Operand::Expression(expression) => expression,
        };
        match self.syntax.tree.ungrouped(expression) {
            ExpressionKind::Variable(token) => self.with_declaration(error, *token),
            ExpressionKind::Call(call) if let Some(function) = self.table.function_at(call.callee) => {
                let name = self.quoted(call.callee);
                let label = match self.table.type_of(expression) {
                    Inferred::Value(ty) => Semantic::Returns { name, ty: self.type_name(ty) },
                    Inferred::Void | Inferred::Unknown => Semantic::ReturnsNoValue { name },
                };
                error.related(self.token_span(function.name), label)
            }
            _ => error,
        }
    }

    fn operand_span(&self, operand: Operand) -> Span {
        match operand {
            Operand::Expression(expression) => self.expression_span(expression),
            Operand::Variable(token) => self.token_span(token),
        }
    }

    fn this_is(&self, operand: Operand) -> Semantic {
        match self.type_of(operand) {
            Inferred::Value(ty) => Semantic::ThisIs(self.type_name(ty)),
            Inferred::Void | Inferred::Unknown => Semantic::ThisHasNoValue,
        }
    }
}
