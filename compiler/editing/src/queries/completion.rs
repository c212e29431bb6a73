//! The words that can be typed at a place.

use myjs_diagnostics::Span;
use myjs_pipeline::dialect::editions::Order;
use myjs_pipeline::token::TokenKind;

use super::highlight::keyword_role;
use super::{Document, Role};

/// A word to offer.
#[derive(Debug, PartialEq, Eq)]
pub struct Completion {
    /// The word.
    pub word: String,
    /// What it is.
    pub role: Role,
    /// A name's declaration.
    pub detail: Option<String>,
}

impl Document {
    /// The names in scope, and then the edition's keywords. The editor filters them by what has been typed.
    pub fn completions(&self, offset: usize) -> Vec<Completion> {
        if self.is_in_comment_or_literal(offset) {
            return Vec::new();
        }
        let mut before = self.tokens_before(offset).iter().rev();
        let is_being_typed =
            |span: Span| span.end() == offset && self.text_at(span).starts_with(char::is_alphabetic);
        let previous = before.find(|token| !is_being_typed(token.span)).map(|token| token.kind);
        let declares = |order| match order {
            Order::TypeFirst => self.keywords(|kind| {
                kind.is_type() || (kind, previous) == (TokenKind::Void, Some(TokenKind::Func))
            }),
            Order::NameFirst => Vec::new(),
        };
        match (previous, self.compilation.dialect().edition()) {
            (Some(TokenKind::Let), Some(edition)) => declares(edition.variable),
            (Some(TokenKind::Func), Some(edition)) => declares(edition.function),
            // What follows a type is a new name, or a sign.
            (Some(kind), _) if kind.is_type() || kind == TokenKind::Void => Vec::new(),
            _ => self.names(offset).chain(self.keywords(|_| true)).collect(),
        }
    }

    fn names(&self, offset: usize) -> impl Iterator<Item = Completion> {
        self.visible_at(offset).into_iter().map(|(name, symbol)| Completion {
            word: name.to_owned(),
            role: self.role_of(symbol),
            detail: self.declaration_text(symbol),
        })
    }

    fn keywords(&self, is_wanted: impl Fn(TokenKind) -> bool) -> Vec<Completion> {
        let dialect = self.compilation.dialect();
        let is_usual_word =
            |word: &str, kind| word == dialect.spelling(kind) && word.starts_with(char::is_alphabetic);
        let keywords =
            dialect.keywords().filter(|&(word, kind)| is_wanted(kind) && is_usual_word(word, kind));
        keywords
            .map(|(word, kind)| Completion { word: word.to_owned(), role: keyword_role(kind), detail: None })
            .collect()
    }

    fn is_in_comment_or_literal(&self, offset: usize) -> bool {
        let literals = self.tokens().iter().filter(|token| {
            matches!(token.kind, TokenKind::StrLit | TokenKind::IntLit | TokenKind::FloatLit)
        });
        let mut spans = self.comments().iter().copied().chain(literals.map(|token| token.span));
        spans.any(|span| {
            span.start() < offset
                && (offset < span.end() || offset == span.end() && !self.text_at(span).ends_with("*/"))
        })
    }
}
