//! The memory that holds the globals and every frame.
//!
//! ```text
//! | link | globals, main's registers | link | a callee's registers | link | ...
//! ```
//!
//! The main block's frame starts at the globals, so its code uses them as registers.

use std::alloc::{self, Layout};
use std::ptr::NonNull;

use super::layouts::Call;

/// The first register of a frame. A register holds the bits of any value.
pub(crate) type Frame = *mut u32;

/// What stands just under a frame.
#[derive(Clone, Copy)]
#[repr(C)]
pub(super) struct Link {
    pub(super) call: *const Call,
    pub(super) caller: Frame,
}

pub(crate) const LINK_REGISTERS: usize = size_of::<Link>() / size_of::<u32>();

/// Frames are an even number of registers long, which keeps their links aligned.
pub(super) fn link_of(frame: Frame) -> *mut Link {
    frame.cast::<Link>().wrapping_sub(1)
}

pub(super) struct Registers {
    start: NonNull<u32>,
    layout: Layout,
}

impl Registers {
    /// All zero, which is every type's default. The system supplies the pages only as they are touched.
    pub(super) fn new(count: u64) -> Option<Self> {
        let count = usize::try_from(count).ok()?.checked_add(LINK_REGISTERS)?;
        let layout = Layout::array::<u32>(count).ok()?.align_to(align_of::<Link>()).ok()?;
        // SAFETY: The layout has room for a link, so it is not empty.
        Some(Self { start: NonNull::new(unsafe { alloc::alloc_zeroed(layout) })?.cast(), layout })
    }

    pub(super) fn globals(&self) -> Frame {
        self.start.as_ptr().wrapping_add(LINK_REGISTERS)
    }

    pub(super) fn end(&self) -> Frame {
        self.start.as_ptr().wrapping_byte_add(self.layout.size())
    }
}

impl Drop for Registers {
    fn drop(&mut self) {
        // SAFETY: `new` allocated it with this layout.
        unsafe { alloc::dealloc(self.start.as_ptr().cast(), self.layout) }
    }
}
