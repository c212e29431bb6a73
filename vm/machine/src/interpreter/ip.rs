//! The instruction pointer.
//!
//! ```text
//! | handler | operands ... | handler | operands ... | ...
//! ^ ip                     ^ ip.next()
//! ```

use std::mem::MaybeUninit;
use std::ptr::NonNull;

/// The unit of a routine's memory. A handler takes one cell, and operands take a whole number of them.
pub(super) type Cell = MaybeUninit<u64>;

/// How many cells a `T` takes.
pub(super) const fn cells_for<T>() -> usize {
    const { assert!(align_of::<T>() <= align_of::<Cell>()) };
    size_of::<T>().div_ceil(size_of::<Cell>())
}

/// The address of an instruction.
///
/// # Safety
///
/// Every unsafe method needs the same: the routine is alive, and each type argument is the type that was written at
/// that place. The access is then inside the routine, aligned and initialised. Only one thread runs a routine, and a
/// handler keeps no reference to operands past the end of its instruction, so a patch never changes borrowed ones.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub(super) struct Ip(*mut Cell);

#[expect(clippy::undocumented_unsafe_blocks, reason = "the type gives the one reason")]
impl Ip {
    /// A placeholder for a jump's target, until the routine is finished.
    pub(super) const UNKNOWN: Ip = Ip(std::ptr::null_mut());

    /// The instruction that starts at a cell of a routine.
    pub(super) fn new(routine: NonNull<[Cell]>, cell: usize) -> Ip {
        Ip(routine.cast::<Cell>().as_ptr().wrapping_add(cell))
    }

    #[inline(always)]
    pub(super) unsafe fn handler<Handler: Copy>(self) -> Handler {
        unsafe { *self.0.cast() }
    }

    pub(super) unsafe fn set_handler<Handler: Copy>(self, handler: Handler) {
        unsafe { *self.0.cast() = handler }
    }

    #[inline(always)]
    pub(super) unsafe fn operands<'routine, Layout>(self) -> &'routine Layout {
        unsafe { &*self.0.add(1).cast() }
    }

    #[inline(always)]
    pub(super) unsafe fn operands_mut<'routine, Layout>(self) -> &'routine mut Layout {
        unsafe { &mut *self.0.add(1).cast() }
    }

    /// The table that follows this instruction's operands.
    #[inline(always)]
    pub(super) unsafe fn table<'routine, Layout, Entry>(self, length: usize) -> &'routine [Entry] {
        const { assert!(size_of::<Entry>().is_multiple_of(size_of::<Cell>())) };
        unsafe { std::slice::from_raw_parts(self.next::<Layout>().0.cast(), length) }
    }

    /// The instruction after this one.
    #[inline(always)]
    pub(super) unsafe fn next<Layout>(self) -> Ip {
        Ip(unsafe { self.0.add(1 + cells_for::<Layout>()) })
    }
}
