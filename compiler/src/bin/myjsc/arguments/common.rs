//! The flags that the subcommands take too.

use std::env;

use anyhow::Result;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use myjs_diagnostics::Quoted;
use myjs_pipeline::Options;
use myjs_pipeline::dialect::Dialect;
use myjs_terminal::{Color, LanguageChoice, MessageFormat, shared_help};

use crate::messages::Command;
use crate::messages::help;

/// What `myjsc grammar` takes too.
#[derive(Debug, clap::Args)]
pub(crate) struct Common {
    #[arg(long, default_value = "auto", value_parser = dialects(), value_name = help::DIALECT_VALUE)]
    #[arg(help = help::DIALECT)]
    dialect: DialectChoice,

    #[arg(short, long, help = help::QUIET)]
    pub(crate) quiet: bool,

    #[arg(long, value_name = shared_help::FORMAT_VALUE, default_value = "human", help = help::MESSAGE_FORMAT)]
    pub(crate) message_format: MessageFormat,

    #[arg(long, value_name = shared_help::WHEN_VALUE, default_value = "auto", help = shared_help::COLOR)]
    pub(crate) color: Color,

    #[arg(long, value_name = shared_help::LANG_VALUE, default_value = "auto", help = shared_help::LANG)]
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
