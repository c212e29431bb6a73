//! Changing a program's text, and answering an editor's questions about it.
//!
//! This crate is internal to `myjsc`. Its interface may change in any release.

mod codes;
mod convert;
mod fixes;
mod format;
pub mod messages;
mod patch;
pub mod queries;
mod text;

pub use codes::Code;
pub use convert::convert;
pub use fixes::{Fixed, fix};
pub use format::{check_format, format};
pub use patch::patch;
pub use text::line_end;
