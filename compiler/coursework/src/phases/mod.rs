//! `--emit`: what each phase made of a program. With errors in it, a phase shows as much as it has.

mod ast;
mod html;
pub(crate) mod symbols;
pub(crate) mod tokens;

use std::cell::OnceCell;
use std::io::{self, Write};

use myjs_diagnostics::Language;
use myjs_grammar::{Direction, Method, Parse, ParseTree, Stuck};
use myjs_pipeline::dialect::Dialect;
use myjs_pipeline::lexer::lex;
use myjs_pipeline::token::Tokens;
use myjs_pipeline::{CheckedProgram, Compilation, generate, insert_in_order, parser};

use crate::messages::{Diagnostic, Reporter};
use crate::workbench::parsing::{outside_grammar, parse, parse_by_own_grammar};
use crate::workbench::{Analysis, GrammarFile, LabelledTree, Notation};

/// Something that `--emit` writes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Product {
    /// The assembly
    Asm,
    /// The tokens, in the course's format
    Tokens,
    /// The symbol tables, in the course's format
    Symbols,
    /// The numbers of the productions applied, in the course's format
    Parse,
    /// The parse tree, indented
    Tree,
    /// The syntax tree, indented, with types
    Ast,
    /// The parse tree, for Graphviz
    Dot,
    /// The grammar that `parse` is numbered by, in the course's format
    Grammar,
    /// One page that shows every phase
    Html,
}

/// The grammar that the compiler's own parser for `dialect` is built from.
pub fn own_grammar(dialect: Dialect) -> GrammarFile {
    GrammarFile::of(parser::grammar(dialect), Notation::Course)
}

/// A compilation, and what it takes to show it. Each piece is made when it is first needed.
pub struct Phases {
    compilation: Compilation,
    diagnostics: Vec<Diagnostic>,
    /// As they were written, if the compilation's own have been repaired.
    tokens: OnceCell<Tokens>,
    grammar: OnceCell<GrammarFile>,
    /// `None` if the student's grammar is of no use.
    parse: OnceCell<Option<Parse>>,
    tree: OnceCell<Option<ParseTree>>,
}

impl Phases {
    /// Parses are by the compiler's own grammar.
    pub fn new(compilation: Compilation) -> Self {
        let diagnostics = compilation
            .diagnostics()
            .iter()
            .map(|found| found.map(|message| message.clone().into()))
            .collect();
        Self {
            compilation,
            diagnostics,
            tokens: OnceCell::new(),
            grammar: OnceCell::new(),
            parse: OnceCell::new(),
            tree: OnceCell::new(),
        }
    }

    /// Parses by a student's grammar instead, and gives the diagnostics about it. A program outside it gets an error.
    pub fn use_grammar(&mut self, file: GrammarFile, method: Option<Method>) -> Vec<Diagnostic> {
        let (mut reporter, tokens) = (Reporter::default(), self.tokens().list.items());
        let parse = parse(&Analysis::new(&file), method, self.compilation.dialect(), tokens, &mut reporter);
        if let Some(stuck) = parse.as_ref().and_then(|parse| parse.stuck.as_ref()) {
            let error = outside_grammar(stuck, &file.grammar, self.compilation.source(), tokens);
            insert_in_order(&mut self.diagnostics, error);
        }
        let parse = parse.filter(|parse| parse.stuck != Some(Stuck::TooLarge));
        (self.grammar, self.parse) = (file.into(), parse.into());
        Reporter::finish([reporter])
    }

    /// What the phases show.
    pub fn compilation(&self) -> &Compilation {
        &self.compilation
    }

    /// The compilation's, and the error, if any, that the program is outside the student's grammar.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// `None` if any of those is an error.
    pub fn checked(&self) -> Option<CheckedProgram<'_>> {
        self.compilation.checked().filter(|_| !self.diagnostics.iter().any(Diagnostic::is_error))
    }

    /// Writes in many small pieces, so `out` should be buffered. For a program with errors, [`Product::Asm`] writes nothing.
    pub fn write(&self, product: Product, language: Language, out: &mut dyn Write) -> io::Result<()> {
        match product {
            Product::Asm => self.checked().map_or(Ok(()), |program| generate(program, out)),
            Product::Tokens => tokens::rows(self.tokens(), self.compilation.source())
                .flatten()
                .try_for_each(|row| writeln!(out, "{row}")),
            Product::Symbols => symbols::write(&self.compilation, out),
            Product::Parse => self.parse().map_or(Ok(()), |parse| write_parse(parse, out)),
            Product::Tree => self.tree().map_or(Ok(()), |tree| tree.write_text(out)),
            Product::Ast => ast::write(&self.compilation, out),
            Product::Dot => self.tree().map_or(Ok(()), |tree| tree.write_dot(out)),
            Product::Grammar => out.write_all(self.grammar().text_in(Notation::Course).as_bytes()),
            Product::Html => html::write_page(self, language, out),
        }
    }

    fn tokens(&self) -> &Tokens {
        if !self.compilation.syntax().repaired.has_changed_tokens() {
            return &self.compilation.syntax().tokens;
        }
        self.tokens.get_or_init(|| {
            lex(self.compilation.source(), self.compilation.dialect(), &mut Default::default())
        })
    }

    fn grammar(&self) -> &GrammarFile {
        self.grammar.get_or_init(|| own_grammar(self.compilation.dialect()))
    }

    fn parse(&self) -> Option<&Parse> {
        let by_own_grammar =
            || parse_by_own_grammar(self.grammar(), self.compilation.dialect(), self.tokens().list.items());
        self.parse.get_or_init(by_own_grammar).as_ref()
    }

    fn tree(&self) -> Option<LabelledTree<'_>> {
        let program = Some((self.compilation.source(), self.tokens().list.items()));
        let grammar = &self.grammar().grammar;
        let tree = self.tree.get_or_init(|| Some(self.parse()?.tree(grammar))).as_ref()?;
        Some(LabelledTree { tree, grammar, program })
    }
}

pub(crate) fn write_parse(parse: &Parse, out: &mut dyn Write) -> io::Result<()> {
    write!(out, "{}", if parse.direction == Direction::TopDown { "Descendente" } else { "Ascendente" })?;
    parse.productions.iter().try_for_each(|production| write!(out, " {}", production.0 + 1))?;
    writeln!(out)
}
