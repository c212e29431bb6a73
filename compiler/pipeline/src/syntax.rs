//! A parsed program: what the checker and the generator read.

use myjs_diagnostics::Source;

use crate::ast::Tree;
use crate::dialect::Dialect;
use crate::repaired::RepairedRegions;
use crate::token::{TokenId, Tokens};

#[derive(Debug)]
pub struct Syntax {
    pub source: Source,
    pub dialect: Dialect,
    pub tokens: Tokens,
    pub tree: Tree,
    /// Empty unless the program has syntax errors.
    pub repaired: RepairedRegions,
}

impl Syntax {
    /// The lexeme of an identifier.
    #[inline]
    pub fn lexeme(&self, token: TokenId) -> &str {
        self.tokens.identifiers.lexeme(self.tokens.list[token].identifier())
    }

    /// Runs `walk`, which recurses into blocks, on a stack that has room for it.
    pub(crate) fn with_room_to_recurse<T>(&self, walk: impl FnOnce() -> T) -> T {
        const SHALLOW: usize = 32;
        const BYTES_PER_LEVEL: usize = 16 << 10;
        if self.tree.depth <= SHALLOW {
            walk()
        } else {
            stacker::grow(self.tree.depth * BYTES_PER_LEVEL, walk)
        }
    }
}
