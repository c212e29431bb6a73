//! A comparison of two operands, and the other ways to write it.

use asm_spec::{Comparison, Type};

use super::ir::Operand;
use crate::code::Value;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Condition {
    pub(crate) comparison: Comparison,
    /// Of both operands.
    pub(crate) ty: Type,
    pub(crate) left: Operand,
    pub(crate) right: Operand,
}

impl Condition {
    /// The condition that the bool `operand` is `value`.
    pub(super) fn is(operand: Operand, value: bool) -> Self {
        let comparison = if value { Comparison::NotEqual } else { Comparison::Equal };
        Self { comparison, ty: Type::Bool, left: operand, right: Operand::Constant(Value::Bool(false)) }
    }

    /// The same condition, with its operands exchanged.
    pub(crate) fn mirrored(self) -> Self {
        let comparison = match self.comparison {
            Comparison::Less => Comparison::Greater,
            Comparison::LessOrEqual => Comparison::GreaterOrEqual,
            Comparison::Greater => Comparison::Less,
            Comparison::GreaterOrEqual => Comparison::LessOrEqual,
            symmetric => symmetric,
        };
        Self { comparison, left: self.right, right: self.left, ..self }
    }

    /// The condition that holds exactly when this one does not. Because of NaN, an ordering of floats has none.
    pub(crate) fn opposite(self) -> Option<Self> {
        let comparison = match self.comparison {
            Comparison::Equal => Comparison::NotEqual,
            Comparison::NotEqual => Comparison::Equal,
            _ if self.ty == Type::Float => return None,
            Comparison::Less => Comparison::GreaterOrEqual,
            Comparison::LessOrEqual => Comparison::Greater,
            Comparison::Greater => Comparison::LessOrEqual,
            Comparison::GreaterOrEqual => Comparison::Less,
        };
        Some(Self { comparison, ..self })
    }
}
