//! The memory that holds one function's instructions.

use std::mem::MaybeUninit;
use std::ptr::NonNull;

use super::cpu::Handler;
use super::layouts::Ip;
use super::select::{self, Kind};
use crate::lowering::ir::BlockId;

/// Every layout is a whole number of these, and needs no more alignment.
type Cell = MaybeUninit<u64>;

/// For each class, the register that its accumulator is a copy of.
pub(super) type Accumulators = [Option<u32>; 2];

/// Where a block's instructions are, and what they expect.
#[derive(Clone, Copy)]
pub(super) struct BlockStart {
    pub(super) ip: Ip,
    pub(super) accumulators: Accumulators,
}

/// A routine that is still being written.
#[derive(Default)]
pub(super) struct Draft<'listing> {
    cells: Vec<Cell>,
    block_starts: Vec<(usize, Accumulators)>,
    /// Cells that are to hold the address of a block.
    targets: Vec<(usize, BlockId)>,
    /// The latest instruction, if the next may be fused with it.
    fusable: Option<(usize, Kind)>,
    listing: Option<&'listing mut String>,
}

impl<'listing> Draft<'listing> {
    pub(super) fn new(listing: Option<&'listing mut String>) -> Self {
        Self { listing, ..Self::default() }
    }

    pub(super) fn start_block(&mut self, accumulators: Accumulators) {
        self.block_starts.push((self.cells.len(), accumulators));
        // A jump here would start in the middle of a pair, and the block's own pairs would be out of step.
        self.fusable = None;
    }

    /// Adds the instruction that `layout` makes of its handler.
    pub(super) fn instruction<T: Copy>(&mut self, kind: Kind, layout: impl FnOnce(Handler) -> T) -> usize {
        let start = self.data(layout(select::single(kind)));
        let pair = self
            .fusable
            .take()
            .and_then(|(first, first_kind)| Some((first, select::fused(first_kind, kind)?)));
        if let Some(listing) = &mut self.listing {
            **listing += &format!("{}{kind:?}", if pair.is_some() { " + " } else { "\n" });
        }
        match pair {
            Some((first, handler)) => self.overwrite(first, handler),
            None => self.fusable = Some((start, kind)),
        }
        start
    }

    /// Adds something that is fused with nothing, and gives its first cell.
    pub(super) fn data<T: Copy>(&mut self, value: T) -> usize {
        let start = self.cells.len();
        self.cells.resize(start + size_of::<T>().div_ceil(size_of::<Cell>()), Cell::uninit());
        self.overwrite(start, value);
        start
    }

    /// Says that the field `offset` bytes into what starts at cell `start` is to be the address of `block`.
    pub(super) fn aim(&mut self, start: usize, offset: usize, block: BlockId) {
        self.targets.push((start * size_of::<Cell>() + offset, block));
    }

    pub(super) fn finish(self) -> Routine {
        let cells = NonNull::from(Box::leak(self.cells.into_boxed_slice()));
        let routine = Routine { cells, block_starts: self.block_starts };
        for (offset, block) in self.targets {
            // SAFETY: `aim` was given a field of the type `Ip`, in a layout that had been added.
            unsafe { cells.cast::<Ip>().byte_add(offset).write(routine.block(block).ip) }
        }
        routine
    }

    fn overwrite<T: Copy>(&mut self, start: usize, value: T) {
        const { assert!(align_of::<T>() <= align_of::<Cell>()) };
        let cells = &mut self.cells[start..][..size_of::<T>().div_ceil(size_of::<Cell>())];
        // SAFETY: The cells have the size and the alignment for a `T`.
        unsafe { cells.as_mut_ptr().cast::<T>().write(value) }
    }
}

/// Its instructions point at each other and are patched as they run, so it is held by a raw pointer.
pub(super) struct Routine {
    cells: NonNull<[Cell]>,
    block_starts: Vec<(usize, Accumulators)>,
}

impl Routine {
    pub(super) fn block(&self, block: BlockId) -> BlockStart {
        let (cell, accumulators) = self.block_starts[block.0];
        BlockStart { ip: self.cells.cast::<Cell>().as_ptr().wrapping_add(cell).cast(), accumulators }
    }
}

impl Drop for Routine {
    fn drop(&mut self) {
        // SAFETY: `finish` leaked this box, and nothing else frees it.
        drop(unsafe { Box::from_raw(self.cells.as_ptr()) });
    }
}
