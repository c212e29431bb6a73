//! The flags that `--run` passes on to `myvm`.

use std::ffi::OsString;

/// What `--run` passes on.
#[derive(Debug, clap::Args)]
#[command(next_help_heading = "With --run, for myvm")]
#[group(multiple = true, requires = "run")]
pub(crate) struct VmFlags {
    /// What the program reads, in place of standard input
    #[arg(long, value_name = "FILE")]
    input: Option<OsString>,

    /// What runs the program
    #[arg(long, value_parser = ["auto", "step", "interpreter", "native"])]
    engine: Option<String>,

    /// How deep calls may nest
    #[arg(long, value_name = "N")]
    max_depth: Option<u64>,

    /// Make it an error to run more than N instructions
    #[arg(long, value_name = "N")]
    max_steps: Option<u64>,

    /// Make it an error to write more than BYTES bytes
    #[arg(long, value_name = "BYTES")]
    max_output: Option<u64>,

    /// Make it an error for an int to wrap
    #[arg(long)]
    trap_overflow: bool,

    /// Show each instruction as it runs
    #[arg(long)]
    trace: bool,

    /// Show where the instructions were spent
    #[arg(long)]
    profile: bool,

    /// Start paused, in the debugger
    #[arg(long)]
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
