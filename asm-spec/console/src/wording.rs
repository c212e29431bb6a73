//! Small pieces of messages.

use std::borrow::Cow;

/// Comparing spellings takes quadratic time, so longer words are left alone.
const LONGEST_WORD: usize = 80;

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

/// `1 error`, `2 errors`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// `a`, `a or b`, `a, b or c`.
pub fn listed(items: &[impl AsRef<str>], conjunction: &str) -> String {
    let items: Vec<&str> = items.iter().map(AsRef::as_ref).collect();
    match &items[..] {
        [first @ .., last] if !first.is_empty() => format!("{} {conjunction} {last}", first.join(", ")),
        _ => items.concat(),
    }
}

/// The candidate that `word` is most likely a misspelling of: the first of those with the fewest edits, if few enough.
pub fn closest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    if word.len() > LONGEST_WORD {
        return None;
    }
    let allowed = (word.len() / 3).min(3);
    let lower = word.to_ascii_lowercase();
    candidates
        .into_iter()
        .filter(|&candidate| candidate != word && candidate.len().abs_diff(word.len()) <= allowed)
        .map(|candidate| (strsim::osa_distance(&lower, &candidate.to_ascii_lowercase()), candidate))
        .filter(|&(edits, _)| edits <= allowed)
        .min_by_key(|&(edits, _)| edits)
        .map(|(_, candidate)| candidate)
}

/// Whether one slip of the hand turns one word into the other. Very short words are all near, so they do not count.
pub fn is_one_typo_apart(first: &str, second: &str) -> bool {
    let is_comparable = (3..=LONGEST_WORD).contains(&first.len()) && first.len().abs_diff(second.len()) <= 1;
    is_comparable && (first.eq_ignore_ascii_case(second) || strsim::osa_distance(first, second) == 1)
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

    #[rstest]
    #[case("wirte", Some("write"))]
    #[case("WHILE", Some("while"))]
    #[case("id", None)]
    #[case("banana", None)]
    fn only_near_words_are_suggested(#[case] word: &str, #[case] suggestion: Option<&str>) {
        assert_eq!(closest(word, ["if", "while", "write"]), suggestion);
    }
}
