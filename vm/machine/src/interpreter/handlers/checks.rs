//! The checks of `--max-steps` and `--trap-overflow`. Both leave the accumulators as they are.

use std::marker::PhantomData;

use asm_spec::Arithmetic;

use super::operands::{Is, Register, Source};
use crate::interpreter::cpu::{Cpu, Next, Operation};
use crate::interpreter::layouts::Basic;
use crate::interpreter::machine::Outcome;
use crate::lowering::metering::StepsLeft;
use crate::lowering::sites::{Site, StraightRun};
use crate::runtime::arithmetic;

pub(in crate::interpreter) struct Charge;

impl Operation for Charge {
    #[inline(always)]
    unsafe fn run<N: Next>(mut cpu: Cpu<'_, '_>) -> Outcome {
        // SAFETY: Encoded as a `StraightRun`.
        unsafe {
            let &StraightRun { steps, last } = cpu.fetch();
            (*cpu.machine).steps_left -= StepsLeft::from(steps);
            if (*cpu.machine).steps_left < 0 {
                (*cpu.machine).run_out_of_steps(last);
                return (*cpu.machine).unwind(cpu.frame);
            }
            N::next(cpu)
        }
    }
}

pub(in crate::interpreter) struct CheckOverflow<O, R>(PhantomData<(O, R)>);

impl<O: Is<Arithmetic>, R: Source> Operation for CheckOverflow<O, R> {
    #[inline(always)]
    unsafe fn run<N: Next>(mut cpu: Cpu<'_, '_>) -> Outcome {
        // SAFETY: Encoded as `Basic`, with a register in `left`, `right` for `R`, and a site.
        unsafe {
            let &Basic { left, right, extra, .. } = cpu.fetch();
            let (left, right) =
                (Register::get::<i32>(&mut cpu, left) as i16, R::get::<i32>(&mut cpu, right) as i16);
            if arithmetic::overflows(O::VALUE, left, right) {
                (*cpu.machine).overflow(left, right, Site(extra));
                return (*cpu.machine).unwind(cpu.frame);
            }
            N::next(cpu)
        }
    }
}
