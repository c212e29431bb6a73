//! Reading assembly word by word.

use asm_spec::literal::{StringError, parse_float};
use asm_spec::text::is_blank;
use asm_spec::{Rule, Type};
use myjs_diagnostics::{Quoted, Span, closest};

use super::scan;
use crate::assembly_error::{AssemblyResult, did_you_mean, error};
use crate::messages::{AssemblyMessage as Message, Expected};

#[derive(Clone, Copy)]
pub(super) struct Word<'text> {
    pub(super) text: &'text str,
    pub(super) span: Span,
}

impl<'text> Word<'text> {
    pub(super) fn quoted(self) -> Quoted {
        Quoted::new(self.text)
    }

    /// The word, if it can be a label or the name of a variable.
    pub(super) fn as_name(self) -> AssemblyResult<Word<'text>> {
        let is_part = |byte: u8| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'.' | b'$');
        match self.text.as_bytes() {
            [first, rest @ ..]
                if (first.is_ascii_alphabetic() || *first == b'_') && rest.iter().copied().all(is_part) =>
            {
                Ok(self)
            }
            _ => {
                let error = error(Rule::Syntax, self.span, Message::NotAName { word: self.quoted() });
                Err(error.label(Message::NameSyntax).into())
            }
        }
    }

    pub(super) fn as_type(self) -> AssemblyResult<Type> {
        Type::from_name(self.text).ok_or_else(|| {
            let meant = if self.text == "boolean" {
                Some("bool")
            } else {
                closest(self.text, Type::ALL.map(Type::name))
            };
            let error = error(Rule::Syntax, self.span, Message::NotAType { word: self.quoted() });
            did_you_mean(error.label(Expected::TypeName), meant).into()
        })
    }

    pub(super) fn as_int(self) -> AssemblyResult<i16> {
        self.text
            .parse()
            .or_else(|_| self.bad_constant(Message::NotAnInt { word: self.quoted() }, Expected::IntInRange))
    }

    pub(super) fn as_float(self) -> AssemblyResult<f32> {
        let invalid = || {
            let expected =
                if self.text.parse::<f64>().is_ok() { Expected::FloatInRange } else { Expected::Float };
            self.bad_constant(Message::NotAFloat { word: self.quoted() }, expected)
        };
        parse_float(self.text).map_or_else(invalid, Ok)
    }

    pub(super) fn as_bool(self) -> AssemblyResult<bool> {
        self.text
            .parse()
            .or_else(|_| self.bad_constant(Message::NotABool { word: self.quoted() }, Expected::Bool))
    }

    /// Digits alone: a version, a line or a displacement.
    pub(super) fn as_count(self) -> AssemblyResult<u32> {
        parse_count(self.text)
            .ok_or_else(|| error(Rule::Syntax, self.span, Message::NotACount { word: self.quoted() }).into())
    }

    fn bad_constant<T>(self, message: Message, expected: Expected) -> AssemblyResult<T> {
        Err(error(Rule::Constant, self.span, message).label(expected).into())
    }
}

#[inline]
pub(super) fn parse_count(digits: &str) -> Option<u32> {
    match *digits.as_bytes() {
        [digit @ b'0'..=b'9'] => Some(u32::from(digit - b'0')),
        [b'+', ..] => None,
        _ => digits.parse().ok(),
    }
}

/// `parse_quoted` or `parse_string`.
type StringParser = fn(&str) -> Result<(String, &str), StringError>;

pub(super) struct Cursor<'text> {
    text: &'text str,
    offset: usize,
    /// The end of the last word, which is where a missing one is reported.
    last_end: usize,
}

impl<'text> Cursor<'text> {
    pub(super) fn new(text: &'text str) -> Self {
        Self { text, offset: 0, last_end: 0 }
    }

    pub(super) fn slice(&self, span: Span) -> &'text str {
        &self.text[span.range()]
    }

    pub(super) fn is_at_end(&self) -> bool {
        self.offset == self.text.len()
    }

    pub(super) fn after_last_word(&self) -> Span {
        Span::empty_at(self.last_end)
    }

    /// Skips whatever is left of the line, and its line end.
    #[inline]
    pub(super) fn next_line(&mut self) {
        let bytes = self.text.as_bytes();
        let near = scan::line_end(bytes, self.offset);
        self.offset =
            bytes[near..].iter().position(|&byte| byte == b'\n').map_or(bytes.len(), |rest| near + rest + 1);
    }

    /// The next word of the line, or `None` at a comment or the line's end.
    #[inline(always)]
    pub(super) fn word(&mut self) -> Option<Word<'text>> {
        let bytes = self.text.as_bytes();
        let mut start = scan::after_spaces(bytes, self.offset);
        let mut end = scan::after_plain_word(bytes, start);
        if !matches!(bytes.get(end), Some(b' ' | b'\n' | b';')) || end == start && bytes[end] == b' ' {
            (start, end) = self.unusual_word();
        }
        self.offset = start;
        if end == start {
            return None;
        }
        (self.offset, self.last_end) = (end, end);
        Some(Word { text: &self.text[start..end], span: Span::from(start..end) })
    }

    /// The start and end of a word that has other blanks or other characters, or is at the end of the text.
    #[inline(never)]
    fn unusual_word(&mut self) -> (usize, usize) {
        self.skip_blanks();
        let rest = &self.text[self.offset..];
        let length = rest.find(|character| is_blank(character) || matches!(character, '\n' | ';'));
        (self.offset, self.offset + length.unwrap_or(rest.len()))
    }

    /// The next word, which must be there.
    #[inline]
    pub(super) fn expect(&mut self, expected: Expected) -> AssemblyResult<Word<'text>> {
        self.word().ok_or_else(|| error(Rule::Syntax, self.after_last_word(), expected).into())
    }

    #[inline]
    pub(super) fn expect_line_end(&mut self) -> AssemblyResult<()> {
        if self.text.as_bytes().get(self.offset) == Some(&b'\n') {
            return Ok(());
        }
        self.word().map_or(Ok(()), |extra| {
            let error = error(Rule::Syntax, extra.span, Message::Unexpected { word: extra.quoted() });
            Err(error.label(Expected::LineEnd).into())
        })
    }

    pub(super) fn string(&mut self, parse: StringParser) -> AssemblyResult<String> {
        self.skip_blanks();
        let rest = &self.text[self.offset..];
        let (text, after) = parse(rest).map_err(|reason| {
            let length = rest.lines().next().unwrap_or("").trim_end().len();
            error(
                Rule::Constant,
                Span::from(self.offset..self.offset + length),
                Message::BadString { reason },
            )
        })?;
        self.offset = self.text.len() - after.len();
        self.last_end = self.offset;
        Ok(text)
    }

    fn skip_blanks(&mut self) {
        self.offset = self.text.len() - self.text[self.offset..].trim_start_matches(is_blank).len();
    }
}
