//! The wording of type errors.

use asm_spec::{Arithmetic, Type};
use myjs_console::listed;

use super::Checker;
use super::expressions::Operand;
use crate::ast::{BinaryOperator, ExpressionId, ExpressionKind, UnaryOperator};
use crate::diagnostic::{Certainty, Code, Diagnostic, Edit};
use crate::dialect::Language;
use crate::lexer::kind::TokenKind;
use crate::lexer::{Literal, Origin, TokenId};
use crate::source::Span;
use crate::symbols::{Declaration, Inferred};

impl Checker<'_> {
    /// `value` should have been of the type `wanted`.
    pub(super) fn mismatch(
        &self,
        code: Code,
        message: impl Into<String>,
        value: ExpressionId,
        wanted: Type,
    ) -> Diagnostic {
        let (span, found) = (self.expression_span(value), self.table.type_of(value));
        let label = format!("expected {}, found {}", self.type_name(wanted), self.describe(found));
        let error =
            self.with_origin(Diagnostic::new(code, span, message).label(label), Operand::Expression(value));
        match (wanted, found) {
            (Type::Float, Inferred::Value(Type::Int)) => self.with_float_literal(error, &[value]),
            (Type::Int, Inferred::Value(Type::Float)) => error.note("nothing converts a float to an int"),
            (Type::Bool, Inferred::Value(Type::Int)) if self.syntax.dialect.edition().is_some() => {
                match self.syntax.tree.expressions[value].kind {
                    ExpressionKind::Literal(Literal::Int(number @ (0 | 1))) => {
                        let word = self.syntax.dialect.spelling(if number == 1 {
                            TokenKind::True
                        } else {
                            TokenKind::False
                        });
                        error.replace(
                            Certainty::Likely,
                            format!("a number is no truth value; write `{word}`"),
                            span,
                            word,
                        )
                    }
                    ExpressionKind::Literal(_) => error,
                    // It was probably meant to be a boolean, and what it lacks is its declaration.
                    ExpressionKind::Variable(token)
                        if self
                            .table
                            .variable_at(token)
                            .is_some_and(|variable| variable.declaration == Declaration::Implicit) =>
                    {
                        error
                    }
                    _ => error.replace(
                        Certainty::Likely,
                        "to test a number, compare it",
                        span.just_after(),
                        " != 0",
                    ),
                }
            }
            _ => error,
        }
    }

    /// `operand` is of none of the types that `message` names.
    pub(super) fn unfit(&self, operand: Operand, message: String) -> Diagnostic {
        let error = Diagnostic::new(Code::MismatchedTypes, self.operand_span(operand), message);
        self.with_origin(error.label(self.this_is(operand)), operand)
    }

    pub(super) fn wrong_operand(&self, operator: TokenId, operand: Operand, allowed: &[Type]) -> Diagnostic {
        let allowed: Vec<_> = self.types_in_dialect(allowed).map(|ty| self.type_name(ty)).collect();
        self.unfit(operand, format!("{} takes {}", self.quoted(operator), listed(&allowed, "or")))
    }

    pub(super) fn wrong_operands(
        &self,
        operator: BinaryOperator,
        token: TokenId,
        operands: [Operand; 2],
        allowed: &[Type],
    ) -> Diagnostic {
        let types = operands.map(|operand| self.type_of(operand));
        let pairs: Vec<_> =
            self.types_in_dialect(allowed).map(|ty| format!("two {}s", self.type_name(ty))).collect();
        let message = format!("{} takes {}", self.quoted(token), listed(&pairs, "or"));
        let mut error = Diagnostic::new(Code::MismatchedTypes, self.token_span(token), message);
        for operand in operands {
            error = error.related(self.operand_span(operand), self.this_is(operand));
        }
        let both_fit = operands.iter().all(|&operand| self.fits(operand, allowed));
        for operand in operands.into_iter().filter(|&operand| both_fit || !self.fits(operand, allowed)) {
            error = self.with_origin(error, operand);
        }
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
            BinaryOperator::Arithmetic(Arithmetic::Add) if types.contains(&string) => {
                let write = self.syntax.dialect.spelling(TokenKind::Write);
                error.help(format!(
                    "strings cannot be joined; to show several pieces, give each its own `{write}`"
                ))
            }
            BinaryOperator::Comparison(_) if types == [string; 2] => error.note("strings cannot be compared"),
            BinaryOperator::Comparison(_) if types == [boolean; 2] => {
                error.help("a boolean is a condition by itself; combine booleans with `&&`, `||` and `!`")
            }
            BinaryOperator::Comparison(_) if expressions.first().is_some_and(is_comparison) => {
                error.help("comparisons do not chain; write `a < b && b < c`")
            }
            _ => error,
        }
    }

    /// Points at the declaration of the variable named at `token`.
    pub(super) fn with_declaration(&self, error: Diagnostic, token: TokenId) -> Diagnostic {
        let Some(variable) = self.table.variable_at(token) else { return error };
        let (name, ty) = (self.quoted(token), self.type_name(variable.ty));
        let span = self.token_span(variable.name);
        if variable.declaration != Declaration::Implicit {
            let is_shown = error.related.iter().any(|label| label.span == span);
            return if is_shown {
                error
            } else {
                error.related(span, format!("{name} is declared as {ty} here"))
            };
        }
        match self.syntax.word(token) {
            _ if self.syntax.dialect.0 == Language::While => match variable.name == token {
                true => error.note(format!("{name} is read before it is assigned, so it is {ty}")),
                false => error.related(span, format!("{name} became {ty} here, where it first appears")),
            },
            word @ ("True" | "False" | "TRUE" | "FALSE") => {
                error.help(format!("case matters: write `{}`", word.to_lowercase()))
            }
            "null" | "undefined" | "NaN" => {
                error.note(format!("MyJS has no {name}; like any undeclared name, it is a global {ty}"))
            }
            _ => error.note(format!("{name} is not declared, so it is a global {ty}")),
        }
    }

    /// Those of `types` that the dialect has a word for.
    pub(super) fn types_in_dialect(&self, types: &[Type]) -> impl Iterator<Item = Type> {
        types.iter().copied().filter(|&ty| self.syntax.dialect.has_type(ty))
    }

    /// Explains where an operand's type comes from, if that is a declaration.
    fn with_origin(&self, error: Diagnostic, operand: Operand) -> Diagnostic {
        let expression = match operand {
            Operand::Variable(token) => return self.with_declaration(error, token),
            Operand::Expression(expression) => expression,
        };
        match self.syntax.tree.ungrouped(expression) {
            ExpressionKind::Variable(token) => self.with_declaration(error, *token),
            ExpressionKind::Call(call) => match self.table.function_at(call.callee) {
                Some(function) => {
                    let result = self.describe(self.table.type_of(expression));
                    error.related(
                        self.token_span(function.name),
                        format!("{} returns {result}", self.quoted(call.callee)),
                    )
                }
                None => error,
            },
            _ => error,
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
            Language::Tiny,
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
        error.note("in Tiny, `+` and `-` bind more loosely than comparisons do").fix(
            Certainty::Likely,
            "to do the arithmetic first, put it in parentheses",
            edits,
        )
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
                error.replace(Certainty::Likely, "write the number as a float", token.span.just_after(), ".0")
            }
            None => error.note("nothing converts between ints and floats"),
        }
    }

    fn operand_span(&self, operand: Operand) -> Span {
        match operand {
            Operand::Expression(expression) => self.expression_span(expression),
            Operand::Variable(token) => self.token_span(token),
        }
    }

    fn this_is(&self, operand: Operand) -> String {
        match self.type_of(operand) {
            Inferred::Value(ty) => format!("this is {}", self.type_name(ty)),
            Inferred::Void | Inferred::Unknown => "this has no value".to_owned(),
        }
    }
}
