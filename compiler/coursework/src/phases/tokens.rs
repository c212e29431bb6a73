//! The tokens file.

use asm_spec::literal::float_text;
use myjs_diagnostics::printable;
use myjs_pipeline::token::{Literal, Origin, TokenKind, Tokens};
use rustc_hash::FxHashMap;

/// `<Code, attribute>` for each token, or `None` for the end and for text with a lexical error.
pub(super) fn rows(tokens: &Tokens) -> impl Iterator<Item = Option<String>> {
    let mut numbers = FxHashMap::default();
    tokens.list.items().iter().map(move |token| {
        let attribute = match token.literal() {
            _ if token.kind == TokenKind::Eof || token.origin != Origin::Written => return None,
            None if token.kind == TokenKind::Id => {
                let next = numbers.len();
                numbers.entry(token.identifier()).or_insert(next).to_string()
            }
            Some(Literal::Int(value)) => value.to_string(),
            Some(Literal::Float(value)) => float_text(value),
            Some(Literal::String(id)) => in_quotes(&tokens.strings[id]),
            Some(Literal::Bool(_)) | None => String::new(),
        };
        Some(format!("<{:?}, {attribute}>", token.kind))
    })
}

fn in_quotes(text: &str) -> String {
    format!(
        "\"{}\"",
        printable(&text.replace('\\', "\\\\").replace('"', "\\\"").replace('\n', "\\n").replace('\t', "\\t"))
    )
}
