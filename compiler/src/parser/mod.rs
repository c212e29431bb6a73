//! Tokens to a syntax tree, by an SLR(1) parser.

mod builder;
mod damage;
mod driver;
mod repair;
pub(crate) mod tables;

use self::builder::{Builder, MAX_NESTING};
pub(crate) use self::damage::Damage;
use self::tables::Tables;
use crate::ast::Tree;
use crate::diagnostic::{Code, Diagnostic, Sink};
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
    /// If so, `tokens` are no longer those that the lexer made.
    pub(crate) was_repaired: bool,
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

/// Always gives a tree. Where the tokens are no program, it reports why, and the tree is that of the repaired tokens.
pub(crate) fn parse<'source>(
    source: &'source Source,
    dialect: Dialect,
    mut tokens: Tokens<'source>,
    sink: &mut Sink,
) -> Syntax<'source> {
    let mut damage = Damage::default();
    let unrepaired = build(dialect, &tokens);
    let was_repaired = unrepaired.is_none();
    let built = unrepaired.or_else(|| {
        damage = repair::repair(source, dialect, &mut tokens, sink);
        build(dialect, &tokens)
    });
    let tree = built.expect("repaired tokens are a sentence of the grammar").unwrap_or_else(|block| {
        let message = format!("blocks nest more than {MAX_NESTING} deep, which is the limit");
        sink.report(
            Diagnostic::new(Code::NestedTooDeep, tokens.list[block].span, message).label("in this block"),
        );
        Tree::default()
    });
    Syntax { source, dialect, tokens, tree, was_repaired, damage }
}

/// `None` if there is anything to report.
pub(crate) fn parse_without_repair<'source>(
    source: &'source Source,
    dialect: Dialect,
    tokens: Tokens<'source>,
) -> Option<Syntax<'source>> {
    let tree = build(dialect, &tokens)?.ok()?;
    Some(Syntax { source, dialect, tokens, tree, was_repaired: false, damage: Damage::default() })
}

/// `None` on a syntax error.
fn build(dialect: Dialect, tokens: &Tokens<'_>) -> Option<Result<Tree, TokenId>> {
    let mut builder = Builder::new(&tokens.list);
    driver::drive(Tables::of(dialect), tokens.list.items(), |rule| builder.reduce(rule))
        .then(|| builder.finish())
}
