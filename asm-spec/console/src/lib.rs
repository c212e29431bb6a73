//! What `myjsc` and `myvm` share in dealing with people: reading their files and drawing messages about them.
//!
//! This crate is internal to the two programs. Its interface may change in any release.

mod excerpt;
mod files;
mod lines;
mod manuals;
mod report;
mod streams;
mod wording;

pub use files::{STANDARD_STREAM, display_name, io_reason, is_standard_input, read_at_most};
pub use lines::{LineIndex, Position};
pub use manuals::Manuals;
pub use report::{Mark, Patch, Report, Severity, Suggestion};
pub use streams::{Color, eprint_styled, without_color};
pub use wording::{clipped, closest, counted, is_one_typo_apart, listed, printable};
