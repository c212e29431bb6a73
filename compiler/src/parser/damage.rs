//! Which parts of a repaired program the checker must not complain about.

use rustc_hash::FxHashSet;

use crate::lexer::{Name, TokenId};

/// Empty for a program that needed no repair.
#[derive(Debug, Default)]
pub(crate) struct Damage {
    /// For each token, whether it is in a clause that was repaired by guessing.
    pub(super) tokens: Vec<bool>,
    /// Names whose declarations the repair may have lost or misread.
    pub(super) names: FxHashSet<Name>,
    /// Where the first variable was declared whose name had to be invented. Any later unknown name may be that one.
    pub(super) nameless_variable: Option<TokenId>,
    /// The same for a function.
    pub(super) nameless_function: Option<TokenId>,
}

impl Damage {
    /// Whether the program is as it was written, but for repairs that are beyond doubt.
    pub(crate) fn is_none(&self) -> bool {
        self.tokens.is_empty()
    }

    pub(crate) fn covers(&self, token: TokenId) -> bool {
        self.tokens.get(token.index()) == Some(&true)
    }

    pub(crate) fn may_hide_variable(&self, name: Name, at: TokenId) -> bool {
        self.names.contains(&name) || self.nameless_variable.is_some_and(|declared| declared < at)
    }

    pub(crate) fn may_hide_function(&self, name: Name, at: TokenId) -> bool {
        self.names.contains(&name) || self.nameless_function.is_some_and(|declared| declared < at)
    }
}
