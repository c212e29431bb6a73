//! Cranelift's module: executable memory, and the links between compiled functions.

use std::cell::Cell;
use std::mem::ManuallyDrop;

use cranelift_codegen::Context;
use cranelift_codegen::ir::Signature;
use cranelift_codegen::settings::{self, Configurable};
use cranelift_frontend::{FunctionBuilder, FunctionBuilderContext};
use cranelift_jit::{ArenaMemoryProvider, JITBuilder, JITModule};
use cranelift_module::{FuncId, Module, default_libcall_names};
use rustc_hash::FxHashMap;

use super::effects::Effects;
use super::glue::{Builder, POINTER, entry_signature, function_signature};
use super::plan::Plan;
use super::tail_call_log::TailCallLog;
use super::translate::{Linkage, Target, translate};
use crate::code::FunctionId;
use crate::interpreter::tiering::{Compiled, HotSpot, Region};
use crate::lowering::{Checks, Lowering};

/// All code is in one arena of this size, so that every call is in range. Once it is full, the rest is interpreted.
const ARENA_BYTES: usize = 128 << 20;

/// How compiled code reaches a function.
struct Callee {
    stub: FuncId,
    compiled: Option<FuncId>,
    /// The address of the stub, and later of the compiled function. Code that was compiled before it calls through this.
    address: Box<Cell<*const u8>>,
}

pub(super) struct Jit {
    module: ManuallyDrop<JITModule>,
    context: Context,
    builder_context: FunctionBuilderContext,
    callees: FxHashMap<FunctionId, Callee>,
    pub(super) effects: Effects,
    stack_floor: usize,
    /// Made for the first function that needs it.
    tail_call_log: Option<TailCallLog>,
    /// After a failure the module may hold half of a region, so nothing more is added.
    is_broken: bool,
}

impl Jit {
    /// `None` on a host that gets no native code, or that forbids executable memory.
    pub(super) fn new(stack_floor: usize) -> Option<Self> {
        if !cfg!(any(target_arch = "x86_64", target_arch = "aarch64")) {
            return None;
        }
        let mut flags = settings::builder();
        let verifies = if cfg!(debug_assertions) { "true" } else { "false" };
        for (name, value) in [
            ("opt_level", "speed"),
            ("enable_verifier", verifies),
            ("enable_probestack", "true"),
            ("probestack_strategy", "inline"),
            ("preserve_frame_pointers", "true"),
            ("unwind_info", "false"),
        ] {
            flags.set(name, value).ok()?;
        }
        let isa = cranelift_native::builder().ok()?.finish(settings::Flags::new(flags)).ok()?;
        if isa.pointer_type() != POINTER || !allows_executable_memory() {
            return None;
        }
        let mut builder = JITBuilder::with_isa(isa, default_libcall_names());
        builder.memory_provider(Box::new(ArenaMemoryProvider::new_with_size(ARENA_BYTES).ok()?));
        let module = ManuallyDrop::new(JITModule::new(builder));
        let (context, builder_context) = (module.make_context(), FunctionBuilderContext::new());
        Some(Self {
            module,
            context,
            builder_context,
            callees: FxHashMap::default(),
            effects: Effects::default(),
            stack_floor,
            tail_call_log: None,
            is_broken: false,
        })
    }

