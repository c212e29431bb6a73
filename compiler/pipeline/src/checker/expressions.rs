//! The types of expressions.

use asm_spec::{Comparison, Type};

use super::Checker;
use crate::ast::{BinaryOperator, ExpressionId, ExpressionKind, Fixity, UnaryOperator};
use crate::dialect::Family;
use crate::symbols::{Inferred, Variable};
use crate::token::TokenId;

const NUMBERS: &[Type] = &[Type::Int, Type::Float];

/// What an operator is applied to. The `x` of `x += 1` or of `x++` is no node of the tree.
#[derive(Clone, Copy)]
pub(super) enum Operand {
    Expression(ExpressionId),
    Variable(TokenId),
}

impl Checker<'_> {
    /// Gives every node of an expression its type, operands first. A loop does it, so that depth needs no recursion.
    pub(super) fn expression(&mut self, root: ExpressionId) -> Inferred {
        for node in self.syntax.tree.postorder(root) {
            self.table.types[node.index()] = self.node(node);
        }
        self.table.type_of(root)
    }

    pub(super) fn expression_fits(&mut self, expression: ExpressionId, wanted: Type) -> bool {
        self.expression(expression);
        self.fits(Operand::Expression(expression), &[wanted])
    }

    /// The type of an operand that has been checked.
    pub(super) fn type_of(&self, operand: Operand) -> Inferred {
        match operand {
            Operand::Expression(expression) => self.table.type_of(expression),
            Operand::Variable(token) => {
                self.table.variable_at(token).map_or(Inferred::Unknown, Variable::inferred)
            }
        }
    }

    pub(super) fn fits(&self, operand: Operand, allowed: &[Type]) -> bool {
        match self.type_of(operand) {
            Inferred::Value(ty) => allowed.contains(&ty),
            Inferred::Void => false,
            Inferred::Unknown => true,
        }
    }

    fn node(&mut self, node: ExpressionId) -> Inferred {
        let tree = &self.syntax.tree;
        let extent = tree.expressions[node].extent;
        match tree.expressions[node].kind {
            ExpressionKind::Literal(_) if self.is_guessed_literal(extent.first) => Inferred::Unknown,
            ExpressionKind::Literal(literal) => Inferred::Value(literal.ty()),
            ExpressionKind::Variable(token) => self.use_variable(token),
            ExpressionKind::Call(ref call) => self.call(call, extent),
            ExpressionKind::Increment { variable, fixity, .. } => {
                self.use_variable(variable);
                let operator = if fixity == Fixity::Prefix { extent.first } else { extent.last };
                self.unary(operator, Operand::Variable(variable), &[Type::Int])
            }
            ExpressionKind::Group(inner) => self.table.type_of(inner),
            ExpressionKind::Unary { operator, operand } => {
                let allowed = if operator == UnaryOperator::Not { &[Type::Bool] } else { NUMBERS };
                self.unary(extent.first, Operand::Expression(operand), allowed)
            }
            ExpressionKind::Binary { operator, left, right } => self.binary(
                operator,
                tree.operator_after(left),
                Operand::Expression(left),
                Operand::Expression(right),
            ),
        }
    }

    fn unary(&mut self, operator: TokenId, operand: Operand, allowed: &[Type]) -> Inferred {
        if self.fits(operand, allowed) {
            return self.type_of(operand);
        }
        self.report_wrong_operand(operator, operand, allowed);
        Inferred::Unknown
    }

    pub(super) fn binary(
        &mut self,
        operator: BinaryOperator,
        token: TokenId,
        left: Operand,
        right: Operand,
    ) -> Inferred {
        let allowed = match operator {
            BinaryOperator::And | BinaryOperator::Or => &[Type::Bool][..],
            BinaryOperator::Comparison(Comparison::Equal | Comparison::NotEqual)
                if self.syntax.dialect.0 == Family::Tiny =>
            {
                &[Type::Float, Type::Bool]
            }
            BinaryOperator::Arithmetic(_) | BinaryOperator::Comparison(_) => NUMBERS,
        };
        let types = [self.type_of(left), self.type_of(right)];
        let is_unknown = types.contains(&Inferred::Unknown);
        if !(self.fits(left, allowed) && self.fits(right, allowed) && (is_unknown || types[0] == types[1])) {
            // In `"a" + b + "c"`, the second `+` is the same mistake as the first.
            if !is_unknown {
                self.report_wrong_operands(operator, token, [left, right], allowed);
            }
            return Inferred::Unknown;
        }
        match operator {
            _ if is_unknown => Inferred::Unknown,
            BinaryOperator::Arithmetic(_) => types[0],
            BinaryOperator::Comparison(_) | BinaryOperator::And | BinaryOperator::Or => {
                Inferred::Value(Type::Bool)
            }
        }
    }
}
