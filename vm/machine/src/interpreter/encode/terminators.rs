//! Jumps, branches, switches and returns.

use std::mem::offset_of;

use super::{Encoder, UNUSED};
use crate::interpreter::ip::Ip;
use crate::interpreter::kind::{Class, Kind};
use crate::interpreter::layouts::{self, Case};
use crate::lowering::ir::{BlockId, Operand, Terminator, jump_table};

impl Encoder<'_> {
    /// `next` is the block that follows in memory.
    pub(super) fn terminator(&mut self, terminator: &Terminator, next: BlockId) {
        match *terminator {
            Terminator::Jump(target) => self.jump(target, next),
            Terminator::Branch { condition, then, otherwise } => {
                // If neither block follows, the branch goes to the earlier one. It is probably a loop's header, and so more likely.
                let when = otherwise == next || then != next && then < otherwise;
                let (target, rest) = if when { (then, otherwise) } else { (otherwise, then) };
                let opposite = condition.opposite().filter(|_| !when);
                let (condition, when) = opposite.map_or((condition, when), |opposite| (opposite, true));
                let (comparison, left, right) = self.condition(condition);
                let kind = Kind::Branch {
                    class: Class::of(condition.ty),
                    comparison,
                    left: left.mode,
                    right: right.mode,
                    when,
                };
                self.branch(kind, target, left.bits, right.bits);
                self.jump(rest, next);
            }
            Terminator::Switch { value, ref cases, default } => self.switch(value, cases, default),
            Terminator::Return(Some(value)) => {
                let encoded = self.variable_operand(value, 0);
                self.basic(
                    Kind::Return(self.class_of(value), encoded.mode),
                    [UNUSED, encoded.bits, UNUSED, UNUSED],
                );
            }
            Terminator::Return(None) => self.basic(Kind::ReturnNothing, [UNUSED; 4]),
            Terminator::Halt => self.basic(Kind::Halt, [UNUSED; 4]),
        }
    }

    fn switch(&mut self, value: Operand, cases: &[(i16, BlockId)], default: BlockId) {
        let value = self.variable_operand(value, 0).bits;
        let table = jump_table(cases, default);
        let (is_dense, entries) = (table.is_some(), table.unwrap_or_else(|| cases.to_vec()));
        let count = entries.len() as u32;
        self.builder.instruction(Kind::Switch { is_dense }, layouts::Switch { value, count });
        for (key, target) in entries.into_iter().chain([(0, default)]) {
            let start = self.builder.data(Case { target: Ip::UNKNOWN, key: key.into() });
            self.builder.backpatch(start, offset_of!(Case, target), target);
        }
    }

    fn jump(&mut self, target: BlockId, next: BlockId) {
        if target != next {
            self.branch(Kind::Jump, target, UNUSED, UNUSED);
        }
    }

    fn branch(&mut self, kind: Kind, target: BlockId, left: u32, right: u32) {
        let start = self.builder.instruction(kind, layouts::Branch { target: Ip::UNKNOWN, left, right });
        self.builder.backpatch(start, offset_of!(layouts::Branch, target), target);
    }
}
