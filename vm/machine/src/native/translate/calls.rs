//! Calls, input and output.

use asm_spec::Type;
use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{self, InstBuilder, types};

use super::{Target, Translator};
use crate::lowering::ir::{Call, Operand, Place};
use crate::lowering::sites::Site;
use crate::native::glue::{BITS, BUDGET, FLAG, POINTER, function_signature};
use crate::native::helpers::{self, Stop};
use crate::native::memory;
use crate::runtime::StackUse;

impl Translator<'_, '_> {
    pub(super) fn call(&mut self, call: &Call) {
        let effect = &self.plan.callees[&call.callee];
        let mut arguments = vec![self.charge_call(call.cost, call.site)];
        arguments.extend(call.arguments.iter().map(|&argument| self.get(argument)));
        arguments.extend(self.steps_left());
        let results = self.keeping_strings_if(effect.reads_strings, |this| {
            let made = match this.linkage.targets[&call.callee] {
                Target::Direct(function) => this.builder.clif.ins().call(function, &arguments),
                Target::Through(cell) => {
                    let signature =
                        this.builder.clif.import_signature(function_signature(this.lowering, call.callee));
                    let cell = this.builder.address(cell);
                    let function = memory::load(&mut this.builder.clif, POINTER, cell, 0);
                    this.builder.clif.ins().call_indirect(signature, function, &arguments)
                }
            };
            this.builder.clif.inst_results(made).to_vec()
        });
        self.take_steps_left(&results);
        self.stop_if(results[0], Stop::InCallee, call.site);
        self.plan
            .cached_globals
            .iter()
            .filter(|&&global| effect.stores(global))
            .for_each(|&global| self.cache_global(global));
        if let Some(place) = call.result {
            self.set(place, results[1]);
        }
    }

    /// What is left of the budget after `cost`. It is checked only where it could run out, and has no headroom.
    pub(super) fn charge_call(&mut self, cost: StackUse, site: Site) -> ir::Value {
        let budget = self.builder.clif.use_var(self.budget);
        if self.plan.recursion.is_none() && self.lowering.may_overflow(self.spot.function, cost) {
            let is_exhausted = self.builder.cannot_pay(self.lowering, budget, cost);
            self.stop_if(is_exhausted, Stop::CallStackFull, site);
        }
        let packed = self.builder.integer(BUDGET, self.lowering.packed(cost).cast_signed());
        self.builder.clif.ins().isub(budget, packed)
    }

    pub(super) fn read(&mut self, to: Place, site: Site) {
        let ty = self.type_of(Operand::Place(to));
        let arguments = [ty as u32, site.0].map(|number| self.builder.integer(types::I32, number));
        let answer = self.keeping_strings_if(ty == Type::String, |this| {
            this.builder.call_helper_for(helpers::read as _, &arguments, types::I64)
        });
        let zero = self.builder.integer(types::I64, 0);
        let has_worked = self.builder.clif.ins().icmp(IntCC::SignedGreaterThanOrEqual, answer, zero);
        self.continue_if(has_worked);
        let bits = self.builder.clif.ins().ireduce(BITS, answer);
        let value = self.builder.narrow(ty, bits);
        self.set(to, value);
    }

    pub(super) fn write(&mut self, operand: Operand, site: Site) {
        let (ty, value) = (self.type_of(operand), self.get(operand));
        let bits = self.builder.widen(ty, value);
        let site = self.builder.integer(types::I32, site.0);
        let has_worked = self.builder.call_helper_for(helpers::writer(ty), &[bits, site], FLAG);
        self.continue_if(has_worked);
    }

    /// The collector cannot see the processor's registers, so the region's strings are pinned while it may run.
    fn keeping_strings_if<T>(&mut self, may_collect: bool, action: impl FnOnce(&mut Self) -> T) -> T {
        let strings = if may_collect { &self.plan.strings[..] } else { &[] };
        for &string in strings {
            let bits = self.get(Operand::Place(Place::Register(string)));
            self.builder.call_helper(helpers::pin as _, &[bits]);
        }
        let outcome = action(self);
        if !strings.is_empty() {
            let count = self.builder.integer(types::I32, strings.len() as i64);
            self.builder.call_helper(helpers::unpin as _, &[count]);
        }
        outcome
    }
}
