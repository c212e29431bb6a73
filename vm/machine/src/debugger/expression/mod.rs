//! The expressions of `print` and `break ... if`: MyJS's own, without calls or anything else that changes the program.

mod lexer;
mod parser;

use asm_spec::{Arithmetic, Comparison, Type};

pub(super) use self::parser::parse;
use crate::code::{Slot, Value};
use crate::runtime::arithmetic;
use crate::step::Machine;

/// An expression whose names have been found and whose types have been checked.
pub(crate) enum Expression {
    Constant(Value),
    Variable(Slot, Type),
    Negate(Box<Expression>),
    Not(Box<Expression>),
    Binary { operator: Operator, operands: Box<[Expression; 2]>, ty: Type },
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Operator {
    Or,
    And,
    Compare(Comparison),
    Arithmetic(Arithmetic),
}

/// The only way for an evaluation to fail.
pub(crate) struct DivisionByZero;

impl Expression {
    pub(super) fn ty(&self) -> Type {
        match self {
            Expression::Constant(value) => value.ty(),
            Expression::Negate(operand) => operand.ty(),
            Expression::Not(_) => Type::Bool,
            Expression::Variable(_, ty) | Expression::Binary { ty, .. } => *ty,
        }
    }

    /// Its value in the frame with the number `frame`, which is of the function that it was parsed for.
    pub(super) fn evaluate(&self, machine: &Machine<'_>, frame: usize) -> Result<Value, DivisionByZero> {
        let value = |operand: &Expression| operand.evaluate(machine, frame);
        Ok(match self {
            Expression::Constant(value) => *value,
            Expression::Variable(slot, _) => machine.variable(*slot, frame),
            Expression::Negate(operand) => arithmetic::negate(value(operand)?),
            Expression::Not(operand) => Value::Bool(value(operand)? == Value::Bool(false)),
            Expression::Binary { operator, operands, .. } => {
                let [left, right] = &**operands;
                match (*operator, value(left)?) {
                    (Operator::Or, decided @ Value::Bool(true))
                    | (Operator::And, decided @ Value::Bool(false)) => decided,
                    (Operator::Or | Operator::And, _) => value(right)?,
                    (Operator::Compare(comparison), left) => {
                        Value::Bool(arithmetic::compare(comparison, left, value(right)?))
                    }
                    (Operator::Arithmetic(operator), left) => {
                        arithmetic::apply(operator, left, value(right)?).ok_or(DivisionByZero)?
                    }
                }
            }
        })
    }
}
