//! The `myvm` command.

mod arguments;

use std::fs::File;
use std::io::{self, BufRead, BufReader, ErrorKind, IsTerminal};
use std::path::Path;
use std::process::ExitCode;

use anyhow::{Result, anyhow};
use clap::{CommandFactory, Parser};
use myjs_console::{Report, STANDARD_STREAM, Severity, display_name, eprint_styled, io_reason, read_at_most};
use myvm::internal::{styled_error, styled_refusal, too_large};
use myvm::{Error, Options, Program};

use crate::arguments::Arguments;

/// The numbers are the exit statuses.
#[derive(Clone, Copy, Debug)]
enum Status {
    Done = 0,
    RuntimeError = 1,
    UsageOrIo = 2,
    Refused = 3,
}

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let status = load_and_run(&arguments).unwrap_or_else(|error| {
        eprint_styled(&Report::new(Severity::Error, error.to_string()).render_headline(), arguments.color);
        Status::UsageOrIo
    });
    ExitCode::from(status as u8)
}

fn load_and_run(arguments: &Arguments) -> Result<Status> {
    if arguments.file.is_none() && io::stdin().is_terminal() {
        eprint_styled(&Arguments::command().render_help().ansi().to_string(), arguments.color);
        return Ok(Status::UsageOrIo);
    }
    let path = arguments.file.as_deref().unwrap_or(Path::new(STANDARD_STREAM));
    let name = display_name(path);
    let bytes = read_at_most(path, Program::MAX_BYTES).map_err(|error| unreadable(path, &error))?;
    let program =
        match bytes.ok_or_else(|| too_large(&name)).and_then(|bytes| Program::assemble_bytes(&name, bytes)) {
            Ok(program) => program,
            Err(refusal) => {
                eprint_styled(styled_refusal(&refusal), arguments.color);
                return Ok(Status::Refused);
            }
        };
    if arguments.check { Ok(Status::Done) } else { run(&program, arguments) }
}

fn run(program: &Program, arguments: &Arguments) -> Result<Status> {
    let mut options = Options::default();
    options.engine = arguments.engine;
    options.max_depth = arguments.max_depth;
    options.flush_lines = io::stdout().is_terminal();
    match program.run(&options, open_input(arguments.input.as_deref())?, io::stdout().lock()) {
        Ok(()) => Ok(Status::Done),
        // A reader that has gone away is no error: it had what it wanted.
        Err(Error::Output(error)) if error.kind() == ErrorKind::BrokenPipe => Ok(Status::Done),
        Err(Error::Runtime(error)) => {
            // On a terminal, the program may have left the cursor in the middle of a line.
            let gap = if options.flush_lines && io::stderr().is_terminal() { "\n" } else { "" };
            eprint_styled(&format!("{gap}{}", styled_error(&error)), arguments.color);
            Ok(Status::RuntimeError)
        }
        Err(error) => Err(error.into()),
    }
}

fn open_input(path: Option<&Path>) -> Result<Box<dyn BufRead>> {
    let Some(path) = path.filter(|&path| path != STANDARD_STREAM) else {
        return Ok(Box::new(io::stdin().lock()));
    };
    let file = if path.is_dir() { Err(ErrorKind::IsADirectory.into()) } else { File::open(path) };
    Ok(Box::new(BufReader::new(file.map_err(|error| unreadable(path, &error))?)))
}

fn unreadable(path: &Path, error: &io::Error) -> anyhow::Error {
    anyhow!("{}: cannot read it: {}", display_name(path), io_reason(error))
}
