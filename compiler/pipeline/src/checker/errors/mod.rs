//! Explains each broken rule: the places to show, the likely cause, and a fix if there is one.
//!
//! This is also where the checker keeps quiet about code that error recovery had to guess at.

mod calls;
mod control_flow;
mod likely_mistakes;
mod names;
mod type_hints;
mod types;

use asm_spec::Type;
use myjs_diagnostics::{Quoted, Span};
use rustc_hash::{FxHashMap, FxHashSet};

use super::Checker;
use crate::ast::ExpressionId;
use crate::messages::{Diagnostic, Spelling};
use crate::token::{Identifier, Origin, TokenId};

/// What the checker remembers only to give better messages.
#[derive(Default)]
pub(super) struct Hints {
    /// Identifiers that were declared twice, so that a use may mean either declaration.
    redeclared: FxHashSet<Identifier>,
    /// Where each function's name is in its header. It is made when a call first finds no function.
    headers: Option<FxHashMap<Identifier, TokenId>>,
    /// How many identifiers have been compared in search of misspellings.
    spellings_compared: usize,
}

impl Checker<'_> {
    /// Whether the token is in a clause that error recovery guessed at.
    pub(super) fn is_guessed(&self, token: TokenId) -> bool {
        self.syntax.repaired.covers(token)
    }

    /// Whether a literal stands for text that may have had another type.
    pub(super) fn is_guessed_literal(&self, token: TokenId) -> bool {
        matches!(self.syntax.tokens.list[token].origin, Origin::Doubtful | Origin::Invented)
    }

    /// Whether error recovery may have dropped the declaration of this variable.
    pub(super) fn may_have_lost_its_declaration(&self, token: TokenId) -> bool {
        self.syntax.repaired.may_hide_variable(self.identifier(token), token)
    }

    /// Reports something about the code at `token`, unless that code is a guess.
    fn report(&mut self, token: TokenId, diagnostic: Diagnostic) {
        if !self.is_guessed(token) {
            self.reporter.report(diagnostic);
        }
    }

    fn token_span(&self, token: TokenId) -> Span {
        self.syntax.tokens.list[token].span
    }

    fn expression_span(&self, expression: ExpressionId) -> Span {
        self.syntax.tree.expressions[expression].extent.span(&self.syntax.tokens.list)
    }

    fn quoted(&self, token: TokenId) -> Quoted {
        Quoted::new(self.syntax.source.slice(self.token_span(token)))
    }

    fn type_name(&self, ty: Type) -> Spelling {
        self.syntax.dialect.type_name(ty)
    }
}
