//! Input and output. Both leave the accumulators empty, so they need not be saved.

use std::marker::PhantomData;

use asm_spec::Type;

use super::operands::Source;
use crate::interpreter::cpu::{Cpu, Next, Operation};
use crate::interpreter::layouts::Basic;
use crate::interpreter::machine::Outcome;
use crate::lowering::sites::Site;

/// `TYPE` is an index into `Type::ALL`.
pub(in crate::interpreter) struct Write<S, const TYPE: usize>(PhantomData<S>);

impl<S: Source, const TYPE: usize> Operation for Write<S, TYPE> {
    #[inline(always)]
    unsafe fn run<N: Next>(mut cpu: Cpu<'_, '_>) -> Outcome {
        // SAFETY: Encoded as `Basic`, with `left` for `S`, and a site.
        unsafe {
            let &Basic { left, extra, .. } = cpu.fetch();
            let bits = S::get::<i32>(&mut cpu, left).cast_unsigned();
            if !(*cpu.machine).write::<TYPE>(bits, Site(extra)) {
                return (*cpu.machine).unwind(cpu.frame);
            }
            N::next(Cpu { int: 0, float: 0.0, ..cpu })
        }
    }
}

pub(in crate::interpreter) struct Read;

impl Operation for Read {
    #[inline(always)]
    unsafe fn run<N: Next>(mut cpu: Cpu<'_, '_>) -> Outcome {
        // SAFETY: Encoded as `Basic`, with the type's index in `left`, the frame's size in `right`, and a site.
        unsafe {
            let &Basic { to, left, right, extra } = cpu.fetch();
            let bits = (*cpu.machine).read(Type::ALL[left as usize], Site(extra), cpu.frame.at(right));
            match u32::try_from(bits).ok() {
                Some(bits) => cpu.frame.set(to, bits),
                None => return (*cpu.machine).unwind(cpu.frame),
            }
            N::next(Cpu { int: 0, float: 0.0, ..cpu })
        }
    }
}
