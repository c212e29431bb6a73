//! The automaton for While.

use logos::Logos;

use super::Lexer;
use super::kind::TokenKind;
use crate::diagnostic::{Code, Diagnostic};
use crate::source::Span;

#[derive(Logos)]
#[logos(skip r"[ \t\r\n\x0b\x0c\u{a0}\u{2007}\u{202f}]+")]
#[logos(skip(r"#[^\n]*", allow_greedy = true))]
enum Piece {
    #[regex("[A-Za-z_][A-Za-z0-9_]*")]
    Word,
    #[regex("[0-9]+")]
    Int,
    #[regex(r"[0-9]+\.[0-9]+")]
    Float,

    #[regex(":?=")]
    OtherAssignment,

    #[token("<-", |_| TokenKind::Assign)]
    #[token("←", |_| TokenKind::Assign)]
    #[token(";", |_| TokenKind::Semi)]
    #[token("(", |_| TokenKind::LParen)]
    #[token(")", |_| TokenKind::RParen)]
    #[token("{", |_| TokenKind::LBrack)]
    #[token("}", |_| TokenKind::RBrack)]
    #[token("+", |_| TokenKind::Sum)]
    #[token("-", |_| TokenKind::Sub)]
    #[token("*", |_| TokenKind::Mul)]
    #[token("/", |_| TokenKind::Div)]
    #[token("!", |_| TokenKind::Not)]
    #[token("==", |_| TokenKind::Eq)]
    #[token("!=", |_| TokenKind::Ne)]
    #[token("<", |_| TokenKind::Lt)]
    #[token("<=", |_| TokenKind::Le)]
    #[token(">", |_| TokenKind::Gt)]
    #[token(">=", |_| TokenKind::Ge)]
    Symbol(TokenKind),
}

pub(super) fn scan(lexer: &mut Lexer<'_, '_>) {
    let mut pieces = Piece::lexer(lexer.source.text());
    while let Some(piece) = pieces.next().filter(|_| !lexer.sink.is_full()) {
        let span = Span::from(pieces.span());
        match piece {
            Ok(Piece::Symbol(kind)) => lexer.push(kind, span),
            Ok(Piece::Word) => lexer.word(span),
            Ok(Piece::OtherAssignment) => {
                let error = Diagnostic::new(
                    Code::IllegalCharacter,
                    span,
                    format!("While has no `{}`", lexer.source.slice(span)),
                );
                lexer.sink.report(error.label("an assignment is written `<-`, and a comparison `==`"));
                lexer.push_illegal(span);
            }
            Ok(Piece::Int) => _ = lexer.int(span),
            Ok(Piece::Float) => _ = lexer.float(span),
            Err(()) => pieces.bump(lexer.illegal(span.start()).saturating_sub(span.end())),
        }
    }
}
