//! The tail calls that native code has turned into jumps. They have no frames, but a backtrace must show them.

use crate::lowering::Budget;
use crate::lowering::sites::{Site, Sites};

/// Compiled code writes the site of each such call here. The index is the number of frames that the budget had left
/// before the call, so a call that is still active is never overwritten.
pub(super) struct TailCallLog(Vec<u32>);

impl TailCallLog {
    /// `None` if the memory cannot be had. The system supplies its pages only as they are written.
    pub(super) fn new(frame_limit: u64) -> Option<Self> {
        let mut entries = Vec::new();
        entries.try_reserve_exact(usize::try_from(frame_limit).ok()? + 1).ok()?;
        Some(Self(entries))
    }

    pub(super) fn address(&mut self) -> usize {
        self.0.as_mut_ptr().expose_provenance()
    }
}

/// The tail calls that took a function from the budget `first` down to `current`, outermost first.
///
/// # Safety
///
/// `log` is the address of a [`TailCallLog`], to which that function has written each of them.
pub(super) unsafe fn active_calls(
    log: *const u32,
    sites: &Sites,
    first: Budget,
    current: Budget,
) -> Vec<Site> {
    let (mut frames_left, mut calls) = (first as u32 as usize, Vec::new());
    while frames_left > current as u32 as usize {
        // SAFETY: The function made a tail call with this many frames left, so the entry has been written.
        let site = Site(unsafe { *log.add(frames_left) });
        frames_left -= sites.backtrace(site).count();
        calls.push(site);
    }
    calls
}
