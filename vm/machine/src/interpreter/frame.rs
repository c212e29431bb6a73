//! The frame pointer, and the memory that holds the globals and every activation record.
//!
//! ```text
//! | link | globals, main's registers | link | a callee's registers | link | ...
//!        ^ frame                            ^ frame
//! ```
//!
//! The main block's frame starts at the globals, so its code uses them as registers.

use std::alloc::{self, Layout};
use std::ptr::NonNull;

use super::ip::Ip;

/// The address of a frame's first register. A register holds the bits of any value, and offsets count bytes.
///
/// # Safety
///
/// Every unsafe method needs the same: the frame is active or is the next to be, and the offset comes from the
/// `FrameLayout` of its function. The access is then inside the [`Registers`], which are all initialised. A frame is an
/// even number of registers long, so links are aligned. No reference to a register lasts while one is written.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
#[repr(transparent)]
pub(crate) struct Frame(*mut u32);

/// The return address and the control link of a frame. They stand just under its first register.
#[derive(Clone, Copy)]
#[repr(C)]
pub(super) struct Link {
    /// The instruction that made the frame.
    pub(super) call: Ip,
    pub(super) caller: Frame,
}

pub(super) const LINK_REGISTERS: usize = size_of::<Link>() / size_of::<u32>();

/// The offset of the register at `index`. The limit on the size of assembly keeps a frame far below 4 GiB.
#[inline(always)]
pub(super) fn offset_of_register(index: usize) -> u32 {
    (index * size_of::<u32>()) as u32
}

#[expect(clippy::undocumented_unsafe_blocks, reason = "the type gives the one reason")]
impl Frame {
    #[inline(always)]
    pub(super) unsafe fn get(self, offset: u32) -> u32 {
        unsafe { *self.at(offset).0 }
    }

    #[inline(always)]
    pub(super) unsafe fn set(self, offset: u32, bits: u32) {
        unsafe { *self.at(offset).0 = bits }
    }

    /// The frame that starts `distance` bytes above this one.
    #[inline(always)]
    pub(super) unsafe fn at(self, distance: u32) -> Frame {
        Frame(unsafe { self.0.byte_add(distance as usize) })
    }

    #[inline(always)]
    pub(super) unsafe fn link(self) -> Link {
        unsafe { *self.0.cast::<Link>().sub(1) }
    }

    #[inline(always)]
    pub(super) unsafe fn set_link(self, link: Link) {
        unsafe { *self.0.cast::<Link>().sub(1) = link }
    }

    /// Every register from this frame up to `top`.
    pub(super) unsafe fn registers_until<'run>(self, top: Frame) -> &'run [u32] {
        unsafe { std::slice::from_raw_parts(self.0, top.0.offset_from_unsigned(self.0)) }
    }

    /// For native code, which has it as a constant.
    #[cfg(feature = "native")]
    pub(crate) fn address(self) -> usize {
        self.0.expose_provenance()
    }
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
        Frame(self.start.as_ptr().wrapping_add(LINK_REGISTERS))
    }

    pub(super) fn end(&self) -> Frame {
        Frame(self.start.as_ptr().wrapping_byte_add(self.layout.size()))
    }
}

impl Drop for Registers {
    fn drop(&mut self) {
        // SAFETY: `new` allocated it with this layout.
        unsafe { alloc::dealloc(self.start.as_ptr().cast(), self.layout) }
    }
}
