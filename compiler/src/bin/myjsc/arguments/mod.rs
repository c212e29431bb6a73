//! The command line.

mod common;
mod compare;
mod exercises;
mod format;
mod grammar;
mod lsp;
mod values;
mod vm;

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use clap::Parser;
use myjs_coursework::phases::Product;
use myjs_grammar::Method;
use myjs_pipeline::{Options, Strictness};
use myjs_terminal::{Manuals, command_line, exit_with_usage, parse_or_exit};

pub(crate) use self::common::Common;
pub(crate) use self::compare::CompareArguments;
pub(crate) use self::exercises::ExercisesArguments;
pub(crate) use self::format::FormatArguments;
pub(crate) use self::grammar::GrammarArguments;
pub(crate) use self::lsp::LspArguments;
pub(crate) use self::values::Request;
use self::values::{RequestParser, methods};
use self::vm::VmFlags;
use crate::messages::{Command, SPANISH_HELP};

const EXAMPLES: &str = "\
Examples:
  myjsc prog.js > prog.asm                   compile; `myvm prog.asm` then runs it
  myjsc --run prog.js                        compile and run
  myjsc --check *.js                         only report what is wrong
  myjsc --fix prog.js                        fix the mistakes that have one certain cure
  myjsc --emit html=prog.html prog.js        see every phase in a browser
  myjsc --emit parse --grammar g.txt prog.js the parse by your own grammar

Exit status: 0 done, 1 the source has errors, 2 usage or I/O.";

/// Compiles MyJS to assembly for myvm
#[derive(Debug, Parser)]
#[command(name = "myjsc", version, after_help = EXAMPLES, arg_required_else_help = true)]
#[command(args_conflicts_with_subcommands = true, disable_help_subcommand = true)]
pub(crate) struct Arguments {
    #[command(subcommand)]
    pub(crate) subcommand: Option<Subcommand>,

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
    #[arg(long, requires = "grammar", value_parser = methods())]
    pub(crate) method: Option<Method>,

    #[command(flatten)]
    pub(crate) common: Common,

    #[command(flatten)]
    pub(crate) manuals: Manuals,

    #[command(flatten)]
    pub(crate) for_vm: VmFlags,
}

#[derive(Debug, clap::Subcommand)]
pub(crate) enum Subcommand {
    Grammar(GrammarArguments),
    Compare(CompareArguments),
    Exercises(ExercisesArguments),
    Fmt(FormatArguments),
    Lsp(LspArguments),
}

impl Arguments {
    /// Exits, as clap does, on a command line that makes no sense.
    pub(crate) fn from_command_line() -> Self {
        let arguments: Self = parse_or_exit(&with_subcommand_first(command_line()), &SPANISH_HELP);
        let needs_no_file = arguments.subcommand.is_some()
            || arguments.manuals.are_wanted()
            || arguments.explain.is_some()
            || matches!(arguments.emit[..], [Request { product: Product::Grammar, .. }]);
        let refuse = |mistake: Command| {
            let language = arguments.common.lang.language();
            exit_with_usage::<Self>(&mistake.words(language), language, &SPANISH_HELP)
        };
        match arguments.files.len() {
            0 if !needs_no_file => refuse(Command::FileNeeded),
            2.. if !arguments.only_checks() => refuse(Command::OneFileOnly),
            _ => arguments,
        }
    }

    pub(crate) fn options(&self) -> anyhow::Result<Options> {
        let strictness = if self.strict { Strictness::Strict } else { Strictness::Lenient };
        Ok(Options { strictness, ..self.common.options()? })
    }

    /// Whether only messages are wanted.
    pub(crate) fn only_checks(&self) -> bool {
        self.check || self.fix || self.diff
    }
}

/// clap sees a subcommand only in the first word. But `--lang` may come before it, and a program may be called `grammar`.
fn with_subcommand_first(mut words: Vec<OsString>) -> Vec<OsString> {
    let is_subcommand =
        |word: &OsString| word.to_str().is_some_and(<Subcommand as clap::Subcommand>::has_subcommand);
    let position = match words.get(1).and_then(|word| word.to_str()) {
        Some("--lang") => 3,
        Some(word) if word.starts_with("--lang=") => 2,
        _ => 1,
    };
    match words.get(position).filter(|word| is_subcommand(word)) {
        Some(word) if position + 1 == words.len() && Path::new(word).is_file() => {
            words.insert(position, "--".into())
        }
        Some(_) => words[1..=position].rotate_right(1),
        None => {}
    }
    words
}
