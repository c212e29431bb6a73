//! The checks that can stop a program, and the cold code that reports them.

use asm_spec::{Arithmetic, Type};
use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{self, InstBuilder, types};

use super::Translator;
use crate::code::Value;
use crate::interpreter::tiering::{Region, STOPPED};
use crate::lowering::ir::Operand;
use crate::lowering::sites::{Site, StraightRun};
use crate::native::glue::{BITS, STEPS};
use crate::native::helpers::{self, Stop};

/// A cold block that is still to be filled.
pub(super) struct ErrorExit {
    block: ir::Block,
    why: Stop,
    site: ir::Value,
    detail: Detail,
}

/// What the message needs to know besides the site.
#[derive(Clone, Copy)]
enum Detail {
    Nothing,
    StepsLeft(ir::Value),
    Operands(ir::Value, ir::Value),
}

impl Translator<'_, '_> {
    pub(super) fn charge_steps(&mut self, run: StraightRun) {
        let (steps, last) =
            (self.builder.integer(STEPS, run.steps), self.builder.integer(types::I32, run.last.0));
        self.subtract_steps(steps, last);
    }

    /// `last` is the site that ends the straight run.
    pub(super) fn subtract_steps(&mut self, steps: ir::Value, last: ir::Value) {
        let variable = self.steps.expect("only a run with a limit counts its steps");
        let (before, zero) = (self.builder.clif.use_var(variable), self.builder.integer(STEPS, 0));
        let left = self.builder.clif.ins().isub(before, steps);
        self.builder.clif.def_var(variable, left);
        let has_run_out = self.builder.clif.ins().icmp(IntCC::SignedLessThan, left, zero);
        self.stop_with_detail_if(has_run_out, Stop::OutOfSteps, last, Detail::StepsLeft(left));
    }

    /// No int has wrapped in a run with this check, so the operands are right in all their 32 bits.
    pub(super) fn check_overflow(&mut self, operator: Arithmetic, left: Operand, right: Operand, site: Site) {
        let (left, right) = (self.get(left), self.get(right));
        let site = self.builder.integer(types::I32, site.0);
        let [least, minus_one] = [i16::MIN, -1].map(|number| self.builder.integer(BITS, number));
        let clif = &mut self.builder.clif;
        let exact = match operator {
            Arithmetic::Add => clif.ins().iadd(left, right),
            Arithmetic::Subtract => clif.ins().isub(left, right),
            Arithmetic::Multiply => clif.ins().imul(left, right),
            Arithmetic::Remainder => return,
            Arithmetic::Divide => {
                let is_least = clif.ins().icmp(IntCC::Equal, left, least);
                let is_negated = clif.ins().icmp(IntCC::Equal, right, minus_one);
                let overflows = clif.ins().band(is_least, is_negated);
                return self.stop_with_detail_if(
                    overflows,
                    Stop::Overflow,
                    site,
                    Detail::Operands(left, right),
                );
            }
        };
        let wrapped = self.builder.widen(Type::Int, exact);
        let overflows = self.builder.clif.ins().icmp(IntCC::NotEqual, wrapped, exact);
        self.stop_with_detail_if(overflows, Stop::Overflow, site, Detail::Operands(left, right));
    }

    /// Continues in a new block, unless `has_failed`.
    pub(super) fn stop_if(&mut self, has_failed: ir::Value, why: Stop, site: Site) {
        let site = self.builder.integer(types::I32, site.0);
        self.stop_with_detail_if(has_failed, why, site, Detail::Nothing);
    }

    fn stop_with_detail_if(&mut self, has_failed: ir::Value, why: Stop, site: ir::Value, detail: Detail) {
        let (block, rest) = (self.cold_block(), self.builder.clif.create_block());
        self.error_exits.push(ErrorExit { block, why, site, detail });
        self.builder.clif.ins().brif(has_failed, block, &[], rest, &[]);
        self.continue_in(rest);
    }

    /// Continues in a new block if `has_worked`. If not, a helper has recorded the failure already.
    pub(super) fn continue_if(&mut self, has_worked: ir::Value) {
        let rest = self.builder.clif.create_block();
        self.builder.clif.ins().brif(has_worked, rest, &[], self.stopped, &[]);
        self.continue_in(rest);
    }

    pub(super) fn fill_error_exits(&mut self) {
        let record = self.cold_block();
        let parameters = [(); 4].map(|()| self.builder.clif.append_block_param(record, types::I32));
        for ErrorExit { block, why, site, detail } in std::mem::take(&mut self.error_exits) {
            self.builder.clif.switch_to_block(block);
            let why = self.builder.integer(types::I32, why as u32);
            let (first, second) = match detail {
                Detail::Nothing => (why, why),
                Detail::StepsLeft(left) => (self.builder.clif.ins().ireduce(types::I32, left), why),
                Detail::Operands(left, right) => (left, right),
            };
            self.builder.clif.ins().jump(record, &[why, site, first, second].map(Into::into));
        }
        self.builder.clif.switch_to_block(record);
        self.builder.call_helper(helpers::stop as _, &parameters);
        self.builder.clif.ins().jump(self.stopped, &[]);

        self.builder.clif.set_cold_block(self.stopped);
        self.builder.clif.switch_to_block(self.stopped);
        self.add_tail_calls_to_backtrace();
        let results = match self.spot.region {
            Region::Loop(_) => vec![self.builder.integer(types::I32, STOPPED)],
            Region::Function => {
                let result = self.lowering.program.code().function(self.spot.function).result;
                let mut results = vec![self.builder.constant(Value::Bool(true))];
                results.extend(result.map(|ty| self.builder.constant(Value::default_of(ty))));
                results.extend(self.steps.map(|_| self.builder.integer(STEPS, 0)));
                results
            }
        };
        self.builder.clif.ins().return_(&results);
    }
}
