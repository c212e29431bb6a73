//! Calls and returns.

use std::marker::PhantomData;

use super::operands::{Number, Source};
use crate::interpreter::cpu::{Cpu, Dispatch, Next, Operation, Outcome};
use crate::interpreter::layouts::{self, Basic};
use crate::interpreter::registers::{Link, link_of};
use crate::lowering::EXHAUSTED;

/// Copies the first `ARGUMENTS` arguments.
pub(in crate::interpreter) struct Call<const ARGUMENTS: usize>;

impl<const ARGUMENTS: usize> Operation for Call<ARGUMENTS> {
    #[inline(always)]
    unsafe fn run<N: Next>(mut cpu: Cpu<'_, '_>) -> Outcome {
        // SAFETY: Encoded as `Call`. The registers have room for any frame that the budget allows.
        unsafe {
            let call = cpu.ip.cast::<layouts::Call>();
            cpu.budget = cpu.budget.wrapping_sub((*call).cost);
            if cpu.budget & EXHAUSTED != 0 {
                return (*cpu.machine).overflowed((*call).site, cpu.frame);
            }
            let frame = cpu.register((*call).distance);
            for index in 0..ARGUMENTS {
                *frame.add(index) = *cpu.register((*call).arguments[index]);
            }
            *link_of(frame) = Link { call, caller: cpu.frame };
            Dispatch::next(Cpu { ip: (*call).entry, frame, ..cpu })
        }
    }
}

/// Where a call leads until its callee has been encoded.
pub(in crate::interpreter) struct Resolve;

impl Operation for Resolve {
    #[inline(always)]
    unsafe fn run<N: Next>(cpu: Cpu<'_, '_>) -> Outcome {
        // SAFETY: Only a `Call` leads here, and it has just written the link.
        unsafe {
            let call = (*link_of(cpu.frame)).call.cast_mut();
            (*call).entry = (*cpu.machine).callee_entry((*call).site);
            Dispatch::next(Cpu { ip: (*call).entry, ..cpu })
        }
    }
}

pub(in crate::interpreter) struct CheckDepth;

impl Operation for CheckDepth {
    #[inline(always)]
    unsafe fn run<N: Next>(mut cpu: Cpu<'_, '_>) -> Outcome {
        // SAFETY: Encoded as `CheckDepth`.
        unsafe {
            let layouts::CheckDepth { cost, site, .. } = cpu.fetch();
            if cpu.budget.wrapping_sub(*cost) & EXHAUSTED != 0 {
                return (*cpu.machine).overflowed(*site, cpu.frame);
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

/// Goes back to just after the call that made the current frame, and gives that call.
#[inline(always)]
pub(super) unsafe fn leave_frame<'code>(cpu: &mut Cpu<'_, '_>) -> &'code layouts::Call {
    // SAFETY: The link was written when the frame was made, and no register overlaps it.
    unsafe {
        let link = *link_of(cpu.frame);
        (cpu.ip, cpu.frame) = (link.call.cast(), link.caller);
        let call = cpu.fetch::<layouts::Call>();
        cpu.budget = cpu.budget.wrapping_add(call.cost);
        call
    }
}

/// Follows the call that stands for a caller outside the interpreter.
pub(in crate::interpreter) struct Leave;

impl Operation for Leave {
    #[inline(always)]
    unsafe fn run<N: Next>(_: Cpu<'_, '_>) -> Outcome {
        Outcome::Returned
    }
}
