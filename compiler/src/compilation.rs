//! The pipeline: lex, parse, check, generate.

use std::io::{self, Write};

use crate::diagnostic::{Diagnostic, Sink};
use crate::dialect::Dialect;
use crate::parser::Syntax;
use crate::source::Source;
use crate::symbols::SymbolTable;
use crate::{checker, generator, lexer, parser};

/// How to read a program.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The program's language. By default it is detected.
    pub dialect: Option<Dialect>,
}

impl Options {
    pub(crate) fn fixed_to(&self, dialect: Dialect) -> Options {
        Options { dialect: Some(dialect) }
    }
}

/// A program that has been checked.
#[derive(Debug)]
pub struct Compilation<'source> {
    pub(crate) syntax: Syntax<'source>,
    pub(crate) table: SymbolTable,
    diagnostics: Vec<Diagnostic>,
}

/// Checks a program. The result holds what is wrong with it and, if that is nothing, gives its assembly.
pub fn compile<'source>(source: &'source Source, options: &Options) -> Compilation<'source> {
    let dialect = options.dialect.unwrap_or_default();
    let [mut lexical, mut syntactic, mut semantic] = <[Sink; 3]>::default();
    let tokens = lexer::lex(source, dialect, &mut lexical);
    let syntax = parser::parse(source, dialect, tokens, &mut syntactic);
    let table = checker::check(&syntax, &mut semantic);
    Compilation { syntax, table, diagnostics: Sink::finish([lexical, syntactic, semantic]) }
}

impl Compilation<'_> {
    /// The errors and warnings, in source order.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// Whether any diagnostic is an error.
    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }

    /// The program's assembly, or `None` if it has errors.
    pub fn assembly(&self) -> Option<String> {
        let mut bytes = Vec::new();
        write_assembly(self, &mut bytes).ok()?;
        String::from_utf8(bytes).ok().filter(|_| !self.has_errors())
    }
}

/// Writes the assembly piece by piece, or nothing if the program has errors.
pub fn write_assembly(compilation: &Compilation<'_>, out: &mut dyn Write) -> io::Result<()> {
    if compilation.has_errors() {
        return Ok(());
    }
    generator::generate(&compilation.syntax, &compilation.table, out)
}
