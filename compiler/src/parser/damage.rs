//! Which parts of a repaired program the checker must not complain about.

use rustc_hash::FxHashSet;

use crate::lexer::kind::TokenKind;
use crate::lexer::{Name, Origin, Token, TokenId};

/// Empty for a program that needed no repair.
#[derive(Debug, Default)]
pub(crate) struct Damage {
    /// For each token, whether it is in a clause that was repaired by guessing.
    tokens: Vec<bool>,
    /// Names whose declarations the repair may have lost or misread.
    names: FxHashSet<Name>,
    /// Where the first variable was declared whose name had to be invented. Any later unknown name may be that one.
    nameless_variable: Option<TokenId>,
    /// The same for a function.
    nameless_function: Option<TokenId>,
}

impl Damage {
    /// `names` are those of the tokens that the repair dropped.
    pub(super) fn assess(tokens: &[Token], names: FxHashSet<Name>) -> Self {
        let mut damage = Self { names, ..Self::default() };
        // A reserved word that is used as a name more than once is no slip for some other name.
        let invented_names: Vec<Name> = tokens
            .iter()
            .filter(|token| token.origin == Origin::Invented && token.name() != Name::UNKNOWN)
            .map(|token| token.name())
            .collect();
        let is_meant = |token: &Token| {
            token.name() != Name::UNKNOWN
                && invented_names.iter().filter(|&&name| name == token.name()).nth(1).is_some()
        };
        for clause in tokens.split_inclusive(|token| token.kind.ends_clause()) {
            let start = TokenId::new(damage.tokens.len());
            let is_damaged = clause.iter().any(|token| token.is_suspect || token.origin == Origin::Doubtful);
            damage.tokens.extend(clause.iter().map(|_| is_damaged));
            if !is_damaged {
                continue;
            }
            // What is called is not being declared.
            let uncalled =
                clause.windows(2).filter(|pair| pair[1].kind != TokenKind::LParen || pair[1].is_suspect);
            damage.names.extend(uncalled.map(|pair| pair[0].name()));
            let invented = clause.iter().position(|token| {
                (token.kind, token.origin) == (TokenKind::Id, Origin::Invented) && !is_meant(token)
            });
            match (clause[0].kind, invented) {
                (TokenKind::Func, Some(1 | 2)) => _ = damage.nameless_function.get_or_insert(start),
                (
                    TokenKind::Func | TokenKind::Let | TokenKind::For | TokenKind::Float | TokenKind::Bool,
                    Some(_),
                ) => _ = damage.nameless_variable.get_or_insert(start),
                _ => {}
            }
        }
        if !damage.tokens.contains(&true) {
            damage.tokens.clear();
        }
        damage
    }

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
