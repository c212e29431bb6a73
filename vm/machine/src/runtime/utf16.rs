//! Input in UTF-16, as PowerShell's `>` saves it, is turned into UTF-8. Any other input passes through as it is.

use std::collections::VecDeque;
use std::io::{self, BufRead};

use asm_spec::text::utf16_of;
use encoding_rs::Decoder;

enum Encoding {
    Unknown,
    Utf16(Decoder),
    Other,
}

pub(super) struct Transcoder<'io> {
    source: Box<dyn BufRead + 'io>,
    encoding: Encoding,
    /// Bytes to give before any more are taken from `source`.
    ready: VecDeque<u8>,
}

impl<'io> Transcoder<'io> {
    pub(super) fn new(source: Box<dyn BufRead + 'io>) -> Self {
        Self { source, encoding: Encoding::Unknown, ready: VecDeque::new() }
    }

    /// As [`BufRead::fill_buf`].
    #[inline(always)]
    pub(super) fn fill_buf(&mut self) -> io::Result<&[u8]> {
        while self.ready.is_empty() || matches!(self.encoding, Encoding::Unknown) {
            if matches!(self.encoding, Encoding::Other) {
                return self.source.fill_buf();
            }
            if !self.take_chunk()? {
                break;
            }
        }
        Ok(self.ready.as_slices().0)
    }

    /// As [`BufRead::consume`].
    #[inline]
    pub(super) fn consume(&mut self, count: usize) {
        if self.ready.is_empty() { self.source.consume(count) } else { drop(self.ready.drain(..count)) }
    }

    /// Detects the encoding from the next chunk of the source, or decodes that chunk. Says whether there was one.
    #[cold]
    fn take_chunk(&mut self) -> io::Result<bool> {
        let chunk = self.source.fill_buf()?;
        let length = chunk.len();
        if let Encoding::Utf16(decoder) = &mut self.encoding {
            self.ready.extend(decoded(decoder, chunk).bytes());
            self.source.consume(length);
            if length == 0 {
                self.encoding = Encoding::Other;
            }
            return Ok(length > 0);
        }
        // It waits for more bytes only after half of a byte-order mark. Otherwise a short answer to a prompt would hang.
        let start: Vec<u8> = self.ready.iter().chain(chunk).take(4).copied().collect();
        if matches!(start[..], [0xfe | 0xff]) && length > 0 {
            self.ready.extend(start);
            self.source.consume(length);
        } else if let Some(encoding) = utf16_of(&start) {
            let mut decoder = encoding.new_decoder_without_bom_handling();
            if let Some(first) = self.ready.pop_front() {
                decoded(&mut decoder, &[first]);
            }
            self.encoding = Encoding::Utf16(decoder);
        } else {
            self.encoding = Encoding::Other;
        }
        Ok(length > 0)
    }
}

/// An empty chunk is the end. Half of a character waits in the decoder for the next chunk.
fn decoded(decoder: &mut Decoder, chunk: &[u8]) -> String {
    let mut text = String::with_capacity(decoder.max_utf8_buffer_length(chunk.len()).unwrap_or_default());
    _ = decoder.decode_to_string(chunk, &mut text, chunk.is_empty());
    text
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case::little(b"\xff\xfe\xf1\0\x3d\xd8\x00\xde\n\0", "\u{feff}ñ😀\n".as_bytes())]
    #[case::big(b"\xfe\xff\0\xf1\xd8\x3d\xde\x00\0\n", "\u{feff}ñ😀\n".as_bytes())]
    #[case::cut_short(b"\xff\xfe1\x002", "\u{feff}1\u{fffd}".as_bytes())]
    #[case::half_a_mark(b"\xffes", b"\xffes")]
    #[case::only_half_a_mark(b"\xfe", b"\xfe")]
    #[case::empty(b"", b"")]
    fn chunks_of_any_size_read_the_same(
        #[case] bytes: &[u8],
        #[case] expected: &[u8],
        #[values(1, 2, 3, 99)] size: usize,
    ) {
        let source = io::BufReader::with_capacity(size, bytes);
        let (mut transcoder, mut found) = (Transcoder::new(Box::new(source)), Vec::new());
        while let Some(&byte) = transcoder.fill_buf().unwrap().first() {
            found.push(byte);
            transcoder.consume(1);
        }
        assert_eq!(found, expected);
    }
}
