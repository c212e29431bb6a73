//! The automaton for Tiny.

use logos::Logos;
use myjs_diagnostics::Span;

use super::Lexer;
use crate::token::TokenKind;

/// What a lexeme can look like. `logos` makes a finite automaton of these.
#[derive(Logos)]
#[logos(skip r"[ \t\r\n\x0b\x0c\u{a0}\u{2007}\u{202f}]+")]
enum Pattern {
    #[regex("[A-Za-z][A-Za-z0-9_]*")]
    Word,
    #[regex(r"[0-9]+(\.[0-9]+)?([eE][+-]?[0-9]+)?")]
    Number,
    #[regex(r"[0-9]+\.|\.[0-9]+")]
    HalfFloat,

    #[token("&&", |_| TokenKind::Sep)]
    #[token(";", |_| TokenKind::Semi)]
    #[token("(", |_| TokenKind::LParen)]
    #[token(")", |_| TokenKind::RParen)]
    #[token("=", |_| TokenKind::Assign)]
    #[token("+", |_| TokenKind::Sum)]
    #[token("-", |_| TokenKind::Sub)]
    #[token("*", |_| TokenKind::Mul)]
    #[token("/", |_| TokenKind::Div)]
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
            Ok(Pattern::Number) => {
                let signed = take_sign(lexer, span);
                lexer.float(signed);
            }
            Ok(Pattern::HalfFloat) => _ = lexer.half_float(span),
            Err(()) => automaton.bump(lexer.illegal(span.start()).saturating_sub(span.end())),
        }
    }
}

/// A sign belongs to the number that it touches, but only where an operand is due: `a-1` subtracts.
fn take_sign(lexer: &mut Lexer<'_>, number: Span) -> Span {
    let before_sign = lexer.tokens.list.items().iter().rev().nth(1).map(|token| token.kind);
    let follows_operand = before_sign.is_some_and(TokenKind::ends_operand);
    let sign = lexer.tokens.list.pop_if(|last| {
        let is_sign = matches!(lexer.source.slice(last.span), "+" | "-");
        is_sign && !follows_operand && last.span.end() == number.start()
    });
    sign.map_or(number, |sign| sign.span.to(number))
}
