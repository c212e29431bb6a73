//! The compiler proper: from a source to assembly.
//!
//! To follow a correct program, read `lexer`, `parser`, `checker` and `generator`, in that order; `compilation.rs` calls
//! them. Mistakes are handled behind doors: each phase's `errors` folder, and `recovery`.
//!
//! This crate is internal to `myjsc`. Its interface may change in any release.
#![allow(
    missing_docs,
    reason = "most of what is public is a field of the tree or of a table, named for what it holds"
)]

// What the phases pass on. Each module imports only from those above it.
pub mod arena;

pub mod token;

pub mod dialect;

pub mod ast;

pub mod symbols;

pub mod repaired;

pub mod syntax;

// What they report.
mod codes;
pub mod messages;
mod reporter;

mod foreign;

// The phases.
pub mod lexer;

pub mod parser;

mod recovery;

mod checker;

mod generator;

// What runs them.
mod strict;

mod compilation;

mod detection;

pub use self::checker::CheckedProgram;
pub use self::codes::Code;
pub use self::compilation::{Choice, Compilation, Strictness, compile_unreserving};
pub use self::detection::{Options, compile, compile_again, dialect_in_comment};
pub use self::generator::{Section, generate, generate_section, sections};
pub use self::messages::Diagnostic;
pub use self::reporter::{Reporter, insert_in_order};

/// The most bytes that a source file may have.
pub const MAX_SOURCE_BYTES: usize = 64 << 20;
