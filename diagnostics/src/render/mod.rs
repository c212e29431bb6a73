//! Diagnostics as text: for people, for editors and for graders. Each format ends in a line end.

mod excerpt;
mod human;
#[cfg(feature = "json")]
mod json;

pub use self::human::{Style, headline, human};
#[cfg(feature = "json")]
pub use self::json::{ascii_json, json};
use crate::{Diagnostic, Position, Source, printable};

/// `file:line:column: severity[code]: message`.
pub fn short(diagnostic: &Diagnostic<String>, source: &Source) -> String {
    let Position { line, column } = source.position(diagnostic.span().start());
    let (severity, code) = (diagnostic.code.severity.key(), diagnostic.code.id);
    let mut text = format!("{}:{line}:{column}: {severity}[{code}]: {}", source.name(), diagnostic.message);
    if let Some(label) = diagnostic.place.as_ref().and_then(|place| place.message.as_ref()) {
        text += &format!(": {label}");
    }
    printable(&text).into_owned() + "\n"
}
