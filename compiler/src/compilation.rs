//! The pipeline: detect the dialect, lex, parse, check, generate.

use std::io::{self, Write};

use myjs_console::{Severity, counted};

use crate::detection::{self, Candidate, Reason};
use crate::diagnostic::{Code, Diagnostic, Sink};
use crate::dialect::Dialect;
use crate::parser::Syntax;
use crate::source::Source;
use crate::symbols::SymbolTable;
use crate::{checker, generator, lexer, parser, strict};

/// How to read a program.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The program's language. By default it is detected.
    pub dialect: Option<Dialect>,
    /// Whether to refuse the few things that this compiler accepts and the course does not. The default is no.
    pub strict: bool,
}

/// A program that has been checked.
#[derive(Debug)]
pub struct Compilation<'source> {
    pub(crate) syntax: Syntax<'source>,
    pub(crate) table: SymbolTable,
    pub(crate) diagnostics: Vec<Diagnostic>,
}

/// Checks a program. The result holds what is wrong with it and, if that is nothing, gives its assembly.
pub fn compile<'source>(source: &'source Source, options: &Options) -> Compilation<'source> {
    if let Some(dialect) = options.dialect {
        return compile_as(source, dialect, options);
    }
    if let Some(candidate) = detection::by_extension(source) {
        return compile_as(source, candidate.dialect, options).detected(candidate);
    }
    // No edition can outscore MyJS on a correct MyJS program, so those never pay for detection.
    if let Some(compilation) = compile_if_correct_myjs(source, options) {
        return compilation;
    }
    let attempts = detection::by_content(source)
        .into_iter()
        .map(|candidate| compile_as(source, candidate.dialect, options).detected(candidate));
    // Of equals, `min_by_key` keeps the first, which is the newest.
    let faults = |attempt: &Compilation<'_>| {
        attempt
            .diagnostics
            .iter()
            .filter(|found| found.is_error() && found.code != Code::NotInTheCourse)
            .count()
    };
    attempts.min_by_key(faults).unwrap_or_else(|| compile_as(source, Dialect::default(), options))
}

fn compile_as<'source>(source: &'source Source, dialect: Dialect, options: &Options) -> Compilation<'source> {
    let [mut lexical, mut syntactic] = <[Sink; 2]>::default();
    let tokens = lexer::lex(source, dialect, &mut lexical);
    check(parser::parse(source, dialect, tokens, &mut syntactic), [lexical, syntactic], options)
}

fn compile_if_correct_myjs<'source>(
    source: &'source Source,
    options: &Options,
) -> Option<Compilation<'source>> {
    let mut lexical = Sink::default();
    let tokens = lexer::lex(source, Dialect::default(), &mut lexical);
    let syntax = parser::parse_without_repair(source, Dialect::default(), tokens)?;
    Some(check(syntax, [lexical, Sink::default()], options)).filter(|compilation| !compilation.has_errors())
}

fn check<'source>(syntax: Syntax<'source>, earlier: [Sink; 2], options: &Options) -> Compilation<'source> {
    let [mut additions, mut semantic] = <[Sink; 2]>::default();
    if options.strict {
        strict::check(&syntax, &mut additions);
    }
    let table = checker::check(&syntax, &mut semantic);
    Compilation { syntax, table, diagnostics: Sink::finish(earlier.into_iter().chain([additions, semantic])) }
}

impl Compilation<'_> {
    /// The errors and warnings, in source order, and then any notes about them.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// Whether any diagnostic is an error.
    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }

    /// The language that the program was read as.
    pub fn dialect(&self) -> Dialect {
        self.syntax.dialect
    }

    /// The program's assembly, or `None` if it has errors.
    pub fn assembly(&self) -> Option<String> {
        let mut bytes = Vec::new();
        write_assembly(self, &mut bytes).ok()?;
        String::from_utf8(bytes).ok().filter(|_| !self.has_errors())
    }

    pub(crate) fn add_in_order(&mut self, diagnostic: Diagnostic) {
        let is_earlier = |found: &&Diagnostic| {
            found.code.severity() != Severity::Note && found.span() <= diagnostic.span()
        };
        self.diagnostics.insert(self.diagnostics.iter().take_while(is_earlier).count(), diagnostic);
    }

    /// Says how the dialect was chosen, if the choice was close or may be the cause of errors.
    fn detected(mut self, candidate: Candidate) -> Self {
        let read_as = format!("this file was read as {}", candidate.dialect.title());
        let advice = "`--dialect` chooses the language; `--dialect myjs` is MyJS";
        if let Reason::Score { points, myjs_points, evidence } = candidate.reason
            && points == myjs_points + 1
        {
            let warning =
                Diagnostic::new(Code::CloseDetection, evidence, format!("{read_as}, on little evidence"));
            self.add_in_order(warning.label("this one point decided against MyJS").help(advice));
        }
        if self.has_errors() {
            let note = match candidate.reason {
                Reason::Extension => Diagnostic::about_file(
                    Code::DetectedDialect,
                    format!("{read_as}, because of its extension"),
                ),
                Reason::Shape(start) => Diagnostic::new(
                    Code::DetectedDialect,
                    start,
                    format!("{read_as}, because of how it starts"),
                ),
                Reason::Score { points, myjs_points, evidence } => {
                    let why = format!(
                        "it has {} in that spelling, and {myjs_points} in MyJS's",
                        counted(points, "construct")
                    );
                    Diagnostic::new(Code::DetectedDialect, evidence, format!("{read_as}: {why}"))
                        .label("this is one of them")
                }
            };
            self.diagnostics.push(note.help(advice));
        }
        self
    }
}

/// Writes the assembly piece by piece, or nothing if the program has errors.
pub fn write_assembly(compilation: &Compilation<'_>, out: &mut dyn Write) -> io::Result<()> {
    if compilation.has_errors() {
        return Ok(());
    }
    generator::generate(&compilation.syntax, &compilation.table, out)
}
