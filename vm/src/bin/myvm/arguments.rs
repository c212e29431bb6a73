//! The command line.

use std::path::{Path, PathBuf};

use clap::Parser;
use myjs_terminal::{
    Choice, Color, LanguageChoice, Manuals, MessageFormat, STANDARD_STREAM, display_name, one_of, shared_help,
};
use myvm::{Engine, Options};

use crate::messages::help;

const ENGINES: &[Choice<Engine>] = &[
    ("auto", Engine::Auto, help::ENGINE_AUTO),
    ("step", Engine::Step, help::ENGINE_STEP),
    ("interpreter", Engine::Interpreter, help::ENGINE_INTERPRETER),
    ("native", Engine::Native, help::ENGINE_NATIVE),
];

#[derive(Debug, Parser)]
#[command(name = "myvm", version, after_help = help::EXAMPLES, about = help::ABOUT)]
pub(crate) struct Arguments {
    #[arg(value_name = shared_help::FILE_VALUE, help = help::FILE)]
    pub(crate) file: Option<PathBuf>,

    #[arg(long, help = help::CHECK)]
    pub(crate) check: bool,

    #[arg(long, value_name = shared_help::FILE_VALUE, help = shared_help::INPUT)]
    pub(crate) input: Option<PathBuf>,

    #[arg(long, default_value = "auto", value_parser = one_of(ENGINES), value_name = shared_help::ENGINE_VALUE)]
    #[arg(help = help::ENGINE)]
    pub(crate) engine: Engine,

    #[arg(long, value_name = shared_help::N_VALUE, default_value_t = Options::default().max_depth)]
    #[arg(help = shared_help::MAX_DEPTH)]
    pub(crate) max_depth: u64,

    #[arg(long, help = help::TRACE)]
    pub(crate) trace: bool,

    #[arg(long, help = help::PROFILE)]
    pub(crate) profile: bool,

    #[arg(long, conflicts_with_all = ["trace", "profile"], requires = "file", help = help::DEBUG)]
    pub(crate) debug: bool,

    #[arg(long, value_name = shared_help::N_VALUE, help = shared_help::MAX_STEPS)]
    pub(crate) max_steps: Option<u64>,

    #[arg(long, value_name = shared_help::BYTES_VALUE, help = shared_help::MAX_OUTPUT)]
    pub(crate) max_output: Option<u64>,

    #[arg(long, help = shared_help::TRAP_OVERFLOW)]
    pub(crate) trap_overflow: bool,

    /// Passed by `myjsc --run`, whose file of assembly has no name that means anything to the user
    #[arg(long, hide = true)]
    file_is_temporary: bool,

    /// Passed by `myjsc --run -`, so that a `read` that finds nothing can say why
    #[arg(long, hide = true)]
    pub(crate) source_was_piped: bool,

    #[arg(long, value_name = shared_help::CODE_VALUE, conflicts_with = "file", help = help::EXPLAIN)]
    pub(crate) explain: Option<String>,

    #[arg(long, value_name = shared_help::FORMAT_VALUE, default_value = "human", help = help::MESSAGE_FORMAT)]
    pub(crate) message_format: MessageFormat,

    #[arg(long, value_name = shared_help::WHEN_VALUE, default_value = "auto", help = shared_help::COLOR)]
    pub(crate) color: Color,

    #[arg(long, value_name = shared_help::LANG_VALUE, default_value = "auto", help = shared_help::LANG)]
    pub(crate) lang: LanguageChoice,

    #[command(flatten)]
    pub(crate) manuals: Manuals,
}

impl Arguments {
    /// What messages call the assembly.
    pub(crate) fn name(&self) -> String {
        if self.file_is_temporary { "<assembly>".into() } else { display_name(self.path()) }
    }

    /// Where the assembly is.
    pub(crate) fn path(&self) -> &Path {
        self.file.as_deref().unwrap_or(Path::new(STANDARD_STREAM))
    }
}
