//! The colours of a program.

use myjs_diagnostics::Span;
use myjs_pipeline::token::TokenKind;

use super::{Document, Role};

impl Document {
    /// In order. Only the words that the file's own edition reserves are keywords.
    pub fn highlights(&self) -> Vec<(Span, Role)> {
        let dialect = self.compilation.dialect();
        let tokens = self.tokens().iter().filter_map(|token| {
            let role = match (token.symbol, token.kind) {
                (Some(symbol), _) => self.role_of(symbol),
                (_, TokenKind::IntLit | TokenKind::FloatLit) => Role::Number,
                (_, TokenKind::StrLit) => Role::String,
                (_, kind)
                    if kind.is_operator() && !self.text_at(token.span).starts_with(char::is_alphabetic) =>
                {
                    Role::Operator
                }
                (_, kind) if dialect.has_keyword_for(kind) => keyword_role(kind),
                _ => return None,
            };
            Some((token.span, role))
        });
        let mut all: Vec<_> =
            tokens.chain(self.comments().iter().map(|&span| (span, Role::Comment))).collect();
        all.sort_by_key(|&(span, _)| span);
        all
    }
}

pub(super) fn keyword_role(kind: TokenKind) -> Role {
    if kind.is_type() || kind == TokenKind::Void { Role::Type } else { Role::Keyword }
}
