//! The stack during translation: which values are pending, and when they are spilled.

use asm_spec::Type;

use super::Translator;
use crate::lowering::ir::{Expression, Operand, Place, Statement};

/// A store searches the pending values, so their number is limited.
const MAX_PENDING: usize = 16;

impl Translator<'_, '_> {
    /// Copies the two values to the stack registers above them, and from there to each other's positions.
    pub(super) fn swap(&mut self) {
        let [upper, lower] = [self.pop(), self.pop()];
        let depth = self.depth();
        let copies = [(upper, depth + 2), (lower, depth + 3)].map(|((ty, value), position)| {
            let to = self.stack_register(position, ty);
            self.statements.push(Statement::Assign { to, expression: Expression::Copy(value) });
            (ty, Operand::Place(to))
        });
        copies.into_iter().for_each(|(ty, copy)| self.compute(ty, Expression::Copy(copy)));
    }

    pub(super) fn compute(&mut self, ty: Type, expression: Expression) {
        let to = self.push_result(ty);
        self.statements.push(Statement::Assign { to, expression });
    }

    /// Pushes a value that the caller is about to compute into its stack register.
    pub(super) fn push_result(&mut self, ty: Type) -> Place {
        let stack_register = self.stack_register(self.depth(), ty);
        self.push(ty, Operand::Place(stack_register));
        stack_register
    }

    pub(super) fn push(&mut self, ty: Type, value: Operand) {
        if self.pending.len() == MAX_PENDING {
            self.spill_lowest();
        }
        self.pending.push_back((ty, value));
    }

    pub(super) fn pop(&mut self) -> (Type, Operand) {
        self.pending.pop_back().unwrap_or_else(|| {
            let (ty, below) = self
                .verifier
                .stack_types
                .pop(self.spilled)
                .expect("the verifier proved that there is a value");
            self.spilled = below;
            (ty, Operand::Place(self.stack_register(self.depth(), ty)))
        })
    }

    fn depth(&self) -> usize {
        self.verifier.stack_types.size(self.spilled).values as usize + self.pending.len()
    }

    pub(super) fn spill_all(&mut self) {
        while !self.pending.is_empty() {
            self.spill_lowest();
        }
    }

    fn spill_lowest(&mut self) {
        self.spill(0);
        if let Some((ty, _)) = self.pending.pop_front() {
            self.spilled = self.verifier.stack_types.push(self.spilled, ty);
        }
    }

    pub(super) fn spill_if(&mut self, is_at_risk: impl Fn(Operand) -> bool) {
        for index in 0..self.pending.len() {
            if is_at_risk(self.pending[index].1) {
                self.spill(index);
            }
        }
    }

    fn spill(&mut self, index: usize) {
        let (ty, value) = self.pending[index];
        let to = self.stack_register(self.depth() - self.pending.len() + index, ty);
        if value != Operand::Place(to) {
            self.statements.push(Statement::Assign { to, expression: Expression::Copy(value) });
            self.pending[index].1 = Operand::Place(to);
        }
    }

    fn stack_register(&mut self, position: usize, ty: Type) -> Place {
        if self.stack_registers.len() <= position {
            self.stack_registers.resize(position + 1, [None; _]);
        }
        Place::Register(
            *self.stack_registers[position][ty as usize].get_or_insert_with(|| self.body.add_register(ty)),
        )
    }
}
