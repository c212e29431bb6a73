//! Register code as text: `r0` is a register, `g0` a global, `b0` a basic block and `f0` a function.

use std::fmt::{self, Display, Formatter};

use asm_spec::literal::float_literal;

use super::ir::{Body, Condition, Expression, Operand, Place, Statement, Terminator};
use crate::code::Value;

impl Display for Body {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        for (index, block) in self.blocks.iter().enumerate() {
            writeln!(out, "b{index}:")?;
            block.statements.iter().try_for_each(|statement| writeln!(out, "  {statement}"))?;
            writeln!(out, "  {}", block.terminator)?;
        }
        Ok(())
    }
}

impl Display for Statement {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        if let Some(place) = self.destination() {
            write!(out, "{} = ", Operand::Place(place))?;
        }
        match self {
            Statement::Assign { expression, .. } => write!(out, "{expression}"),
            Statement::Call(call) => {
                let arguments: Vec<String> = call.arguments.iter().map(Operand::to_string).collect();
                write!(out, "call f{}({})", call.callee.0, arguments.join(", "))
            }
            Statement::CheckDepth { cost, .. } => write!(out, "check depth +{}", cost.frames),
            Statement::Read { .. } => write!(out, "read"),
            Statement::Charge(run) => write!(out, "charge {}", run.steps),
            Statement::CheckOverflow { operator, left, right, .. } => {
                write!(out, "check overflow {left} {operator:?} {right}")
            }
            Statement::Write { value, .. } => write!(out, "write {value}"),
        }
    }
}

impl Display for Terminator {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Terminator::Jump(target) => write!(out, "jump b{}", target.0),
            Terminator::Branch { condition, then, otherwise } => {
                write!(out, "if {condition} then b{} else b{}", then.0, otherwise.0)
            }
            Terminator::Switch { value, cases, default } => {
                write!(out, "switch {value}")?;
                cases.iter().try_for_each(|(key, target)| write!(out, ", {key}: b{}", target.0))?;
                write!(out, ", else b{}", default.0)
            }
            Terminator::Return(Some(value)) => write!(out, "return {value}"),
            Terminator::Return(None) => write!(out, "return"),
            Terminator::Halt => write!(out, "halt"),
        }
    }
}

impl Display for Expression {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Expression::Copy(operand) => write!(out, "{operand}"),
            Expression::Negate(operand) => write!(out, "Negate {operand}"),
            Expression::Test(condition) => write!(out, "{condition}"),
            Expression::Arithmetic { operator, left, right, site } => {
                write!(out, "{left} {operator:?} {right}{}", if site.is_some() { ", may fail" } else { "" })
            }
        }
    }
}

impl Display for Condition {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "{} {:?} {}", self.left, self.comparison, self.right)
    }
}

impl Display for Operand {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match *self {
            Operand::Place(Place::Register(register)) => write!(out, "r{}", register.0),
            Operand::Place(Place::Global(index)) => write!(out, "g{index}"),
            Operand::Constant(Value::Int(value)) => write!(out, "{value}"),
            Operand::Constant(Value::Float(value)) => write!(out, "{}", float_literal(value)),
            Operand::Constant(Value::Bool(value)) => write!(out, "{value}"),
            Operand::Constant(Value::String(id)) => write!(out, "string{}", id.0),
        }
    }
}
