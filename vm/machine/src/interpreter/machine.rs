//! All that a run holds besides the processor's registers, and the slow paths of the handlers.

use asm_spec::Type;
use rustc_hash::FxHashMap;

use super::cpu::{Cpu, Dispatch, Outcome, handler};
use super::encode::{FRAME_OVERHEAD, FrameLayout, encode};
use super::handlers::calls::{Leave, Resolve};
use super::layouts::{Bare, Call, Ip};
use super::registers::{Frame, Link, Registers, link_of};
use super::routine::{BlockStart, Routine};
use super::tiering::{Compiled, HotSpot, JitCompiler, NotCompiled, Region, counters};
use crate::code::{Action, FunctionId, StringId, Value};
use crate::lowering::ir::{BlockId, Body, Site};
use crate::lowering::{Budget, Lowering};
use crate::messages::Problem;
use crate::program::Program;
use crate::report::EngineReport;
use crate::runtime::{Failure, Runtime, StackUse, Trap};

/// Instructions that belong to no routine.
#[repr(C)]
struct Stubs {
    /// The link of a frame that was entered from outside the interpreter names this call, and so returns to `leave`.
    outside: Call,
    leave: Bare,
    resolve: Bare,
}

pub(crate) struct Machine<'a, 'io> {
    runtime: &'a mut Runtime<'io>,
    pub(super) report: &'a mut EngineReport,
    pub(crate) lowering: Lowering<'a>,
    registers: Registers,
    routines: Vec<Option<Routine>>,
    stubs: Vec<Stubs>,
    compiler: Option<Box<dyn JitCompiler>>,
    /// The register code of each routine that has counters.
    bodies: FxHashMap<FunctionId, Body>,
    /// While compiled code runs: where a frame for the interpreter would start.
    pub(crate) next_frame: Frame,
    /// Strings that compiled code holds outside the registers.
    pub(crate) pinned: Vec<StringId>,
    /// Its backtrace grows as the frames are left.
    failure: Option<Failure>,
    #[cfg(not(tail_calls))]
    pub(super) paused: Option<Cpu<'a, 'io>>,
}

impl<'a, 'io> Machine<'a, 'io> {
    pub(crate) fn new(
        program: &'a Program,
        runtime: &'a mut Runtime<'io>,
        limit: StackUse,
        compiler: Option<Box<dyn JitCompiler>>,
        report: &'a mut EngineReport,
    ) -> Option<Self> {
        let lowering = Lowering::new(program, limit)?;
        let registers =
            Registers::new(program.code().globals.len() as u64 + lowering.max_registers(FRAME_OVERHEAD))?;
        let (leave, resolve) = (handler::<Leave, Dispatch>, handler::<Resolve, Dispatch>);
        let outside = Call {
            handler: leave,
            entry: std::ptr::null(),
            cost: 0,
            distance: 0,
            result: 0,
            arguments: [0; _],
            site: Site(0),
        };
        Some(Self {
            runtime,
            report,
            lowering,
            registers,
            routines: program.code().function_ids().map(|_| None).collect(),
            stubs: vec![Stubs {
                outside,
                leave: Bare { handler: leave },
                resolve: Bare { handler: resolve },
            }],
            compiler,
            bodies: FxHashMap::default(),
            next_frame: std::ptr::null_mut(),
            pinned: Vec::new(),
            failure: None,
            #[cfg(not(tail_calls))]
            paused: None,
        })
    }

    pub(crate) fn run(mut self) -> Result<(), Failure> {
        self.report.interpreter_ran = true;
        let (main, frame, budget) =
            (self.lowering.program.code().main(), self.globals(), self.lowering.full_budget());
        // SAFETY: The main block takes no arguments, and its frame starts at the globals.
        unsafe { Self::call(&raw mut self, main, frame, budget) };
        self.failure.map_or(Ok(()), Err)
    }

    /// Runs a function, and says whether it returned. Its result is then in the frame's first register.
    ///
    /// # Safety
    ///
    /// `frame` is above every active frame and holds the arguments, `budget` has paid for it, and no reference to the
    /// machine is in use.
    pub(crate) unsafe fn call(machine: *mut Self, id: FunctionId, frame: Frame, budget: Budget) -> bool {
        // SAFETY: The caller's promises make this the state at the function's entry.
        unsafe {
            let ip = (*machine).entry(id);
            *link_of(frame) = Link { call: (*machine).stubs.as_ptr().cast(), caller: frame };
            Cpu { ip, frame, int: 0, float: 0.0, budget, machine }.execute() == Outcome::Returned
        }
    }

