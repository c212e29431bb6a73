//! The command line.

use std::path::{Path, PathBuf};

use clap::Parser;
use myjs_terminal::{Color, LanguageChoice, Manuals, MessageFormat, STANDARD_STREAM};
use myvm::{Engine, Options};

const EXAMPLES: &str = "\
Examples:
  myvm prog.asm                     run what `myjsc prog.js > prog.asm` wrote
  myvm --input data.txt prog.asm    give the program a file to read
  myjsc prog.js | myvm              take the assembly from a pipe
  myvm --debug prog.asm             step through it
  myvm --max-steps 1000000 prog.asm run a program that may never end

Exit status: 0 done, 1 run-time error, 2 usage or I/O, 3 the assembly was refused.";

/// Assembles, verifies and runs assembly for the MyJS stack machine
#[derive(Debug, Parser)]
#[command(name = "myvm", version, after_help = EXAMPLES)]
pub(crate) struct Arguments {
    /// The assembly, or - for standard input, which is also the default when it is a pipe
    pub(crate) file: Option<PathBuf>,

    /// Only assemble and verify
    #[arg(long)]
    pub(crate) check: bool,

    /// What the program reads, in place of standard input
    #[arg(long, value_name = "FILE")]
    pub(crate) input: Option<PathBuf>,

    /// What runs the program. With --trace, --profile or --debug, it is step
    #[arg(long, value_enum, default_value_t)]
    pub(crate) engine: Engine,

    /// How deep calls may nest
    #[arg(long, value_name = "N", default_value_t = Options::default().max_depth)]
    pub(crate) max_depth: u64,

    /// Show each instruction, with its source line and the stack after it
    #[arg(long)]
    pub(crate) trace: bool,

    /// Show the calls and instructions of each function, and the hottest lines
    #[arg(long)]
    pub(crate) profile: bool,

    /// Start paused, and take gdb's commands from standard input
    #[arg(long, conflicts_with_all = ["trace", "profile"], requires = "file")]
    pub(crate) debug: bool,

    /// Make it an error to run more than N instructions
    #[arg(long, value_name = "N")]
    pub(crate) max_steps: Option<u64>,

    /// Make it an error to write more than BYTES bytes
    #[arg(long, value_name = "BYTES")]
    pub(crate) max_output: Option<u64>,

    /// Make it an error for an int to wrap
    #[arg(long)]
    pub(crate) trap_overflow: bool,

    /// Passed by `myjsc --run -`, so that a `read` that finds nothing can say why
    #[arg(long, hide = true)]
    pub(crate) source_was_piped: bool,

    /// Explain an error code, such as E0601 or operands
    #[arg(long, value_name = "CODE", conflicts_with = "file")]
    pub(crate) explain: Option<String>,

    /// How to show errors
    #[arg(long, value_name = "FORMAT", default_value = "human")]
    pub(crate) message_format: MessageFormat,

    /// When to colour messages
    #[arg(long, value_name = "WHEN", default_value = "auto")]
    pub(crate) color: Color,

    /// The language of messages
    #[arg(long, value_name = "LANG", default_value = "auto")]
    pub(crate) lang: LanguageChoice,

    #[command(flatten)]
    pub(crate) manuals: Manuals,
}

impl Arguments {
    /// Where the assembly is.
    pub(crate) fn path(&self) -> &Path {
        self.file.as_deref().unwrap_or(Path::new(STANDARD_STREAM))
    }
}
