//! Text to tokens. Faulty text is reported and replaced by a stand-in, so the later phases always have tokens.

mod habits;
mod illegal;
pub(crate) mod kind;
mod myjs;
mod numbers;
mod strings;
mod tiny;
mod token;
mod while_language;

use self::kind::TokenKind;
pub(crate) use self::token::{Literal, Name, Origin, Token, TokenId, Tokens};
use crate::diagnostic::{Code, Diagnostic, Sink};
use crate::dialect::{Dialect, Language};
use crate::source::{Source, Span};
use crate::source_file::too_large;

pub(crate) fn lex<'source>(source: &'source Source, dialect: Dialect, sink: &mut Sink) -> Tokens<'source> {
    let mut lexer = Lexer::new(source, dialect, sink);
    match dialect.0 {
        // A file is refused before it is decoded, which can make it three times as long. This is for other callers.
        _ if source.text().len() > 3 * Source::MAX_BYTES => lexer.sink.report(too_large()),
        _ if source.text().starts_with(".version") => {
            lexer.sink.report(
                Diagnostic::about_file(Code::NotText, "this is assembly, not a source")
                    .help("run it with `myvm`"),
            );
        }
        Language::Edition(_) => myjs::scan(&mut lexer),
        Language::Tiny => tiny::scan(&mut lexer),
        Language::While => while_language::scan(&mut lexer),
    }
    // A message about the end of the file is best shown where the code stops.
    let end = lexer.tokens.list.items().last().map_or(0, |last| last.span.end());
    lexer.push(TokenKind::Eof, Span::empty_at(end));
    lexer.tokens
}

/// What the dialects' automata share: each finds the pieces, and the methods here make tokens of them.
struct Lexer<'source, 'sink> {
    source: &'source Source,
    dialect: Dialect,
    tokens: Tokens<'source>,
    /// The reserved words are interned first, so this table, indexed by name, ends where the user's names begin.
    reserved: Vec<TokenKind>,
    sink: &'sink mut Sink,
}

impl<'source, 'sink> Lexer<'source, 'sink> {
    fn new(source: &'source Source, dialect: Dialect, sink: &'sink mut Sink) -> Self {
        let mut tokens = Tokens::new(source.text().len());
        let mut reserved = vec![TokenKind::Id];
        for (word, kind) in dialect.words() {
            tokens.names.intern(word);
            reserved.push(kind);
        }
        Self { source, dialect, tokens, reserved, sink }
    }

    fn push(&mut self, kind: TokenKind, span: Span) {
        self.tokens.list.add(Token::new(kind, span));
    }

    fn push_literal(&mut self, literal: Literal, span: Span, origin: Origin) {
        self.tokens.list.add(Token::for_literal(literal, span).with_origin(origin));
    }

    /// A name or a reserved word.
    fn word(&mut self, span: Span) {
        let name = self.tokens.names.intern(self.source.slice(span));
        self.tokens.list.add(match self.reserved.get(name.index()) {
            Some(&kind) => Token::new(kind, span),
            None => Token::for_name(name, span),
        });
    }
}
