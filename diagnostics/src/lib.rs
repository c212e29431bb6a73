//! What `myjsc` and `myvm` need to speak to a person: places in a text, diagnostics, and the choice of language.
//!
//! A phase reports a [`Diagnostic`] whose sentences are values of its own enum. That enum is a [`Message`]: it has one
//! function for each [`Language`], in the crate's `messages` module. Only [`render`] turns a diagnostic into text.
//!
//! This crate is internal to the two programs. Its interface may change in any release.

mod code;
mod diagnostic;
pub mod english;
mod explain;
mod io_reason;
mod language;
mod lines;
pub mod render;
mod source;
pub mod spanish;
mod spelling;
mod text;

pub use code::{Code, Phase, Severity};
pub use diagnostic::{Certainty, Diagnostic, Edit, Fix, Label};
pub use explain::{machine_pages, page_for, without_fence_tags};
pub use io_reason::IoReason;
pub use language::{Language, Message};
pub use lines::{LineIndex, Position};
pub use source::{Source, Span};
pub use spelling::{closest, is_one_typo_apart};
pub use text::{Quoted, clipped, printable};
