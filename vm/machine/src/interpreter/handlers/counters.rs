//! The three states of a counter: counting, entering compiled code, and doing nothing.

use super::calls::leave_frame;
use super::operands::Number;
use crate::interpreter::cpu::{Cpu, Dispatch, Handler, Next, Operation, handler};
use crate::interpreter::layouts::Counter;
use crate::interpreter::machine::Machine;
use crate::interpreter::machine::Outcome;
use crate::interpreter::tiering::{DECLINED, STOPPED};
use crate::lowering::ir::BlockId;

/// How long to wait when the thread's stack is too full to compile. A deep recursion frees it later.
const ENTRIES_BEFORE_RETRY: u32 = 1000;

pub(in crate::interpreter) struct Count;

impl Operation for Count {
    #[inline(always)]
    unsafe fn run<N: Next>(mut cpu: Cpu<'_, '_>) -> Outcome {
        // SAFETY: Encoded as `Counter`, in a routine that may be written to.
        unsafe {
            let counter = cpu.ip.operands_mut::<Counter>();
            counter.remaining -= 1;
            if counter.remaining == 0 {
                return become_hot(cpu);
            }
            cpu.fetch::<Counter>();
            N::next(cpu)
        }
    }
}

/// Compiles the region, and changes the counter's handler. A counter starts its block, so the accumulators are empty.
#[inline(always)]
unsafe fn become_hot(cpu: Cpu<'_, '_>) -> Outcome {
    // SAFETY: `cpu.ip` is a `Counter`, and each of its three handlers takes that layout.
    unsafe {
        let counter = cpu.ip.operands_mut::<Counter>();
        if (*cpu.machine).has_stack_room() {
            counter.compiled =
                Machine::compile(cpu.machine, counter.function, BlockId(counter.block as usize));
            let is_compiled = counter.compiled.is_some();
            cpu.ip.set_handler::<Handler>(if is_compiled {
                handler::<Enter, Dispatch>
            } else {
                handler::<Skip, Dispatch>
            });
        } else {
            counter.remaining = ENTRIES_BEFORE_RETRY;
        }
        Dispatch::next(Cpu { int: 0, float: 0.0, ..cpu })
    }
}

struct Skip;

impl Operation for Skip {
    #[inline(always)]
    unsafe fn run<N: Next>(mut cpu: Cpu<'_, '_>) -> Outcome {
        // SAFETY: Encoded as `Counter`.
        unsafe {
            cpu.fetch::<Counter>();
            N::next(cpu)
        }
    }
}

struct Enter;

impl Operation for Enter {
    #[inline(always)]
    unsafe fn run<N: Next>(mut cpu: Cpu<'_, '_>) -> Outcome {
        // SAFETY: Encoded as `Counter`, whose code was compiled for this routine's frame. That code leaves every
        // register that is live at the block where the interpreter continues.
        unsafe {
            let &Counter { compiled, function, block, distance, has_result, .. } = cpu.fetch();
            (cpu.int, cpu.float) = (0, 0.0);
            let Some(compiled) = compiled.filter(|_| (*cpu.machine).has_stack_room()) else {
                return N::next(cpu);
            };
            let outer = std::mem::replace(&mut (*cpu.machine).next_frame, cpu.frame.at(distance));
            let exit = compiled(cpu.frame, cpu.budget);
            (*cpu.machine).next_frame = outer;
            if exit == DECLINED {
                return N::next(cpu);
            }
            (*cpu.machine).report.native_entries += 1;
            if exit == STOPPED {
                return (*cpu.machine).unwind(cpu.frame);
            }
            if block == 0 {
                let bits = cpu.frame.get(0);
                let result = leave_frame(&mut cpu).result;
                if has_result {
                    i32::from_bits(bits).put(&mut cpu, result);
                    cpu.float = f32::from_bits(bits);
                }
            } else {
                let start = (*cpu.machine).block_start(function, BlockId(exit as usize));
                let [int, float] = start.accumulators;
                cpu.ip = start.ip;
                cpu.int = int.map_or(0, |offset| i32::from_bits(cpu.frame.get(offset)));
                cpu.float = float.map_or(0.0, |offset| f32::from_bits(cpu.frame.get(offset)));
            }
            Dispatch::next(cpu)
        }
    }
}
