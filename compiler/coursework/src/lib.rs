//! What the course asks of a student, done for them to compare with: each phase as a file, and the analysis of a grammar.
//!
//! This crate is internal to `myjsc`. Its interface may change in any release.

mod codes;
pub mod compare;
pub mod exercises;
pub mod messages;
pub mod phases;
pub mod workbench;

pub use self::codes::Code;
pub use self::messages::Diagnostic;
