//! Reading a tokens file: `<code, attribute>`, as loosely as groups write it.

use myjs_diagnostics::{Source, Span};
use myjs_pipeline::token::TokenKind;
use rustc_hash::FxHashMap;

use crate::workbench::lines;
use crate::workbench::token_names::meanings;

/// A string whose `\n` was written as a line end may take this many lines.
const MOST_LINES_IN_A_TOKEN: usize = 8;
/// The search for a token's end gives up after this many bytes, so that a line of junk takes linear time.
const LONGEST_TOKEN: usize = 2000;
/// No group has more codes than this, so the names of any others are not looked up.
const MOST_CODES: usize = 200;

/// One token of a group's file.
#[derive(Clone, Copy)]
pub(super) struct Written<'a> {
    pub(super) code: &'a str,
    /// Empty if there is none.
    pub(super) attribute: &'a str,
    pub(super) span: Span,
    /// The tokens that the code's own name may mean: `ptoComa` is `;`. It is only a hint.
    pub(super) named: NamedKinds,
}

/// A set of kinds of token, as bits.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) struct NamedKinds(u128);

impl NamedKinds {
    pub(super) fn by(word: &str) -> Self {
        let meant = if word.contains(char::is_alphabetic) { meanings(word).concat() } else { Vec::new() };
        let spelt = TokenKind::ALL.iter().copied().filter(|kind| kind.usual_spelling() == word);
        Self(spelt.chain(meant).fold(0, |bits, kind| bits | 1 << kind as u32))
    }

    pub(super) fn contains(self, kind: TokenKind) -> bool {
        self.0 >> kind as u32 & 1 == 1
    }

    pub(super) fn is_empty(self) -> bool {
        self.0 == 0
    }
}

impl<'a> Written<'a> {
    /// The attribute, unless it only says that there is none.
    pub(super) fn value(&self) -> Option<&'a str> {
        Some(self.attribute).filter(|attribute| !matches!(*attribute, "" | "-" | "_" | "null" | "None"))
    }
}

pub(super) struct TokensFile<'a> {
    pub(super) tokens: Vec<Written<'a>>,
    /// Text that is neither a token nor a comment.
    pub(super) other_text: Vec<Span>,
}

pub(super) fn read(source: &Source) -> TokensFile<'_> {
    let (text, mut file) = (source.text(), TokensFile { tokens: Vec::new(), other_text: Vec::new() });
    let mut position = 0;
    for (line, start) in lines(source) {
        let end = start + line.trim_end().len();
        position = position.max(start);
        while position < end {
            let rest = text[position..end].trim_start_matches(is_separator);
            position = end - rest.len();
            if rest.is_empty() || rest.starts_with("//") {
                break;
            }
            // Only at the start of a line may something, such as a line number, stand before a token.
            let may_have_prefix = text[start..position].trim().is_empty();
            let opening =
                rest.find('<').filter(|&offset| offset == 0 || may_have_prefix && is_prefix(&rest[..offset]));
            let token = opening.and_then(|offset| token_at(text, position + offset, end));
            let skipped = Span::from(position..token.map_or(end, |token| token.span.start()));
            file.other_text.extend(Some(skipped).filter(|span| !span.range().is_empty()));
            file.tokens.extend(token);
            position = token.map_or(end, |token| token.span.end());
        }
    }
    let mut named_by_code = FxHashMap::default();
    for token in &mut file.tokens {
        let is_looked_up = named_by_code.len() < MOST_CODES;
        let named = || if is_looked_up { NamedKinds::by(token.code) } else { NamedKinds::default() };
        token.named = *named_by_code.entry(token.code).or_insert_with(named);
    }
    file
}

/// `text` without the quotes round it.
pub(super) fn unquoted(text: &str) -> Option<&str> {
    ['"', '\''].into_iter().find_map(|quote| text.strip_prefix(quote)?.strip_suffix(quote))
}

fn is_separator(character: char) -> bool {
    character.is_whitespace() || matches!(character, ',' | ';')
}

