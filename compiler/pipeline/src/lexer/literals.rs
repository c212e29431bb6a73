//! The values of number and string literals. Each method returns the offset at which the lexer goes on.

use asm_spec::MAX_STRING_CHARACTERS;
use myjs_diagnostics::Span;

use super::Lexer;
use crate::token::{Literal, Token, TokenKind};

impl Lexer<'_> {
    pub(super) fn int(&mut self, span: Span) -> usize {
        match self.source.slice(span).parse() {
            Ok(value) => self.literal(Literal::Int(value), span),
            Err(_) => self.int_too_large(span),
        }
    }

    pub(super) fn float(&mut self, span: Span) -> usize {
        match self.source.slice(span).parse::<f32>() {
            _ if !self.has_floats() => self.float_without_floats(span),
            Ok(value) if value.is_finite() => self.literal(Literal::Float(value), span),
            _ => self.float_too_large(span),
        }
    }

    /// `opening` is the string's first quote.
    pub(super) fn string(&mut self, opening: Span) -> usize {
        let quote = if self.source.slice(opening) == "'" { '\'' } else { '"' };
        let Some(closing) = closing_quote(self.source.text(), opening.end(), &[quote]) else {
            return self.unclosed_string(opening, quote);
        };
        let value = self.unescaped((opening.end()..closing.start()).into());
        let length = value.chars().count();
        if length > MAX_STRING_CHARACTERS {
            return self.string_too_long(opening.to(closing), length);
        }
        let id = self.tokens.strings.add(value);
        self.literal(Literal::String(id), opening.to(closing))
    }

    pub(super) fn has_floats(&self) -> bool {
        self.keywords.contains(&TokenKind::Float)
    }

    fn literal(&mut self, literal: Literal, span: Span) -> usize {
        self.tokens.list.add(Token::for_literal(literal, span));
        span.end()
    }

    fn unescaped(&mut self, inside: Span) -> String {
        let text = self.source.slice(inside);
        let span_at =
            |index: usize, length: usize| Span::from(inside.start() + index..inside.start() + index + length);
        if let Some((index, control)) = text.char_indices().find(|(_, character)| character.is_control()) {
            self.report_control(control, span_at(index, control.len_utf8()));
        }
        let mut value = String::with_capacity(text.len());
        let mut characters = text.char_indices().peekable();
        while let Some((index, character)) = characters.next() {
            let escaped = characters.peek().map(|&(_, next)| next).filter(|_| character == '\\');
            match escaped.map(|letter| (letter, escape(letter))) {
                Some((_, Some(meant))) => {
                    value.push(meant);
                    characters.next();
                }
                Some((letter, None)) => {
                    self.report_unknown_escape(span_at(index, 1 + letter.len_utf8()));
                    value.push(character);
                }
                None => value.push(character),
            }
        }
        value
    }
}

fn escape(letter: char) -> Option<char> {
    match letter {
        'n' => Some('\n'),
        't' => Some('\t'),
        '\\' | '"' | '\'' => Some(letter),
        _ => None,
    }
}

/// The first of `closers` from `start` on that no backslash escapes, if it is on the same line.
pub(super) fn closing_quote(text: &str, start: usize, closers: &[char]) -> Option<Span> {
    let mut is_escaped = false;
    for (index, character) in text[start..].char_indices().take_while(|&(_, character)| character != '\n') {
        if !is_escaped && closers.contains(&character) {
            return Some((start + index..start + index + character.len_utf8()).into());
        }
        is_escaped = !is_escaped && character == '\\';
    }
    None
}
