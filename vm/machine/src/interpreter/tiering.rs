//! Tiered execution: how the interpreter hands hot code to a just-in-time compiler.
//!
//! With a [`JitCompiler`], each function and each loop starts with a counter. When one runs out, its region is
//! compiled, and the counter's handler is replaced by one that enters the compiled code.

use super::frame::Frame;
use super::frame_layout::FrameLayout;
use crate::code::FunctionId;
use crate::lowering::ir::{BlockId, Body};
use crate::lowering::{Budget, Lowering};

/// Runs a region on the interpreter's frame. It returns [`STOPPED`], [`DECLINED`], or for a loop the block at which to continue.
/// A function leaves its result in the frame's first register.
pub(crate) type Compiled = unsafe extern "C" fn(Frame, Budget) -> u32;

/// The program has halted or failed.
pub(crate) const STOPPED: u32 = u32::MAX;

/// A function did nothing, because it is too near a limit on calls. The interpreter must run it.
pub(crate) const DECLINED: u32 = u32::MAX - 1;

/// A part of a body that can be compiled by itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Region {
    Function,
    /// The loop that has this header.
    Loop(BlockId),
}

/// A region that has become hot.
#[cfg_attr(not(feature = "native"), expect(dead_code, reason = "only a JIT compiler reads it"))]
pub(crate) struct HotSpot<'a> {
    pub(crate) function: FunctionId,
    pub(crate) body: &'a Body,
    pub(crate) frame: FrameLayout,
    pub(crate) region: Region,
    pub(crate) globals: Frame,
    /// The address of the machine, for the compiled code to call back.
    pub(crate) machine: usize,
}

#[cfg_attr(not(feature = "native"), expect(dead_code, reason = "only a JIT compiler makes it"))]
pub(crate) enum NotCompiled {
    /// The region is too large, or is a loop that never repeats.
    Unsuitable,
    /// The host or the code generator refused.
    Failed,
}

pub(crate) trait JitCompiler {
    /// How often a region of this size is entered before it is compiled, or `None` for never.
    fn threshold(&self, size: usize) -> Option<u32>;

    /// An error leaves the region to the interpreter for the rest of the run. If there is a `listing`, the code is added to it.
    fn compile(
        &mut self,
        lowering: &Lowering<'_>,
        spot: &HotSpot<'_>,
        listing: Option<&mut String>,
    ) -> Result<Compiled, NotCompiled>;

    /// Whether the thread's stack has room to compile, or to enter compiled code.
    fn has_stack_room(&self) -> bool;
}

/// For each block that gets a counter, the counter's first value.
pub(super) fn counters(body: &Body, compiler: &dyn JitCompiler) -> Vec<Option<u32>> {
    let sizes_before = std::iter::once(0).chain(body.blocks.iter().scan(0, |sum, block| {
        *sum += block.size();
        Some(*sum)
    }));
    let sizes_before: Vec<usize> = sizes_before.collect();
    let counters = body.loop_ends().into_iter().enumerate().map(|(index, end)| {
        let last = if index == 0 { body.blocks.len() - 1 } else { end?.0 };
        compiler.threshold(sizes_before[last + 1] - sizes_before[index])
    });
    counters.collect()
}
