//! The call whose arguments are being typed.

use myjs_pipeline::symbols::Symbol;
use myjs_pipeline::token::TokenKind;

use super::{Document, Signature};

/// A call that is open at the cursor.
#[derive(Debug, PartialEq, Eq)]
pub struct ActiveCall {
    /// That of the function called.
    pub signature: Signature,
    /// Which argument the cursor is in, from 0.
    pub argument: usize,
}

impl Document {
    /// The innermost call around `offset`. This reads tokens, because such a call seldom parses yet.
    pub fn active_call(&self, offset: usize) -> Option<ActiveCall> {
        let (mut depth, mut argument) = (0, 0);
        for pair in self.tokens_before(offset).windows(2).rev() {
            let (callee, token) = (pair[0], pair[1]);
            match token.kind {
                kind if kind.ends_clause() => break,
                TokenKind::RParen => depth += 1,
                TokenKind::LParen if depth > 0 => depth -= 1,
                TokenKind::Comma if depth == 0 => argument += 1,
                TokenKind::LParen if callee.kind == TokenKind::Id => {
                    let symbol = *self.visible_at(callee.span.start()).get(self.text_at(callee.span))?;
                    let Symbol::Function(id) = symbol else { break };
                    return Some(ActiveCall {
                        signature: self.signature(&self.compilation.table().functions[id])?,
                        argument,
                    });
                }
                TokenKind::LParen => argument = 0,
                _ => {}
            }
        }
        None
    }
}
