//! The colours of assembly. They go by the shape of a line alone, since the assembler belongs to the machine.

use asm_spec::Type;
use asm_spec::text::is_blank;
use myjs_diagnostics::{Source, Span};

use super::Role;

/// In order.
pub fn highlight_assembly(source: &Source) -> Vec<(Span, Role)> {
    let mut all = Vec::new();
    for line in 1..=source.lines().count() {
        let range = source.lines().range(source.text(), line);
        let (mut rest, mut has_mnemonic) = (source.text()[range.clone()].trim_start_matches(is_blank), false);
        while !rest.is_empty() {
            let (start, word) = (range.end - rest.len(), &rest[..word_length(rest)]);
            let role = role_of(word, has_mnemonic);
            has_mnemonic |= matches!(role, Role::Keyword | Role::Directive);
            all.push(((start..start + word.len()).into(), role));
            rest = rest[word.len()..].trim_start_matches(is_blank);
        }
    }
    all
}

/// A comment and a string are one word each.
fn word_length(text: &str) -> usize {
    let mut is_escaped = false;
    let mut closes_string = |byte: u8| {
        let closes = byte == b'"' && !is_escaped;
        is_escaped = byte == b'\\' && !is_escaped;
        closes
    };
    let length = match text.as_bytes()[0] {
        b';' => None,
        b'"' => text.bytes().skip(1).position(&mut closes_string).map(|inside| inside + 2),
        _ => text.find(|next| next == ';' || is_blank(next)),
    };
    length.unwrap_or(text.len())
}

fn role_of(word: &str, is_operand: bool) -> Role {
    match word.as_bytes()[0] {
        b';' => Role::Comment,
        b'"' => Role::String,
        b'0'..=b'9' | b'-' | b'+' => Role::Number,
        b'.' if !is_operand => Role::Directive,
        _ if word.ends_with(':') => Role::Function,
        _ if !is_operand => Role::Keyword,
        _ if Type::from_name(word).is_some() => Role::Type,
        _ => Role::Variable,
    }
}
