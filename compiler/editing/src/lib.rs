//! Changing a program's text.
//!
//! This crate is internal to `myjsc`. Its interface may change in any release.

mod fixes;

pub use fixes::{Fixed, diff, fix};
