//! Reads words and lines.
//!
//! A read that fails because the source has no bytes yet can be tried again. It continues where it stopped.

use std::borrow::Cow;
use std::io::{BufRead, ErrorKind};
use std::num::IntErrorKind;

use asm_spec::{MAX_STRING_CHARACTERS, Type};
use myjs_diagnostics::Quoted;

use super::output::Output;
use super::trap::Trap;
use super::utf16::Transcoder;
use crate::messages::Problem;

/// A token is a word or a line. One of more bytes than this is an error.
const LONGEST_TOKEN: usize = 4096;
/// No token is read past this many bytes, so that endless input cannot fill the memory.
const MAX_BYTES_READ: usize = 2 * LONGEST_TOKEN;
const BYTE_ORDER_MARK: &[u8] = b"\xef\xbb\xbf";

/// How far the current read has got.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    Start,
    InToken,
    AfterToken,
}

pub(super) struct Input<'io> {
    source: Transcoder<'io>,
    /// How many bytes `source` is known to hold, and so can give without waiting.
    buffered: usize,
    is_at_start: bool,
    /// The last line ended in CR, so an LF that comes next is part of that line end.
    is_after_cr: bool,
    stage: Stage,
    token: Vec<u8>,
}

impl<'io> Input<'io> {
    pub(super) fn new(source: Box<dyn BufRead + 'io>) -> Self {
        Self {
            source: Transcoder::new(source),
            buffered: 0,
            is_at_start: true,
            is_after_cr: false,
            stage: Stage::Start,
            token: Vec::new(),
        }
    }

    #[inline]
    pub(super) fn int(&mut self, output: &mut Output<'_>) -> Result<i16, Trap> {
        self.buffered_int().map_or_else(|| self.any_int(output), Ok)
    }

    /// The usual case, done in place: a right int, and the byte after its blanks, are in the buffer already.
    #[inline]
    fn buffered_int(&mut self) -> Option<i16> {
        if self.buffered == 0 || self.stage != Stage::Start || self.is_at_start {
            return None;
        }
        let bytes = self.source.fill_buf().ok()?;
        let start = bytes.iter().position(|&byte| !is_blank(byte) && !is_line_end(byte))?;
        let (value, length) = leading_int(&bytes[start..])?;
        let blanks = bytes[start + length..].iter().position(|&byte| !is_blank(byte))?;
        let next = bytes[start + length + blanks];
        if blanks == 0 && !is_line_end(next) {
            return None;
        }
        self.consume(start + length + blanks + usize::from(is_line_end(next)));
        self.is_after_cr = next == b'\r';
        Some(value)
    }

    #[inline(never)]
    fn any_int(&mut self, output: &mut Output<'_>) -> Result<i16, Trap> {
        let word = self.word(Type::Int, output)?;
        word.parse::<i16>().map_err(|error| {
            let is_number = word.bytes().skip(1).all(|byte| byte.is_ascii_digit());
            Trap::Program(match error.kind() {
                IntErrorKind::PosOverflow | IntErrorKind::NegOverflow if is_number => {
                    Problem::IntOutOfRange { word: Quoted::new(&word) }
                }
                _ => not_a_number(Type::Int, &word),
            })
        })
    }

    pub(super) fn float(&mut self, output: &mut Output<'_>) -> Result<f32, Trap> {
        let word = self.word(Type::Float, output)?;
        // Rust would also accept `inf` and `NaN`, which have no digits.
        let has_digits = word.bytes().any(|byte| byte.is_ascii_digit());
        match word.replacen(',', ".", 1).parse::<f32>() {
            Ok(value) if value.is_finite() => Ok(value),
            Ok(_) if has_digits => Err(Problem::FloatOutOfRange { word: Quoted::new(&word) }.into()),
            _ => Err(not_a_number(Type::Float, &word).into()),
        }
    }

