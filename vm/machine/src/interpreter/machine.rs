//! The state of a run that is in memory, and the slow paths of the handlers.

use asm_spec::Type;
use rustc_hash::FxHashMap;

use super::frame::{Frame, Registers};
use super::frame_layout::{FRAME_OVERHEAD, FrameLayout};
use super::routine::{BlockStart, Routine};
use super::tiering::{Compiled, HotSpot, JitCompiler, NotCompiled, Region};
use crate::code::{FunctionId, StringId, Value};
use crate::lowering::ir::{BlockId, Body};
use crate::lowering::metering::StepsLeft;
use crate::lowering::sites::Site;
use crate::lowering::{Checks, Lowering};
use crate::program::Program;
use crate::report::EngineReport;
use crate::runtime::{Failure, Runtime, StackUse};

/// Why a chain of handlers returned.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Outcome {
    /// The function that the chain was started for has returned.
    Returned,
    /// The program has halted or failed. The machine knows which.
    Stopped,
    /// Without tail calls, a handler returns this to the dispatch loop.
    #[cfg(not(tail_calls))]
    Continue,
}

pub(crate) struct Machine<'a, 'io> {
    runtime: &'a mut Runtime<'io>,
    pub(super) report: &'a mut EngineReport,
    pub(crate) lowering: Lowering<'a>,
    registers: Registers,
    /// For each function, once it has been called.
    pub(super) routines: Vec<Option<Routine>>,
    /// The instructions that belong to no function.
    pub(super) stubs: Routine,
    pub(super) compiler: Option<Box<dyn JitCompiler>>,
    /// The register code of each routine that has counters.
    pub(super) bodies: FxHashMap<FunctionId, Body>,
    /// While compiled code runs: where a frame for the interpreter would start.
    pub(crate) next_frame: Frame,
    /// Strings that compiled code holds outside the registers.
    pub(crate) pinned: Vec<StringId>,
    /// With `--max-steps`. Compiled code takes it when it is entered, and puts it back when it is left.
    pub(crate) steps_left: StepsLeft,
    /// Its backtrace grows as the frames are unwound.
    pub(super) failure: Option<Failure>,
    /// Without tail calls: the arguments for the next handler.
    #[cfg(not(tail_calls))]
    pub(super) saved_cpu: Option<(super::ip::Ip, Frame, i32, f32, crate::lowering::Budget)>,
}

impl<'a, 'io> Machine<'a, 'io> {
    pub(super) fn new(
        program: &'a Program,
        runtime: &'a mut Runtime<'io>,
        limit: StackUse,
        checks: Checks,
        compiler: Option<Box<dyn JitCompiler>>,
        report: &'a mut EngineReport,
        stubs: Routine,
    ) -> Option<Self> {
        let lowering = Lowering::new(program, limit, checks)?;
        let registers =
            Registers::new(program.code().globals.len() as u64 + lowering.max_registers(FRAME_OVERHEAD))?;
        Some(Self {
            runtime,
            report,
            lowering,
            next_frame: registers.globals(),
            registers,
            routines: program.code().function_ids().map(|_| None).collect(),
            stubs,
            compiler,
            bodies: FxHashMap::default(),
            pinned: Vec::new(),
            // No run lasts for the 2^63 steps that would show the difference.
            steps_left: checks.max_steps.and_then(|steps| steps.try_into().ok()).unwrap_or(StepsLeft::MAX),
            failure: None,
            #[cfg(not(tail_calls))]
            saved_cpu: None,
        })
    }

    #[inline(always)]
    pub(super) fn globals(&self) -> Frame {
        self.registers.globals()
    }

    #[inline(always)]
    pub(super) fn block_start(&self, id: FunctionId, block: BlockId) -> BlockStart {
        self.routines[id.index()].as_ref().expect("a running function has been encoded").block(block)
    }

    /// Compiles the region whose counter starts `block`.
    ///
    /// # Safety
    ///
    /// No reference to the machine is in use.
    #[cold]
    #[inline(never)]
    pub(super) unsafe fn compile(
        machine: *mut Self,
        function: FunctionId,
        block: BlockId,
    ) -> Option<Compiled> {
        // SAFETY: The caller's promise.
        let this = unsafe { &mut *machine };
        let (body, globals) = (this.bodies.get(&function)?, this.globals());
        let region = if block == BlockId(0) { Region::Function } else { Region::Loop(block) };
        let frame = FrameLayout::new(&this.lowering, function, body);
        let spot = HotSpot { function, body, frame, region, globals, machine: machine.expose_provenance() };
        let listing = this.report.listings.as_mut().map(|listings| &mut listings.cranelift_ir);
        let outcome = this.compiler.as_mut()?.compile(&this.lowering, &spot, listing);
        match (&outcome, region) {
            (Ok(_), Region::Function) => this.report.compiled_functions += 1,
            (Ok(_), Region::Loop(_)) => this.report.compiled_loops += 1,
            (Err(NotCompiled::Failed), _) => this.report.failed_compilations += 1,
            (Err(NotCompiled::Unsuitable), _) => {}
        }
        outcome.ok()
    }

    #[inline(never)]
    pub(super) fn has_stack_room(&self) -> bool {
        self.compiler.as_ref().is_some_and(|compiler| compiler.has_stack_room())
    }

    /// Says whether it worked. `TYPE` is an index into `Type::ALL`.
    #[inline(never)]
    pub(crate) fn write<const TYPE: usize>(&mut self, bits: u32, site: Site) -> bool {
        let Err(trap) = self.runtime.write(Value::from_bits(Type::ALL[TYPE], bits)) else { return true };
        self.fail(trap, site);
        false
    }

    /// The value's bits, or -1 after a failure. WebAssembly returns an `Option` in memory, which rules out a tail call.
    ///
    /// # Safety
    ///
    /// `top` is the end of the innermost frame.
    #[inline(never)]
    pub(crate) unsafe fn read(&mut self, ty: Type, site: Site, top: Frame) -> i64 {
        debug_assert!(top <= self.registers.end());
        // SAFETY: `top` is inside the registers, and none of them changes during the read.
        let registers = unsafe { self.globals().registers_until(top) };
        // The collection of strings is conservative: registers have no types, so every one counts as a root.
        let value = self
            .runtime
            .read(ty, registers.iter().map(|&bits| StringId(bits)).chain(self.pinned.iter().copied()));
        value.map_err(|trap| self.fail(trap, site)).map_or(-1, |value| value.to_bits().into())
    }
}
