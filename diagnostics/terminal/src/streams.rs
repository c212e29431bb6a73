//! Writing to standard error.

use std::io::{self, Write};

use anstream::adapter::strip_str;
use anstream::{AutoStream, ColorChoice};
use myjs_diagnostics::render::{Format, Style};

/// When to colour messages.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Color {
    /// On a terminal, unless NO_COLOR is set
    #[default]
    Auto,
    /// Wherever the messages go
    Always,
    /// Nowhere
    Never,
}

/// How to show errors and warnings.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum MessageFormat {
    /// With the lines of the source
    Human,
    /// One line each
    Short,
    /// One JSON object on each line
    Json,
}

/// Colours are taken out again where they are not wanted.
impl From<MessageFormat> for Format {
    fn from(format: MessageFormat) -> Self {
        match format {
            MessageFormat::Human => Format::Human(Style::Colored),
            MessageFormat::Short => Format::Short,
            MessageFormat::Json => Format::Json,
        }
    }
}

/// Writes text that may hold colour codes to standard error, without them where they are not wanted.
pub fn eprint_styled(text: &str, color: Color) {
    let choice = match color {
        Color::Auto => ColorChoice::Auto,
        Color::Always => ColorChoice::Always,
        Color::Never => ColorChoice::Never,
    };
    // With standard error gone there is nowhere left to complain; the exit status still tells.
    let _ = match choice_for_stderr(choice) {
        ColorChoice::Never => io::stderr().write_all(strip_str(text).to_string().as_bytes()),
        choice => AutoStream::new(io::stderr(), choice).write_all(text.as_bytes()),
    };
}

fn choice_for_stderr(choice: ColorChoice) -> ColorChoice {
    if choice == ColorChoice::Auto { AutoStream::choice(&io::stderr()) } else { choice }
}
