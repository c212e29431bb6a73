//! `--run`: handing the assembly over to `myvm`.

use std::convert::Infallible;
use std::env;
use std::path::PathBuf;
use std::process::Command;

use anyhow::Result;
use clap::ValueEnum;
use myjs_diagnostics::IoReason;
use myjs_pipeline::{CheckedProgram, generate};
use myjs_terminal::is_standard_input;

use crate::arguments::Arguments;
use crate::messages;

/// Ends this process the way that `myvm` ends. The standard streams stay the program's own.
pub(crate) fn hand_over(program: CheckedProgram<'_>, arguments: &Arguments) -> Result<Infallible> {
    let mut command = Command::new(find_vm());
    command
        .args(arguments.common.color.to_possible_value().map(|when| format!("--color={}", when.get_name())));
    let format = arguments.common.message_format.to_possible_value();
    command.args(format.map(|format| format!("--message-format={}", format.get_name())));
    command.args(arguments.common.lang.to_possible_value().map(|lang| format!("--lang={}", lang.get_name())));
    command.args(arguments.for_vm.words()).arg("--file-is-temporary");
    command.args(arguments.files.iter().any(|path| is_standard_input(path)).then_some("--source-was-piped"));
    start(command, program).map_err(|error| cannot_start(&error))
}

pub(crate) fn cannot_start(error: &std::io::Error) -> anyhow::Error {
    anyhow::Error::new(match error.kind() {
        std::io::ErrorKind::NotFound => messages::Command::NoVm,
        _ => messages::Command::CannotRun { reason: IoReason::new(error) },
    })
}

pub(crate) fn find_vm() -> PathBuf {
    let name = format!("myvm{}", env::consts::EXE_SUFFIX);
    let beside = env::current_exe().ok().map(|own| own.with_file_name(&name));
    beside.filter(|path| path.is_file()).unwrap_or_else(|| name.into())
}

/// Becomes `myvm`, so that signals reach it, and passes it a file with no name, so that nothing is left behind.
#[cfg(unix)]
fn start(mut command: Command, program: CheckedProgram<'_>) -> std::io::Result<Infallible> {
    use std::io::Seek;
    use std::os::fd::AsRawFd;
    use std::os::unix::process::CommandExt;

    let mut assembly = tempfile::tempfile()?;
    generate(program, &mut assembly)?;
    assembly.rewind()?;
    rustix::io::fcntl_setfd(&assembly, rustix::io::FdFlags::empty())?;
    Err(command.arg(format!("/dev/fd/{}", assembly.as_raw_fd())).exec())
}

/// On Windows one process cannot become another, so this one waits for `myvm`.
#[cfg(windows)]
fn start(mut command: Command, program: CheckedProgram<'_>) -> std::io::Result<Infallible> {
    use std::os::windows::fs::OpenOptionsExt;

    /// With this flag the system deletes the file, even if this process is killed.
    const FILE_FLAG_DELETE_ON_CLOSE: u32 = 0x0400_0000;

    let mut options = std::fs::File::options();
    options.write(true).create_new(true).custom_flags(FILE_FLAG_DELETE_ON_CLOSE);
    let mut assembly = tempfile::Builder::new().suffix(".asm").make(|path| options.open(path))?;
    generate(program, &mut assembly)?;
    // Ctrl-C reaches both processes. This one ignores it, because `myvm --debug` only pauses.
    myjs_terminal::catch_control_c()?;
    let status = command.arg(assembly.path()).status()?;
    drop(assembly);
    std::process::exit(status.code().unwrap_or(crate::status::Status::UsageOrIo as i32))
}
