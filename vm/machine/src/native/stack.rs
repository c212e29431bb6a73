//! How much of the thread's stack compiled code may use. Calls that go deeper are interpreted, which takes none.

/// Kept free under the floor: for one compiled frame, for the interpreter, and for Cranelift itself.
const MARGIN: usize = 768 << 10;
/// The most that is used, even of a stack that has no limit.
const MAX_USED: usize = 256 << 20;

/// The lowest stack address at which compiled code may be entered. If the stack's size is unknown, none is low enough.
pub(super) fn floor() -> usize {
    let usable = stacker::remaining_stack().and_then(|remaining| remaining.checked_sub(MARGIN));
    usable.map_or(usize::MAX, |usable| pointer().saturating_sub(usable.min(MAX_USED)))
}

pub(super) fn pointer() -> usize {
    psm::stack_pointer().addr()
}
