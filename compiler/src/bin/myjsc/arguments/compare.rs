//! The arguments of `myjsc compare`.

use std::path::PathBuf;

use myjs_terminal::shared_help;

use super::common::Common;
use crate::messages::help;

#[derive(Debug, clap::Args)]
#[command(after_help = help::COMPARE_EXAMPLES, about = help::COMPARE_ABOUT)]
#[command(group(clap::ArgGroup::new("files").multiple(true).required(true)))]
pub(crate) struct CompareArguments {
    #[arg(value_name = help::PROGRAM_VALUE, help = help::COMPARE_PROGRAM)]
    pub(crate) program: PathBuf,

    #[arg(long, value_name = shared_help::FILE_VALUE, group = "files", help = help::COMPARE_TOKENS)]
    pub(crate) tokens: Option<PathBuf>,

    #[arg(long, value_name = shared_help::FILE_VALUE, group = "files", help = help::COMPARE_SYMBOLS)]
    pub(crate) symbols: Option<PathBuf>,

    #[arg(long, value_name = shared_help::FILE_VALUE, group = "files", requires = "grammar")]
    #[arg(help = help::COMPARE_PARSE)]
    pub(crate) parse: Option<PathBuf>,

    #[arg(long, value_name = shared_help::FILE_VALUE, group = "files", help = help::COMPARE_GRAMMAR)]
    pub(crate) grammar: Option<PathBuf>,

    #[command(flatten)]
    pub(crate) common: Common,
}
