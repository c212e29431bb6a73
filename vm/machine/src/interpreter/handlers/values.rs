//! Operations that make a value.

use std::marker::PhantomData;

use asm_spec::{Arithmetic, Comparison};

use super::operands::{Is, Number, Register, Source};
use crate::interpreter::cpu::{Cpu, Next, Operation};
use crate::interpreter::layouts::Basic;
use crate::interpreter::machine::Outcome;
use crate::lowering::reciprocal::Reciprocal;
use crate::lowering::sites::Site;
use crate::runtime::arithmetic;

pub(in crate::interpreter) struct Copy<T, S>(PhantomData<(T, S)>);

impl<T: Number, S: Source> Operation for Copy<T, S> {
    #[inline(always)]
    unsafe fn run<N: Next>(mut cpu: Cpu<'_, '_>) -> Outcome {
        // SAFETY: Encoded as `Basic`, with `left` for `S`.
        unsafe {
            let Basic { to, left, .. } = cpu.fetch();
            S::get::<T>(&mut cpu, *left).put(&mut cpu, *to);
            N::next(cpu)
        }
    }
}

pub(in crate::interpreter) struct StoreGlobal<T, S>(PhantomData<(T, S)>);

impl<T: Number, S: Source> Operation for StoreGlobal<T, S> {
    #[inline(always)]
    unsafe fn run<N: Next>(mut cpu: Cpu<'_, '_>) -> Outcome {
        // SAFETY: Encoded as `Basic`, with `left` for `S` and the offset of a global in `to`.
        unsafe {
            let Basic { to, left, .. } = cpu.fetch();
            let bits = S::get::<T>(&mut cpu, *left).bits();
            (*cpu.machine).globals().set(*to, bits);
            N::next(cpu)
        }
    }
}

pub(in crate::interpreter) struct Negate<T>(PhantomData<T>);

impl<T: Number> Operation for Negate<T> {
    #[inline(always)]
    unsafe fn run<N: Next>(mut cpu: Cpu<'_, '_>) -> Outcome {
        // SAFETY: Encoded as `Basic`, with a register in `left`.
        unsafe {
            let Basic { to, left, .. } = cpu.fetch();
            Register::get::<T>(&mut cpu, *left).negated().put(&mut cpu, *to);
            N::next(cpu)
        }
    }
}

pub(in crate::interpreter) struct Compute<T, O, L, R>(PhantomData<(T, O, L, R)>);

impl<T: Number, O: Is<Arithmetic>, L: Source, R: Source> Operation for Compute<T, O, L, R> {
    #[inline(always)]
    unsafe fn run<N: Next>(mut cpu: Cpu<'_, '_>) -> Outcome {
        // SAFETY: Encoded as `Basic`, with operands for `L` and `R`, and a site if it can fail.
        unsafe {
            let Basic { to, left, right, extra } = cpu.fetch();
            match T::apply(O::VALUE, L::get(&mut cpu, *left), R::get(&mut cpu, *right)) {
                Some(result) => result.put(&mut cpu, *to),
                None => return (*cpu.machine).divided_by_zero(Site(*extra), cpu.frame),
            }
            N::next(cpu)
        }
    }
}

/// The quotient or the remainder of an int by a constant.
pub(in crate::interpreter) struct ByReciprocal<O, L>(PhantomData<(O, L)>);

impl<O: Is<Arithmetic>, L: Source> Operation for ByReciprocal<O, L> {
    #[inline(always)]
    unsafe fn run<N: Next>(mut cpu: Cpu<'_, '_>) -> Outcome {
        // SAFETY: Encoded as `Basic`, with `left` for `L`.
        unsafe {
            let Basic { to, left, right, extra } = cpu.fetch();
            let (dividend, reciprocal) =
                (L::get(&mut cpu, *left), Reciprocal { divisor: *right, multiplier: *extra });
            let is_quotient = O::VALUE == Arithmetic::Divide;
            if is_quotient { reciprocal.quotient(dividend) } else { reciprocal.remainder(dividend) }
                .put(&mut cpu, *to);
            N::next(cpu)
        }
    }
}

pub(in crate::interpreter) struct Test<T, C, R>(PhantomData<(T, C, R)>);

impl<T: Number, C: Is<Comparison>, R: Source> Operation for Test<T, C, R> {
    #[inline(always)]
    unsafe fn run<N: Next>(mut cpu: Cpu<'_, '_>) -> Outcome {
        // SAFETY: Encoded as `Basic`, with a register in `left`, and `right` for `R`.
        unsafe {
            let Basic { to, left, right, .. } = cpu.fetch();
            let holds =
                arithmetic::holds::<T>(C::VALUE, Register::get(&mut cpu, *left), R::get(&mut cpu, *right));
            i32::from(holds).put(&mut cpu, *to);
            N::next(cpu)
        }
    }
}
