//! Runs the phases in order, on a program whose dialect is known.

use myjs_diagnostics::Source;

use crate::checker::{self, CheckedProgram};
use crate::dialect::Dialect;
use crate::messages::Diagnostic;
use crate::repaired::RepairedRegions;
use crate::reporter::Reporter;
use crate::symbols::SymbolTable;
use crate::syntax::Syntax;
use crate::token::TokenKind;
use crate::{lexer, parser, recovery, strict};

/// Which programs are accepted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Strictness {
    /// The course's language, and this compiler's few additions to it.
    #[default]
    Lenient,
    /// Only the course's language.
    Strict,
}

/// How a program's dialect came to be known.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Choice {
    /// The user said which it is: by a flag, a comment, the file's extension or a variable.
    Pinned,
    /// The compiler worked it out from the text.
    Detected,
}

/// What the phases made of a program, with or without errors. It owns its source.
#[derive(Debug)]
pub struct Compilation {
    syntax: Syntax,
    table: SymbolTable,
    pub(crate) diagnostics: Vec<Diagnostic>,
    pub(crate) choice: Choice,
    is_well_formed: bool,
}

/// Lexes, parses and checks a program.
pub(crate) fn compile_as(source: &Source, dialect: Dialect, strictness: Strictness) -> Compilation {
    compile_unreserving(source, dialect, strictness, &[])
}

/// Compiles for a part of the language in which the keywords of the kinds `unreserved` are ordinary names.
pub fn compile_unreserving(
    source: &Source,
    dialect: Dialect,
    strictness: Strictness,
    unreserved: &[TokenKind],
) -> Compilation {
    let [mut lexical, mut syntactic] = <[Reporter; 2]>::default();
    let mut tokens = lexer::lex_unreserving(source, dialect, unreserved, &mut lexical);
    let (tree, repaired) = match parser::parse(dialect, &tokens) {
        Ok(tree) => (tree, RepairedRegions::default()),
        Err(error) => recovery::recover(source, dialect, &mut tokens, error, &mut syntactic),
    };
    check(
        Syntax { source: source.clone(), dialect, tokens, tree, repaired },
        [lexical, syntactic],
        strictness,
    )
}

/// `None` if the program has any error. This spends no time on error recovery.
pub(crate) fn compile_if_correct(
    source: &Source,
    dialect: Dialect,
    strictness: Strictness,
) -> Option<Compilation> {
    let mut lexical = Reporter::default();
    let tokens = lexer::lex(source, dialect, &mut lexical);
    let tree = parser::parse(dialect, &tokens).ok()?;
    let syntax =
        Syntax { source: source.clone(), dialect, tokens, tree, repaired: RepairedRegions::default() };
    Some(check(syntax, [lexical, Reporter::default()], strictness))
        .filter(|compilation| !compilation.has_errors())
}

fn check(syntax: Syntax, earlier: [Reporter; 2], strictness: Strictness) -> Compilation {
    let is_well_formed = !earlier.iter().any(Reporter::has_errors);
    let [mut additions, mut semantic] = <[Reporter; 2]>::default();
    if strictness == Strictness::Strict {
        strict::check(&syntax, &mut additions);
    }
    let table = checker::check(&syntax, &mut semantic);
    Compilation {
        syntax,
        table,
        diagnostics: Reporter::finish(earlier.into_iter().chain([additions, semantic])),
        choice: Choice::Pinned,
        is_well_formed,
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

    /// Whether it has no lexical or syntax error, so that its tokens and its tree are just what was written.
    pub fn is_well_formed(&self) -> bool {
        self.is_well_formed
    }

    pub fn source(&self) -> &Source {
        &self.syntax.source
    }

    pub fn dialect(&self) -> Dialect {
        self.syntax.dialect
    }

    pub fn choice(&self) -> Choice {
        self.choice
    }

    /// After syntax errors, that of the repaired tokens.
    pub fn syntax(&self) -> &Syntax {
        &self.syntax
    }

    pub fn table(&self) -> &SymbolTable {
        &self.table
    }
}
