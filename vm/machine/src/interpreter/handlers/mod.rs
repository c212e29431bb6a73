//! The operations. Each is generic over its type and over where its operands are, and `select` picks the instances.
//!
//! A handler must keep nothing on the stack whose address escapes, or its last call would not become a jump.
//! Work that needs the stack is done in a function that is never inlined.

pub(super) mod calls;
pub(super) mod checks;
pub(super) mod control;
pub(super) mod counters;
pub(super) mod io;
pub(super) mod operands;
pub(super) mod values;
