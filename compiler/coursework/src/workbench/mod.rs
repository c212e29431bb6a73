//! Students' own grammars: reading them, analysing them, and parsing programs with them.
//!
//! The algorithms are in the `myjs-grammar` crate. This module gives them files, tables and diagnostics.

mod analysis;
mod conflicts;
mod cures;
mod notation;
mod operator_table;
pub(crate) mod parsing;
mod queries;
mod replay;
pub(crate) mod terminals;
mod text_table;
pub(crate) mod token_names;
pub(crate) mod trees;
mod views;

pub use self::analysis::Analysis;
pub use self::notation::GrammarFile;
pub(crate) use self::notation::{Notation, Word, lines};
pub use self::operator_table::grammar_of_operators;
pub use self::replay::{Replayed, replay};
pub use self::terminals::compile_for_grammar;
pub use self::text_table::{TableFormat, TextTable, write_tables};
pub use self::trees::LabelledTree;
