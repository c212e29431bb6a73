//! Reading words and lines.

use std::borrow::Cow;
use std::io::{BufRead, ErrorKind};
use std::num::IntErrorKind;

use asm_spec::MAX_STRING_CHARACTERS;
use myjs_console::clipped;

use super::Cause;
use super::output::Output;
use super::utf16::Transcoder;

/// No word or line is read past this many bytes, so that endless input cannot fill the memory.
const LONGEST_PIECE: usize = 4096;
const BYTE_ORDER_MARK: &[u8] = b"\xef\xbb\xbf";

/// Input that is not what the program asked for.
#[derive(Clone, Debug, thiserror::Error)]
pub(crate) enum BadInput {
    #[error("expected {0} in the input, but the input has ended")]
    Ended(&'static str),
    #[error("expected {0} in the input, but found `{word}`", word = clipped(.1, 40))]
    NotANumber(&'static str, String),
    #[error("the input `{}` is out of range: an int is from -32768 to 32767", clipped(.0, 40))]
    IntOutOfRange(String),
    #[error("the input `{}` is out of range: a float is within ±3.4028235e+38", clipped(.0, 40))]
    FloatOutOfRange(String),
    #[error("the input line `{}` is too long: a string holds at most {MAX_STRING_CHARACTERS} characters", clipped(.0, 40))]
    LineTooLong(String),
}

pub(super) struct Input<'io> {
    source: Transcoder<'io>,
    /// How many bytes `source` is known to hold, and so can give without waiting.
    buffered: usize,
    is_at_start: bool,
    /// The last line ended in CR, so an LF that comes next is part of that line end.
    is_after_cr: bool,
    piece: Vec<u8>,
}

impl<'io> Input<'io> {
    pub(super) fn new(source: &'io mut dyn BufRead) -> Self {
        Self {
            source: Transcoder::new(source),
            buffered: 0,
            is_at_start: true,
            is_after_cr: false,
            piece: Vec::new(),
        }
    }

    pub(super) fn int(&mut self, pending: &mut Output<'_>) -> Result<i16, Cause> {
        let word = self.word("an int", pending)?;
        word.parse::<i16>().map_err(|error| {
            let is_number = word.bytes().skip(1).all(|byte| byte.is_ascii_digit());
            Cause::BadInput(match error.kind() {
                IntErrorKind::PosOverflow | IntErrorKind::NegOverflow if is_number => {
                    BadInput::IntOutOfRange(word.into())
                }
                _ => BadInput::NotANumber("an int", word.into()),
            })
        })
    }

    pub(super) fn float(&mut self, pending: &mut Output<'_>) -> Result<f32, Cause> {
        let word = self.word("a float", pending)?;
        // Rust would also take `inf` and `NaN`, which have no digits.
        let has_digits = word.bytes().any(|byte| byte.is_ascii_digit());
        match word.replacen(',', ".", 1).parse::<f32>() {
            Ok(value) if value.is_finite() => Ok(value),
            Ok(_) if has_digits => Err(Cause::BadInput(BadInput::FloatOutOfRange(word.into()))),
            _ => Err(Cause::BadInput(BadInput::NotANumber("a float", word.into()))),
        }
    }

    pub(super) fn line(&mut self, pending: &mut Output<'_>) -> Result<Cow<'_, str>, Cause> {
        self.take_piece(is_line_end, pending)?;
        let is_ended = self.piece.len() <= LONGEST_PIECE && self.take_line_end(pending)?;
        let line = decoded(&self.piece);
        if line.is_empty() && !is_ended {
            Err(Cause::BadInput(BadInput::Ended("a line")))
        } else if line.chars().count() > MAX_STRING_CHARACTERS {
            Err(Cause::BadInput(BadInput::LineTooLong(line.into())))
        } else {
            Ok(line)
        }
    }

    fn word(&mut self, what: &'static str, pending: &mut Output<'_>) -> Result<Cow<'_, str>, Cause> {
        let is_space = |byte| is_blank(byte) || is_line_end(byte);
        self.piece.clear();
        // Twice at most: the first word of all may be just a byte-order mark.
        while self.piece.is_empty() {
            if self.skip_while(is_space, pending)?.is_none() {
                return Err(Cause::BadInput(BadInput::Ended(what)));
            }
            self.take_piece(is_space, pending)?;
        }
        if self.piece.len() > LONGEST_PIECE {
            return Err(Cause::BadInput(BadInput::NotANumber(what, decoded(&self.piece).into())));
        }
        self.skip_while(is_blank, pending)?;
        self.take_line_end(pending)?;
        Ok(decoded(&self.piece))
    }

    /// Fills `piece` with the bytes before the next that `is_end`.
    fn take_piece(&mut self, is_end: impl Fn(u8) -> bool, pending: &mut Output<'_>) -> Result<(), Cause> {
        self.piece.clear();
        while self.piece.len() <= LONGEST_PIECE && self.peek(pending)?.is_some_and(|byte| !is_end(byte)) {
            let bytes = self.source.fill_buf().map_err(Cause::InputFailed)?;
            let length = bytes.iter().take(LONGEST_PIECE).take_while(|&&byte| !is_end(byte)).count();
            self.piece.extend_from_slice(&bytes[..length]);
            self.consume(length);
        }
        if std::mem::take(&mut self.is_at_start) && self.piece.starts_with(BYTE_ORDER_MARK) {
            self.piece.drain(..BYTE_ORDER_MARK.len());
        }
        Ok(())
    }

    /// Gives the first byte that is not passed over.
    fn skip_while(
        &mut self,
        is_passed: impl Fn(u8) -> bool,
        pending: &mut Output<'_>,
    ) -> Result<Option<u8>, Cause> {
        loop {
            match self.peek(pending)? {
                Some(byte) if is_passed(byte) => self.consume(1),
                next => return Ok(next),
            }
        }
    }

    /// Says whether there was one.
    fn take_line_end(&mut self, pending: &mut Output<'_>) -> Result<bool, Cause> {
        let Some(end) = self.peek(pending)?.filter(|&byte| is_line_end(byte)) else { return Ok(false) };
        self.consume(1);
        self.is_after_cr = end == b'\r';
        Ok(true)
    }

    /// The next byte. Before waiting for it, shows the output that is pending: it may be the prompt.
    fn peek(&mut self, pending: &mut Output<'_>) -> Result<Option<u8>, Cause> {
        loop {
            if self.buffered == 0 {
                pending.flush().map_err(Cause::OutputFailed)?;
            }
            let next = match self.source.fill_buf() {
                Ok(bytes) => {
                    self.buffered = bytes.len();
                    bytes.first().copied()
                }
                Err(error) if error.kind() == ErrorKind::Interrupted => continue,
                Err(error) => return Err(Cause::InputFailed(error)),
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
