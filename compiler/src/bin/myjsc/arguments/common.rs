//! The flags that the subcommands take too.

use std::env;

use anyhow::Result;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use myjs_diagnostics::Quoted;
use myjs_pipeline::Options;
use myjs_pipeline::dialect::Dialect;
use myjs_terminal::{Color, LanguageChoice, MessageFormat};

use crate::messages::Command;

/// What `myjsc grammar` takes too.
#[derive(Debug, clap::Args)]
pub(crate) struct Common {
    /// The language of the program. With auto: a `// dialect: NAME` comment, the extension, MYJS_DIALECT, or detection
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

    /// The language of messages
    #[arg(long, value_name = "LANG", default_value = "auto")]
    pub(crate) lang: LanguageChoice,
}

/// `None` is `auto`.
#[derive(Clone, Copy, Debug)]
struct DialectChoice(Option<Dialect>);

fn dialects() -> impl TypedValueParser<Value = DialectChoice> {
    let names = std::iter::once("auto".to_owned()).chain(dialect_names());
    PossibleValuesParser::new(names).map(|name| DialectChoice(Dialect::named(&name)))
}

pub(super) fn named_dialects() -> impl TypedValueParser<Value = Dialect> {
    PossibleValuesParser::new(dialect_names()).map(|name| Dialect::named(&name).unwrap_or_default())
}

fn dialect_names() -> impl Iterator<Item = String> {
    std::iter::once("myjs".to_owned()).chain(Dialect::all().map(|dialect| dialect.to_string()))
}

impl Common {
    pub(crate) fn options(&self) -> Result<Options> {
        let dialect = self.dialect.0;
        let usual_dialect = if dialect.is_none() { dialect_in_variable()? } else { None };
        Ok(Options { dialect, usual_dialect, ..Options::default() })
    }
}

fn dialect_in_variable() -> Result<Option<Dialect>, Command> {
    let value = env::var_os("MYJS_DIALECT").unwrap_or_default();
    let value = value.to_string_lossy();
    match &*value.trim().to_ascii_lowercase() {
        "" | "auto" => Ok(None),
        name => Dialect::named(name)
            .map(Some)
            .ok_or_else(|| Command::BadDialectVariable { value: Quoted::new(&value) }),
    }
}
