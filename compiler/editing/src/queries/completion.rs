//! The words that can be typed at a place.

use std::collections::BTreeMap;

use myjs_pipeline::dialect::editions::Order;
use myjs_pipeline::token::TokenKind::{self, Colon, Do, Else, For, Func, Id, LParen, Let, RParen, Void};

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
        let mut before = self.tokens_before(offset);
        if let [earlier @ .., typed] = before
            && typed.span.end() == offset
            && self.text_at(typed.span).starts_with(char::is_alphabetic)
        {
            before = earlier;
        }
        let Some(edition) = self.compilation.dialect().edition() else {
            // Tiny and While have one scope. While declares nothing, so its names count even in text that does not parse.
            let names: BTreeMap<_, _> = before
                .iter()
                .filter(|token| token.kind == Id)
                .map(|token| (self.text_at(token.span), token.symbol))
                .collect();
            let names = names.into_iter().map(|(name, symbol)| Completion {
                word: name.to_owned(),
                role: Role::Variable,
                detail: symbol.and_then(|symbol| self.declaration_text(symbol)),
            });
            return names.chain(self.keywords(|_| true)).collect();
        };
        let clause = before.rsplit(|token| token.kind.ends_clause()).next().unwrap_or_default();
        let has = |kind| clause.iter().any(|token| token.kind == kind);
        let types = || self.keywords(|kind| kind.is_type() || kind == Void && has(Func));
        let types_if = |order, wanted| if order == wanted { types() } else { Vec::new() };
        let words = match clause.iter().map(|token| token.kind).collect::<Vec<_>>()[..] {
            [.., Let] => return types_if(edition.variable, Order::TypeFirst),
            [.., Let, Id] => return types_if(edition.variable, Order::NameFirst),
            [.., Func] => return types_if(edition.function, Order::TypeFirst),
            // What follows a type is a new name, or a sign.
            [.., last] if last.is_type() || last == Void => return Vec::new(),
            _ if has(Func) => return types(),
            [] | [.., RParen | Colon | Else | Do] => self.keywords(|kind| !kind.is_type() && kind != Void),
            [.., For, LParen] => self.keywords(|kind| kind == Let),
            // A new line may well start a statement, after one that lacks its `;`.
            [.., last] if last.ends_operand() => self.keywords(TokenKind::starts_statement),
            _ => self.keywords(TokenKind::is_literal),
        };
        self.names(offset).chain(words).collect()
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
