//! How the bytes of a source or assembly file become text.

use std::collections::HashMap;

use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};

/// What MS-DOS editors put at the end of a file.
const CONTROL_Z: char = '\u{1a}';
const BYTE_ORDER_MARK: char = '\u{feff}';

/// A file's text, and all that it takes to save it again the way it was.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Decoded {
    /// Without a byte-order mark or a closing Ctrl-Z. Line ends are as they were.
    pub text: String,
    /// How the text was stored.
    pub storage: Storage,
}

/// How a file stores its text.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Storage {
    encoding: Encoding,
    marked: bool,
    /// A closing Ctrl-Z, with any blank space after it.
    trailer: String,
    /// In a mixed file, the bytes of each line that is not UTF-8, by its text.
    stray_lines: HashMap<String, Vec<u8>>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Encoding {
    #[default]
    Utf8,
    Utf16Little,
    Utf16Big,
    Windows1252,
    /// UTF-8 with stray bytes of Windows-1252, as two editors in turn leave a file.
    Mixed,
}

/// Why a file cannot be read as text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NotText {
    /// It starts like a PDF.
    Pdf,
    /// It starts like a Word document, old or new, or like the archives that they are.
    Word,
    /// It starts like rich text.
    RichText,
    /// It holds zero bytes, and is not UTF-16.
    Binary,
    /// Its byte-order mark names an encoding that its bytes break.
    Damaged {
        /// The first line that cannot be decoded, from 1.
        line: usize,
    },
}

/// Decodes UTF-8, UTF-16 or, failing those, Windows-1252.
pub fn decode(bytes: Vec<u8>) -> Result<Decoded, NotText> {
    let mut stray_lines = HashMap::new();
    let (encoding, mut text) = match bytes[..] {
        [b'%', b'P', b'D', b'F', b'-', ..] => return Err(NotText::Pdf),
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => return Err(NotText::Word),
        [b'{', b'\\', b'r', b't', b'f', ..] => return Err(NotText::RichText),
        _ if utf16_of(&bytes) == Some(UTF_16LE) => {
            (Encoding::Utf16Little, decode_utf16(&bytes, u16::from_le_bytes)?)
        }
        _ if utf16_of(&bytes) == Some(UTF_16BE) => {
            (Encoding::Utf16Big, decode_utf16(&bytes, u16::from_be_bytes)?)
        }
        _ => decode_bytes(bytes, &mut stray_lines)?,
    };
    // A stray zero far into a text file is left for the reader to point at.
    if text.bytes().take(1024).any(|byte| byte == 0) {
        return Err(NotText::Binary);
    }
    let marked = text.starts_with(BYTE_ORDER_MARK);
    if marked {
        text.remove(0);
    }
    let filled = text.trim_end();
    let body = filled.trim_end_matches(CONTROL_Z);
    let trailer = if body.len() < filled.len() { text.split_off(body.len()) } else { String::new() };
    Ok(Decoded { text, storage: Storage { encoding, marked, trailer, stray_lines } })
}

/// The form of UTF-16, if any, that the first four bytes of a text show, by a byte-order mark or by their zeros.
pub fn utf16_of(start: &[u8]) -> Option<&'static encoding_rs::Encoding> {
    match start {
        [0xff, 0xfe, ..] | [1..=0x7f, 0, 1..=0xff, 0, ..] => Some(UTF_16LE),
        [0xfe, 0xff, ..] | [0, 1..=0x7f, 0, 1..=0xff, ..] => Some(UTF_16BE),
        _ => None,
    }
}

fn decode_bytes(
    bytes: Vec<u8>,
    stray_lines: &mut HashMap<String, Vec<u8>>,
) -> Result<(Encoding, String), NotText> {
    let error = match String::from_utf8(bytes) {
        Ok(text) => return Ok((Encoding::Utf8, text)),
        Err(error) => error,
    };
    let bytes = error.as_bytes();
    if bytes.starts_with(&[0xef, 0xbb, 0xbf]) {
        return Err(damaged_after(&String::from_utf8_lossy(&bytes[..error.utf8_error().valid_up_to()])));
    }
    let windows = |bytes| WINDOWS_1252.decode_without_bom_handling(bytes).0;
    let unicode_characters: usize = bytes
        .utf8_chunks()
        .map(|chunk| chunk.valid().chars().filter(|character| !character.is_ascii()).count())
        .sum();
    if unicode_characters <= bytes.utf8_chunks().map(|chunk| chunk.invalid().len()).sum() {
        return Ok((Encoding::Windows1252, windows(bytes).into_owned()));
    }
    let lines = bytes.split_inclusive(|&byte| matches!(byte, b'\n' | b'\r')).map(|line| {
        let text: String =
            line.utf8_chunks().flat_map(|chunk| [chunk.valid().into(), windows(chunk.invalid())]).collect();
        if text.as_bytes() != line {
            stray_lines.insert(text.clone(), line.to_vec());
        }
        text
    });
    Ok((Encoding::Mixed, lines.collect()))
}

