//! Changing a program's text.
//!
//! This crate is internal to `myjsc`. Its interface may change in any release.

mod fixes;
mod patch;

pub use fixes::{Fixed, fix};
pub use patch::patch;
