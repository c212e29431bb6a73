//! Constants as text, in both directions.

use std::fmt::Write;

use crate::MAX_STRING_CHARACTERS;

/// A float in the fewest digits that read back the same, laid out as JavaScript would.
///
/// As in JavaScript, negative zero is `0`.
pub fn float_text(value: f32) -> String {
    ryu_js::Buffer::new().format(value).to_owned()
}

/// A float as a constant, which [`parse_float`] reads back exactly: it has a point or an exponent, and zero keeps its sign.
pub fn float_literal(value: f32) -> String {
    let sign = if value == 0.0 && value.is_sign_negative() { "-" } else { "" };
    let digits = float_text(value);
    let point = if digits.bytes().all(|byte| byte == b'-' || byte.is_ascii_digit()) { ".0" } else { "" };
    [sign, &digits, point].concat()
}

/// A float literal: a decimal number within range, `Infinity`, `-Infinity` or `NaN`.
pub fn parse_float(word: &str) -> Option<f32> {
    match word {
        "Infinity" => Some(f32::INFINITY),
        "-Infinity" => Some(f32::NEG_INFINITY),
        "NaN" => Some(f32::NAN),
        _ => word.parse().ok().filter(|value: &f32| value.is_finite()),
    }
}

/// Appends `text` as a string literal made only of printable ASCII.
pub fn push_quoted(out: &mut String, text: &str) {
    out.push('"');
    for character in text.chars() {
        match character {
            '"' => out.push_str("\\\""),
            '\\' => out.push_str("\\\\"),
            '\n' => out.push_str("\\n"),
            '\t' => out.push_str("\\t"),
            _ => push_ascii(out, character),
        }
    }
    out.push('"');
}

/// `text` as the inside of a comment, made only of printable ASCII.
pub(crate) fn escape_comment(text: &str) -> String {
    let mut comment = String::new();
    text.chars()
        .for_each(|character| push_ascii(&mut comment, if character == '\t' { ' ' } else { character }));
    comment
}

fn push_ascii(out: &mut String, character: char) {
    if matches!(character, ' '..='~') {
        out.push(character);
    } else {
        // Writing to a `String` cannot fail.
        let _ = write!(out, "\\u{{{:x}}}", u32::from(character));
    }
}

/// A comment's text with its `\u{…}` escapes turned back into characters.
pub fn unescape_comment(comment: &str) -> String {
    let mut text = String::new();
    let mut rest = comment;
    while let Some((before, after)) = rest.split_once("\\u") {
        text.push_str(before);
        rest = after;
        match code_point(after) {
            Some((character, after)) => {
                text.push(character);
                rest = after;
            }
            None => text.push_str("\\u"),
        }
    }
    text + rest
}

/// What is wrong with a string literal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StringError {
    /// It does not start with a double quote.
    NotQuoted,
    /// Its line ends before the closing quote.
    Unclosed,
    /// A backslash starts none of the escapes.
    Escape,
    /// It holds a raw control character.
    Control,
    /// It holds this many characters, which is more than a string value can.
    TooLong(usize),
}

/// Reads the quoted text at the start of `source`, of any length. Returns it and what follows it.
pub fn parse_quoted(source: &str) -> Result<(String, &str), StringError> {
    let mut rest = source.strip_prefix('"').ok_or(StringError::NotQuoted)?.chars();
    let mut text = String::new();
    loop {
        text.push(match rest.next() {
            None | Some('\n' | '\r') => return Err(StringError::Unclosed),
            Some('"') => return Ok((text, rest.as_str())),
            Some('\\') => match rest.next() {
                Some('n') => '\n',
                Some('t') => '\t',
                Some('r') => '\r',
                Some(same @ ('\\' | '"')) => same,
                Some('u') => {
                    let (character, after) = code_point(rest.as_str()).ok_or(StringError::Escape)?;
                    rest = after.chars();
                    character
                }
                _ => return Err(StringError::Escape),
            },
            Some(control) if control.is_control() => return Err(StringError::Control),
            Some(plain) => plain,
        });
    }
}

/// Like [`parse_quoted`], for a string that becomes a value and so is limited in length.
pub fn parse_string(source: &str) -> Result<(String, &str), StringError> {
    let (text, rest) = parse_quoted(source)?;
    match text.chars().count() {
        0..=MAX_STRING_CHARACTERS => Ok((text, rest)),
        length => Err(StringError::TooLong(length)),
    }
}

/// Reads `{hex}`.
fn code_point(source: &str) -> Option<(char, &str)> {
    let inside = source.strip_prefix('{')?;
    let (digits, rest) = inside.split_at(inside.bytes().take(6).take_while(u8::is_ascii_hexdigit).count());
    Some((char::from_u32(u32::from_str_radix(digits, 16).ok()?)?, rest.strip_prefix('}')?))
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    fn quoting_reads_back(#[values("", "a;b", "\"\\\n\t\r", "ñ\u{1b}😀", "\\u{41}")] text: &str) {
        let mut quoted = String::new();
        push_quoted(&mut quoted, text);
        assert!(quoted.bytes().all(|byte| matches!(byte, b' '..=b'~')));
        assert_eq!(parse_string(&quoted), Ok((text.to_owned(), "")));
    }

    #[rstest]
    #[case("abc", StringError::NotQuoted)]
    #[case("\"abc", StringError::Unclosed)]
    #[case(r#""\q""#, StringError::Escape)]
    #[case(r#""\u{d800}""#, StringError::Escape)]
    #[case("\"\u{7}\"", StringError::Control)]
    fn invalid_strings_are_errors(#[case] source: &str, #[case] error: StringError) {
        assert_eq!(parse_string(source), Err(error));
    }

    #[rstest]
    #[case(2.0, "2")]
    #[case(-0.0, "0")]
    #[case(0.1, "0.1")]
    #[case(1e-7, "1e-7")]
    #[case(1e20, "100000000000000000000")]
    #[case(1e21, "1e+21")]
    #[case(f32::MAX, "3.4028235e+38")]
    #[case(f32::NEG_INFINITY, "-Infinity")]
    fn floats_look_like_javascript(#[case] value: f32, #[case] text: &str) {
        assert_eq!(float_text(value), text);
        assert_eq!(parse_float(text), Some(value));
    }

    #[test]
    fn comments_give_back_their_characters() {
        assert_eq!(unescape_comment(r#""a\u{f1}o\n\u{x}""#), r#""año\n\u{x}""#);
    }
}
