//! How a request wants its messages: in which language, and whether in colour.

use myjs_diagnostics::render::{Style, human};
use myjs_diagnostics::{Diagnostic, Language, Message, Source};
use serde::Deserialize;

/// The tag of each [`Language`].
#[derive(Deserialize)]
#[serde(remote = "Language")]
pub(crate) enum LanguageTag {
    #[serde(rename = "en")]
    English,
    #[serde(rename = "es")]
    Spanish,
}

#[derive(Clone, Copy, Deserialize)]
pub(crate) struct Wording {
    #[serde(with = "LanguageTag")]
    pub(crate) language: Language,
    /// With a terminal's escape sequences.
    #[serde(default)]
    colored: bool,
}

impl Wording {
    pub(crate) fn style(self) -> Style {
        if self.colored { Style::Colored } else { Style::Plain }
    }

    /// The diagnostics as the command shows them.
    pub(crate) fn render(self, diagnostics: &[Diagnostic<impl Message>], source: &Source) -> String {
        let rendered = |found: &Diagnostic<_>| {
            human(&found.in_words(self.language), source, self.language, self.style())
        };
        diagnostics.iter().map(rendered).collect::<Vec<_>>().join("\n")
    }
}
