//! The automaton for While.

use logos::Logos;
use myjs_diagnostics::Span;

use super::Lexer;
use crate::token::TokenKind;

/// What a lexeme can look like. `logos` makes a finite automaton of these.
#[derive(Logos)]
#[logos(skip r"[ \t\r\n\x0b\x0c\u{a0}\u{2007}\u{202f}]+")]
enum Pattern {
    #[regex("[A-Za-z_][A-Za-z0-9_]*")]
    Word,
    #[regex("[0-9]+")]
    Int,
    #[regex(r"[0-9]+\.[0-9]+")]
    Float,
    #[token("#")]
    Comment,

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

pub(super) fn scan(lexer: &mut Lexer<'_>) {
    let mut automaton = Pattern::lexer(lexer.source.text());
    while let Some(pattern) = automaton.next().filter(|_| !lexer.reporter.is_full()) {
        let span = Span::from(automaton.span());
        match pattern {
            Ok(Pattern::Symbol(kind)) => lexer.push(kind, span),
            Ok(Pattern::Word) => lexer.identifier_or_keyword(automaton.slice(), span),
            Ok(Pattern::Comment) => automaton.bump(lexer.line_comment(span) - span.end()),
            Ok(Pattern::OtherAssignment) => lexer.assignment_without_arrow(span),
            Ok(Pattern::Int) => _ = lexer.int(span),
            Ok(Pattern::Float) => _ = lexer.float(span),
            Err(()) => automaton.bump(lexer.illegal(span.start()).saturating_sub(span.end())),
        }
    }
}
