//! Register code as text: `r0` is a register, `g0` a global, `b0` a basic block and `f0` a function.

use std::fmt::{self, Display, Formatter};

use asm_spec::literal::float_literal;

use super::ir::{Body, Condition, Exit, Formula, Operand, Place, Step};
use crate::code::Value;

impl Display for Body {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        for (index, block) in self.blocks.iter().enumerate() {
            writeln!(out, "b{index}:")?;
            block.steps.iter().try_for_each(|step| writeln!(out, "  {step}"))?;
            writeln!(out, "  {}", block.exit)?;
        }
        Ok(())
    }
}

impl Display for Step {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        if let Some(place) = self.destination() {
            write!(out, "{} = ", Operand::Place(place))?;
        }
        match self {
            Step::Assign { formula, .. } => write!(out, "{formula}"),
            Step::Call(call) => {
                let arguments: Vec<String> = call.arguments.iter().map(Operand::to_string).collect();
                write!(out, "call f{}({})", call.callee.0, arguments.join(", "))
            }
            Step::CheckRoom { cost, .. } => write!(out, "check depth +{}", cost.frames),
            Step::Read { .. } => write!(out, "read"),
            Step::Write(value) => write!(out, "write {value}"),
        }
    }
}

impl Display for Exit {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Exit::Jump(target) => write!(out, "jump b{}", target.0),
            Exit::Branch { condition, then, otherwise } => {
                write!(out, "if {condition} then b{} else b{}", then.0, otherwise.0)
            }
            Exit::Switch { value, cases, default } => {
                write!(out, "switch {value}")?;
                cases.iter().try_for_each(|(key, target)| write!(out, ", {key}: b{}", target.0))?;
                write!(out, ", else b{}", default.0)
            }
            Exit::Return(Some(value)) => write!(out, "return {value}"),
            Exit::Return(None) => write!(out, "return"),
            Exit::Halt => write!(out, "halt"),
        }
    }
}

impl Display for Formula {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Formula::Copy(operand) => write!(out, "{operand}"),
            Formula::Negate(operand) => write!(out, "Negate {operand}"),
            Formula::Test(condition) => write!(out, "{condition}"),
            Formula::Arithmetic { operator, left, right, site } => {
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
