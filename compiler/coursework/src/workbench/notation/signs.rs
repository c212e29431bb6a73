//! The ways that people write an arrow, the empty string, a prime and the number of a rule.

use std::ops::Range;

/// Where one starts with another, the longer is first. The last two are what Word's symbol fonts leave in pasted text.
#[rustfmt::skip]
pub(super) const ARROWS: &[&str] = &[
    "--->", "-->", "->", "–>", "—>", "−>", "‐>", "‑>", "→", "⟶", "➔", "➜", "➝", "➞", "➙", "⭢", "🡪", "🡺", "🡒", "↦",
    "\\rightarrow", "\\longrightarrow", "\u{f0e0}", "\u{f0ae}",
];
/// These are arrows only right after a left side. Anywhere else they are terminals.
pub(super) const DEFINITION_SIGNS: &[&str] = &["::=", "⩴", "==>", "=>", "⇒", "⟹", "- >", "\\to"];
/// These are arrows only in a file that has none of the others.
pub(super) const PLAIN_SIGNS: &[&str] = &[":=", ":", "="];

pub(super) const PRIMES: [char; 6] = ['\'', '’', '′', '´', '`', '″'];

/// Always the empty string.
#[rustfmt::skip]
const LAMBDA_SIGNS: &[&str] = &[
    "lambda", "λ", "ε", "ϵ", "ɛ", "Ɛ", "ℇ", "ƛ", "𝜆", "𝛌", "𝝀", "𝝺", "𝞴", "𝜀", "𝛆", "𝜺", "𝜖", "𝛜", "\u{f06c}", "\u{f065}",
    "\\lambda", "\\epsilon", "\\varepsilon", "%empty",
];
/// The empty string, in any case, where it is all of a right side.
#[rustfmt::skip]
const LAMBDA_NAMES: &[&str] = &[
    "lambda", "λ", "epsilon", "épsilon", "eps", "<lambda>", "<epsilon>", "<empty>", "<vacio>", "<vacío>",
];
/// Some people mean the empty string by these, and others a terminal.
#[rustfmt::skip]
const LIKE_LAMBDA: &[&str] = &[
    "empty", "vacio", "vacío", "vacia", "vacía", "nada", "nil", "null", "lamda", "landa", "lamba", "∅", "ø", "€", "∈", "є",
];

pub(super) fn is_lambda_sign(word: &str) -> bool {
    LAMBDA_SIGNS.contains(&word)
}

pub(super) fn is_lambda_name(word: &str) -> bool {
    is_lambda_sign(word) || LAMBDA_NAMES.contains(&&*word.to_lowercase())
}

pub(super) fn is_like_lambda(word: &str) -> bool {
    is_lambda_name(word) || LIKE_LAMBDA.contains(&&*word.to_lowercase())
}

/// A word processor curls some primes and not others, so `E'` and `E’` are one symbol.
pub(super) fn with_straight_primes(name: &str) -> String {
    name.replace(['’', '′', '´'], "'")
}

/// White space, and the characters of no width that come with pasted text.
pub(super) fn is_blank(character: char) -> bool {
    character.is_whitespace()
        || matches!(character, '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' | '\u{1a}')
}

/// The one of `signs` that `text` starts with.
pub(super) fn leading(text: &str, signs: &[&'static str]) -> Option<&'static str> {
    signs.iter().copied().find(|sign| text.starts_with(sign))
}

/// The arrow, or the sign that serves as one, that `text` starts with.
pub(super) fn leading_arrow(text: &str) -> Option<&'static str> {
    leading(text, ARROWS).or_else(|| leading(text, DEFINITION_SIGNS))
}

/// `-----` or the fence of a Markdown block.
pub(super) fn is_decoration(line: &str) -> bool {
    let line = line.trim_matches(is_blank);
    line.starts_with("```") || line.len() > 3 && line.chars().all(|character| "-=_*─".contains(character))
}

/// What may stand before a rule in a list: `1.`, `2)`, `(3)`, `R4:`, `5.-` or a bullet.
pub(super) struct ListMark {
    /// Where its digits are. A bullet has none.
    pub(super) digits: Range<usize>,
    /// Where the rule starts.
    pub(super) end: usize,
}

/// The mark that `line` would start with, if a rule came after it.
pub(super) fn list_mark(line: &str) -> Option<ListMark> {
    let offset = |rest: &str| line.len() - rest.len();
    let text = line.trim_start_matches(is_blank);
    if let Some(rest) = text.strip_prefix(['-', '*', '•', '·', '–']).filter(|rest| rest.starts_with(is_blank))
    {
        return Some(ListMark { digits: 0..0, end: offset(rest.trim_start_matches(is_blank)) });
    }
    let opened = text.strip_prefix(['(', '[']).unwrap_or(text);
    let digits = opened.strip_prefix(['R', 'r', 'P', 'p']).unwrap_or(opened);
    let after = digits.trim_start_matches(|character: char| character.is_ascii_digit());
    let closed = after.trim_start_matches(['.', ')', ']', ':', '-', 'º']);
    let is_closed = closed.len() < after.len() || digits.len() == text.len() && closed.starts_with(is_blank);
    (after.len() < digits.len() && is_closed).then(|| ListMark {
        digits: offset(digits)..offset(after),
        end: offset(closed.trim_start_matches(is_blank)),
    })
}
