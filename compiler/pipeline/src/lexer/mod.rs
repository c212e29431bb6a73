//! The lexer: from text to tokens.
//!
//! Each family of dialects has an automaton that finds lexemes, and the methods here and in `literals` make tokens of
//! them. Text that is no token goes to `errors`, which reports it and puts a substitute in its place.

mod errors;
mod literals;
mod myjs;
mod tiny;
mod while_language;

use myjs_diagnostics::{Source, Span};

use crate::dialect::{Dialect, Family};
use crate::reporter::Reporter;
use crate::token::{Token, TokenKind, Tokens};

/// Always returns tokens, even after errors.
pub fn lex(source: &Source, dialect: Dialect, reporter: &mut Reporter) -> Tokens {
    lex_unreserving(source, dialect, &[], reporter)
}

/// The same, but the keywords of the kinds `unreserved` are ordinary names.
pub fn lex_unreserving(
    source: &Source,
    dialect: Dialect,
    unreserved: &[TokenKind],
    reporter: &mut Reporter,
) -> Tokens {
    let mut lexer = Lexer::new(source, dialect, unreserved, reporter);
    match dialect.0 {
        _ if lexer.refuses_whole_file() => {}
        Family::Edition(_) => myjs::scan(&mut lexer),
        Family::Tiny => tiny::scan(&mut lexer),
        Family::While => while_language::scan(&mut lexer),
    }
    // `Eof` stands right after the last token, which is the best place for a message about the end of the file.
    let end = lexer.tokens.list.items().last().map_or(0, |last| last.span.end());
    lexer.push(TokenKind::Eof, Span::empty_at(end));
    lexer.tokens
}

struct Lexer<'a> {
    source: &'a Source,
    dialect: Dialect,
    tokens: Tokens,
    /// Indexed by identifier. The keywords are interned first, so the table ends where the program's own names begin.
    keywords: Vec<TokenKind>,
    reporter: &'a mut Reporter,
}

impl<'a> Lexer<'a> {
    fn new(
        source: &'a Source,
        dialect: Dialect,
        unreserved: &[TokenKind],
        reporter: &'a mut Reporter,
    ) -> Self {
        let mut tokens = Tokens::new(source.text().len());
        let mut keywords = vec![TokenKind::Id];
        for (lexeme, kind) in dialect.keywords().filter(|(_, kind)| !unreserved.contains(kind)) {
            tokens.identifiers.intern(lexeme);
            keywords.push(kind);
        }
        Self { source, dialect, tokens, keywords, reporter }
    }

    fn push(&mut self, kind: TokenKind, span: Span) {
        self.tokens.list.add(Token::new(kind, span));
    }

    #[inline(always)]
    fn identifier_or_keyword(&mut self, lexeme: &str, span: Span) {
        let identifier = self.tokens.identifiers.intern(lexeme);
        self.tokens.list.add(match self.keywords.get(identifier.index()) {
            Some(&kind) => Token::new(kind, span),
            None => Token::for_identifier(identifier, span),
        });
    }

    /// Keeps the comment that starts at `opening` and runs to the end of its line. Returns the offset after it.
    fn line_comment(&mut self, opening: Span) -> usize {
        let rest = &self.source.text()[opening.start()..];
        let comment = rest.lines().next().unwrap_or(rest);
        self.comment(opening.start(), opening.start() + comment.len())
    }

    /// The same for one that runs to `*/`.
    fn block_comment(&mut self, opening: Span) -> usize {
        match self.source.text()[opening.end()..].find("*/") {
            Some(length) => self.comment(opening.start(), opening.end() + length + "*/".len()),
            None => self.unclosed_comment(opening),
        }
    }

    fn comment(&mut self, start: usize, end: usize) -> usize {
        self.tokens.comments.push((start..end).into());
        end
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;
    use crate::token::TokenId;

    #[rstest]
    #[case("myjs", "/* a */ // b\r\nx = '//' /* c\n */; // d", "/* a */|// b, , , /* c\n */, // d")]
    #[case("while", "x # a\n<- 1 # b\n# c\n", ", # a, , # b|# c")]
    fn each_token_keeps_the_comments_before_it(
        #[case] dialect: &str,
        #[case] text: &str,
        #[case] expected: &str,
    ) {
        let source = Source::new("test", text);
        let tokens = lex(&source, Dialect::named(dialect).unwrap(), &mut Reporter::default());
        let comments = (0..tokens.list.len()).map(|index| {
            let before = tokens.comments_before(TokenId::new(index)).iter();
            before.map(|&comment| source.slice(comment)).collect::<Vec<_>>().join("|")
        });
        assert_eq!(comments.collect::<Vec<_>>().join(", "), expected);
    }
}
