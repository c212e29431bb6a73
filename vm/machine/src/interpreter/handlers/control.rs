//! Operations that choose the next instruction.

use std::marker::PhantomData;

use asm_spec::Comparison;

use super::operands::{Is, Number, Register, Source};
use crate::interpreter::cpu::{Cpu, Dispatch, Next, Operation};
use crate::interpreter::ip::Ip;
use crate::interpreter::layouts::{self, Case};
use crate::interpreter::machine::Outcome;
use crate::runtime::arithmetic;

pub(in crate::interpreter) struct Jump;

impl Operation for Jump {
    #[inline(always)]
    unsafe fn run<N: Next>(mut cpu: Cpu<'_, '_>) -> Outcome {
        // SAFETY: Encoded as `Branch`.
        unsafe {
            cpu.ip = cpu.fetch::<layouts::Branch>().target;
            Dispatch::next(cpu)
        }
    }
}

/// Jumps if the comparison is `WHEN`.
pub(in crate::interpreter) struct Branch<T, C, L, R, const WHEN: bool>(PhantomData<(T, C, L, R)>);

impl<T: Number, C: Is<Comparison>, L: Source, R: Source, const WHEN: bool> Operation
    for Branch<T, C, L, R, WHEN>
{
    #[inline(always)]
    unsafe fn run<N: Next>(mut cpu: Cpu<'_, '_>) -> Outcome {
        // SAFETY: Encoded as `Branch`, with operands for `L` and `R`.
        unsafe {
            let layouts::Branch { target, left, right } = cpu.fetch();
            if arithmetic::holds::<T>(C::VALUE, L::get(&mut cpu, *left), R::get(&mut cpu, *right)) == WHEN {
                // A volatile read keeps this a real branch. As a conditional move it would stall every later load.
                cpu.ip = std::ptr::read_volatile(target);
                return Dispatch::next(cpu);
            }
            N::next(cpu)
        }
    }
}

/// If `IS_DENSE`, the keys count up by one from the first; otherwise they are only sorted.
pub(in crate::interpreter) struct Switch<const IS_DENSE: bool>;

impl<const IS_DENSE: bool> Operation for Switch<IS_DENSE> {
    #[inline(always)]
    unsafe fn run<N: Next>(mut cpu: Cpu<'_, '_>) -> Outcome {
        // SAFETY: Encoded as `Switch`, followed by `count + 1` cases.
        unsafe {
            let &layouts::Switch { value, count } = cpu.ip.operands();
            let cases = cpu.ip.table::<layouts::Switch, Case>(count as usize + 1);
            let value = Register::get::<i32>(&mut cpu, value);
            cpu.ip = if IS_DENSE {
                cases[value.wrapping_sub(cases[0].key).cast_unsigned().min(count) as usize].target
            } else {
                search(cases, value)
            };
            Dispatch::next(cpu)
        }
    }
}

/// The last of the `cases` is the default.
#[inline(never)]
fn search(cases: &[Case], key: i32) -> Ip {
    let default = cases.len() - 1;
    cases[cases[..default].binary_search_by_key(&key, |case| case.key).unwrap_or(default)].target
}

pub(in crate::interpreter) struct Halt;

impl Operation for Halt {
    #[inline(always)]
    unsafe fn run<N: Next>(_: Cpu<'_, '_>) -> Outcome {
        Outcome::Stopped
    }
}
