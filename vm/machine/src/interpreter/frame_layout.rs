//! Where a function's registers are in its frame.
//!
//! ```text
//! | globals (only in the main block) | registers | scratch registers | padding | the callee's link |
//! ```

use super::frame::{LINK_REGISTERS, offset_of_register};
use crate::code::FunctionId;
use crate::lowering::Lowering;
use crate::lowering::ir::{Body, Place, Register};

/// For the two operands of an instruction that cannot take them from where they are.
const SCRATCH_REGISTERS: usize = 2;
/// The most registers that a frame has besides those of its body.
pub(super) const FRAME_OVERHEAD: usize = SCRATCH_REGISTERS + 1 + LINK_REGISTERS;

/// Where a variable is stored, as an offset in bytes.
#[derive(Clone, Copy)]
pub(super) enum Storage {
    Frame(u32),
    /// A global that is outside the frame.
    Globals(u32),
}

#[derive(Clone, Copy)]
pub(crate) struct FrameLayout {
    globals: usize,
    registers: usize,
}

impl FrameLayout {
    pub(super) fn new(lowering: &Lowering<'_>, id: FunctionId, body: &Body) -> Self {
        let code = lowering.program.code();
        Self {
            globals: if id == code.main() { code.globals.len() } else { 0 },
            registers: body.registers.len(),
        }
    }

    pub(crate) fn register(self, register: Register) -> u32 {
        offset_of_register(self.globals + register.0 as usize)
    }

    pub(super) fn scratch(self, which: usize) -> u32 {
        offset_of_register(self.globals + self.registers + which)
    }

    /// From this frame to that of a callee.
    pub(super) fn distance(self) -> u32 {
        offset_of_register(
            (self.globals + self.registers + SCRATCH_REGISTERS).next_multiple_of(2) + LINK_REGISTERS,
        )
    }

    pub(super) fn storage(self, place: Place) -> Storage {
        match place {
            Place::Register(register) => Storage::Frame(self.register(register)),
            Place::Global(index) if (index as usize) < self.globals => {
                Storage::Frame(offset_of_register(index as usize))
            }
            Place::Global(index) => Storage::Globals(offset_of_register(index as usize)),
        }
    }
}
