//! The proof that a program has no errors.

use crate::messages::Diagnostic;
use crate::symbols::SymbolTable;
use crate::syntax::Syntax;

/// A program in which every identifier is resolved and every expression has a type. The generator takes nothing else.
#[derive(Clone, Copy, Debug)]
pub struct CheckedProgram<'a> {
    syntax: &'a Syntax,
    table: &'a SymbolTable,
}

impl<'a> CheckedProgram<'a> {
    /// `diagnostics` are those of every phase. `None` if any is an error.
    pub(crate) fn new(
        syntax: &'a Syntax,
        table: &'a SymbolTable,
        diagnostics: &[Diagnostic],
    ) -> Option<Self> {
        (!diagnostics.iter().any(Diagnostic::is_error)).then_some(Self { syntax, table })
    }

    pub fn syntax(self) -> &'a Syntax {
        self.syntax
    }

    pub fn table(self) -> &'a SymbolTable {
        self.table
    }
}