    #[inline(always)]
    pub(crate) fn globals(&self) -> Frame {
        self.registers.globals()
    }

    /// The first instruction of the function that is called at `site`.
    #[inline(never)]
    pub(super) fn callee_entry(&mut self, site: Site) -> Ip {
        match self.lowering.program.code().action(self.lowering.sites.address(site)) {
            Action::Call(callee) => self.entry(callee),
            other => unreachable!("the site of a call is a call, not {other:?}"),
        }
    }

    fn entry(&mut self, id: FunctionId) -> Ip {
        let routine = self.routines[id.index()].get_or_insert_with(|| {
            let body = self.lowering.optimised_body(id);
            let counters = self.compiler.as_deref().map_or(Vec::new(), |compiler| counters(&body, compiler));
            let listing = self.report.listings.as_mut().map(|listings| {
                listings.register_code += &format!("f{}\n{body}", id.0);
                &mut listings.threaded_code
            });
            let routine =
                encode(&self.lowering, id, &body, &raw const self.stubs[0].resolve, &counters, listing);
            if counters.iter().any(Option::is_some) {
                self.bodies.insert(id, body);
            }
            routine
        });
        routine.block(BlockId(0)).ip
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
    pub(crate) fn write<const TYPE: usize>(&mut self, bits: u32) -> bool {
        let Err(error) = self.runtime.write(Value::from_bits(Type::ALL[TYPE], bits)) else { return true };
        self.failure = Some(Failure { trap: Trap::Output(error), backtrace: Vec::new() });
        false
    }

    /// # Safety
    ///
    /// `top` is the end of the innermost frame.
    #[inline(never)]
    pub(crate) unsafe fn read(&mut self, ty: Type, site: Site, top: Frame) -> Option<u32> {
        debug_assert!(top <= self.registers.end());
        // SAFETY: All registers from the globals to `top` are initialised, and none changes during the read.
        let registers =
            unsafe { std::slice::from_raw_parts(self.globals(), top.offset_from_unsigned(self.globals())) };
        // Registers do not tell their types, so any number that could be a string keeps that string.
        let value = self
            .runtime
            .read(ty, registers.iter().map(|&bits| StringId(bits)).chain(self.pinned.iter().copied()));
        value.map(Value::to_bits).map_err(|trap| self.fail(trap, site)).ok()
    }

    pub(crate) fn fail(&mut self, trap: impl Into<Trap>, site: Site) {
        self.failure = Some(Failure { trap: trap.into(), backtrace: Vec::new() });
        self.add_to_backtrace(site);
    }

    pub(crate) fn add_to_backtrace(&mut self, site: Site) {
        if let Some(failure) = &mut self.failure {
            failure.backtrace.extend(self.lowering.sites.backtrace(site));
        }
    }

    /// # Safety
    ///
    /// As for [`unwind`](Self::unwind).
    #[cold]
    #[inline(never)]
    pub(super) unsafe fn divided_by_zero(&mut self, site: Site, frame: Frame) -> Outcome {
        self.fail(Problem::DivisionByZero, site);
        // SAFETY: The caller's promise is the same.
        unsafe { self.unwind(frame) }
    }

    /// # Safety
    ///
    /// As for [`unwind`](Self::unwind).
    #[cold]
    #[inline(never)]
    pub(super) unsafe fn overflowed(&mut self, site: Site, frame: Frame) -> Outcome {
        self.fail(Problem::CallStackFull, site);
        // SAFETY: The caller's promise is the same.
        unsafe { self.unwind(frame) }
    }

    /// Adds the calls that led to `frame` to the backtrace, back to where the interpreter was entered.
    ///
    /// # Safety
    ///
    /// `frame` is an active frame.
    #[cold]
    #[inline(never)]
    pub(super) unsafe fn unwind(&mut self, mut frame: Frame) -> Outcome {
        loop {
            // SAFETY: An active frame's link names its call and its caller's frame, which is active too.
            let (link, site) = unsafe { (*link_of(frame), (*(*link_of(frame)).call).site) };
            if link.caller == frame {
                return Outcome::Stopped;
            }
            self.add_to_backtrace(site);
            frame = link.caller;
        }
    }
}
