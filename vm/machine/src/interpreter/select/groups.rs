//! Which operation each kind is, grouped by the part that it can have in a superinstruction.
//!
//! Each function returns `None` for a kind that is not in its group. `T` is `i32` or `f32`, and both halves share it.
//! A guard in `const { }` is decided at compile time, so the handlers behind a false one are never made.

use asm_spec::{Arithmetic, Comparison, Type};

use super::forms::{self, Visitor};
use crate::interpreter::cpu::Handler;
use crate::interpreter::handlers::operands::{self as is, Accumulator, Constant, Global, Number, Register};
use crate::interpreter::handlers::{calls, checks, control, counters, io, values};
use crate::interpreter::kind::{Class, Kind, Mode};

/// The operations that can be the first half: those that make a number, and the check of an inlined call.
pub(super) fn visit_as_first<T: Number>(kind: Kind, visitor: impl Visitor) -> Option<Handler> {
    match kind {
        Kind::Copy(class, mode) if is_class::<T>(class) => match mode {
            Mode::Accumulator | Mode::Register => visitor.visit::<values::Copy<T, Register>>(),
            Mode::Constant => visitor.visit::<values::Copy<T, Constant>>(),
            Mode::Global => visitor.visit::<values::Copy<T, Global>>(),
        },
        Kind::Compute(class, operator, left, right) if is_class::<T>(class) => match operator {
            Arithmetic::Add => forms::compute::<T, is::Add>(left, right, visitor),
            Arithmetic::Subtract => forms::compute::<T, is::Subtract>(left, right, visitor),
            Arithmetic::Multiply => forms::compute::<T, is::Multiply>(left, right, visitor),
            Arithmetic::Divide => forms::compute::<T, is::Divide>(left, right, visitor),
            Arithmetic::Remainder => forms::compute::<T, is::Remainder>(left, right, visitor),
        },
        Kind::ByReciprocal(operator, left) if const { !T::IS_FLOAT } => match operator {
            Arithmetic::Divide => forms::by_reciprocal::<is::Divide>(left, visitor),
            _ => forms::by_reciprocal::<is::Remainder>(left, visitor),
        },
        Kind::CheckDepth if const { !T::IS_FLOAT } => visitor.visit::<calls::CheckDepth>(),
        _ => None,
    }
}

/// The operations that can be the second half: those that often follow a number, and all that can be the first half.
pub(super) fn visit_as_second<T: Number>(kind: Kind, visitor: impl Visitor) -> Option<Handler> {
    match kind {
        Kind::Branch { class, comparison, left, right, when } if is_class::<T>(class) => match comparison {
            Comparison::Equal => forms::branch::<T, is::Equal>(left, right, when, visitor),
            Comparison::NotEqual => forms::branch::<T, is::NotEqual>(left, right, when, visitor),
            Comparison::Less => forms::branch::<T, is::Less>(left, right, when, visitor),
            Comparison::LessOrEqual => forms::branch::<T, is::LessOrEqual>(left, right, when, visitor),
            Comparison::Greater => forms::branch::<T, is::Greater>(left, right, when, visitor),
            Comparison::GreaterOrEqual => forms::branch::<T, is::GreaterOrEqual>(left, right, when, visitor),
        },
        Kind::StoreGlobal(class, mode) if is_class::<T>(class) => match mode {
            Mode::Accumulator => visitor.visit::<values::StoreGlobal<T, Accumulator>>(),
            _ => visitor.visit::<values::StoreGlobal<T, Register>>(),
        },
        Kind::Return(class, mode) if is_class::<T>(class) => match mode {
            Mode::Accumulator => visitor.visit::<calls::Return<T, Accumulator>>(),
            _ => visitor.visit::<calls::Return<T, Register>>(),
        },
        Kind::Jump => visitor.visit::<control::Jump>(),
        Kind::Switch { is_dense: true } if const { !T::IS_FLOAT } => visitor.visit::<control::Switch<true>>(),
        Kind::Call { arguments } if const { !T::IS_FLOAT } => match arguments {
            0 => visitor.visit::<calls::Call<0>>(),
            1 => visitor.visit::<calls::Call<1>>(),
            2 => visitor.visit::<calls::Call<2>>(),
            _ => visitor.visit::<calls::Call<3>>(),
        },
        Kind::ReturnNothing if const { !T::IS_FLOAT } => visitor.visit::<calls::ReturnNothing>(),
        _ => visit_as_first::<T>(kind, visitor),
    }
}

/// The operations that are too rare or too slow to gain from a superinstruction.
pub(super) fn never_fused(kind: Kind, visitor: impl Visitor) -> Option<Handler> {
    match kind {
        Kind::Negate(Class::Int) => visitor.visit::<values::Negate<i32>>(),
        Kind::Negate(Class::Float) => visitor.visit::<values::Negate<f32>>(),
        Kind::Test(Class::Int, comparison, right) => test::<i32>(comparison, right, visitor),
        Kind::Test(Class::Float, comparison, right) => test::<f32>(comparison, right, visitor),
        Kind::Switch { is_dense: false } => visitor.visit::<control::Switch<false>>(),
        Kind::Halt => visitor.visit::<control::Halt>(),
        Kind::Count => visitor.visit::<counters::Count>(),
        Kind::Charge => visitor.visit::<checks::Charge>(),
        Kind::CheckOverflow(operator, right) => match operator {
            Arithmetic::Add => forms::check_overflow::<is::Add>(right, visitor),
            Arithmetic::Subtract => forms::check_overflow::<is::Subtract>(right, visitor),
            Arithmetic::Multiply => forms::check_overflow::<is::Multiply>(right, visitor),
            Arithmetic::Divide => forms::check_overflow::<is::Divide>(right, visitor),
            Arithmetic::Remainder => forms::check_overflow::<is::Remainder>(right, visitor),
        },
        Kind::Read => visitor.visit::<io::Read>(),
        Kind::Write(Type::Int, mode) => forms::write::<{ Type::Int as usize }>(mode, visitor),
        Kind::Write(Type::Float, mode) => forms::write::<{ Type::Float as usize }>(mode, visitor),
        Kind::Write(Type::Bool, mode) => forms::write::<{ Type::Bool as usize }>(mode, visitor),
        Kind::Write(Type::String, mode) => forms::write::<{ Type::String as usize }>(mode, visitor),
        _ => None,
    }
}

fn test<T: Number>(comparison: Comparison, right: Mode, visitor: impl Visitor) -> Option<Handler> {
    match comparison {
        Comparison::Equal => forms::test::<T, is::Equal>(right, visitor),
        Comparison::NotEqual => forms::test::<T, is::NotEqual>(right, visitor),
        Comparison::Less => forms::test::<T, is::Less>(right, visitor),
        Comparison::LessOrEqual => forms::test::<T, is::LessOrEqual>(right, visitor),
        Comparison::Greater => forms::test::<T, is::Greater>(right, visitor),
        Comparison::GreaterOrEqual => forms::test::<T, is::GreaterOrEqual>(right, visitor),
    }
}

fn is_class<T: Number>(class: Class) -> bool {
    T::IS_FLOAT == (class == Class::Float)
}
