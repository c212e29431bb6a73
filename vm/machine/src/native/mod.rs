//! The `native` engine: hot regions of register code, compiled by Cranelift.
//!
//! The interpreter starts every run and keeps whatever is cold or huge; see [`crate::interpreter::tiering`].
//!
//! # Safety
//!
//! Compiled code is as sound as its translation, which depends on these facts:
//!
//! 1. It touches only declared globals, its own frame's registers, the next frame's arguments, the count of steps,
//!    and the [`tail_call_log`], which has an entry for every budget.
//! 2. It never traps. Divisors are tested first, and division is done in 32 bits, where it cannot overflow.
//! 3. A function that makes calls first checks the stack's room, and has the interpreter run it if there is too little.
//! 4. It calls back through [`helpers`] with a raw pointer to the machine, and holds no reference to it.
//! 5. Whatever Cranelift assumes of a load, a store or a call is true; [`memory`] lists it.
#![expect(unsafe_code, reason = "running generated code cannot be checked by the compiler")]

mod bridges;
mod effects;
mod glue;
mod helpers;
mod interval;
mod jit;
mod memory;
mod plan;
mod range_analysis;
mod ranges;
mod recursion;
mod stack;
mod tail_call_log;
mod translate;

use std::cell::OnceCell;
use std::num::NonZeroU32;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use self::jit::Jit;
use self::plan::{Analysis, LARGEST_REGION, Plan};
use crate::code::FunctionId;
use crate::interpreter::tiering::{Compiled, HotSpot, JitCompiler, NotCompiled};
use crate::lowering::Lowering;

/// When a region is compiled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Policy {
    /// Compiles each region once it has been entered this many times.
    OnEntry(NonZeroU32),
    /// Compiles a region once interpreting it has cost a good part of what compiling it would cost.
    WhenHot,
}

pub(crate) struct Native {
    policy: Policy,
    analyses: FxHashMap<FunctionId, Rc<Analysis>>,
    /// These two are made when first needed, so that a short run pays nothing for them.
    stack_floor: OnceCell<usize>,
    jit: OnceCell<Option<Jit>>,
}

impl Native {
    pub(crate) fn new(policy: Policy) -> Self {
        Self { policy, analyses: FxHashMap::default(), stack_floor: OnceCell::new(), jit: OnceCell::new() }
    }

    fn stack_floor(&self) -> usize {
        *self.stack_floor.get_or_init(stack::floor)
    }
}

impl JitCompiler for Native {
    fn threshold(&self, size: usize) -> Option<u32> {
        // A small region needs more entries to repay the fixed cost of compiling. A large one does too, because
        // each entry is likely to skip most of it.
        let entries = match self.policy {
            Policy::OnEntry(count) => count.get() as usize,
            Policy::WhenHot => 5000 + 100_000 / size.max(1) + 40 * size,
        };
        (size <= LARGEST_REGION).then_some(entries as u32)
    }

    fn compile(
        &mut self,
        lowering: &Lowering<'_>,
        spot: &HotSpot<'_>,
        listing: Option<&mut String>,
    ) -> Result<Compiled, NotCompiled> {
        let floor = self.stack_floor();
        self.jit.get_or_init(|| Jit::new(floor));
        let jit = self.jit.get_mut().and_then(Option::as_mut).ok_or(NotCompiled::Failed)?;
        let analysis = self
            .analyses
            .entry(spot.function)
            .or_insert_with(|| Rc::new(Analysis::of(lowering, spot.function, spot.body, &mut jit.effects)));
        let plan = Plan::new(lowering, spot, analysis, &mut jit.effects).ok_or(NotCompiled::Unsuitable)?;
        jit.compile(lowering, spot, &plan, listing).ok_or(NotCompiled::Failed)
    }

    fn has_stack_room(&self) -> bool {
        stack::pointer() > self.stack_floor()
    }
}
