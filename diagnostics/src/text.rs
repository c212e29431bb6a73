//! Showing a user's text safely.

use std::borrow::Cow;
use std::fmt;

/// `text` with everything that a terminal would obey, rather than show, replaced by a visible sign.
pub fn printable(text: &str) -> Cow<'_, str> {
    if is_printable(text) { Cow::Borrowed(text) } else { text.chars().map(visible).collect() }
}

/// Most text is plain ASCII, which is tested a block at a time and not decoded.
fn is_printable(text: &str) -> bool {
    const BLOCK: usize = 16;
    let is_plain = |block: &[u8]| block.iter().fold(true, |all, byte| all & (b' '..=b'~').contains(byte));
    let is_visible = |start: usize| {
        let characters = &text[text.floor_char_boundary(start)..text.ceil_char_boundary(start + BLOCK)];
        characters.chars().all(|character| visible(character) == character)
    };
    let (blocks, rest) = text.as_bytes().as_chunks::<BLOCK>();
    blocks.iter().enumerate().all(|(index, block)| is_plain(block) || is_visible(index * BLOCK))
        && (is_plain(rest) || is_visible(text.len() - rest.len()))
}

pub(crate) fn visible(character: char) -> char {
    const CONTROL_PICTURES: u32 = 0x2400;
    match character {
        '\t' => character,
        '\0'..='\u{1f}' => char::from_u32(CONTROL_PICTURES + u32::from(character)).unwrap_or('?'),
        '\u{7f}' => '␡',
        // The second set of controls, invisible marks, line separators and changes of direction.
        '\u{80}'..='\u{9f}'
        | '\u{200b}'..='\u{200f}'
        | '\u{2028}'..='\u{202e}'
        | '\u{2060}'..='\u{2069}'
        | '\u{feff}' => char::REPLACEMENT_CHARACTER,
        _ => character,
    }
}

/// At most `limit` characters of `text`, with `...` for the rest.
pub fn clipped(text: &str, limit: usize) -> Cow<'_, str> {
    if text.len() <= limit {
        return Cow::Borrowed(text);
    }
    match text.char_indices().nth(limit) {
        Some((end, _)) => format!("{}...", &text[..end]).into(),
        None => Cow::Borrowed(text),
    }
}

/// Some of the user's text, as an argument of a message. It is displayed in backticks, and cut short if it is long.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Quoted(String);

impl Quoted {
    /// Keeps only as much of `text` as a message shows.
    pub fn new(text: &str) -> Self {
        Self(clipped(text, 40).into_owned())
    }
}

impl fmt::Display for Quoted {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "`{}`", self.0)
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[test]
    fn controls_become_visible() {
        assert_eq!(printable("a\u{1b}[2J\u{9b}\u{202e}\tñ"), "a␛[2J��\tñ");
    }

    #[rstest]
    fn a_control_is_found_wherever_it_stands(#[values('\u{1b}', '\u{9b}', '\u{202e}')] control: char) {
        for (before, after) in (0..40).flat_map(|before| (0..20).map(move |after| (before, after))) {
            let around = |middle| format!("{}{middle}{}", "a".repeat(before), "b".repeat(after));
            assert_eq!(printable(&around(control)), around(visible(control)));
        }
    }
}
