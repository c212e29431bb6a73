//! Compiles MyJS to assembly for `myvm`.
//!
//! ```
//! use myjsc::{Options, Source, compile};
//!
//! let source = Source::new("answer.js", "write 6 * 7;");
//! let assembly = compile(&source, &Options::default()).assembly().expect("it has no errors");
//! assert!(assembly.contains("mul.int"));
//!
//! let source = Source::new("slip.js", "let int n = 1.5;");
//! let compilation = compile(&source, &Options::default());
//! assert_eq!(compilation.diagnostics()[0].message(), "mismatched types");
//! ```

mod arena;
mod ast;
mod checker;
mod compilation;
mod detection;
mod diagnostic;
mod dialect;
mod fixer;
mod generator;
mod lexer;
mod parser;
mod phases;
mod source;
mod source_file;
mod strict;
mod symbols;
mod workbench;

pub use compilation::{Compilation, Options, compile};
pub use diagnostic::Diagnostic;
pub use dialect::{Dialect, UnknownDialect};
pub use source::Source;

/// What the `myjsc` program needs beyond the interface above. It may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::compilation::write_assembly;
    pub use crate::diagnostic::explain::explain;
    pub use crate::diagnostic::formats::{human, json, short, summary};
    pub use crate::fixer::{Mended, diff, mend};
    pub use crate::phases::{Phases, Product, own_grammar};
    pub use crate::source_file::{SourceFile, Unusable, io_failure};
    pub use crate::workbench::{
        Analysis, GrammarFile, LabelledTree, Method, Replayed, Sheet, SheetFormat, compile_for_grammar,
        grammar_of_operators, replay, write_sheets,
    };
}
