//! Arithmetic and comparisons. An int is wrapped only where its upper half would matter. Cranelift never fuses floats.

use asm_spec::{Arithmetic, Comparison, Type};
use cranelift_codegen::ir::condcodes::{FloatCC, IntCC};
use cranelift_codegen::ir::{self, InstBuilder, types};

use super::Translator;
use crate::code::Value;
use crate::lowering::ir::{Condition, Expression, Operand};
use crate::lowering::reciprocal::Reciprocal;
use crate::lowering::sites::Site;
use crate::native::glue::BITS;
use crate::native::helpers::{self, Stop};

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
                let [left, right] =
                    [left, right].map(|value| self.builder.clif.ins().ireduce(types::I16, value));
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
        divisor: Operand,
        site: Option<Site>,
    ) -> ir::Value {
        let (left, right) = (self.get(left), self.get(divisor));
        let next = self.builder.clif.ins();
        match (operator, divisor) {
            (Arithmetic::Add, _) => next.iadd(left, right),
            (Arithmetic::Subtract, _) => next.isub(left, right),
            (Arithmetic::Multiply, _) => next.imul(left, right),
            (_, Operand::Constant(Value::Int(divisor))) if let Some(reciprocal) = Reciprocal::of(divisor) => {
                let quotient = self.quotient(left, reciprocal);
                if operator == Arithmetic::Divide {
                    return quotient;
                }
                let multiple = self.builder.clif.ins().imul(quotient, right);
                let remainder = self.builder.clif.ins().isub(left, multiple);
                self.remainders.insert(remainder, (left, reciprocal));
                remainder
            }
            _ => self.divide(operator, left, right, site),
        }
    }

    /// In 32 bits, where -32768 / -1 does not trap.
    fn divide(
        &mut self,
        operator: Arithmetic,
        left: ir::Value,
        right: ir::Value,
        site: Option<Site>,
    ) -> ir::Value {
        let [left, right] = [left, right].map(|value| self.builder.widen(Type::Int, value));
        if let Some(site) = site {
            let zero = self.builder.integer(BITS, 0);
            let is_zero = self.builder.clif.ins().icmp(IntCC::Equal, right, zero);
            self.stop_if(is_zero, Stop::DivisionByZero, site);
        }
        let next = self.builder.clif.ins();
        if operator == Arithmetic::Divide { next.sdiv(left, right) } else { next.srem(left, right) }
    }

    /// The steps of [`Reciprocal::quotient`], or for a power of two a shift that rounds towards zero.
    fn quotient(&mut self, dividend: ir::Value, reciprocal: Reciprocal) -> ir::Value {
        let Reciprocal { multiplier, divisor } = reciprocal;
        let numbers = [multiplier, 32, 63, divisor - 1, divisor.ilog2()];
        let [multiplier, half, top, mask, exponent] =
            numbers.map(|number| self.builder.integer(types::I64, number));
        let clif = &mut self.builder.clif;
        let dividend = clif.ins().ireduce(types::I16, dividend);
        let dividend = clif.ins().sextend(types::I64, dividend);
        let sign = clif.ins().sshr(dividend, top);
        let quotient = if divisor.is_power_of_two() {
            let bias = clif.ins().band(sign, mask);
            let biased = clif.ins().iadd(dividend, bias);
            clif.ins().sshr(biased, exponent)
        } else {
            let product = clif.ins().imul(dividend, multiplier);
            let floor = clif.ins().sshr(product, half);
            clif.ins().isub(floor, sign)
        };
        clif.ins().ireduce(BITS, quotient)
    }

    /// `n % d == 0` needs no remainder; see [`Reciprocal::offset`]. If nothing else uses that, Cranelift drops it.
    fn test_divisibility(&mut self, dividend: ir::Value, reciprocal: Reciprocal, wanted: bool) -> ir::Value {
        let numbers = [reciprocal.multiplier, reciprocal.offset(), reciprocal.divisor - 1, 0];
        let [multiplier, offset, mask, zero] = numbers.map(|number| self.builder.integer(BITS, number));
        if reciprocal.divisor.is_power_of_two() {
            let low_bits = self.builder.clif.ins().band(dividend, mask);
            return self.builder.clif.ins().icmp(
                if wanted { IntCC::Equal } else { IntCC::NotEqual },
                low_bits,
                zero,
            );
        }
        let dividend = self.builder.widen(Type::Int, dividend);
        let clif = &mut self.builder.clif;
        let positive = clif.ins().iadd(dividend, offset);
        let fraction = clif.ins().imul(positive, multiplier);
        clif.ins().icmp(
            if wanted { IntCC::UnsignedLessThan } else { IntCC::UnsignedGreaterThanOrEqual },
            fraction,
            multiplier,
        )
    }
}
