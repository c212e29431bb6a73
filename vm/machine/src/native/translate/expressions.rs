//! Arithmetic and comparisons. An int is wrapped only where its upper half would matter. Cranelift never fuses floats.

use asm_spec::{Arithmetic, Comparison, Type};
use cranelift_codegen::ir::condcodes::{FloatCC, IntCC};
use cranelift_codegen::ir::{self, InstBuilder, types};

use super::Translator;
use crate::code::Value;
use crate::lowering::ir::{Condition, Expression, Operand};
use crate::lowering::reciprocal::Reciprocal;
use crate::lowering::sites::Site;
use crate::native::helpers;

impl Translator<'_, '_> {
    pub(super) fn expression(&mut self, expression: Expression) -> ir::Value {
        match expression {
            Expression::Copy(operand) => self.get(operand),
            Expression::Test(condition) => self.condition(condition),
            Expression::Negate(operand) => {
                let (value, is_float) = (self.get(operand), self.type_of(operand) == Type::Float);
                if is_float {
                    self.builder.clif.ins().fneg(value)
                } else {
                    self.builder.clif.ins().ineg(value)
                }
            }
            Expression::Arithmetic { operator, left, right, .. } if self.type_of(left) == Type::Float => {
                self.on_floats(operator, left, right)
            }
            Expression::Arithmetic { operator, left, right, site } => {
                self.on_ints(operator, left, right, site)
            }
        }
    }

    pub(super) fn condition(&mut self, condition: Condition) -> ir::Value {
        let (for_ints, for_floats) = match condition.comparison {
            Comparison::Equal => (IntCC::Equal, FloatCC::Equal),
            Comparison::NotEqual => (IntCC::NotEqual, FloatCC::NotEqual),
            Comparison::Less => (IntCC::SignedLessThan, FloatCC::LessThan),
            Comparison::LessOrEqual => (IntCC::SignedLessThanOrEqual, FloatCC::LessThanOrEqual),
            Comparison::Greater => (IntCC::SignedGreaterThan, FloatCC::GreaterThan),
            Comparison::GreaterOrEqual => (IntCC::SignedGreaterThanOrEqual, FloatCC::GreaterThanOrEqual),
        };
        let (left, right) = (self.get(condition.left), self.get(condition.right));
        match (condition.ty, self.remainders.get(&left)) {
            (Type::Float, _) => self.builder.clif.ins().fcmp(for_floats, left, right),
            (Type::Int, Some(&(dividend, reciprocal)))
                if condition.right == Operand::Constant(Value::Int(0))
                    && matches!(for_ints, IntCC::Equal | IntCC::NotEqual) =>
            {
                self.test_divisibility(dividend, reciprocal, for_ints == IntCC::Equal)
            }
            (Type::Int, _) => {
                let [left, right] = [left, right].map(|value| self.builder.lower_half(value));
                self.builder.clif.ins().icmp(for_ints, left, right)
            }
            (Type::Bool | Type::String, _) => self.builder.clif.ins().icmp(for_ints, left, right),
        }
    }

    fn on_floats(&mut self, operator: Arithmetic, left: Operand, right: Operand) -> ir::Value {
        let (left, right) = (self.get(left), self.get(right));
        let next = self.builder.clif.ins();
        match operator {
            Arithmetic::Add => next.fadd(left, right),
            Arithmetic::Subtract => next.fsub(left, right),
            Arithmetic::Multiply => next.fmul(left, right),
            Arithmetic::Divide => next.fdiv(left, right),
            Arithmetic::Remainder => self
                .builder
                .call_host(helpers::float_remainder as _, &[left, right], Some(types::F32))
                .expect("it has a result"),
        }
    }

    fn on_ints(
        &mut self,
        operator: Arithmetic,
        left: Operand,
        right: Operand,
        site: Option<Site>,
    ) -> ir::Value {
        let (first, second) = (self.get(left), self.get(right));
        let next = self.builder.clif.ins();
        match (operator, right) {
            (Arithmetic::Add, _) => next.iadd(first, second),
            (Arithmetic::Subtract, _) => next.isub(first, second),
            (Arithmetic::Multiply, _) => next.imul(first, second),
            (_, Operand::Constant(Value::Int(divisor))) if let Some(reciprocal) = Reciprocal::of(divisor) => {
                if operator == Arithmetic::Divide {
                    self.quotient(left, reciprocal)
                } else {
                    self.remainder(left, reciprocal)
                }
            }
            _ => self.divide(operator, left, right, site),
        }
    }
}