    pub(super) fn line(&mut self, output: &mut Output<'_>) -> Result<Cow<'_, str>, Trap> {
        if self.stage != Stage::AfterToken {
            self.take_token(is_line_end, output)?;
        }
        let is_ended = self.token.len() <= LONGEST_TOKEN && self.take_line_end(output)?;
        self.stage = Stage::Start;
        let line = decoded(&self.token);
        if line.is_empty() && !is_ended {
            Err(Problem::EndOfInput { wanted: Type::String }.into())
        } else if line.chars().count() > MAX_STRING_CHARACTERS {
            Err(Problem::LineTooLong { line: Quoted::new(&line) }.into())
        } else {
            Ok(line)
        }
    }

    fn word(&mut self, wanted: Type, output: &mut Output<'_>) -> Result<Cow<'_, str>, Trap> {
        let is_space = |byte| is_blank(byte) || is_line_end(byte);
        while self.stage != Stage::AfterToken {
            if self.stage == Stage::Start && self.skip_while(is_space, output)?.is_none() {
                return Err(Problem::EndOfInput { wanted }.into());
            }
            self.take_token(is_space, output)?;
            // The first word of all may have been just a byte-order mark.
            if self.token.is_empty() {
                self.stage = Stage::Start;
            }
        }
        if self.token.len() > LONGEST_TOKEN {
            return Err(not_a_number(wanted, &decoded(&self.token)).into());
        }
        self.skip_while(is_blank, output)?;
        self.take_line_end(output)?;
        self.stage = Stage::Start;
        Ok(decoded(&self.token))
    }

    /// Fills `token` with the bytes up to the first that `is_end`.
    fn take_token(&mut self, is_end: impl Fn(u8) -> bool, output: &mut Output<'_>) -> Result<(), Trap> {
        if std::mem::replace(&mut self.stage, Stage::InToken) == Stage::Start {
            self.token.clear();
        }
        while self.token.len() < MAX_BYTES_READ && self.peek(output)?.is_some_and(|byte| !is_end(byte)) {
            let (bytes, room) =
                (self.source.fill_buf().map_err(Trap::Input)?, MAX_BYTES_READ - self.token.len());
            let length = bytes.iter().take(room).take_while(|&&byte| !is_end(byte)).count();
            self.token.extend_from_slice(&bytes[..length]);
            self.consume(length);
        }
        if std::mem::take(&mut self.is_at_start) && self.token.starts_with(BYTE_ORDER_MARK) {
            self.token.drain(..BYTE_ORDER_MARK.len());
        }
        self.stage = Stage::AfterToken;
        Ok(())
    }

    /// Returns the first byte that is not skipped.
    fn skip_while(
        &mut self,
        is_skipped: impl Fn(u8) -> bool,
        output: &mut Output<'_>,
    ) -> Result<Option<u8>, Trap> {
        loop {
            match self.peek(output)? {
                Some(byte) if is_skipped(byte) => self.consume(1),
                next => return Ok(next),
            }
        }
    }

    /// Says whether there was one.
    fn take_line_end(&mut self, output: &mut Output<'_>) -> Result<bool, Trap> {
        let Some(end) = self.peek(output)?.filter(|&byte| is_line_end(byte)) else { return Ok(false) };
        self.consume(1);
        self.is_after_cr = end == b'\r';
        Ok(true)
    }

    /// The next byte. Before waiting for it, flushes the output, which may be a prompt.
    fn peek(&mut self, output: &mut Output<'_>) -> Result<Option<u8>, Trap> {
        loop {
            if self.buffered == 0 {
                output.flush().map_err(Trap::Output)?;
            }
            let next = match self.source.fill_buf() {
                Ok(bytes) => {
                    self.buffered = bytes.len();
                    bytes.first().copied()
                }
                Err(error) if error.kind() == ErrorKind::Interrupted => continue,
                Err(error) => return Err(Trap::Input(error)),
            };
            if !(std::mem::take(&mut self.is_after_cr) && next == Some(b'\n')) {
                return Ok(next);
            }
            self.consume(1);
        }
    }

    fn consume(&mut self, count: usize) {
        self.source.consume(count);
        self.buffered = self.buffered.saturating_sub(count);
    }
}

/// The value and the length of the sign and the digits that `bytes` start with, up to five digits.
#[inline]
fn leading_int(bytes: &[u8]) -> Option<(i16, usize)> {
    const MOST_DIGITS: usize = 5;
    let sign = usize::from(*bytes.first()? == b'-');
    let (mut magnitude, mut length) = (0, sign);
    for byte in bytes[sign..].iter().take(MOST_DIGITS).take_while(|byte| byte.is_ascii_digit()) {
        (magnitude, length) = (magnitude * 10 + i32::from(byte - b'0'), length + 1);
    }
    let value = i16::try_from(if sign == 0 { magnitude } else { -magnitude }).ok()?;
    (length > sign).then_some((value, length))
}

fn not_a_number(wanted: Type, word: &str) -> Problem {
    let word = Quoted::new(word);
    if wanted == Type::Float { Problem::NotAFloat { word } } else { Problem::NotAnInt { word } }
}

fn is_blank(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t' | 0x0b | 0x0c)
}

fn is_line_end(byte: u8) -> bool {
    matches!(byte, b'\n' | b'\r')
}

/// UTF-8 if it can be, and otherwise Windows-1252.
fn decoded(bytes: &[u8]) -> Cow<'_, str> {
    str::from_utf8(bytes)
        .map_or_else(|_| encoding_rs::WINDOWS_1252.decode_without_bom_handling(bytes).0, Cow::Borrowed)
}

#[cfg(test)]
mod tests {
    use std::io::{BufReader, sink};

    use super::*;
    use crate::runtime::Buffering;

    /// With a buffer of one byte, no int is ever read in place.
    #[test]
    fn the_size_of_the_buffer_changes_nothing() {
        const WORDS: [&str; 12] =
            ["7", "-32768", "32768", "000012", "+3", "-", "-0", "1x", "", "123456", "9-", "32767"];
        const GAPS: [&str; 6] = [" ", "\n", "\r\n", " \t\r", "\n\n", ""];
        let reads = |text: &str, capacity: usize| {
            let mut input = Input::new(Box::new(BufReader::with_capacity(capacity, text.as_bytes())));
            let output = &mut Output::new(Box::new(sink()), Buffering::Blocks, None, None);
            let ints = [(); 3].map(|()| input.int(output));
            format!("{ints:?} {:?}", input.line(output))
        };
        for (first, second) in WORDS.into_iter().flat_map(|first| WORDS.map(|second| (first, second))) {
            for (between, after) in GAPS.into_iter().flat_map(|between| GAPS.map(|after| (between, after))) {
                let text = format!("1{between}{first}{between}{second}{after}rest\n");
                for capacity in [5, 9, 100] {
                    assert_eq!(reads(&text, capacity), reads(&text, 1), "{text:?}");
                }
            }
        }
    }
}
