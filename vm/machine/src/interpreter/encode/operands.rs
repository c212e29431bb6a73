//! Where each operand is, and what the accumulators hold.

use asm_spec::{Comparison, Type};

use super::{Encoder, UNUSED};
use crate::interpreter::frame_layout::Storage;
use crate::interpreter::kind::{Class, Kind, Mode};
use crate::lowering::ir::{Condition, Operand, Place};

/// An operand as an inpub(super) struction holds it.
#[derive(Clone, Copy)]
pub(super) struct Encoded {
    pub(super) mode: Mode,
    pub(super) bits: u32,
}

impl Encoder<'_> {
    pub(super) fn copy(&mut self, value: Operand, to: u32) {
        let (class, source) = (self.class_of(value), self.locate(value));
        self.basic(Kind::Copy(class, source.mode), [to, source.bits, UNUSED, UNUSED]);
        self.note_result(class, to);
    }

    pub(super) fn condition(&mut self, condition: Condition) -> (Comparison, Encoded, Encoded) {
        let is_backwards = self.locate(condition.left).mode == Mode::Constant
            || self.locate(condition.right).mode == Mode::Accumulator;
        let condition = if is_backwards { condition.mirrored() } else { condition };
        let (left, right) = self.operands(condition.left, condition.right);
        (condition.comparison, left, right)
    }

    pub(super) fn operands(&mut self, left: Operand, right: Operand) -> (Encoded, Encoded) {
        let class = self.class_of(left);
        let (left, right) = (self.variable_operand(left, 0), self.operand(right, 1));
        // Fetching the right one may have replaced the left one in the accumulator.
        (self.in_register(class, left.bits), right)
    }

    /// A register, the accumulator or a constant. A global is fetched into a scratch register.
    pub(super) fn operand(&mut self, operand: Operand, scratch: usize) -> Encoded {
        match operand {
            Operand::Constant(_) => self.locate(operand),
            Operand::Place(_) => self.variable_operand(operand, scratch),
        }
    }

    /// A register or the accumulator.
    pub(super) fn variable_operand(&mut self, operand: Operand, scratch: usize) -> Encoded {
        let encoded = self.locate(operand);
        if matches!(encoded.mode, Mode::Register | Mode::Accumulator) {
            return encoded;
        }
        self.copy(operand, self.frame.scratch(scratch));
        self.in_register(self.class_of(operand), self.frame.scratch(scratch))
    }

    /// Where the operand is now. This adds no instruction.
    pub(super) fn locate(&self, operand: Operand) -> Encoded {
        match operand {
            Operand::Constant(value) => Encoded { mode: Mode::Constant, bits: value.to_bits() },
            Operand::Place(place) => match self.frame.storage(place) {
                Storage::Frame(offset) => self.in_register(self.class_of(operand), offset),
                Storage::Globals(global) => Encoded { mode: Mode::Global, bits: global },
            },
        }
    }

    fn in_register(&self, class: Class, offset: u32) -> Encoded {
        let is_accumulated = self.accumulators[class as usize] == Some(offset);
        Encoded { mode: if is_accumulated { Mode::Accumulator } else { Mode::Register }, bits: offset }
    }

    /// The register that a result for `place` goes to first.
    pub(super) fn destination(&self, place: Place) -> u32 {
        match self.frame.storage(place) {
            Storage::Frame(offset) => offset,
            Storage::Globals(_) => self.frame.scratch(0),
        }
    }

    pub(super) fn store_if_global(&mut self, place: Place) {
        if let Storage::Globals(global) = self.frame.storage(place) {
            let class = self.class_of(Operand::Place(place));
            let value = self.in_register(class, self.frame.scratch(0));
            self.basic(Kind::StoreGlobal(class, value.mode), [global, value.bits, UNUSED, UNUSED]);
        }
    }

    /// Records that the accumulator is now a copy of the register at `offset`.
    pub(super) fn note_result(&mut self, class: Class, offset: u32) {
        // The other accumulator may be a stale copy of it, because a scratch register is used for both classes.
        self.accumulators = self.accumulators.map(|held| held.filter(|&held| held != offset));
        self.accumulators[class as usize] = Some(offset);
    }

    pub(super) fn type_of(&self, operand: Operand) -> Type {
        self.lowering.type_of(self.body, operand)
    }

    pub(super) fn class_of(&self, operand: Operand) -> Class {
        Class::of(self.type_of(operand))
    }
}
