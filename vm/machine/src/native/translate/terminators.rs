//! Jumps, branches, switches and returns.

use asm_spec::{Comparison, Type};
use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{self, InstBuilder, JumpTableData, types};

use super::Translator;
use crate::lowering::ir::{BlockId, Condition, Operand, Terminator, jump_table};

/// A `switch` with fewer cases is quicker as comparisons, which the processor predicts better than a table's jump.
const MIN_CASES_IN_TABLE: usize = 13;
const MAX_LINEAR_CASES: usize = 3;

impl Translator<'_, '_> {
    pub(super) fn terminator(&mut self, terminator: &Terminator) {
        match *terminator {
            Terminator::Jump(target) => {
                let target = self.block(target);
                self.builder.clif.ins().jump(target, &[]);
            }
            Terminator::Branch { condition, then, otherwise } => {
                for (outcome, other_way) in [(true, otherwise), (false, then)] {
                    if self.ranges.given(condition, outcome).is_none() {
                        return self.terminator(&Terminator::Jump(other_way));
                    }
                }
                let holds = self.condition(condition);
                self.branch(holds, condition, then, otherwise);
            }
            Terminator::Switch { value, ref cases, default } => self.switch(value, cases, default),
            Terminator::Return(value) => {
                let value = value.map(|value| self.get(value));
                self.return_from_function(value);
            }
            Terminator::Halt => _ = self.builder.clif.ins().jump(self.stopped, &[]),
        }
    }

    /// Two ints are seldom equal (Ball and Larus, "Branch Prediction for Free"). In a loop, the block for that case is moved
    /// out of the way, so that the usual path has no jump over it.
    pub(super) fn branch(
        &mut self,
        holds: ir::Value,
        condition: Condition,
        then: BlockId,
        otherwise: BlockId,
    ) {
        let unlikely = match (condition.ty, condition.comparison) {
            (Type::Int, Comparison::Equal) => Some(then),
            (Type::Int, Comparison::NotEqual) => Some(otherwise),
            _ => None,
        };
        if let Some(unlikely) = unlikely.filter(|id| self.analysis.is_side_path(self.spot.body, *id)) {
            let block = self.block(unlikely);
            self.builder.clif.set_cold_block(block);
        }
        let (then, otherwise) = (self.block(then), self.block(otherwise));
        self.builder.clif.ins().brif(holds, then, &[], otherwise, &[]);
    }

    fn switch(&mut self, value: Operand, cases: &[(i16, BlockId)], default: BlockId) {
        let (value, otherwise) = (self.get_extended(value), self.block(default));
        let Some(table) = jump_table(cases, default).filter(|_| cases.len() >= MIN_CASES_IN_TABLE) else {
            return self.search(value, cases, otherwise);
        };
        let first = self.builder.integer(types::I32, table[0].0);
        let index = self.builder.clif.ins().isub(value, first);
        let targets: Vec<_> =
            table.iter().map(|&(_, target)| self.block(target)).chain([otherwise]).collect();
        let calls: Vec<_> =
            targets.into_iter().map(|target| self.builder.clif.func.dfg.block_call(target, &[])).collect();
        let table = self
            .builder
            .clif
            .create_jump_table(JumpTableData::new(calls[table.len()], &calls[..table.len()]));
        self.builder.clif.ins().br_table(index, table);
    }

    /// A binary search, down to a few cases that are compared one by one. Cranelift's own `Switch` would make tables of them.
    fn search(&mut self, value: ir::Value, cases: &[(i16, BlockId)], otherwise: ir::Block) {
        let branch = |this: &mut Self, comparison, key: i16, target| {
            let (key, rest) = (this.builder.integer(types::I32, key), this.builder.clif.create_block());
            let holds = this.builder.clif.ins().icmp(comparison, value, key);
            this.builder.clif.ins().brif(holds, target, &[], rest, &[]);
            this.continue_in(rest);
        };
        if cases.len() > MAX_LINEAR_CASES {
            let ((lower, upper), upper_block) =
                (cases.split_at(cases.len() / 2), self.builder.clif.create_block());
            branch(self, IntCC::SignedGreaterThanOrEqual, upper[0].0, upper_block);
            self.search(value, lower, otherwise);
            self.continue_in(upper_block);
            return self.search(value, upper, otherwise);
        }
        for &(key, target) in cases {
            let target = self.block(target);
            branch(self, IntCC::Equal, key, target);
        }
        self.builder.clif.ins().jump(otherwise, &[]);
    }
}
