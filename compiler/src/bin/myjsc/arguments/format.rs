//! The arguments of `myjsc fmt`.

use std::path::PathBuf;

use myjs_pipeline::dialect::Dialect;

use super::common::{Common, named_dialects};

const EXAMPLES: &str = "\
Examples:
  myjsc fmt *.js                     tidy the files, in place
  myjsc fmt --check *.js             only say which are not tidy
  myjsc fmt --to 2026 tests/*.js     rewrite them for another edition

Exit status: 0 done, 1 a file has a syntax error, cannot be converted or is not formatted, 2 usage or I/O.";

/// Lay programs out in the usual way, or rewrite them for another edition
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct FormatArguments {
    /// The programs, which are changed in place. With -, standard input goes to standard output
    #[arg(value_name = "FILE", required = true)]
    pub(crate) files: Vec<PathBuf>,

    /// Change nothing, and fail if a file would change
    #[arg(long)]
    pub(crate) check: bool,

    /// The edition to rewrite them in
    #[arg(long, value_name = "DIALECT", value_parser = named_dialects())]
    pub(crate) to: Option<Dialect>,

    #[command(flatten)]
    pub(crate) common: Common,
}
