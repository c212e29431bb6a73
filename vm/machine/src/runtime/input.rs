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

    pub(super) fn int(&mut self, output: &mut Output<'_>) -> Result<i16, Trap> {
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
