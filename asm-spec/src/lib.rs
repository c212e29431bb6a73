//! The contract between `myjsc` and `myvm`: types, instructions, and how both are written as text.
//!
//! `SPECIFICATION.md`, in this package, defines the assembly language in full. That is what later releases keep to.
//! This crate's Rust interface is internal to the two programs, and may change in any release.

mod fields;
mod instructions;
pub mod literal;
mod printer;
mod rules;
pub mod text;
mod types;

pub use instructions::{Arithmetic, Comparison, Effect, Opcode, OperandKind, Operation};
pub use printer::{Label, Operand, Printer};
pub use rules::Rule;
pub use types::{Scope, Type};

/// The format version that [`Printer`] writes.
pub const VERSION: u32 = 1;

/// The most characters that a string holds.
pub const MAX_STRING_CHARACTERS: usize = 64;

/// The most words that the frames of all active calls may have together.
pub const MAX_CALL_STACK_WORDS: u32 = 1 << 26;

/// The words that a frame has besides its variables and its stack.
pub const FRAME_LINK_WORDS: u32 = 8;

/// A page of Markdown for each [`Rule`] and each run-time error, under a heading `## CODE: title`.
pub const ERROR_PAGES: &str = include_str!("../errors.md");

/// The same pages in Spanish.
pub const SPANISH_ERROR_PAGES: &str = include_str!("../errors.es.md");
