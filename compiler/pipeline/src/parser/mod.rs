//! The parser: from tokens to a syntax tree.
//!
//! It is SLR(1). `tables` come from the files in `grammars/`, `driver` shifts and reduces, and `builder` makes a node
//! at each reduction. It stops at the first error, and leaves the rest to `recovery`.

mod builder;
mod driver;
pub(crate) mod tables;
mod unit_chains;

use myjs_grammar::Grammar;

use self::builder::Builder;
pub(crate) use self::builder::MAX_NESTING;
use self::tables::Tables;
use crate::ast::Tree;
use crate::dialect::Dialect;
use crate::token::{TokenId, Tokens};

#[derive(Clone, Copy, Debug)]
pub(crate) enum ParseError {
    /// The tokens are no sentence of the grammar.
    Syntax,
    /// The block that starts here has more than [`MAX_NESTING`] levels.
    NestedTooDeep(TokenId),
}

pub(crate) fn parse(dialect: Dialect, tokens: &Tokens) -> Result<Tree, ParseError> {
    let mut builder = Builder::new(&tokens.list);
    if !driver::drive(Tables::of(dialect), tokens.list.items(), |reduction| builder.reduce(reduction)) {
        return Err(ParseError::Syntax);
    }
    builder.finish().map_err(ParseError::NestedTooDeep)
}

/// The grammar that the parser for `dialect` is made from.
pub fn grammar(dialect: Dialect) -> Grammar {
    Tables::of(dialect).grammar(dialect)
}
