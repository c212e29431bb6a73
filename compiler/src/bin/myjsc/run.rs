//! `--run`: handing the assembly over to `myvm`.

use std::convert::Infallible;
use std::env;
use std::ffi::OsString;
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Result, anyhow};
use clap::ValueEnum;
use myjs_console::{io_reason, is_standard_input};
use myjsc::Compilation;
use myjsc::internal::write_assembly;

use crate::arguments::Arguments;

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
    fn words(&self) -> impl Iterator<Item = OsString> {
        let number = |value: Option<u64>| value.map(|value| value.to_string().into());
        let valued = [
            ("--input=", self.input.clone()),
            ("--engine=", self.engine.clone().map(OsString::from)),
            ("--max-depth=", number(self.max_depth)),
            ("--max-steps=", number(self.max_steps)),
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

/// Ends this process the way that `myvm` ends. The standard streams stay the program's own.
pub(crate) fn hand_over(compilation: &Compilation<'_>, arguments: &Arguments) -> Result<Infallible> {
    let mut command = Command::new(find_vm());
    command
        .args(arguments.common.color.to_possible_value().map(|when| format!("--color={}", when.get_name())));
    command.args(arguments.for_vm.words());
    command.args(arguments.files.iter().any(|path| is_standard_input(path)).then_some("--source-was-piped"));
    start(command, compilation).map_err(|error| match error.kind() {
        std::io::ErrorKind::NotFound => {
            anyhow!("cannot run the program: myvm is neither beside myjsc nor on PATH")
        }
        _ => anyhow!("cannot run the program: {}", io_reason(&error)),
    })
}

fn find_vm() -> PathBuf {
    let name = format!("myvm{}", env::consts::EXE_SUFFIX);
    let beside = env::current_exe().ok().map(|own| own.with_file_name(&name));
    beside.filter(|path| path.is_file()).unwrap_or_else(|| name.into())
}

/// Becomes `myvm`, so that signals reach it, and passes it a file with no name, so that nothing is left behind.
#[cfg(unix)]
fn start(mut command: Command, compilation: &Compilation<'_>) -> std::io::Result<Infallible> {
    use std::io::Seek;
    use std::os::fd::AsRawFd;
    use std::os::unix::process::CommandExt;

    let mut assembly = tempfile::tempfile()?;
    write_assembly(compilation, &mut assembly)?;
    assembly.rewind()?;
    rustix::io::fcntl_setfd(&assembly, rustix::io::FdFlags::empty())?;
    Err(command.arg(format!("/dev/fd/{}", assembly.as_raw_fd())).exec())
}

#[cfg(not(unix))]
fn start(mut command: Command, compilation: &Compilation<'_>) -> std::io::Result<Infallible> {
    let mut assembly = tempfile::Builder::new().suffix(".asm").tempfile()?;
    write_assembly(compilation, &mut assembly)?;
    let status = command.arg(assembly.path()).status()?;
    drop(assembly);
    std::process::exit(status.code().unwrap_or(crate::Status::UsageOrIo as i32))
}
