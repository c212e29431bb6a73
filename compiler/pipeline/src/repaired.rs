//! The parts of a program that error recovery had to guess at. The checker reports nothing about them.
//!
//! A *clause* is a run of tokens that ends in `;`, `{` or `}`: a simple statement, or the header of a compound one.

use rustc_hash::FxHashSet;

use crate::token::{Identifier, Origin, Token, TokenId, TokenKind};

/// Empty for a program that needed no repair.
#[derive(Debug, Default)]
pub struct RepairedRegions {
    has_changed_tokens: bool,
    /// For each token, whether it is in a clause that was repaired by guessing.
    tokens: Vec<bool>,
    /// Names whose declarations the repair may have lost or misread.
    names: FxHashSet<Identifier>,
    /// Where the first variable was declared whose name had to be invented. Any later unknown name may be that one.
    nameless_variable: Option<TokenId>,
    /// The same for a function.
    nameless_function: Option<TokenId>,
}

impl RepairedRegions {
    /// `names` are those of the tokens that the repair dropped.
    pub(crate) fn find(tokens: &[Token], names: FxHashSet<Identifier>) -> Self {
        let mut regions = Self { has_changed_tokens: true, names, ..Self::default() };
        // A keyword that is used as a name more than once is meant as that name, and is no typo for another.
        let invented_names: Vec<Identifier> = tokens
            .iter()
            .filter(|token| token.origin == Origin::Invented && token.identifier() != Identifier::UNKNOWN)
            .map(|token| token.identifier())
            .collect();
        let is_meant = |token: &Token| {
            token.identifier() != Identifier::UNKNOWN
                && invented_names.iter().filter(|&&name| name == token.identifier()).nth(1).is_some()
        };
        for clause in tokens.split_inclusive(|token| token.kind.ends_clause()) {
            let start = TokenId::new(regions.tokens.len());
            let is_guessed = clause.iter().any(|token| token.is_suspect || token.origin == Origin::Doubtful);
            regions.tokens.extend(clause.iter().map(|_| is_guessed));
            if !is_guessed {
                continue;
            }
            // A name before `(` is being called, not declared.
            let uncalled =
                clause.windows(2).filter(|pair| pair[1].kind != TokenKind::LParen || pair[1].is_suspect);
            regions.names.extend(uncalled.map(|pair| pair[0].identifier()));
            let invented = clause.iter().position(|token| {
                (token.kind, token.origin) == (TokenKind::Id, Origin::Invented) && !is_meant(token)
            });
            match (clause[0].kind, invented) {
                (TokenKind::Func, Some(1 | 2)) => _ = regions.nameless_function.get_or_insert(start),
                (
                    TokenKind::Func | TokenKind::Let | TokenKind::For | TokenKind::Float | TokenKind::Bool,
                    Some(_),
                ) => _ = regions.nameless_variable.get_or_insert(start),
                _ => {}
            }
        }
        if !regions.tokens.contains(&true) {
            regions.tokens.clear();
        }
        regions
    }

    /// If so, the tokens are no longer those that the lexer made.
    pub fn has_changed_tokens(&self) -> bool {
        self.has_changed_tokens
    }

    /// Whether any repair was a guess.
    pub(crate) fn has_guesses(&self) -> bool {
        !self.tokens.is_empty()
    }

    pub(crate) fn covers(&self, token: TokenId) -> bool {
        self.tokens.get(token.index()) == Some(&true)
    }

    pub(crate) fn may_hide_variable(&self, name: Identifier, at: TokenId) -> bool {
        self.names.contains(&name) || self.nameless_variable.is_some_and(|declared| declared < at)
    }

    pub(crate) fn may_hide_function(&self, name: Identifier, at: TokenId) -> bool {
        self.names.contains(&name) || self.nameless_function.is_some_and(|declared| declared < at)
    }
}
