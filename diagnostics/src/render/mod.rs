//! Diagnostics as text: for people, for editors and for graders. Each format ends in a line end.

mod excerpt;
mod human;
#[cfg(feature = "json")]
mod json;

pub(crate) use self::human::Heading;
pub use self::human::{Style, headline, human};
#[cfg(feature = "json")]
pub use self::json::{ascii_json, json, json_object};
use crate::{Diagnostic, Position, Source, printable};

/// How diagnostics are shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg(feature = "json")]
pub enum Format {
    /// See [`human`].
    Human(Style),
    /// See [`short`].
    Short,
    /// See [`json`].
    Json,
}

#[cfg(feature = "json")]
impl Format {
    /// One diagnostic in this format.
    pub fn render(
        self,
        diagnostic: &Diagnostic<String>,
        source: &Source,
        language: crate::Language,
    ) -> String {
        match self {
            Format::Human(style) => human(diagnostic, source, language, style) + "\n",
            Format::Short => short(diagnostic, source),
            Format::Json => json(diagnostic, source),
        }
    }
}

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
