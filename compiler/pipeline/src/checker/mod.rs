//! The checker, or semantic analysis: resolves identifiers, checks types and fills the symbol table.
//!
//! The rules are here. When one is broken, a `report_` method of `errors` explains it. What depends on the mistake
//! then has the type `Unknown`, which fits everywhere, so that one mistake gives one message.

mod calls;
mod checked_program;
mod errors;
mod expressions;
mod functions;
mod scopes;
mod statements;

pub use self::checked_program::CheckedProgram;
use self::errors::Hints;
use self::functions::Enclosing;
use self::scopes::Scopes;
use crate::reporter::Reporter;
use crate::symbols::{Bindings, Inferred, SymbolTable};
use crate::syntax::Syntax;
use crate::token::{Identifier, TokenId};

pub(crate) fn check(syntax: &Syntax, reporter: &mut Reporter) -> SymbolTable {
    let table = SymbolTable {
        bindings: Bindings::new(syntax.tokens.list.len()),
        types: vec![Inferred::Unknown; syntax.tree.expressions.len()],
        ..SymbolTable::default()
    };
    let scopes = Scopes::new(syntax.tokens.identifiers.count());
    let mut checker = Checker {
        syntax,
        table,
        scopes,
        function: None,
        breaks: Vec::new(),
        reporter,
        hints: Hints::default(),
    };
    syntax.with_room_to_recurse(|| checker.statements(&syntax.tree.items));
    checker.warn_of_likely_mistakes();
    checker.table
}

struct Checker<'a> {
    syntax: &'a Syntax,
    table: SymbolTable,
    scopes: Scopes,
    /// The function whose body is being checked.
    function: Option<Enclosing<'a>>,
    /// For each enclosing loop and `switch`, whether a `break` leaves it.
    breaks: Vec<bool>,
    reporter: &'a mut Reporter,
    hints: Hints,
}

impl Checker<'_> {
    fn identifier(&self, token: TokenId) -> Identifier {
        self.syntax.tokens.list[token].identifier()
    }
}
