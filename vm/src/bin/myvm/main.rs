//! The `myvm` command.

mod arguments;
mod flusher;
mod prompt;

use std::fs::File;
use std::io::{self, BufRead, BufReader, BufWriter, ErrorKind, IsTerminal};
use std::path::Path;
use std::process::ExitCode;

use anyhow::{Result, anyhow};
use clap::{CommandFactory, Parser};
use myjs_console::{
    Report, STANDARD_STREAM, Severity, display_name, eprint_styled, io_reason, is_standard_input,
    read_at_most,
};
use myvm::internal::{
    EngineReport, Instruments, Piped, Streams, run_instrumented, run_reporting, styled_error, styled_refusal,
    too_large,
};
use myvm::{Error, Options, Program, Refusal};

use crate::arguments::Arguments;

/// The numbers are the exit statuses of a failure.
#[derive(Clone, Copy, Debug)]
enum Status {
    RuntimeError = 1,
    UsageOrIo = 2,
    Refused = 3,
}

/// Why a run did not succeed.
#[derive(Debug, thiserror::Error)]
#[error(transparent)]
enum Stop {
    Refused(#[from] Refusal),
    Run(#[from] Error),
    UsageOrIo(#[from] anyhow::Error),
}

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let (status, message) = match load_and_run(&arguments) {
        Ok(()) => return ExitCode::SUCCESS,
        // A reader that has gone away is no error: it had what it wanted.
        Err(Stop::Run(Error::Output(error))) if error.kind() == ErrorKind::BrokenPipe => {
            return ExitCode::SUCCESS;
        }
        Err(Stop::Run(Error::Runtime(error))) => {
            // On a terminal, the program may have left the cursor in the middle of a line.
            let gap = if io::stdout().is_terminal() && io::stderr().is_terminal() { "\n" } else { "" };
            (Status::RuntimeError, format!("{gap}{}", styled_error(&error)))
        }
        Err(Stop::Refused(refusal)) => (Status::Refused, styled_refusal(&refusal).to_owned()),
        Err(other) => (Status::UsageOrIo, Report::new(Severity::Error, other.to_string()).render_headline()),
    };
    eprint_styled(&message, arguments.color);
    ExitCode::from(status as u8)
}

fn load_and_run(arguments: &Arguments) -> Result<(), Stop> {
    if arguments.manuals.are_wanted() {
        return Ok(arguments
            .manuals
            .write(Arguments::command(), &mut io::stdout())
            .map_err(Error::Output)?);
    }
    if arguments.file.is_none() && io::stdin().is_terminal() {
        return Err(anyhow!("name a file of assembly, or pipe one in; `myvm --help` says more").into());
    }
    let path = arguments.file.as_deref().unwrap_or(Path::new(STANDARD_STREAM));
    let name = display_name(path);
    let bytes = read_at_most(path, Program::MAX_BYTES).map_err(|error| unreadable(path, &error))?;
    let program = Program::assemble_bytes(&name, bytes.ok_or_else(|| too_large(&name))?)?;
    if arguments.check { Ok(()) } else { run(&program, arguments) }
}

fn run(program: &Program, arguments: &Arguments) -> Result<(), Stop> {
    let mut options = Options::default();
    (options.engine, options.max_depth) = (arguments.engine, arguments.max_depth);
    (options.max_steps, options.trap_overflow) = (arguments.max_steps, arguments.trap_overflow);
    options.flush_lines = io::stdout().is_terminal();
    let file =
        arguments.input.as_deref().filter(|&path| path != STANDARD_STREAM).map(open_input).transpose()?;
    if arguments.debug {
        return Ok(prompt::debug(program, &options, file).map_err(Error::Output)?);
    }
    let input_used_by = piped(arguments).filter(|_| file.is_none() && !io::stdin().is_terminal());
    let mut input = file.unwrap_or_else(|| Box::new(io::stdin().lock()));
    let streams = Streams {
        input: &mut input,
        output: &mut io::stdout(),
        start_flusher: Some(flusher::start),
        input_used_by,
    };
    if arguments.trace || arguments.profile {
        let instruments = Instruments { trace: arguments.trace, profile: arguments.profile };
        return Ok(run_instrumented(
            program,
            &options,
            instruments,
            streams,
            &mut BufWriter::new(io::stderr()),
        )?);
    }
    Ok(run_reporting(program, &options, None, streams, &mut EngineReport::default())?)
}

fn piped(arguments: &Arguments) -> Option<Piped> {
    if arguments.file.as_deref().is_none_or(is_standard_input) {
        Some(Piped::Assembly)
    } else {
        arguments.source_was_piped.then_some(Piped::Source)
    }
}

fn open_input(path: &Path) -> Result<Box<dyn BufRead>> {
    let file = if path.is_dir() { Err(ErrorKind::IsADirectory.into()) } else { File::open(path) };
    Ok(Box::new(BufReader::new(file.map_err(|error| unreadable(path, &error))?)))
}

fn unreadable(path: &Path, error: &io::Error) -> anyhow::Error {
    anyhow!("{}: cannot read it: {}", display_name(path), io_reason(error))
}
