//! Calls and returns.

use std::marker::PhantomData;

use super::operands::{Number, Source};
use crate::interpreter::cpu::{Cpu, Dispatch, Next, Operation};
use crate::interpreter::frame::{Link, offset_of_register};
use crate::interpreter::layouts::{self, Basic};
use crate::interpreter::machine::Outcome;
use crate::lowering::EXHAUSTED;

/// Copies the first `ARGUMENTS` arguments.
pub(in crate::interpreter) struct Call<const ARGUMENTS: usize>;

impl<const ARGUMENTS: usize> Operation for Call<ARGUMENTS> {
    #[inline(always)]
    unsafe fn run<N: Next>(mut cpu: Cpu<'_, '_>) -> Outcome {
        // SAFETY: Encoded as `Call`. The registers have room for any frame that the budget allows.
        unsafe {
            let call = cpu.ip.operands::<layouts::Call>();
            cpu.budget = cpu.budget.wrapping_sub(call.cost);
            if cpu.budget & EXHAUSTED != 0 {
                return (*cpu.machine).call_stack_full(call.site, cpu.frame);
            }
            let frame = cpu.frame.at(call.distance);
            for index in 0..ARGUMENTS {
                frame.set(offset_of_register(index), cpu.frame.get(call.arguments[index]));
            }
            frame.set_link(Link { call: cpu.ip, caller: cpu.frame });
            Dispatch::next(Cpu { ip: call.entry, frame, ..cpu })
        }
    }
}

/// Fails where an inlined call would have passed a limit.
pub(in crate::interpreter) struct CheckDepth;

impl Operation for CheckDepth {
    #[inline(always)]
    unsafe fn run<N: Next>(mut cpu: Cpu<'_, '_>) -> Outcome {
        // SAFETY: Encoded as `CheckDepth`.
        unsafe {
            let layouts::CheckDepth { cost, site } = cpu.fetch();
            if cpu.budget.wrapping_sub(*cost) & EXHAUSTED != 0 {
                return (*cpu.machine).call_stack_full(*site, cpu.frame);
            }
            N::next(cpu)
        }
    }
}

pub(in crate::interpreter) struct Return<T, S>(PhantomData<(T, S)>);

impl<T: Number, S: Source> Operation for Return<T, S> {
    #[inline(always)]
    unsafe fn run<N: Next>(mut cpu: Cpu<'_, '_>) -> Outcome {
        // SAFETY: Encoded as `Basic`, with `left` for `S`, in a function whose every call has a result register.
        unsafe {
            let &Basic { left, .. } = cpu.fetch();
            let value = S::get::<T>(&mut cpu, left);
            let call = leave_frame(&mut cpu);
            value.put(&mut cpu, call.result);
            Dispatch::next(cpu)
        }
    }
}

pub(in crate::interpreter) struct ReturnNothing;

impl Operation for ReturnNothing {
    #[inline(always)]
    unsafe fn run<N: Next>(mut cpu: Cpu<'_, '_>) -> Outcome {
        // SAFETY: Every frame has a link.
        unsafe {
            leave_frame(&mut cpu);
            Dispatch::next(cpu)
        }
    }
}

/// Goes back to just after the call that made the current frame, and returns that call.
#[inline(always)]
pub(super) unsafe fn leave_frame<'routine>(cpu: &mut Cpu<'_, '_>) -> &'routine layouts::Call {
    // SAFETY: The link was written when the frame was made, and no register overlaps it.
    unsafe {
        let link = cpu.frame.link();
        (cpu.ip, cpu.frame) = (link.call, link.caller);
        let call = cpu.fetch::<layouts::Call>();
        cpu.budget = cpu.budget.wrapping_add(call.cost);
        call
    }
}
