//! Resolves names, checks types and fills the symbol table.
//!
//! After an error, what depends on it has the type `Unknown`, which fits everywhere, so one mistake gives one message.

mod calls;
mod expressions;
mod functions;
mod mismatches;
mod scopes;
mod statements;

use asm_spec::Type;

use self::functions::Enclosing;
use self::scopes::Scopes;
use crate::ast::ExpressionId;
use crate::diagnostic::{Diagnostic, Sink, quoted};
use crate::lexer::TokenId;
use crate::parser::Syntax;
use crate::source::Span;
use crate::symbols::{Inferred, Meanings, SymbolTable};

pub(crate) fn check(syntax: &Syntax<'_>, sink: &mut Sink) -> SymbolTable {
    let table = SymbolTable {
        meanings: Meanings::new(syntax.tokens.list.len()),
        types: vec![Inferred::Unknown; syntax.tree.expressions.len()],
        ..SymbolTable::default()
    };
    let mut checker =
        Checker { syntax, table, scopes: Scopes::new(syntax), function: None, breaks: Vec::new(), sink };
    syntax.with_room_to_recurse(|| checker.statements(&syntax.tree.items));
    checker.table
}

struct Checker<'a> {
    syntax: &'a Syntax<'a>,
    table: SymbolTable,
    scopes: Scopes,
    function: Option<Enclosing<'a>>,
    /// For each enclosing loop and `switch`, whether a `break` leaves it.
    breaks: Vec<bool>,
    sink: &'a mut Sink,
}

impl Checker<'_> {
    /// Reports something about the code at `token`, unless that code is partly the parser's guess.
    fn report(&mut self, token: TokenId, diagnostic: Diagnostic) {
        if !self.syntax.damage.covers(token) {
            self.sink.report(diagnostic);
        }
    }

    fn token_span(&self, token: TokenId) -> Span {
        self.syntax.tokens.list[token].span
    }

    fn first_token(&self, expression: ExpressionId) -> TokenId {
        self.syntax.tree.expressions[expression].extent.first
    }

    fn expression_span(&self, expression: ExpressionId) -> Span {
        self.syntax.tree.expressions[expression].extent.span(&self.syntax.tokens.list)
    }

    /// A token as it was written, for a message.
    fn quoted(&self, token: TokenId) -> String {
        quoted(self.syntax.source.slice(self.token_span(token)))
    }

    fn type_name(&self, ty: Type) -> String {
        format!("`{}`", self.syntax.dialect.type_name(ty))
    }

    fn describe(&self, inferred: Inferred) -> String {
        match inferred {
            Inferred::Value(ty) => self.type_name(ty),
            Inferred::Void | Inferred::Unknown => "no value".to_owned(),
        }
    }
}
