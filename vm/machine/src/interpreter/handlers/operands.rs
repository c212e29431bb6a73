//! The type parameters of operations: what kind of number, from where, and under which operator.

use asm_spec::{Arithmetic, Comparison};

use crate::interpreter::cpu::Cpu;
use crate::runtime::arithmetic;

/// What an accumulator holds.
pub(in crate::interpreter) trait Number: Copy + PartialOrd {
    const IS_FLOAT: bool;

    fn from_bits(bits: u32) -> Self;
    fn bits(self) -> u32;
    fn accumulator<'cpu>(cpu: &'cpu mut Cpu<'_, '_>) -> &'cpu mut Self;
    /// `None` for a division by zero.
    fn apply(operator: Arithmetic, left: Self, right: Self) -> Option<Self>;
    fn negated(self) -> Self;

    /// Puts a result in its register and in the accumulator.
    #[inline(always)]
    unsafe fn put(self, cpu: &mut Cpu<'_, '_>, offset: u32) {
        *Self::accumulator(cpu) = self;
        // SAFETY: The caller gives an encoded offset.
        unsafe { cpu.frame.set(offset, self.bits()) }
    }
}

impl Number for i32 {
    const IS_FLOAT: bool = false;

    #[inline(always)]
    fn from_bits(bits: u32) -> Self {
        bits.cast_signed()
    }
    #[inline(always)]
    fn bits(self) -> u32 {
        self.cast_unsigned()
    }
    #[inline(always)]
    fn accumulator<'cpu>(cpu: &'cpu mut Cpu<'_, '_>) -> &'cpu mut Self {
        &mut cpu.int
    }
    #[inline(always)]
    fn apply(operator: Arithmetic, left: Self, right: Self) -> Option<Self> {
        arithmetic::int(operator, left as i16, right as i16).map(i32::from)
    }
    #[inline(always)]
    fn negated(self) -> Self {
        i32::from((self as i16).wrapping_neg())
    }
}

impl Number for f32 {
    const IS_FLOAT: bool = true;

    #[inline(always)]
    fn from_bits(bits: u32) -> Self {
        f32::from_bits(bits)
    }
    #[inline(always)]
    fn bits(self) -> u32 {
        self.to_bits()
    }
    #[inline(always)]
    fn accumulator<'cpu>(cpu: &'cpu mut Cpu<'_, '_>) -> &'cpu mut Self {
        &mut cpu.float
    }
    #[inline(always)]
    fn apply(operator: Arithmetic, left: Self, right: Self) -> Option<Self> {
        Some(arithmetic::float(operator, left, right))
    }
    #[inline(always)]
    fn negated(self) -> Self {
        -self
    }
}

/// An addressing mode: where an operand is.
pub(in crate::interpreter) trait Source {
    /// # Safety
    ///
    /// `operand` was encoded for this source.
    unsafe fn get<T: Number>(cpu: &mut Cpu<'_, '_>, operand: u32) -> T;
}

pub(in crate::interpreter) struct Accumulator;
pub(in crate::interpreter) struct Register;
pub(in crate::interpreter) struct Constant;
pub(in crate::interpreter) struct Global;

impl Source for Accumulator {
    #[inline(always)]
    unsafe fn get<T: Number>(cpu: &mut Cpu<'_, '_>, _: u32) -> T {
        *T::accumulator(cpu)
    }
}

impl Source for Register {
    #[inline(always)]
    unsafe fn get<T: Number>(cpu: &mut Cpu<'_, '_>, offset: u32) -> T {
        // SAFETY: The offset was encoded.
        T::from_bits(unsafe { cpu.frame.get(offset) })
    }
}

impl Source for Constant {
    #[inline(always)]
    unsafe fn get<T: Number>(_: &mut Cpu<'_, '_>, bits: u32) -> T {
        T::from_bits(bits)
    }
}

impl Source for Global {
    #[inline(always)]
    unsafe fn get<T: Number>(cpu: &mut Cpu<'_, '_>, offset: u32) -> T {
        // SAFETY: The assembler checked that the global exists.
        T::from_bits(unsafe { (*cpu.machine).globals().get(offset) })
    }
}

/// An operator as a type, since an enum cannot be a const parameter.
pub(in crate::interpreter) trait Is<T> {
    const VALUE: T;
}

macro_rules! as_types {
    ($enum:ident: $($variant:ident)+) => {$(
        pub(in crate::interpreter) struct $variant;

        impl Is<$enum> for $variant {
            const VALUE: $enum = $enum::$variant;
        }
    )+};
}

as_types!(Arithmetic: Add Subtract Multiply Divide Remainder);
as_types!(Comparison: Equal NotEqual Less LessOrEqual Greater GreaterOrEqual);
