//! The memory that holds one function's instructions.

use std::ptr::NonNull;

use super::ip::{Cell, Ip};
use crate::lowering::ir::BlockId;

/// For the int and the float accumulator, the register that it is a copy of.
pub(super) type Accumulators = [Option<u32>; 2];

/// Where a basic block's instructions are, and what they expect in the accumulators.
#[derive(Clone, Copy)]
pub(super) struct BlockStart {
    pub(super) ip: Ip,
    pub(super) accumulators: Accumulators,
}

/// It is held by a raw pointer, because its instructions point at each other and are patched as they run.
pub(super) struct Routine {
    cells: NonNull<[Cell]>,
    /// The first cell of each block.
    block_starts: Vec<(usize, Accumulators)>,
}

impl Routine {
    /// Each of the `jumps` is a byte offset into the cells, and the block whose address is written there.
    pub(super) fn new(
        cells: Vec<Cell>,
        block_starts: Vec<(usize, Accumulators)>,
        jumps: Vec<(usize, BlockId)>,
    ) -> Self {
        let size = size_of_val(&cells[..]);
        let routine = Routine { cells: NonNull::from(Box::leak(cells.into_boxed_slice())), block_starts };
        for (offset, block) in jumps {
            assert!(offset + size_of::<Ip>() <= size && offset.is_multiple_of(align_of::<Ip>()));
            // SAFETY: The assertion shows that the place is inside the cells, and aligned.
            unsafe { routine.cells.cast::<Ip>().byte_add(offset).write(routine.block(block).ip) }
        }
        routine
    }

    pub(super) fn block(&self, block: BlockId) -> BlockStart {
        let (cell, accumulators) = self.block_starts[block.0];
        BlockStart { ip: Ip::new(self.cells, cell), accumulators }
    }
}

impl Drop for Routine {
    fn drop(&mut self) {
        // SAFETY: `new` leaked this box, and nothing else frees it.
        drop(unsafe { Box::from_raw(self.cells.as_ptr()) });
    }
}
