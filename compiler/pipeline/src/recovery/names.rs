//! What can be told about a program's names from its tokens alone, before there is a symbol table.

use rustc_hash::FxHashMap;

use crate::token::TokenKind::*;
use crate::token::{Identifier, Token};

#[derive(Clone, Copy, Default)]
pub(super) struct Usage {
    pub(super) count: usize,
    /// The offset at which it first appears.
    pub(super) first: usize,
    /// Whether it is declared anywhere, or given a value. If not, it may be a stray word or another language's.
    pub(super) is_defined: bool,
    pub(super) is_function: bool,
}

pub(super) struct Names(FxHashMap<Identifier, Usage>);

impl Names {
    pub(super) fn new(tokens: &[Token]) -> Self {
        let mut names = FxHashMap::default();
        let kind = |at: usize| tokens.get(at).map_or(Eof, |token| token.kind);
        for (at, token) in tokens.iter().enumerate().filter(|(_, token)| token.kind == Id) {
            let usage = names
                .entry(token.identifier())
                .or_insert(Usage { first: token.span.start(), ..Usage::default() });
            let (before, after) = (kind(at.wrapping_sub(1)), kind(at + 1));
            // In `let double d` and `x: double = 1` the word stands for a type.
            let is_declared = (before.is_type() || matches!(before, Let | Func | Void | Read)) && after != Id;
            usage.count += 1;
            usage.is_defined |= is_declared || after == Assign && before != Colon;
            usage.is_function |= is_declared && (before == Func || kind(at.wrapping_sub(2)) == Func);
        }
        Self(names)
    }

    /// A token that is no name has none.
    pub(super) fn usage(&self, token: Token) -> Usage {
        self.0.get(&token.identifier()).copied().unwrap_or_default()
    }
}
