//! Which addressing modes each operation has a handler for.
//!
//! Every form multiplies the number of superinstructions, so only the common ones exist. A value in the accumulator is
//! in its register too, so the register form can always replace a missing one.

use asm_spec::{Arithmetic, Comparison};

use crate::interpreter::cpu::{Handler, Operation};
use crate::interpreter::handlers::checks::CheckOverflow;
use crate::interpreter::handlers::control::Branch;
use crate::interpreter::handlers::io::Write;
use crate::interpreter::handlers::operands::{Accumulator, Constant, Is, Number, Register};
use crate::interpreter::handlers::values::{ByReciprocal, Compute, Test};
use crate::interpreter::kind::Mode;

/// Receives the type of an operation, and makes a handler from it.
pub(super) trait Visitor {
    fn visit<O: Operation>(self) -> Option<Handler>;
}

pub(super) fn compute<T: Number, O: Is<Arithmetic>>(
    left: Mode,
    right: Mode,
    visitor: impl Visitor,
) -> Option<Handler> {
    use Arithmetic::{Add, Divide, Multiply, Remainder, Subtract};
    // These are so slow that the accumulator would save nothing.
    if const { matches!((O::VALUE, T::IS_FLOAT), (Remainder, _) | (Divide, false)) } {
        return match right {
            Mode::Constant => visitor.visit::<Compute<T, O, Register, Constant>>(),
            _ => visitor.visit::<Compute<T, O, Register, Register>>(),
        };
    }
    match (left, right) {
        // The optimiser turns `x - 1` into `x + -1`, so subtraction does not need this form.
        (Mode::Accumulator, Mode::Constant) if const { !matches!(O::VALUE, Subtract) } => {
            visitor.visit::<Compute<T, O, Accumulator, Constant>>()
        }
        (_, Mode::Constant) => visitor.visit::<Compute<T, O, Register, Constant>>(),
        (Mode::Accumulator, _) => visitor.visit::<Compute<T, O, Accumulator, Register>>(),
        // The encoder swaps the operands of `+` and `*`, so they do not need this form.
        (_, Mode::Accumulator) if const { !matches!(O::VALUE, Add | Multiply) } => {
            visitor.visit::<Compute<T, O, Register, Accumulator>>()
        }
        _ => visitor.visit::<Compute<T, O, Register, Register>>(),
    }
}

pub(super) fn by_reciprocal<O: Is<Arithmetic>>(left: Mode, visitor: impl Visitor) -> Option<Handler> {
    match left {
        Mode::Accumulator => visitor.visit::<ByReciprocal<O, Accumulator>>(),
        _ => visitor.visit::<ByReciprocal<O, Register>>(),
    }
}

pub(super) fn branch<T: Number, C: Is<Comparison>>(
    left: Mode,
    right: Mode,
    when: bool,
    visitor: impl Visitor,
) -> Option<Handler> {
    // Only an ordering of floats needs a branch on false. Because of NaN, `a >= b` is not the opposite of `a < b`.
    if const { T::IS_FLOAT && !matches!(C::VALUE, Comparison::Equal | Comparison::NotEqual) } && !when {
        branch_when::<T, C, false>(left, right, visitor)
    } else {
        branch_when::<T, C, true>(left, right, visitor)
    }
}

fn branch_when<T: Number, C: Is<Comparison>, const WHEN: bool>(
    left: Mode,
    right: Mode,
    visitor: impl Visitor,
) -> Option<Handler> {
    match (left, right) {
        (Mode::Accumulator, Mode::Constant) => visitor.visit::<Branch<T, C, Accumulator, Constant, WHEN>>(),
        (_, Mode::Constant) => visitor.visit::<Branch<T, C, Register, Constant, WHEN>>(),
        (Mode::Accumulator, _) if const { !T::IS_FLOAT } => {
            visitor.visit::<Branch<T, C, Accumulator, Register, WHEN>>()
        }
        _ => visitor.visit::<Branch<T, C, Register, Register, WHEN>>(),
    }
}

pub(super) fn test<T: Number, C: Is<Comparison>>(right: Mode, visitor: impl Visitor) -> Option<Handler> {
    match right {
        Mode::Constant => visitor.visit::<Test<T, C, Constant>>(),
        _ => visitor.visit::<Test<T, C, Register>>(),
    }
}

pub(super) fn check_overflow<O: Is<Arithmetic>>(right: Mode, visitor: impl Visitor) -> Option<Handler> {
    match right {
        Mode::Constant => visitor.visit::<CheckOverflow<O, Constant>>(),
        _ => visitor.visit::<CheckOverflow<O, Register>>(),
    }
}

pub(super) fn write<const TYPE: usize>(mode: Mode, visitor: impl Visitor) -> Option<Handler> {
    match mode {
        Mode::Constant => visitor.visit::<Write<Constant, TYPE>>(),
        _ => visitor.visit::<Write<Register, TYPE>>(),
    }
}
