//! Writing to standard error.

use std::io::{self, Write};

use anstream::adapter::strip_str;
use anstream::{AutoStream, ColorChoice};
use myjs_diagnostics::render::{Format, Style};

use crate::messages::shared_help;

/// When to colour messages.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
#[expect(missing_docs, reason = "its help describes each value")]
pub enum Color {
    #[default]
    #[value(help = shared_help::COLOR_AUTO)]
    Auto,
    #[value(help = shared_help::COLOR_ALWAYS)]
    Always,
    #[value(help = shared_help::COLOR_NEVER)]
    Never,
}

/// How to show errors and warnings.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
#[expect(missing_docs, reason = "its help describes each value")]
pub enum MessageFormat {
    #[value(help = shared_help::FORMAT_HUMAN)]
    Human,
    #[value(help = shared_help::FORMAT_SHORT)]
    Short,
    #[value(help = shared_help::FORMAT_JSON)]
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
