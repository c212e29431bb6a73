//! Compiles MyJS to assembly for `myvm`.
//!
//! ```
//! use myjsc::{Options, Source, compile};
//!
//! let source = Source::new("answer.js", "write 6 * 7;");
//! let assembly = compile(&source, &Options::default()).assembly().expect("it has no errors");
//! assert!(assembly.contains("mul.int"));
//!
//! let source = Source::new("half.js", "let float half = 1;");
//! let compilation = compile(&source, &Options::default());
//! let error = &compilation.diagnostics()[0];
//! assert_eq!((error.code(), error.place().column), ("E0301", 18));
//! assert_eq!(error.fixes()[0].edits[0].text, ".0");
//! ```
//!
//! Everything here keeps working in later releases, so it is little, and wraps the inner crates that do the work.
//! With `default-features = false` it brings none of the command's dependencies, and builds for WebAssembly.

mod diagnostic;
mod dialect;
mod source;

use std::marker::PhantomData;

use myjs_pipeline::Strictness;

pub use self::diagnostic::{Diagnostic, Edit, Fix, Label, Place};
pub use self::dialect::{Dialect, UnknownDialect};
pub use self::source::Source;

/// How to read a program.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The program's language. By default it is the one that the source's first comments or its name give, or else it is detected.
    pub dialect: Option<Dialect>,
    /// Whether to refuse the few things that this compiler accepts and the course does not. The default is no.
    pub strict: bool,
}

/// A program that has been checked. It owns its source; the lifetime is there only for code that names it.
#[derive(Debug)]
pub struct Compilation<'source> {
    inner: myjs_pipeline::Compilation,
    diagnostics: Vec<Diagnostic>,
    lifetime: PhantomData<&'source ()>,
}

/// Checks a program. The result holds what is wrong with it and, if that is nothing, gives its assembly.
pub fn compile(source: &Source, options: &Options) -> Compilation<'static> {
    let options = myjs_pipeline::Options {
        dialect: options.dialect.map(|dialect| dialect.0),
        usual_dialect: None,
        strictness: if options.strict { Strictness::Strict } else { Strictness::Lenient },
    };
    let inner = myjs_pipeline::compile(&source.0, options);
    let diagnostics = inner.diagnostics().iter().map(|found| Diagnostic::new(found, &source.0)).collect();
    Compilation { inner, diagnostics, lifetime: PhantomData }
}

impl Compilation<'_> {
    /// The errors and warnings, in source order, and then any notes about them.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// Whether any diagnostic is an error.
    pub fn has_errors(&self) -> bool {
        self.inner.has_errors()
    }

    /// The language that the program was read as.
    pub fn dialect(&self) -> Dialect {
        Dialect(self.inner.dialect())
    }

    /// The program's assembly, or `None` if it has errors.
    pub fn assembly(&self) -> Option<String> {
        let mut bytes = Vec::new();
        myjs_pipeline::generate(self.inner.checked()?, &mut bytes).ok()?;
        String::from_utf8(bytes).ok()
    }
}
