//! Division of ints. The processor's instruction is slow, so it is the last resort.

use asm_spec::{Arithmetic, Comparison};
use cranelift_codegen::ir::condcodes::{FloatCC, IntCC};
use cranelift_codegen::ir::{self, InstBuilder, types};

use super::Translator;
use crate::code::Value;
use crate::lowering::ir::{BasicBlock, BlockId, Condition, Expression, Operand, Statement, Terminator};
use crate::lowering::reciprocal::Reciprocal;
use crate::lowering::sites::Site;
use crate::native::glue::BITS;
use crate::native::helpers::Stop;

/// Adding this to a small float, and subtracting it again, rounds it to an integer.
const ROUNDER: f32 = (3 << 22) as f32;

/// A branch on whether `dividend % divisor` is zero, where the divisor is a variable and the remainder has no other use.
pub(super) struct DivisibilityTest {
    dividend: Operand,
    divisor: Operand,
    site: Site,
    condition: Condition,
    then: BlockId,
    otherwise: BlockId,
}

impl Translator<'_, '_> {
    /// In 32 bits, where -32768 / -1 does not trap.
    pub(super) fn divide(
        &mut self,
        operator: Arithmetic,
        left: Operand,
        right: Operand,
        site: Option<Site>,
    ) -> ir::Value {
        let is_unsigned = [left, right].iter().all(|&operand| self.ranges.of(operand).is_never_negative());
        let [left, right] = [left, right].map(|operand| self.get_extended(operand));
        if let Some(site) = site {
            self.check_divisor(right, site);
        }
        let next = self.builder.clif.ins();
        match (operator, is_unsigned) {
            (Arithmetic::Divide, true) => next.udiv(left, right),
            (Arithmetic::Divide, false) => next.sdiv(left, right),
            (_, true) => next.urem(left, right),
            (_, false) => next.srem(left, right),
        }
    }

    /// The steps that [`Reciprocal::for_32_bits`] gives, or for a power of two a shift that rounds towards zero.
    pub(super) fn quotient(&mut self, operand: Operand, reciprocal: Reciprocal) -> ir::Value {
        let (divisor, dividend) = (reciprocal.divisor, self.get_extended(operand));
        if divisor.is_power_of_two() {
            let (bias, exponent) =
                (self.if_negative(operand, divisor - 1), self.builder.integer(BITS, divisor.ilog2()));
            let biased = self.builder.clif.ins().iadd(dividend, bias);
            return self.builder.clif.ins().sshr(biased, exponent);
        }
        let (multiplier, shift) = reciprocal.for_32_bits();
        let [multiplier, shift] = [multiplier, shift].map(|number| self.builder.integer(BITS, number));
        let (product, correction) =
            (self.builder.clif.ins().imul(dividend, multiplier), self.if_negative(operand, 1));
        let floor = self.builder.clif.ins().sshr(product, shift);
        self.builder.clif.ins().iadd(floor, correction)
    }

    /// For a power of two, a mask. Otherwise the steps of [`Reciprocal::remainder`], which need not wait for a quotient.
    pub(super) fn remainder(&mut self, operand: Operand, reciprocal: Reciprocal) -> ir::Value {
        let (Reciprocal { multiplier, divisor }, dividend) = (reciprocal, self.get_extended(operand));
        let correction = self.if_negative(operand, divisor - 1);
        let [multiplier, mask] = [multiplier, divisor - 1].map(|number| self.builder.integer(BITS, number));
        let corrected = if divisor.is_power_of_two() {
            let biased = self.builder.clif.ins().iadd(dividend, correction);
            self.builder.clif.ins().band(biased, mask)
        } else {
            let fraction = self.builder.clif.ins().imul(dividend, multiplier);
            let [divisor, half] = [divisor, 32].map(|number| self.builder.integer(types::I64, number));
            let clif = &mut self.builder.clif;
            let fraction = clif.ins().uextend(types::I64, fraction);
            let product = clif.ins().imul(fraction, divisor);
            let whole = clif.ins().ushr(product, half);
            clif.ins().ireduce(BITS, whole)
        };
        let remainder = self.builder.clif.ins().isub(corrected, correction);
        self.remainders.insert(remainder, (dividend, reciprocal));
        remainder
    }

    /// `amount` if the int is negative, and otherwise zero.
    fn if_negative(&mut self, operand: Operand, amount: u32) -> ir::Value {
        if self.ranges.of(operand).is_never_negative() {
            return self.builder.integer(BITS, 0);
        }
        let (int, top) = (self.get_extended(operand), self.builder.integer(BITS, 31));
        if amount == 1 {
            return self.builder.clif.ins().ushr(int, top);
        }
        let (sign, amount) = (self.builder.clif.ins().sshr(int, top), self.builder.integer(BITS, amount));
        self.builder.clif.ins().band(sign, amount)
    }

    /// The test that the block's last statement and its terminator make together, if they do.
    pub(super) fn divisibility_test(&self, block: &BasicBlock) -> Option<DivisibilityTest> {
        let Statement::Assign { to, expression } = *block.statements.last()? else { return None };
        let Expression::Arithmetic { operator: Arithmetic::Remainder, left, right, site } = expression else {
            return None;
        };
        let Terminator::Branch { condition, then, otherwise } = block.terminator else { return None };
        let is_test = (condition.left, condition.right)
            == (Operand::Place(to), Operand::Constant(Value::Int(0)))
            && matches!(condition.comparison, Comparison::Equal | Comparison::NotEqual)
            && [then, otherwise].iter().all(|next| !self.analysis.live_in[next.0].contains(to));
        is_test.then_some(DivisibilityTest {
            dividend: left,
            divisor: right,
            site: site?,
            condition,
            then,
            otherwise,
        })
    }

    /// Divides as floats, of which the processor can do more at a time. A quotient that is not whole differs from an integer
    /// by at least one part in 2^15, so rounding it to 24 bits cannot make it whole.
    pub(super) fn branch_on_divisibility(&mut self, test: DivisibilityTest) {
        let [dividend, divisor] = [test.dividend, test.divisor].map(|operand| self.get_extended(operand));
        self.check_divisor(divisor, test.site);
        let clif = &mut self.builder.clif;
        let [dividend, divisor] = [dividend, divisor].map(|int| clif.ins().fcvt_from_sint(types::F32, int));
        let (quotient, rounder) = (clif.ins().fdiv(dividend, divisor), clif.ins().f32const(ROUNDER));
        let shifted = clif.ins().fadd(quotient, rounder);
        let rounded = clif.ins().fsub(shifted, rounder);
        // Neither is NaN, and these two comparisons need no second branch for it.
        let comparison = if test.condition.comparison == Comparison::Equal {
            FloatCC::UnorderedOrEqual
        } else {
            FloatCC::OrderedNotEqual
        };
        let holds = clif.ins().fcmp(comparison, rounded, quotient);
        self.branch(holds, test.condition, test.then, test.otherwise);
    }

    fn check_divisor(&mut self, divisor: ir::Value, site: Site) {
        let zero = self.builder.integer(BITS, 0);
        let is_zero = self.builder.clif.ins().icmp(IntCC::Equal, divisor, zero);
        self.stop_if(is_zero, Stop::DivisionByZero, site);
    }

    /// `n % d == 0` needs no remainder; see [`Reciprocal::offset`]. If nothing else uses that, Cranelift drops it.
    pub(super) fn test_divisibility(
        &mut self,
        dividend: ir::Value,
        reciprocal: Reciprocal,
        wanted: bool,
    ) -> ir::Value {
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