/// `12:` or `Token`, and not the start of an error message.
fn is_prefix(text: &str) -> bool {
    text.split_whitespace().count() <= 2 && !text.to_lowercase().contains("error")
}

/// The token whose `<` is at `start`, on the line that ends at `line_end`.
fn token_at(text: &str, start: usize, line_end: usize) -> Option<Written<'_>> {
    let limit = text.floor_char_boundary(start + LONGEST_TOKEN);
    let line = &text[start + 1..line_end.min(limit)];
    let written = |code: &str, attribute_from: usize, closing: usize| Written {
        code: text[start + 1..][..code.len()].trim(),
        attribute: text[start + 1..][attribute_from.min(closing)..closing].trim(),
        span: (start..start + closing + "<>".len()).into(),
        named: NamedKinds::default(),
    };
    // The code has at least one character, and that may be a comma or a `>`.
    let (first, character) = line.char_indices().find(|(_, character)| !character.is_whitespace())?;
    let after_first = first + character.len_utf8();
    let code = &line[..after_first + line[after_first..].find([',', '>'])?];
    if line[code.len()..].starts_with('>') {
        return Some(written(code, code.len(), code.len()));
    }
    let from = code.len() + ",".len();
    let closing =
        closing_bracket(&line[from..]).or_else(|| closing_on_a_later_line(&text[start + 1 + from..limit]));
    // Whatever follows the token is then a remark with no `//`.
    let closing = closing.or_else(|| line[from..].find('>'))?;
    Some(written(code, from, from + closing))
}

/// An attribute may hold a `>` too, so the token ends at the first that nothing but a comment or a token follows.
fn closing_bracket(attribute: &str) -> Option<usize> {
    let can_close = |&offset: &usize| {
        let after = attribute[offset + 1..].trim_start_matches(is_separator);
        after.is_empty() || after.starts_with("//") || after.starts_with('<') && after.contains('>')
    };
    let closes_a_string = |&offset: &usize| unquoted(attribute[..offset].trim()).is_some();
    let candidates = attribute.match_indices('>').map(|(offset, _)| offset);
    let is_quoted = attribute.trim_start().starts_with(['"', '\'']);
    let after_string =
        is_quoted.then(|| candidates.clone().filter(can_close).find(closes_a_string)).flatten();
    after_string.or_else(|| candidates.clone().find(can_close))
}

fn closing_on_a_later_line(rest: &str) -> Option<usize> {
    let mut offset = 0;
    for line in rest.split_inclusive('\n').take(MOST_LINES_IN_A_TOKEN) {
        if offset > 0 && line.trim_start().starts_with('<') {
            return None;
        }
        if let Some(closing) = closing_bracket(line) {
            return Some(offset + closing);
        }
        offset += line.len();
    }
    None
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case("<a,b>\r\n\n< c , > // <d,e>\n<f,->", "a:b c: f:-")]
    #[case("<a,1><b,2> <c,3>, <EOF>", "a:1 b:2 c:3 EOF:")]
    #[case("<op, >>\n<op, >=>\n<op, <>\n<coma, ,>\n<,, >\n<>, >\n<<,>", "op:> op:>= op:< coma:, ,: >: <:")]
    #[case("<s, \"a> <b,c\"><t, 'x>//'> // y", "s:\"a> <b,c\" t:'x>//'")]
    #[case("<s, a -> b>\n<s, \"one\ntwo\">\n<a,>", "s:a -> b s:\"one\ntwo\" a:")]
    #[case("TOKENS\n1: <a,b>\nError at <c,d>\n<e,f\n<g,h>", "a:b g:h")]
    fn tokens_are_found(#[case] text: &str, #[case] expected: &str) {
        let source = Source::new("tokens", text);
        let found: Vec<_> =
            read(&source).tokens.iter().map(|token| format!("{}:{}", token.code, token.attribute)).collect();
        assert_eq!(found.join(" "), expected);
    }
}
