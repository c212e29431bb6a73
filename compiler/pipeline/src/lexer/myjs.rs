//! The automaton for MyJS, in every edition.

use logos::Logos;
use myjs_diagnostics::Span;

use super::Lexer;
use super::errors::Mistake;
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
    #[regex("[\"']")]
    Quote,
    #[token("//")]
    LineComment,
    #[token("/*")]
    BlockComment,

    #[token(";", |_| TokenKind::Semi)]
    #[token(",", |_| TokenKind::Comma)]
    #[token(":", |_| TokenKind::Colon)]
    #[token("(", |_| TokenKind::LParen)]
    #[token(")", |_| TokenKind::RParen)]
    #[token("{", |_| TokenKind::LBrack)]
    #[token("}", |_| TokenKind::RBrack)]
    #[token("=", |_| TokenKind::Assign)]
    #[token("+=", |_| TokenKind::SumAssign)]
    #[token("-=", |_| TokenKind::SubAssign)]
    #[token("*=", |_| TokenKind::MulAssign)]
    #[token("/=", |_| TokenKind::DivAssign)]
    #[token("%=", |_| TokenKind::ModAssign)]
    #[token("&=", |_| TokenKind::AndAssign)]
    #[token("|=", |_| TokenKind::OrAssign)]
    #[token("++", |_| TokenKind::Inc)]
    #[token("--", |_| TokenKind::Dec)]
    #[token("+", |_| TokenKind::Sum)]
    #[token("-", |_| TokenKind::Sub)]
    #[token("*", |_| TokenKind::Mul)]
    #[token("/", |_| TokenKind::Div)]
    #[token("%", |_| TokenKind::Mod)]
    #[token("!", |_| TokenKind::Not)]
    #[token("&&", |_| TokenKind::And)]
    #[token("||", |_| TokenKind::Or)]
    #[token("==", |_| TokenKind::Eq)]
    #[token("!=", |_| TokenKind::Ne)]
    #[token("<", |_| TokenKind::Lt)]
    #[token("<=", |_| TokenKind::Le)]
    #[token(">", |_| TokenKind::Gt)]
    #[token(">=", |_| TokenKind::Ge)]
    Symbol(TokenKind),

    // The rest are mistakes. They are matched only so that the error can say more than "illegal character".
    #[regex(r"[0-9]+\.|\.[0-9]+", |_| Mistake::HalfFloat)]
    #[regex(r"[0-9]+(\.[0-9]+)?([A-Za-z_][A-Za-z0-9_]*|[eE][+-][0-9]+)", |_| Mistake::MalformedNumber)]
    #[regex(r"[0-9]+(\.[0-9]+){2,}", |_| Mistake::MalformedNumber)]
    #[regex("[`“”‘’«]", |_| Mistake::WrongQuote)]
    #[regex(r"===|!==|\*\*=?|=>|[&|?#\[]|\.[A-Za-z_][A-Za-z0-9_]*", |_| Mistake::JavaScriptSymbol)]
    Mistake(Mistake),
}

pub(super) fn scan(lexer: &mut Lexer<'_>) {
    let text = lexer.source.text();
    let mut automaton = Pattern::lexer(text);
    while let Some(pattern) = next_pattern(&mut automaton) {
        let span = Span::from(automaton.span());
        // A string or a comment goes on past its pattern, so each of these says where the lexeme ends.
        let end = match pattern {
            Ok(Pattern::Symbol(kind)) => {
                lexer.push(kind, span);
                continue;
            }
            Ok(Pattern::Word) => {
                lexer.identifier_or_keyword(automaton.slice(), span);
                continue;
            }
            Ok(Pattern::Int) => lexer.int(span),
            Ok(Pattern::Float) => lexer.float(span),
            Ok(Pattern::Quote) => lexer.string(span),
            Ok(Pattern::LineComment) => lexer.line_comment(span),
            Ok(Pattern::BlockComment) => lexer.block_comment(span),

            Ok(Pattern::Mistake(mistake)) => lexer.mistake(mistake, span),
            Err(()) => lexer.mistake(Mistake::IllegalCharacter, span),
        };
        if lexer.reporter.is_full() {
            return;
        }
        automaton.bump(end - span.end());
    }
}

/// The automaton would skip spaces too, but it takes as long over them as over a token.
#[inline(always)]
fn next_pattern(automaton: &mut logos::Lexer<'_, Pattern>) -> Option<Result<Pattern, ()>> {
    let rest = &automaton.source().as_bytes()[automaton.span().end..];
    let blanks = rest.iter().take_while(|&&byte| byte == b' ' || byte == b'\n').count();
    if blanks > 0 {
        automaton.bump(blanks);
    }
    automaton.next()
}
