//! The operands of instructions, as they follow the handler in memory. A register is a byte offset from the frame.

use super::ip::Ip;
use super::tiering::Compiled;
use crate::code::FunctionId;
use crate::lowering::Budget;
use crate::lowering::sites::Site;

/// Most instructions. An operand is a register, a constant's bits or the offset of a global.
#[derive(Clone, Copy)]
#[repr(C, align(8))]
pub(super) struct Basic {
    pub(super) to: u32,
    pub(super) left: u32,
    pub(super) right: u32,
    /// A site, or the multiplier of a reciprocal.
    pub(super) extra: u32,
}

#[derive(Clone, Copy)]
#[repr(C, align(8))]
pub(super) struct Branch {
    pub(super) target: Ip,
    pub(super) left: u32,
    pub(super) right: u32,
}

/// Followed by `count` cases and then the default, whose key is not used.
#[derive(Clone, Copy)]
#[repr(C, align(8))]
pub(super) struct Switch {
    pub(super) value: u32,
    pub(super) count: u32,
}

#[derive(Clone, Copy)]
#[repr(C, align(8))]
pub(super) struct Case {
    pub(super) target: Ip,
    pub(super) key: i32,
}

/// The call itself copies this many arguments. Any others are put in place before it.
pub(super) const COPIED_ARGUMENTS: usize = 3;

#[derive(Clone, Copy)]
#[repr(C, align(8))]
pub(super) struct Call {
    /// The callee's first instruction.
    pub(super) entry: Ip,
    pub(super) cost: Budget,
    /// From the caller's frame to the callee's.
    pub(super) distance: u32,
    pub(super) result: u32,
    pub(super) arguments: [u32; COPIED_ARGUMENTS],
    pub(super) site: Site,
}

#[derive(Clone, Copy)]
#[repr(C, align(8))]
pub(super) struct CheckDepth {
    pub(super) cost: Budget,
    pub(super) site: Site,
}

/// Counts the entries into a block whose region may be compiled. Block 0 stands for the whole function.
#[derive(Clone, Copy)]
#[repr(C, align(8))]
pub(super) struct Counter {
    pub(super) compiled: Option<Compiled>,
    pub(super) remaining: u32,
    pub(super) function: FunctionId,
    pub(super) block: u32,
    /// From this frame to the next.
    pub(super) distance: u32,
    pub(super) has_result: bool,
}
