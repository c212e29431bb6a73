//! Tokens to a syntax tree, by an SLR(1) parser.

mod builder;
mod damage;
pub(crate) mod driver;
pub(crate) mod tables;

use self::builder::{Builder, MAX_NESTING};
pub(crate) use self::damage::Damage;
use self::tables::Tables;
use crate::ast::Tree;
use crate::diagnostic::{Code, Diagnostic, Sink, quoted};
use crate::dialect::Dialect;
use crate::lexer::{TokenId, Tokens};
use crate::source::Source;

/// A parsed program: what the checker and the generator read.
#[derive(Debug)]
pub(crate) struct Syntax<'source> {
    pub(crate) source: &'source Source,
    pub(crate) dialect: Dialect,
    pub(crate) tokens: Tokens<'source>,
    pub(crate) tree: Tree,
    pub(crate) damage: Damage,
}

impl<'source> Syntax<'source> {
    /// The name that a token spells.
    pub(crate) fn word(&self, token: TokenId) -> &'source str {
        self.tokens.names.word(self.tokens.list[token].name())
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

/// Always gives a tree. Where the tokens are no program, it reports why.
pub(crate) fn parse<'source>(
    source: &'source Source,
    dialect: Dialect,
    tokens: Tokens<'source>,
    sink: &mut Sink,
) -> Syntax<'source> {
    let mut builder = Builder::new(&tokens.list);
    let tree = match driver::drive(Tables::of(dialect), tokens.list.items(), |rule| builder.reduce(rule)) {
        Err(token) => {
            let span = tokens.list[token].span;
            sink.report(Diagnostic::new(
                Code::UnexpectedToken,
                span,
                format!("unexpected {}", quoted(source.slice(span))),
            ));
            Tree::default()
        }
        Ok(()) => builder.finish().unwrap_or_else(|block| {
            let message = format!("blocks nest more than {MAX_NESTING} deep");
            sink.report(
                Diagnostic::new(Code::NestedTooDeep, tokens.list[block].span, message).label("in this block"),
            );
            Tree::default()
        }),
    };
    Syntax { source, dialect, tokens, tree, damage: Damage::default() }
}
