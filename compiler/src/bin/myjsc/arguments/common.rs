//! The flags that the subcommands take too.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use myjs_pipeline::Options;
use myjs_pipeline::dialect::Dialect;
use myjs_terminal::Color;

/// What `myjsc grammar` takes too.
#[derive(Debug, clap::Args)]
pub(crate) struct Common {
    /// The language of the program
    #[arg(long, default_value = "auto", value_parser = dialects())]
    dialect: DialectChoice,

    /// Print no errors or warnings about the source; the exit status tells
    #[arg(short, long)]
    pub(crate) quiet: bool,

    /// How to show errors and warnings
    #[arg(long, value_name = "FORMAT", default_value = "human")]
    pub(crate) message_format: MessageFormat,

    /// When to colour messages
    #[arg(long, value_name = "WHEN", default_value = "auto")]
    pub(crate) color: Color,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum MessageFormat {
    /// With the lines of the source
    Human,
    /// One line each
    Short,
    /// One JSON object on each line
    Json,
}

/// `None` is `auto`.
#[derive(Clone, Copy, Debug)]
struct DialectChoice(Option<Dialect>);

fn dialects() -> impl TypedValueParser<Value = DialectChoice> {
    let names = ["auto", "myjs"]
        .map(String::from)
        .into_iter()
        .chain(Dialect::all().map(|dialect| dialect.to_string()));
    PossibleValuesParser::new(names).map(|name| DialectChoice(Dialect::named(&name)))
}

impl Common {
    pub(crate) fn options(&self) -> Options {
        Options { dialect: self.dialect.0, strict: false }
    }
}
