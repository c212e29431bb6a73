//! Ways to go through the operands and the successors of register code.

use super::ir::{BlockId, Condition, Expression, Operand, Statement, Terminator};

/// Defines a pair of methods that differ only in `mut`.
macro_rules! visitors {
    ($operands:ident $successors:ident $iter:ident $($mutable:ident)?) => {
        impl Statement {
            /// Calls `visit` on each operand that the statement reads.
            pub(crate) fn $operands(&$($mutable)? self, mut visit: impl FnMut(&$($mutable)? Operand)) {
                match self {
                    Statement::Assign { expression: Expression::Copy(operand) | Expression::Negate(operand), .. }
                    | Statement::Write { value: operand, .. } => visit(operand),
                    Statement::Assign {
                        expression: Expression::Arithmetic { left, right, .. } | Expression::Test(Condition { left, right, .. }),
                        ..
                    }
                    | Statement::CheckOverflow { left, right, .. } => [left, right].into_iter().for_each(visit),
                    Statement::Call(call) => call.arguments.$iter().for_each(visit),
                    Statement::Charge(_) | Statement::CheckDepth { .. } | Statement::Read { .. } => {}
                }
            }
        }

        impl Terminator {
            /// Calls `visit` on each operand that the terminator reads.
            pub(crate) fn $operands(&$($mutable)? self, mut visit: impl FnMut(&$($mutable)? Operand)) {
                match self {
                    Terminator::Branch { condition: Condition { left, right, .. }, .. } => [left, right].into_iter().for_each(visit),
                    Terminator::Switch { value, .. } | Terminator::Return(Some(value)) => visit(value),
                    Terminator::Jump(_) | Terminator::Return(None) | Terminator::Halt => {}
                }
            }

            pub(crate) fn $successors(&$($mutable)? self) -> impl Iterator<Item = &$($mutable)? BlockId> {
                let (first, second, cases) = match self {
                    Terminator::Jump(target) => (Some(target), None, None),
                    Terminator::Branch { then, otherwise, .. } => (Some(then), Some(otherwise), None),
                    Terminator::Switch { cases, default, .. } => (Some(default), None, Some(cases)),
                    Terminator::Return(_) | Terminator::Halt => (None, None, None),
                };
                first.into_iter().chain(second).chain(cases.into_iter().flatten().map(|(_, target)| target))
            }
        }
    };
}

visitors!(operands successors iter);
visitors!(operands_mut successors_mut iter_mut mut);
