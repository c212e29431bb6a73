//! The arguments of `myjsc compare`.

use std::path::PathBuf;

use super::common::Common;

const EXAMPLES: &str = "\
Examples:
  myjsc compare prog.js --tokens tokens.txt
  myjsc compare prog.js --symbols ts.txt --parse parse.txt --grammar g.txt

Exit status: 0 the files are right, 1 one has a mistake, 2 usage or I/O.";

/// Check the tokens, symbol tables and parse that your own processor wrote
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
#[command(group(clap::ArgGroup::new("files").multiple(true).required(true)))]
pub(crate) struct CompareArguments {
    /// The program that your processor read. It may have errors
    pub(crate) program: PathBuf,

    /// Its tokens, with any codes
    #[arg(long, value_name = "FILE", group = "files")]
    pub(crate) tokens: Option<PathBuf>,

    /// Its symbol tables, with any type names and sizes
    #[arg(long, value_name = "FILE", group = "files")]
    pub(crate) symbols: Option<PathBuf>,

    /// Its parse, numbered by your grammar
    #[arg(long, value_name = "FILE", group = "files", requires = "grammar")]
    pub(crate) parse: Option<PathBuf>,

    /// Your grammar, which also tells which part of the language you implement
    #[arg(long, value_name = "FILE", group = "files")]
    pub(crate) grammar: Option<PathBuf>,

    #[command(flatten)]
    pub(crate) common: Common,
}
