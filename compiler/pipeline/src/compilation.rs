//! Runs the phases in order. `compile_as` is the whole of it for a program whose dialect is known.

use myjs_diagnostics::Source;

use crate::checker::{self, CheckedProgram};
use crate::codes::Code;
use crate::detection::{self, Candidate};
use crate::dialect::Dialect;
use crate::messages::Diagnostic;
use crate::repaired::RepairedRegions;
use crate::reporter::{Reporter, insert_in_order};
use crate::symbols::SymbolTable;
use crate::syntax::Syntax;
use crate::{lexer, parser, recovery, strict};

#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    /// `None` to detect it.
    pub dialect: Option<Dialect>,
    /// Whether to refuse the few things that this compiler accepts and the course does not.
    pub strict: bool,
}

/// What the phases made of a program, with or without errors. It owns its source.
#[derive(Debug)]
pub struct Compilation {
    syntax: Syntax,
    table: SymbolTable,
    diagnostics: Vec<Diagnostic>,
}

/// Lexes, parses and checks a program.
pub fn compile(source: &Source, options: Options) -> Compilation {
    match options.dialect {
        Some(dialect) => compile_as(source, dialect, options),
        None => compile_detecting_dialect(source, options),
    }
}

fn compile_as(source: &Source, dialect: Dialect, options: Options) -> Compilation {
    let [mut lexical, mut syntactic] = <[Reporter; 2]>::default();
    let mut tokens = lexer::lex(source, dialect, &mut lexical);
    let (tree, repaired) = match parser::parse(dialect, &tokens) {
        Ok(tree) => (tree, RepairedRegions::default()),
        Err(error) => recovery::recover(source, dialect, &mut tokens, error, &mut syntactic),
    };
    check(Syntax { source: source.clone(), dialect, tokens, tree, repaired }, [lexical, syntactic], options)
}

fn check(syntax: Syntax, earlier: [Reporter; 2], options: Options) -> Compilation {
    let [mut additions, mut semantic] = <[Reporter; 2]>::default();
    if options.strict {
        strict::check(&syntax, &mut additions);
    }
    let table = checker::check(&syntax, &mut semantic);
    Compilation {
        syntax,
        table,
        diagnostics: Reporter::finish(earlier.into_iter().chain([additions, semantic])),
    }
}

impl Compilation {
    /// What the generator takes. `None` if the program has errors.
    pub fn checked(&self) -> Option<CheckedProgram<'_>> {
        CheckedProgram::new(&self.syntax, &self.table, &self.diagnostics)
    }

    /// The errors and warnings, in source order, and then any notes about them.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }

    pub fn source(&self) -> &Source {
        &self.syntax.source
    }

    pub fn dialect(&self) -> Dialect {
        self.syntax.dialect
    }

    /// After syntax errors, that of the repaired tokens.
    pub fn syntax(&self) -> &Syntax {
        &self.syntax
    }

    pub fn table(&self) -> &SymbolTable {
        &self.table
    }
}

fn compile_detecting_dialect(source: &Source, options: Options) -> Compilation {
    if let Some(candidate) = detection::by_extension(source) {
        return compile_as_detected(source, candidate, options);
    }
    // Correct MyJS skips detection, since no other edition can score higher on it.
    if let Some(compilation) = compile_if_correct_myjs(source, options) {
        return compilation;
    }
    // Of the editions that tie, the newest with the fewest mistakes wins. Only one attempt is kept in memory at a time.
    let candidates = detection::by_content(source);
    let mut best: Option<(usize, Candidate)> = None;
    for &candidate in &candidates {
        let attempt = compile_as_detected(source, candidate, options);
        let errors = attempt.diagnostics.iter().filter(|found| found.is_error());
        let mistakes = errors.filter(|error| !error.is(Code::NotInTheCourse)).count();
        if mistakes == 0 || candidates.len() == 1 {
            return attempt;
        }
        best = best.filter(|&(fewest, _)| fewest <= mistakes).or(Some((mistakes, candidate)));
    }
    match best {
        Some((_, candidate)) => compile_as_detected(source, candidate, options),
        None => compile_as(source, Dialect::default(), options),
    }
}

fn compile_if_correct_myjs(source: &Source, options: Options) -> Option<Compilation> {
    let (dialect, mut lexical) = (Dialect::default(), Reporter::default());
    let tokens = lexer::lex(source, dialect, &mut lexical);
    let tree = parser::parse(dialect, &tokens).ok()?;
    let syntax =
        Syntax { source: source.clone(), dialect, tokens, tree, repaired: RepairedRegions::default() };
    Some(check(syntax, [lexical, Reporter::default()], options))
        .filter(|compilation| !compilation.has_errors())
}

fn compile_as_detected(source: &Source, candidate: Candidate, options: Options) -> Compilation {
    let mut compilation = compile_as(source, candidate.dialect, options);
    if let Some(warning) = candidate.warning() {
        insert_in_order(&mut compilation.diagnostics, warning);
    }
    if compilation.has_errors() {
        compilation.diagnostics.push(candidate.explanation());
    }
    compilation
}
