//! The arguments of `myjsc fmt`.

use std::path::PathBuf;

use myjs_pipeline::dialect::Dialect;
use myjs_terminal::shared_help;

use super::common::{Common, named_dialects};
use crate::messages::help;

#[derive(Debug, clap::Args)]
#[command(after_help = help::FMT_EXAMPLES, about = help::FMT_ABOUT)]
pub(crate) struct FormatArguments {
    #[arg(value_name = shared_help::FILE_VALUE, required = true, help = help::FMT_FILES)]
    pub(crate) files: Vec<PathBuf>,

    #[arg(long, help = help::FMT_CHECK)]
    pub(crate) check: bool,

    #[arg(long, value_name = help::DIALECT_VALUE, value_parser = named_dialects(), help = help::FMT_TO)]
    pub(crate) to: Option<Dialect>,

    #[command(flatten)]
    pub(crate) common: Common,
}