fn decode_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, NotText> {
    let (pairs, odd_byte) = bytes.as_chunks();
    let mut text = String::with_capacity(pairs.len());
    for character in char::decode_utf16(pairs.iter().copied().map(unit)) {
        text.push(character.map_err(|_| damaged_after(&text))?);
    }
    match odd_byte {
        [] => Ok(text),
        // `copy /a` appends its Ctrl-Z as one byte, whatever the encoding.
        [0x1a] => Ok(text + "\u{1a}"),
        _ => Err(damaged_after(&text)),
    }
}

fn damaged_after(good_text: &str) -> NotText {
    NotText::Damaged { line: 1 + unify_line_ends(good_text.to_owned()).matches('\n').count() }
}

impl Storage {
    /// The bytes of a file that stores `text` this way, or `None` if it cannot be stored so.
    pub fn encode(&self, text: &str) -> Option<Vec<u8>> {
        let whole = [if self.marked { "\u{feff}" } else { "" }, text, &self.trailer].concat();
        match self.encoding {
            // A line that has not changed keeps its stray bytes. One that has becomes UTF-8, like the rest of the file.
            Encoding::Mixed => {
                let lines = whole.split_inclusive(['\n', '\r']);
                Some(
                    lines
                        .flat_map(|line| self.stray_lines.get(line).map_or(line.as_bytes(), Vec::as_slice))
                        .copied()
                        .collect(),
                )
            }
            Encoding::Utf8 => Some(whole.into_bytes()),
            Encoding::Utf16Little => Some(whole.encode_utf16().flat_map(u16::to_le_bytes).collect()),
            Encoding::Utf16Big => Some(whole.encode_utf16().flat_map(u16::to_be_bytes).collect()),
            Encoding::Windows1252 => {
                let (bytes, _, lossy) = WINDOWS_1252.encode(&whole);
                (!lossy).then(|| bytes.into_owned())
            }
        }
    }
}

/// Turns each CR that ends a line by itself into an LF, so that every line ends in LF and no offset moves.
pub fn unify_line_ends(text: String) -> String {
    let ends_a_line = |at: usize| text.as_bytes().get(at + 1) != Some(&b'\n');
    if !memchr::memchr_iter(b'\r', text.as_bytes()).any(ends_a_line) {
        return text;
    }
    text.char_indices()
        .map(|(at, character)| if character == '\r' && ends_a_line(at) { '\n' } else { character })
        .collect()
}

/// Whether `character` separates words within a line. No-break spaces do: they come with text pasted from slides.
pub fn is_blank(character: char) -> bool {
    matches!(character, ' ' | '\t' | '\r' | '\u{b}' | '\u{c}' | '\u{a0}' | '\u{2007}' | '\u{202f}')
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case::utf8(b"a\xc3\xb1o\r\n")]
    #[case::marked_utf8(b"\xef\xbb\xbfa\xc3\xb1o\r\n")]
    #[case::windows_1252(b"a\xf1o\r\n")]
    #[case::control_z(b"a\xf1o\r\n\x1a\r\n")]
    #[case::utf16_little(b"\xff\xfea\0\xf1\0o\0\r\0\n\0")]
    #[case::utf16_big(b"\xfe\xff\0a\0\xf1\0o\0\r\0\n")]
    #[case::unmarked_utf16(b"a\0\xf1\0o\0\r\0\n\0")]
    fn every_storage_reads_the_same_and_writes_back(#[case] bytes: &[u8]) {
        let decoded = decode(bytes.to_vec()).unwrap();
        assert_eq!(decoded.text, "año\r\n");
        assert_eq!(decoded.storage.encode(&decoded.text).unwrap(), bytes);
    }

    #[rstest]
    #[case(b"%PDF-1.7\n", NotText::Pdf)]
    #[case(b"PK\x03\x04\x14\0", NotText::Word)]
    #[case(b"{\\rtf1", NotText::RichText)]
    #[case(b"\x7fELF\x02\x01\x01\0", NotText::Binary)]
    #[case(b"\xef\xbb\xbfa\n\xf1", NotText::Damaged { line: 2 })]
    #[case(b"\xff\xfea\0\x00\xd8", NotText::Damaged { line: 1 })]
    fn other_files_are_named(#[case] bytes: &[u8], #[case] error: NotText) {
        assert_eq!(decode(bytes.to_vec()), Err(error));
    }

    #[test]
    fn a_stray_byte_does_not_spoil_the_rest_of_utf8() {
        let decoded = decode(b"a\xc3\xb1o m\xc3\xa1s\n\xe9".to_vec()).unwrap();
        assert_eq!(decoded.text, "año más\né");
        assert_eq!(decoded.storage.encode("ñ\né").unwrap(), b"\xc3\xb1\n\xe9");
    }

    #[test]
    fn only_a_lone_cr_changes() {
        assert_eq!(unify_line_ends("a\rb\r\nc\n\r".into()), "a\nb\r\nc\n\n");
    }
}
