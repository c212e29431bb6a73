//! The flags that `--run` passes on to `myvm`.

use std::ffi::OsString;

use myjs_terminal::shared_help;

use crate::messages::help;

/// What `--run` passes on.
#[derive(Debug, clap::Args)]
#[command(next_help_heading = help::RUN_HEADING)]
#[group(multiple = true, requires = "run")]
pub(crate) struct VmFlags {
    #[arg(long, value_name = shared_help::FILE_VALUE, help = shared_help::INPUT)]
    input: Option<OsString>,

    #[arg(long, value_parser = ["auto", "step", "interpreter", "native"], value_name = shared_help::ENGINE_VALUE)]
    #[arg(help = help::RUN_ENGINE)]
    engine: Option<String>,

    #[arg(long, value_name = shared_help::N_VALUE, help = shared_help::MAX_DEPTH)]
    max_depth: Option<u64>,

    #[arg(long, value_name = shared_help::N_VALUE, help = shared_help::MAX_STEPS)]
    max_steps: Option<u64>,

    #[arg(long, value_name = shared_help::BYTES_VALUE, help = shared_help::MAX_OUTPUT)]
    max_output: Option<u64>,

    #[arg(long, help = shared_help::TRAP_OVERFLOW)]
    trap_overflow: bool,

    #[arg(long, help = help::RUN_TRACE)]
    trace: bool,

    #[arg(long, help = help::RUN_PROFILE)]
    profile: bool,

    #[arg(long, help = help::RUN_DEBUG)]
    debug: bool,
}

impl VmFlags {
    pub(crate) fn words(&self) -> impl Iterator<Item = OsString> {
        let number = |value: Option<u64>| value.map(|value| value.to_string().into());
        let valued = [
            ("--input=", self.input.clone()),
            ("--engine=", self.engine.clone().map(OsString::from)),
            ("--max-depth=", number(self.max_depth)),
            ("--max-steps=", number(self.max_steps)),
            ("--max-output=", number(self.max_output)),
        ];
        let switches = [
            ("--trap-overflow", self.trap_overflow),
            ("--trace", self.trace),
            ("--profile", self.profile),
            ("--debug", self.debug),
        ];
        let valued =
            valued.into_iter().filter_map(|(flag, value)| Some([flag.into(), value?].into_iter().collect()));
        valued.chain(switches.into_iter().filter(|&(_, is_given)| is_given).map(|(flag, _)| flag.into()))
    }
}
