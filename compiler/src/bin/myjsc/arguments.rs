//! The command line.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::error::ErrorKind;
use clap::{CommandFactory, Parser};
use myjs_console::Color;
use myjsc::{Dialect, Options};

const EXAMPLES: &str = "\
Examples:
  myjsc prog.js > prog.asm     compile; `myvm prog.asm` then runs it
  myjsc --run prog.js          compile and run
  myjsc --check *.js           only report what is wrong
  myjsc --fix prog.js          mend the mistakes that have one certain cure

Exit status: 0 done, 1 the source has errors, 2 usage or I/O.";

/// Compiles MyJS to assembly for myvm
#[derive(Debug, Parser)]
#[command(name = "myjsc", version, after_help = EXAMPLES, arg_required_else_help = true)]
pub(crate) struct Arguments {
    /// The program, or - for standard input. --check, --fix and --diff take several
    #[arg(value_name = "FILE", required_unless_present = "explain")]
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

    /// The language of the program
    #[arg(long, default_value = "auto", value_parser = dialects())]
    dialect: DialectChoice,

    /// Accept exactly the course's language, with none of this compiler's additions
    #[arg(long)]
    strict: bool,

    /// How to show errors and warnings
    #[arg(long, value_name = "FORMAT", default_value = "human")]
    pub(crate) message_format: MessageFormat,

    /// Explain an error code, such as E0301
    #[arg(long, value_name = "CODE", conflicts_with = "files")]
    pub(crate) explain: Option<String>,

    /// Apply the edits that are certain to the file, then report what is left
    #[arg(long, conflicts_with_all = ["output", "run", "diff"])]
    pub(crate) fix: bool,

    /// Show the edits that --fix would apply
    #[arg(long, conflicts_with_all = ["output", "run"])]
    pub(crate) diff: bool,

    /// When to colour messages
    #[arg(long, value_name = "WHEN", default_value = "auto")]
    pub(crate) color: Color,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum MessageFormat {
    /// With the source drawn in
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
    PossibleValuesParser::new(names).map(|name| DialectChoice(name.parse().ok()))
}

impl Arguments {
    pub(crate) fn options(&self) -> Options {
        let mut options = Options::default();
        (options.dialect, options.strict) = (self.dialect.0, self.strict);
        options
    }

    /// Whether no assembly is wanted.
    pub(crate) fn only_checks(&self) -> bool {
        self.check || self.fix || self.diff
    }

    /// Exits, as clap does, on a combination that clap's own rules cannot refuse.
    pub(crate) fn validated(self) -> Self {
        if self.files.len() > 1 && !self.only_checks() {
            Self::command()
                .error(ErrorKind::TooManyValues, "only --check, --fix and --diff take several files")
                .exit();
        }
        self
    }
}
