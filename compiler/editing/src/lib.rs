//! Changing a program's text.
//!
//! This crate is internal to `myjsc`. Its interface may change in any release.

mod codes;
mod convert;
mod fixes;
mod format;
pub mod messages;
mod patch;
mod text;

pub use codes::Code;
pub use convert::convert;
pub use fixes::{Fixed, fix};
pub use format::{check_format, format};
pub use patch::patch;
