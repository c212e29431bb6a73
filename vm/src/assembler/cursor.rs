//! Reading assembly word by word.

use asm_spec::literal::{StringError, parse_float};
use asm_spec::text::is_blank;
use asm_spec::{Rule, Type};
use myjs_console::closest;

use crate::code::Span;
use crate::refusal::{Fault, quoted};

#[derive(Clone, Copy)]
pub(super) struct Word<'text> {
    pub(super) text: &'text str,
    pub(super) span: Span,
}

impl<'text> Word<'text> {
    /// The word, if it can be a label or the name of a variable.
    pub(super) fn as_name(self) -> Result<Word<'text>, Fault> {
        let is_part = |byte: u8| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'.' | b'$');
        match self.text.as_bytes() {
            [first, rest @ ..]
                if (first.is_ascii_alphabetic() || *first == b'_') && rest.iter().copied().all(is_part) =>
            {
                Ok(self)
            }
            _ => Err(Fault::new(Rule::Syntax, self.span, format!("{} is not a name", quoted(self.text)))
                .label("a name is a letter or `_`, then letters, digits, `_`, `.` and `$`")),
        }
    }

    pub(super) fn as_type(self) -> Result<Type, Fault> {
        Type::from_name(self.text).ok_or_else(|| {
            let meant = if self.text == "boolean" {
                Some("bool")
            } else {
                closest(self.text, Type::ALL.map(Type::name))
            };
            Fault::new(Rule::Syntax, self.span, format!("{} is not a type", quoted(self.text)))
                .label("expected `int`, `float`, `bool` or `string`")
                .did_you_mean(meant)
        })
    }

    pub(super) fn as_int(self) -> Result<i16, Fault> {
        self.text
            .parse()
            .map_err(|_| self.bad_constant("an int", "expected a whole number from -32768 to 32767"))
    }

    pub(super) fn as_float(self) -> Result<f32, Fault> {
        parse_float(self.text)
            .ok_or_else(|| self.bad_constant("a float", "expected a number within ±3.4028235e38"))
    }

    pub(super) fn as_bool(self) -> Result<bool, Fault> {
        self.text.parse().map_err(|_| self.bad_constant("a bool", "expected `true` or `false`"))
    }

    /// Digits alone: a version, a line or a displacement.
    pub(super) fn as_count(self) -> Result<u32, Fault> {
        parse_count(self.text).ok_or_else(|| {
            Fault::new(
                Rule::Syntax,
                self.span,
                format!("expected a number from 0 to 4294967295, found {}", quoted(self.text)),
            )
        })
    }

    fn bad_constant(self, what: &str, expected: &str) -> Fault {
        Fault::new(Rule::Constant, self.span, format!("{} is not {what}", quoted(self.text))).label(expected)
    }
}

pub(super) fn parse_count(digits: &str) -> Option<u32> {
    digits.parse().ok().filter(|_| !digits.starts_with('+'))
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

    pub(super) fn is_at_end(&self) -> bool {
        self.offset == self.text.len()
    }

    pub(super) fn after_last_word(&self) -> Span {
        Span::new(self.last_end, self.last_end)
    }

    /// Passes whatever is left of the line, and its line end.
    #[inline]
    pub(super) fn next_line(&mut self) {
        let rest = &self.text.as_bytes()[self.offset..];
        self.offset += match rest {
            [b'\n', ..] => 1,
            _ => memchr::memchr(b'\n', rest).map_or(rest.len(), |length| length + 1),
        };
    }

    /// The next word of the line, or `None` at a comment or the line's end.
    #[inline]
    pub(super) fn word(&mut self) -> Option<Word<'text>> {
        self.skip_blanks();
        let start = self.offset;
        let bytes = self.text.as_bytes();
        let mut end = start;
        loop {
            match bytes.get(end) {
                Some(b'!'..=b':' | b'<'..=b'~') => end += 1,
                None | Some(b' ' | b'\n' | b';') => break,
                Some(_) => match self.text[end..].chars().next() {
                    Some(character) if !is_blank(character) => end += character.len_utf8(),
                    _ => break,
                },
            }
        }
        if end == start {
            return None;
        }
        (self.offset, self.last_end) = (end, end);
        Some(Word { text: &self.text[start..end], span: Span::new(start, end) })
    }

    /// The next word, which must be there. `what` describes it.
    #[inline]
    pub(super) fn expect(&mut self, what: &str) -> Result<Word<'text>, Fault> {
        self.word()
            .ok_or_else(|| Fault::new(Rule::Syntax, self.after_last_word(), format!("expected {what}")))
    }

    #[inline]
    pub(super) fn expect_line_end(&mut self) -> Result<(), Fault> {
        if self.text.as_bytes().get(self.offset) == Some(&b'\n') {
            return Ok(());
        }
        self.word().map_or(Ok(()), |extra| {
            Err(Fault::new(Rule::Syntax, extra.span, format!("unexpected {}", quoted(extra.text)))
                .label("expected the end of the line, or `;` and a comment"))
        })
    }

    pub(super) fn string(&mut self, parse: StringParser) -> Result<String, Fault> {
        self.skip_blanks();
        let rest = &self.text[self.offset..];
        let (text, after) = parse(rest).map_err(|error| {
            let span =
                Span::new(self.offset, self.offset + rest.lines().next().unwrap_or("").trim_end().len());
            Fault::new(Rule::Constant, span, error.to_string())
        })?;
        self.offset = self.text.len() - after.len();
        self.last_end = self.offset;
        Ok(text)
    }

    #[inline]
    fn skip_blanks(&mut self) {
        let bytes = self.text.as_bytes();
        loop {
            match bytes.get(self.offset) {
                Some(b' ') => self.offset += 1,
                None | Some(b'!'..=b'~' | b'\n') => return,
                Some(_) => match self.text[self.offset..].chars().next() {
                    Some(character) if is_blank(character) => self.offset += character.len_utf8(),
                    _ => return,
                },
            }
        }
    }
}
