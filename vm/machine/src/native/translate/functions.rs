//! How a whole function starts and returns, and the tail calls that start it again.

use asm_spec::{Arithmetic, Type};
use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{self, FuncRef, InstBuilder, StackSlot, StackSlotData, StackSlotKind, types};
use cranelift_frontend::Variable;

use super::Translator;
use crate::lowering::ir::{Call, Operand, Place, Register};
use crate::native::glue::{BITS, BUDGET, FLAG, POINTER};
use crate::native::{helpers, memory};

/// The state of a function whose tail calls are jumps.
#[derive(Clone, Copy)]
pub(super) struct TailLoop {
    head: ir::Block,
    /// Only a backtrace needs it, so it is kept out of the processor's registers.
    first_budget: StackSlot,
    /// The accumulators. Where the body returns the int `r`, the function returns `addend + factor * r`.
    addend: Variable,
    factor: Variable,
}

impl Translator<'_, '_> {
    pub(super) fn function(&mut self, parameters: &[ir::Value]) {
        self.builder.clif.def_var(self.budget, parameters[0]);
        let arguments = self.take_steps_left(&parameters[1..]);
        self.set_parameters(arguments);
        self.cache_globals();
        let Some(stub) = self.linkage.own_stub else { return self.planned_blocks() };

        let (head, interpreted) = (self.builder.clif.create_block(), self.cold_block());
        if self.plan.has_tail_calls() {
            let [addend, factor] = [0, 1].map(|identity| {
                let (variable, value) =
                    (self.builder.clif.declare_var(BITS), self.builder.integer(BITS, identity));
                self.builder.clif.def_var(variable, value);
                variable
            });
            let slot =
                StackSlotData::new(StackSlotKind::ExplicitSlot, BUDGET.bytes(), BUDGET.bytes().ilog2() as u8);
            let first_budget = self.builder.clif.create_sized_stack_slot(slot);
            let address = self.builder.clif.ins().stack_addr(POINTER, first_budget, 0);
            memory::store(&mut self.builder.clif, parameters[0], address, 0);
            self.tail_loop = Some(TailLoop { head, first_budget, addend, factor });
        }
        let (pointer, floor) = (
            self.builder.clif.ins().get_stack_pointer(POINTER),
            self.builder.address(self.linkage.stack_floor),
        );
        let is_low = self.builder.clif.ins().icmp(IntCC::UnsignedLessThan, pointer, floor);
        self.builder.clif.ins().brif(is_low, interpreted, &[], head, &[]);
        self.builder.clif.switch_to_block(head);
        if self.tail_loop.is_none() {
            self.builder.clif.seal_block(head);
        }
        if let Some(recursion) = &self.plan.recursion {
            let (budget, body) = (self.builder.clif.use_var(self.budget), self.builder.clif.create_block());
            let is_short = self.builder.cannot_pay(self.lowering, budget, recursion.headroom);
            self.builder.clif.ins().brif(is_short, interpreted, &[], body, &[]);
            self.continue_in(body);
        }
        self.planned_blocks();
        self.builder.clif.switch_to_block(interpreted);
        self.leave_to_interpreter(stub, arguments.len());
    }

    pub(super) fn return_from_function(&mut self, mut value: Option<ir::Value>) {
        let result = self.lowering.program.code().function(self.spot.function).result;
        if let (Some(tail_loop), Some(Type::Int), Some(value)) = (self.tail_loop, result, &mut value) {
            let clif = &mut self.builder.clif;
            let (addend, factor) = (clif.use_var(tail_loop.addend), clif.use_var(tail_loop.factor));
            let product = clif.ins().imul(*value, factor);
            *value = clif.ins().iadd(product, addend);
        }
        let mut results = vec![self.builder.integer(FLAG, 0)];
        results.extend(value.into_iter().chain(self.steps_left()));
        self.builder.clif.ins().return_(&results);
    }

    /// Ends the block with a jump to the function's start. The `operations` were to be done on the call's result.
    pub(super) fn tail_call(&mut self, call: &Call, operations: &[(Arithmetic, Operand)]) {
        let TailLoop { head, addend, factor, .. } = self.tail_loop.expect("the plan has tail calls");
        for &(operator, operand) in operations.iter().rev() {
            let operand = self.get(operand);
            let clif = &mut self.builder.clif;
            let (old_addend, old_factor) = (clif.use_var(addend), clif.use_var(factor));
            let scaled = clif.ins().imul(operand, old_factor);
            let (variable, value) = match operator {
                Arithmetic::Add => (addend, clif.ins().iadd(old_addend, scaled)),
                Arithmetic::Subtract => (addend, clif.ins().isub(old_addend, scaled)),
                _ => (factor, scaled),
            };
            clif.def_var(variable, value);
        }
        self.log_tail_call(call);
        let left = self.charge_call(call.cost, call.site);
        self.builder.clif.def_var(self.budget, left);
        let arguments: Vec<_> = call.arguments.iter().map(|&argument| self.get(argument)).collect();
        self.set_parameters(&arguments);
        self.builder.clif.ins().jump(head, &[]);
    }

    /// For when the program has stopped.
    pub(super) fn add_tail_calls_to_backtrace(&mut self) {
        if let Some(TailLoop { first_budget, .. }) = self.tail_loop {
            let (log, budget) =
                (self.builder.address(self.linkage.tail_call_log), self.builder.clif.use_var(self.budget));
            let address = self.builder.clif.ins().stack_addr(POINTER, first_budget, 0);
            let first_budget = memory::load(&mut self.builder.clif, BUDGET, address, 0);
            self.builder.call_helper(helpers::unwind_tail_calls as _, &[log, first_budget, budget]);
        }
    }

    fn log_tail_call(&mut self, call: &Call) {
        let (log, site) =
            (self.builder.address(self.linkage.tail_call_log), self.builder.integer(types::I32, call.site.0));
        let entry_size = self.builder.address(size_of::<u32>());
        let clif = &mut self.builder.clif;
        let budget = clif.use_var(self.budget);
        let frames_left = clif.ins().ireduce(types::I32, budget);
        let index = clif.ins().uextend(POINTER, frames_left);
        let offset = clif.ins().imul(index, entry_size);
        let entry = clif.ins().iadd(log, offset);
        memory::store(clif, site, entry, 0);
    }

    fn leave_to_interpreter(&mut self, stub: FuncRef, parameter_count: usize) {
        let mut arguments = vec![self.builder.clif.use_var(self.budget)];
        let parameters = (0..parameter_count as u32).map(|index| Place::Register(Register(index)));
        arguments.extend(parameters.map(|parameter| self.get(Operand::Place(parameter))));
        arguments.extend(self.steps_left());
        let call = self.builder.clif.ins().call(stub, &arguments);
        let (results, returned) = (self.builder.clif.inst_results(call).to_vec(), self.cold_block());
        let value = self.take_steps_left(&results[1..]).first().copied();
        self.builder.clif.ins().brif(results[0], self.stopped, &[], returned, &[]);
        self.continue_in(returned);
        self.return_from_function(value);
    }

    fn set_parameters(&mut self, arguments: &[ir::Value]) {
        for (index, &argument) in (0..).zip(arguments) {
            self.set(Place::Register(Register(index)), argument);
        }
    }
}
