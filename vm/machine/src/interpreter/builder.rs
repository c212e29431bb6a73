//! Writes a routine, an instruction at a time, and joins pairs of instructions into superinstructions.

use super::cpu::Handler;
use super::ip::{Cell, cells_for};
use super::kind::Kind;
use super::routine::{Accumulators, Routine};
use super::select;
use crate::lowering::ir::BlockId;

#[derive(Default)]
pub(super) struct RoutineBuilder<'listing> {
    cells: Vec<Cell>,
    block_starts: Vec<(usize, Accumulators)>,
    /// The byte offsets that are to hold the address of a block.
    jumps: Vec<(usize, BlockId)>,
    /// The latest instruction, if it may be the first half of a superinstruction.
    unpaired: Option<(usize, Kind)>,
    listing: Option<&'listing mut String>,
}

impl<'listing> RoutineBuilder<'listing> {
    pub(super) fn new(listing: Option<&'listing mut String>) -> Self {
        Self { listing, ..Self::default() }
    }

    pub(super) fn start_block(&mut self, accumulators: Accumulators) {
        self.block_starts.push((self.cells.len(), accumulators));
        // No pair spans two blocks. That keeps the block's first instruction free to start a pair of its own.
        self.unpaired = None;
    }

    /// Adds an instruction, and returns the first cell of its operands.
    pub(super) fn instruction<Layout: Copy>(&mut self, kind: Kind, operands: Layout) -> usize {
        let start = self.data::<Handler>(select::single(kind));
        let pair = self
            .unpaired
            .take()
            .and_then(|(first, first_kind)| Some((first, select::fused(first_kind, kind)?)));
        if let Some(listing) = &mut self.listing {
            **listing += &format!("{}{kind:?}", if pair.is_some() { " + " } else { "\n" });
        }
        match pair {
            Some((first, handler)) => self.overwrite(first, handler),
            None => self.unpaired = Some((start, kind)),
        }
        self.data(operands)
    }

    /// Adds a value as it is, and returns its first cell.
    pub(super) fn data<T: Copy>(&mut self, value: T) -> usize {
        let start = self.cells.len();
        self.cells.resize(start + cells_for::<T>(), Cell::uninit());
        self.overwrite(start, value);
        start
    }

    /// Asks for the address of `block` to be written `offset` bytes after cell `start`, once that address is known.
    pub(super) fn backpatch(&mut self, start: usize, offset: usize, block: BlockId) {
        self.jumps.push((start * size_of::<Cell>() + offset, block));
    }

    pub(super) fn finish(self) -> Routine {
        Routine::new(self.cells, self.block_starts, self.jumps)
    }

    fn overwrite<T: Copy>(&mut self, start: usize, value: T) {
        let cells = &mut self.cells[start..][..cells_for::<T>()];
        // SAFETY: The cells have the size and the alignment for a `T`.
        unsafe { cells.as_mut_ptr().cast::<T>().write(value) }
    }
}
