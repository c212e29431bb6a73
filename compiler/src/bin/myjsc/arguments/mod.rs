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

use clap::{CommandFactory, Parser};
use myjs_coursework::phases::Product;
use myjs_diagnostics::{Quoted, closest};
use myjs_grammar::Method;
use myjs_pipeline::{Options, Strictness};
use myjs_terminal::{Manuals, command_line, exit_with_usage, parse_or_exit, shared_help};

pub(crate) use self::common::Common;
pub(crate) use self::compare::CompareArguments;
pub(crate) use self::exercises::ExercisesArguments;
pub(crate) use self::format::FormatArguments;
pub(crate) use self::grammar::GrammarArguments;
pub(crate) use self::lsp::LspArguments;
pub(crate) use self::values::Request;
use self::values::{RequestParser, methods};
use self::vm::VmFlags;
use crate::messages::{Command, help};

#[derive(Debug, Parser)]
#[command(name = "myjsc", version, after_help = help::EXAMPLES, arg_required_else_help = true, about = help::ABOUT)]
#[command(args_conflicts_with_subcommands = true, disable_help_subcommand = true)]
pub(crate) struct Arguments {
    #[command(subcommand)]
    pub(crate) subcommand: Option<Subcommand>,

    #[arg(value_name = shared_help::FILE_VALUE, help = help::FILES)]
    pub(crate) files: Vec<PathBuf>,

    #[arg(short, long, value_name = help::OUT_VALUE, conflicts_with_all = ["check", "run"])]
    #[arg(help = help::OUTPUT)]
    pub(crate) output: Option<PathBuf>,

    #[arg(long, conflicts_with = "run", help = help::CHECK)]
    pub(crate) check: bool,

    #[arg(long, help = help::RUN)]
    pub(crate) run: bool,

    #[arg(long, conflicts_with_all = ["output", "run", "diff"], help = help::FIX)]
    pub(crate) fix: bool,

    #[arg(long, conflicts_with_all = ["output", "run"], help = help::DIFF)]
    pub(crate) diff: bool,

    #[arg(long, value_name = shared_help::CODE_VALUE, conflicts_with_all = ["files", "emit"])]
    #[arg(help = help::EXPLAIN)]
    pub(crate) explain: Option<String>,

    #[arg(long, help = help::STRICT)]
    strict: bool,

    #[arg(long, value_name = help::KIND_VALUE, value_parser = RequestParser, conflicts_with_all = ["check", "run", "fix", "diff"])]
    #[arg(help = help::EMIT)]
    pub(crate) emit: Vec<Request>,

    #[arg(long, value_name = shared_help::FILE_VALUE, requires = "files", help = help::GRAMMAR)]
    pub(crate) grammar: Option<PathBuf>,

    #[arg(long, requires = "grammar", value_parser = methods(), value_name = help::METHOD_VALUE)]
    #[arg(help = help::METHOD)]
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
        let arguments: Self = parse_or_exit(&with_subcommand_first(command_line()), &help::SPANISH);
        let needs_no_file = arguments.subcommand.is_some()
            || arguments.manuals.are_wanted()
            || arguments.explain.is_some()
            || matches!(arguments.emit[..], [Request { product: Product::Grammar, .. }]);
        let refuse = |mistake: Command| {
            let language = arguments.common.lang.language();
            exit_with_usage::<Self>(&mistake.words(language), language, &help::SPANISH)
        };
        match arguments.files.len() {
            0 if !needs_no_file => refuse(Command::FileNeeded),
            2.. if !arguments.only_checks() => {
                refuse(mistaken_command(&arguments.files[0]).unwrap_or(Command::OneFileOnly))
            }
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

/// `myjsc run prog.js` and `myjsc gramar g.txt` look like two files.
fn mistaken_command(first: &Path) -> Option<Command> {
    let (word, command) = (first.to_str().filter(|_| !first.exists())?, Arguments::command());
    let flag = command.get_arguments().filter_map(clap::Arg::get_long).find(|&flag| flag == word);
    let subcommand =
        || closest(word, command.get_subcommands().map(clap::Command::get_name)).map(String::from);
    let meant = flag.map(|flag| format!("--{flag}")).or_else(subcommand)?;
    Some(Command::UnknownFirstWord { word: Quoted::new(word), meant: Quoted::new(&meant) })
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
