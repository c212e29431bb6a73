//! The tokens file.

use myjs_diagnostics::{Source, printable};
use myjs_pipeline::token::{Literal, Origin, TokenKind, Tokens};
use rustc_hash::FxHashMap;

/// `<Code, attribute>` for each token, or `None` for the end and for text with a lexical error.
pub(super) fn rows(tokens: &Tokens, source: &Source) -> impl Iterator<Item = Option<String>> {
    let mut numbers = FxHashMap::default();
    tokens.list.items().iter().map(move |token| {
        let attribute = match token.literal() {
            _ if token.kind == TokenKind::Eof || token.origin != Origin::Written => return None,
            None if token.kind == TokenKind::Id => {
                let next = numbers.len();
                numbers.entry(token.identifier()).or_insert(next).to_string()
            }
            Some(Literal::Int(value)) => value.to_string(),
            Some(Literal::Float(_)) => written_value(source.slice(token.span)),
            Some(Literal::String(id)) => in_quotes(&tokens.strings[id]),
            Some(Literal::Bool(_)) | None => String::new(),
        };
        Some(format!("<{:?}, {attribute}>", token.kind))
    })
}

/// A float's own digits, without the zeros that add nothing. The nearest 32-bit float may be another number.
fn written_value(lexeme: &str) -> String {
    // Only Tiny has exponents.
    if let (true, Ok(value)) = (lexeme.contains(['e', 'E']), lexeme.parse::<f64>()) {
        return value.to_string();
    }
    let (whole, fraction) = lexeme.split_once('.').unwrap_or((lexeme, ""));
    let sign = if whole.starts_with('-') { "-" } else { "" };
    let (whole, fraction) = (whole.trim_start_matches(['+', '-', '0']), fraction.trim_end_matches('0'));
    let point = if fraction.is_empty() { "" } else { "." };
    [sign, if whole.is_empty() { "0" } else { whole }, point, fraction].concat()
}

pub(crate) fn in_quotes(text: &str) -> String {
    format!(
        "\"{}\"",
        printable(&text.replace('\\', "\\\\").replace('"', "\\\"").replace('\n', "\\n").replace('\t', "\\t"))
    )
}
