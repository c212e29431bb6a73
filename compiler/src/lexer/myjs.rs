//! The automaton for MyJS, in every edition.

use logos::Logos;

use super::Lexer;
use super::kind::TokenKind;
use crate::diagnostic::{Certainty, Code, Diagnostic};
use crate::source::Span;

#[derive(Logos)]
#[logos(skip r"[ \t\r\n\x0b\x0c\u{a0}\u{2007}\u{202f}]+")]
enum Piece {
    #[regex("[A-Za-z_][A-Za-z0-9_]*")]
    Word,
    #[regex("[0-9]+")]
    Int,
    #[regex(r"[0-9]+\.[0-9]+")]
    Float,
    #[regex(r"[0-9]+\.|\.[0-9]+")]
    HalfFloat,
    #[regex(r"[0-9]+(\.[0-9]+)?([A-Za-z_][A-Za-z0-9_]*|[eE][+-][0-9]+)")]
    #[regex(r"[0-9]+(\.[0-9]+){2,}")]
    MalformedNumber,
    #[regex("[\"'`“”‘’]")]
    Quote,
    #[token("//")]
    LineComment,
    #[token("/*")]
    BlockComment,
    #[regex(r"===|!==|\*\*=?|=>|[&|?#\[]|\.[A-Za-z_][A-Za-z0-9_]*")]
    Foreign,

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
}

pub(super) fn scan(lexer: &mut Lexer<'_, '_>) {
    let text = lexer.source.text();
    let mut pieces = Piece::lexer(text);
    while let Some(piece) = pieces.next() {
        let span = Span::from(pieces.span());
        // A piece that reads on by hand gives the offset at which it stopped.
        let end = match piece {
            Ok(Piece::Symbol(kind)) => {
                lexer.push(kind, span);
                continue;
            }
            Ok(Piece::Word) => {
                lexer.word(span);
                continue;
            }
            Ok(Piece::Int) => lexer.int(span),
            Ok(Piece::Float) => lexer.float(span),
            Ok(Piece::HalfFloat) => lexer.half_float(span),
            Ok(Piece::MalformedNumber) => lexer.malformed_number(span),
            Ok(Piece::Quote) => lexer.string(span),
            Ok(Piece::LineComment) => {
                text[span.end()..].find('\n').map_or(text.len(), |length| span.end() + length)
            }
            Ok(Piece::BlockComment) => block_comment(lexer, span),
            Ok(Piece::Foreign) => lexer.foreign_symbol(span),
            Err(()) => lexer.illegal(span.start()).max(span.end()),
        };
        if lexer.sink.is_full() {
            return;
        }
        pieces.bump(end - span.end());
    }
}

fn block_comment(lexer: &mut Lexer<'_, '_>, opening: Span) -> usize {
    let text = lexer.source.text();
    if let Some(length) = text[opening.end()..].find("*/") {
        return opening.end() + length + "*/".len();
    }
    let mut error = Diagnostic::new(Code::UnclosedComment, opening, "this comment is never closed")
        .label("everything from here to the end of the file is a comment");
    let line_end = lexer.source.line_around(opening.start()).just_after();
    error = if text[line_end.start()..].trim().is_empty() {
        error.replace(Certainty::Likely, "close it with `*/`", line_end, " */")
    } else {
        error.help("close it with `*/`")
    };
    lexer.sink.report(error);
    // Whatever the code now lacks may be inside the comment.
    lexer.push_illegal(opening);
    text.len()
}
