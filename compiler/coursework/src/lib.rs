//! What the course asks of a student, done for them to compare with: each phase as a file, and the analysis of a grammar.
//! It also judges the files that their own processor writes, and makes programs to test it with.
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
