//! What to do about a type error, where its cause is a known one.

use asm_spec::{Arithmetic, Type};
use myjs_diagnostics::{Certainty, Edit};

use crate::ast::{BinaryOperator, ExpressionId, ExpressionKind, UnaryOperator};
use crate::checker::Checker;
use crate::checker::expressions::Operand;
use crate::dialect::Family;
use crate::messages::{Diagnostic, Semantic};
use crate::symbols::{Declaration, Inferred};
use crate::token::{Literal, Origin, TokenKind};

impl Checker<'_> {
    /// `value` should have been of the type `wanted`.
    pub(super) fn with_hint_for_value(
        &self,
        error: Diagnostic,
        value: ExpressionId,
        wanted: Type,
    ) -> Diagnostic {
        match (wanted, self.table.type_of(value)) {
            (Type::Float, Inferred::Value(Type::Int)) => self.with_float_literal(error, &[value]),
            (Type::Int, Inferred::Value(Type::Float)) => error.note(Semantic::NoFloatToInt),
            (Type::Bool, Inferred::Value(Type::Int)) if self.syntax.dialect.edition().is_some() => {
                self.with_boolean_for_int(error, value)
            }
            _ => error,
        }
    }

    pub(super) fn with_hint_for_operands(
        &self,
        error: Diagnostic,
        operator: BinaryOperator,
        operands: [Operand; 2],
        allowed: &[Type],
    ) -> Diagnostic {
        let types = operands.map(|operand| self.type_of(operand));
        let both_fit = operands.iter().all(|&operand| self.fits(operand, allowed));
        let expressions = operands.iter().filter_map(|operand| match operand {
            Operand::Expression(expression) => Some(*expression),
            Operand::Variable(_) => None,
        });
        let expressions: Vec<_> = expressions.collect();
        let is_comparison = |expression: &ExpressionId| {
            let kind = &self.syntax.tree.expressions[*expression].kind;
            matches!(kind, ExpressionKind::Binary { operator: BinaryOperator::Comparison(_), .. })
        };
        let [string, boolean] = [Type::String, Type::Bool].map(Inferred::Value);
        match operator {
            _ if self.syntax.dialect.edition().is_none() => {
                self.with_parentheses(error, operator, &expressions)
            }
            _ if both_fit && !types.contains(&boolean) => self.with_float_literal(error, &expressions),
            BinaryOperator::Arithmetic(Arithmetic::Add) if types.contains(&string) => error
                .help(Semantic::NoConcatenation { keyword: self.syntax.dialect.spelling(TokenKind::Write) }),
            BinaryOperator::Comparison(_) if types == [string; 2] => error.note(Semantic::NoStringComparison),
            BinaryOperator::Comparison(_) if types == [boolean; 2] => {
                error.help(Semantic::NoBooleanComparison)
            }
            BinaryOperator::Comparison(_) if expressions.first().is_some_and(is_comparison) => {
                error.help(Semantic::NoChainedComparison)
            }
            _ => error,
        }
    }

    fn with_boolean_for_int(&self, error: Diagnostic, value: ExpressionId) -> Diagnostic {
        let span = self.expression_span(value);
        let is_undeclared = |token| {
            self.table
                .variable_at(token)
                .is_some_and(|variable| variable.declaration == Declaration::Implicit)
        };
        match self.syntax.tree.expressions[value].kind {
            ExpressionKind::Literal(Literal::Int(number @ (0 | 1))) => {
                let keyword = self.syntax.dialect.spelling(if number == 1 {
                    TokenKind::True
                } else {
                    TokenKind::False
                });
                error.replace(Certainty::Likely, Semantic::WriteTruthValue { keyword }, span, keyword)
            }
            ExpressionKind::Literal(_) => error,
            // It was probably meant to be a boolean, and what it lacks is its declaration.
            ExpressionKind::Variable(token) if is_undeclared(token) => error,
            _ => error.replace(Certainty::Likely, Semantic::CompareTheNumber, span.just_after(), " != 0"),
        }
    }

    /// In Tiny, `a + 1 < b` is `a + (1 < b)`. Says so, and offers the parentheses that make it what it looks like.
    fn with_parentheses(
        &self,
        error: Diagnostic,
        operator: BinaryOperator,
        operands: &[ExpressionId],
    ) -> Diagnostic {
        let (
            BinaryOperator::Arithmetic(Arithmetic::Add | Arithmetic::Subtract),
            Family::Tiny,
            &[left, right],
        ) = (operator, self.syntax.dialect.0, operands)
        else {
            return error;
        };
        // Of the comparison at one edge of an operand, the side that touches the operator.
        let nearest_side = |mut node: ExpressionId, pick: fn(ExpressionId, ExpressionId) -> ExpressionId| loop {
            match self.syntax.tree.expressions[node].kind {
                ExpressionKind::Binary { operator: BinaryOperator::Comparison(_), left, right } => {
                    return Some(pick(left, right));
                }
                ExpressionKind::Binary {
                    operator: BinaryOperator::And | BinaryOperator::Or,
                    left,
                    right,
                } => node = pick(left, right),
                _ => return None,
            }
        };
        let (first, last) = match (nearest_side(left, |_, right| right), nearest_side(right, |left, _| left))
        {
            (None, None) => return error,
            (first, last) => (first.unwrap_or(left), last.unwrap_or(right)),
        };
        let edits = [
            Edit::new(self.expression_span(first).just_before(), "("),
            Edit::new(self.expression_span(last).just_after(), ")"),
        ];
        error.note(Semantic::TinyPrecedence).fix(Certainty::Likely, Semantic::ParenthesiseArithmetic, edits)
    }

    /// Offers to respell one of `expressions` as a float, if it is an int literal.
    fn with_float_literal(&self, error: Diagnostic, expressions: &[ExpressionId]) -> Diagnostic {
        let nodes = &self.syntax.tree.expressions;
        let literal = expressions.iter().find_map(|&expression| {
            let unsigned = match nodes[expression].kind {
                ExpressionKind::Unary { operator: UnaryOperator::Minus, operand } => &nodes[operand],
                _ => &nodes[expression],
            };
            let token = self.syntax.tokens.list[unsigned.extent.first];
            matches!(unsigned.kind, ExpressionKind::Literal(Literal::Int(_))).then_some(token)
        });
        match literal.filter(|token| token.origin == Origin::Written) {
            Some(token) => {
                error.replace(Certainty::Likely, Semantic::WriteAsFloat, token.span.just_after(), ".0")
            }
            None => error.note(Semantic::NoConversion),
        }
    }
}
