//! What the English of both programs shares.

use std::fmt::Display;

use asm_spec::text::NotText;

use crate::render::Heading;

/// `1 error`, `2 errors`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// `a`, `a or b`, `a, b or c`.
pub fn listed(items: impl IntoIterator<Item = impl Display>, conjunction: &str) -> String {
    let items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    match &items[..] {
        [first @ .., last] if !first.is_empty() => format!("{} {conjunction} {last}", first.join(", ")),
        _ => items.concat(),
    }
}

/// The word that starts a headline, or a line under it.
pub(crate) fn heading(heading: Heading) -> &'static str {
    match heading {
        Heading::Error => "error",
        Heading::Warning => "warning",
        Heading::Note => "note",
        Heading::Help => "help",
    }
}

/// Why a file cannot be read as text.
pub fn not_text(reason: &NotText) -> String {
    match reason {
        NotText::Pdf => "this is a PDF document, not a text file".into(),
        NotText::Word => "this is a Word document or an archive, not a text file".into(),
        NotText::RichText => "this is a rich text (RTF) document, not a plain text file".into(),
        NotText::Binary => "this is binary data, not a text file".into(),
        NotText::Damaged { line } => {
            format!("this file is marked as Unicode, but line {line} is not valid Unicode text")
        }
    }
}
