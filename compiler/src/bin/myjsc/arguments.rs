//! The command line.

use std::env;
use std::ffi::OsString;
use std::path::{Path, PathBuf};

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::error::ErrorKind;
use clap::{CommandFactory, Parser};
use myjs_console::{Color, Manuals};
use myjsc::internal::{Method, Product};
use myjsc::{Dialect, Options};

use crate::emit::{Request, RequestParser};
use crate::{run, workbench};

const EXAMPLES: &str = "\
Examples:
  myjsc prog.js > prog.asm                   compile; `myvm prog.asm` then runs it
  myjsc --run prog.js                        compile and run
  myjsc --check *.js                         only report what is wrong
  myjsc --fix prog.js                        mend the mistakes that have one certain cure
  myjsc --emit html=prog.html prog.js        see every phase in a browser
  myjsc --emit parse --grammar g.txt prog.js the parse by your own grammar

Exit status: 0 done, 1 the source has errors, 2 usage or I/O.";

/// Compiles MyJS to assembly for myvm
#[derive(Debug, Parser)]
#[command(name = "myjsc", version, after_help = EXAMPLES, arg_required_else_help = true)]
#[command(args_conflicts_with_subcommands = true, disable_help_subcommand = true)]
pub(crate) struct Arguments {
    #[command(subcommand)]
    pub(crate) command: Option<Command>,

    /// The program, or - for standard input. --check, --fix and --diff take several
    #[arg(value_name = "FILE")]
    pub(crate) files: Vec<PathBuf>,

    /// Write to OUT, not to standard output. On an error, assembly is not written
    #[arg(short, long, value_name = "OUT", conflicts_with_all = ["check", "run"])]
    pub(crate) output: Option<PathBuf>,

    /// Only report errors and warnings
    #[arg(long, conflicts_with = "run")]
    pub(crate) check: bool,

    /// Compile, then hand over to myvm
    #[arg(long)]
    pub(crate) run: bool,

    /// Apply the edits that are certain to the file, then report what is left
    #[arg(long, conflicts_with_all = ["output", "run", "diff"])]
    pub(crate) fix: bool,

    /// Show the edits that --fix would apply
    #[arg(long, conflicts_with_all = ["output", "run"])]
    pub(crate) diff: bool,

    /// Explain an error code, such as E0301
    #[arg(long, value_name = "CODE", conflicts_with_all = ["files", "emit"])]
    pub(crate) explain: Option<String>,

    /// Accept exactly the course's language, with none of this compiler's additions
    #[arg(long)]
    strict: bool,

    /// What to write. It may be repeated
    #[arg(long, value_name = "KIND[=PATH]", value_parser = RequestParser, conflicts_with_all = ["check", "run", "fix", "diff"])]
    pub(crate) emit: Vec<Request>,

    /// Parse with this grammar too, and number the parse by it
    #[arg(long, value_name = "FILE", requires = "files")]
    pub(crate) grammar: Option<PathBuf>,

    /// How to parse with that grammar [default: LL(1) if it fits, else the weakest LR method that does]
    #[arg(long, requires = "grammar")]
    pub(crate) method: Option<Method>,

    #[command(flatten)]
    pub(crate) common: Common,

    #[command(flatten)]
    pub(crate) manuals: Manuals,

    #[command(flatten)]
    pub(crate) for_vm: run::VmFlags,
}

#[derive(Debug, clap::Subcommand)]
pub(crate) enum Command {
    Grammar(workbench::Arguments),
}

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

impl Common {
    pub(crate) fn options(&self) -> Options {
        let mut options = Options::default();
        options.dialect = self.dialect.0;
        options
    }
}

impl Arguments {
    /// Exits, as clap does, on a command line that makes no sense.
    pub(crate) fn from_command_line() -> Self {
        let mut words: Vec<OsString> = env::args_os().collect();
        // A program may be called `grammar`, and the subcommand is of no use without a file.
        if words.len() == 2 && words[1] == "grammar" && Path::new("grammar").is_file() {
            words.insert(1, "--".into());
        }
        let arguments = Self::parse_from(words);
        let needs_no_file = arguments.command.is_some()
            || arguments.manuals.are_wanted()
            || arguments.explain.is_some()
            || matches!(arguments.emit[..], [Request { product: Product::Grammar, .. }]);
        match arguments.files.len() {
            0 if !needs_no_file => Self::command()
                .error(ErrorKind::MissingRequiredArgument, "a FILE is needed, or - for standard input")
                .exit(),
            2.. if !arguments.only_checks() => Self::command()
                .error(ErrorKind::TooManyValues, "only --check, --fix and --diff take several files")
                .exit(),
            _ => arguments,
        }
    }

    pub(crate) fn options(&self) -> Options {
        let mut options = self.common.options();
        options.strict = self.strict;
        options
    }

    /// Whether only messages are wanted.
    pub(crate) fn only_checks(&self) -> bool {
        self.check || self.fix || self.diff
    }
}