    pub(super) fn compile(
        &mut self,
        lowering: &Lowering<'_>,
        spot: &HotSpot<'_>,
        plan: &Plan,
        listing: Option<&mut String>,
    ) -> Option<Compiled> {
        if plan.has_tail_calls() && self.tail_call_log.is_none() {
            self.tail_call_log = Some(TailCallLog::new(lowering.frame_limit())?);
        }
        if std::mem::replace(&mut self.is_broken, true) {
            return None;
        }
        let (code, machine) = (lowering.program.code(), spot.machine);
        let is_function = spot.region == Region::Function;
        // The main block is entered once, by the interpreter, which has just checked the stack.
        let calls_out = is_function && spot.function != code.main() && !plan.callees.is_empty();
        let needs_stubs: Vec<FunctionId> =
            plan.callees.keys().copied().chain(calls_out.then_some(spot.function)).collect();
        for &id in &needs_stubs {
            self.add_stub(lowering, id, machine)?;
        }

        let host = entry_signature(self.module.isa().default_call_conv());
        let signature = if is_function { function_signature(lowering, spot.function) } else { host.clone() };
        let stack_floor = self.stack_floor;
        let tail_call_log = self.tail_call_log.as_mut().map_or(0, TailCallLog::address);
        let unit = self.define(signature, machine, lowering.checks, |builder, module, callees, own| {
            let mut import = |id| module.declare_func_in_func(id, builder.clif.func);
            let targets = plan.callees.keys().map(|&id| {
                let compiled =
                    if is_function && id == spot.function { Some(own) } else { callees[&id].compiled };
                let through_cell = Target::Through(callees[&id].address.as_ptr().expose_provenance());
                (id, compiled.map_or(through_cell, |compiled| Target::Direct(import(compiled))))
            });
            let targets = targets.collect();
            let own_stub = calls_out.then(|| import(callees[&spot.function].stub));
            translate(
                builder,
                lowering,
                spot,
                plan,
                &Linkage { targets, own_stub, stack_floor, tail_call_log },
            );
            if let Some(listing) = listing {
                *listing += &builder.clif.func.to_string();
            }
        })?;
        let entry = match spot.region {
            Region::Loop(_) => unit,
            Region::Function => self.define(host, machine, lowering.checks, |builder, module, _, _| {
                let function = module.declare_func_in_func(unit, builder.clif.func);
                let headroom = plan.recursion.as_ref().map(|recursion| recursion.headroom);
                builder.entry(lowering, spot.function, function, headroom);
            })?,
        };
        self.module.finalize_definitions().ok()?;

        if is_function {
            let callee = self.callees.entry(spot.function).or_insert_with(|| Callee {
                stub: unit,
                compiled: None,
                address: Box::default(),
            });
            callee.compiled = Some(unit);
        }
        for callee in needs_stubs.iter().chain([&spot.function]).filter_map(|id| self.callees.get(id)) {
            callee.address.set(self.module.get_finalized_function(callee.compiled.unwrap_or(callee.stub)));
        }
        self.is_broken = false;
        // SAFETY: It was defined with `entry_signature`, which is that of `Compiled`.
        Some(unsafe { std::mem::transmute::<*const u8, Compiled>(self.module.get_finalized_function(entry)) })
    }

    fn add_stub(&mut self, lowering: &Lowering<'_>, id: FunctionId, machine: usize) -> Option<()> {
        if !self.callees.contains_key(&id) {
            let stub = self.define(
                function_signature(lowering, id),
                machine,
                lowering.checks,
                |builder, _, _, _| builder.stub(lowering.program.code(), id),
            )?;
            self.callees.insert(id, Callee { stub, compiled: None, address: Box::default() });
        }
        Some(())
    }

    /// `build` is also given the function's own id.
    fn define(
        &mut self,
        signature: Signature,
        machine: usize,
        checks: Checks,
        build: impl FnOnce(&mut Builder<'_>, &mut JITModule, &FxHashMap<FunctionId, Callee>, FuncId),
    ) -> Option<FuncId> {
        let id = self.module.declare_anonymous_function(&signature).ok()?;
        self.module.clear_context(&mut self.context);
        self.context.func.signature = signature;
        let clif = FunctionBuilder::new(&mut self.context.func, &mut self.builder_context);
        let mut builder = Builder { clif, host: self.module.isa().default_call_conv(), machine, checks };
        build(&mut builder, &mut self.module, &self.callees, id);
        builder.clif.seal_all_blocks();
        builder.clif.finalize(self.module.target_config());
        let outcome = self.module.define_function(id, &mut self.context);
        // In a release the interpreter takes over, and the run's report counts the failure.
        debug_assert!(!matches!(outcome, Err(cranelift_module::ModuleError::Compilation(_))), "{outcome:?}");
        outcome.ok().map(|()| id)
    }
}

impl Drop for Jit {
    fn drop(&mut self) {
        // SAFETY: The module is not used again, and its code is only run by the machine that owns this.
        unsafe { ManuallyDrop::take(&mut self.module).free_memory() }
    }
}

/// Cranelift's memory provider panics where it is not allowed, so this asks first.
fn allows_executable_memory() -> bool {
    region::alloc(1, region::Protection::READ_WRITE).is_ok_and(|page| {
        // SAFETY: The page is this function's own, and nothing in it is run.
        unsafe { region::protect(page.as_ptr::<u8>(), page.len(), region::Protection::READ_EXECUTE).is_ok() }
    })
}
