//! The command line.

use std::path::PathBuf;

use clap::error::ErrorKind;
use clap::{CommandFactory, Parser};
use myjs_console::Color;

const EXAMPLES: &str = "\
Examples:
  myjsc prog.js > prog.asm     compile; `myvm prog.asm` then runs it
  myjsc --run prog.js          compile and run
  myjsc --check *.js           only report what is wrong

Exit status: 0 done, 1 the source has errors, 2 usage or I/O.";

/// Compiles MyJS to assembly for myvm
#[derive(Debug, Parser)]
#[command(name = "myjsc", version, after_help = EXAMPLES, arg_required_else_help = true)]
pub(crate) struct Arguments {
    /// The program, or - for standard input. --check takes several
    #[arg(value_name = "FILE", required = true)]
    pub(crate) files: Vec<PathBuf>,

    /// Write to OUT, not to standard output. On an error OUT stays as it was
    #[arg(short, long, value_name = "OUT", conflicts_with_all = ["check", "run"])]
    pub(crate) output: Option<PathBuf>,

    /// Only report errors and warnings
    #[arg(long, conflicts_with = "run")]
    pub(crate) check: bool,

    /// Compile, then hand over to myvm
    #[arg(long)]
    pub(crate) run: bool,

    /// Print no errors or warnings about the source; the exit status tells
    #[arg(short, long)]
    pub(crate) quiet: bool,

    /// When to colour messages
    #[arg(long, value_name = "WHEN", default_value = "auto")]
    pub(crate) color: Color,
}

impl Arguments {
    /// Exits, as clap does, on a combination that clap's own rules cannot refuse.
    pub(crate) fn validated(self) -> Self {
        if self.files.len() > 1 && !self.check {
            Self::command().error(ErrorKind::TooManyValues, "only --check takes several files").exit();
        }
        self
    }
}
