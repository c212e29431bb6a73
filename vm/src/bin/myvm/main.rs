//! The `myvm` command.

mod arguments;
mod flusher;
mod messages;
mod prompt;

use std::fs::File;
use std::io::{self, BufRead, BufReader, BufWriter, ErrorKind, IsTerminal, Read, Write};
use std::path::Path;
use std::process::ExitCode;

use anyhow::{Result, bail};
use clap::CommandFactory;
use myjs_diagnostics::render::Format;
use myjs_diagnostics::{IoReason, Language, Quoted, machine_pages, page_for, without_fence_tags};
use myjs_machine::{
    EngineReport, Instruments, Piped, Streams, format_error, format_failure, format_refusal,
    run_instrumented, run_reporting, too_large,
};
use myjs_terminal::{
    Device, STANDARD_STREAM, command_line, display_name, eprint_styled, is_standard_input, parse_or_exit,
    read_at_most,
};
use myvm::{Error, Options, Program};

use crate::arguments::Arguments;
use crate::messages::{CommandMessage, help};

const INPUT_BUFFER_BYTES: usize = 64 << 10;

/// The numbers are the exit statuses of a failure.
#[derive(Clone, Copy, Debug)]
enum Status {
    RuntimeError = 1,
    UsageOrIo = 2,
    AssemblyErrors = 3,
}

fn main() -> ExitCode {
    let arguments: Arguments = parse_or_exit(&command_line(), &help::SPANISH);
    let language = arguments.lang.language();
    let failure =
        load_and_run(&arguments, language).err().and_then(|error| describe(&error, &arguments, language));
    let Some((status, text)) = failure else { return ExitCode::SUCCESS };
    eprint_styled(&text, arguments.color);
    ExitCode::from(status as u8)
}

/// The exit status for an error, and the text to show. `None` if it counts as a success.
fn describe(error: &anyhow::Error, arguments: &Arguments, language: Language) -> Option<(Status, String)> {
    let (file, format) = (arguments.name(), Format::from(arguments.message_format));
    if let Some(refusal) = error.downcast_ref() {
        return Some((Status::AssemblyErrors, format_refusal(refusal, language, format)));
    }
    match error.downcast_ref() {
        // A closed pipe is not an error. Its reader, such as `head`, has all that it wanted.
        Some(Error::Output(error)) if error.kind() == ErrorKind::BrokenPipe => None,
        Some(error @ Error::Runtime(_)) => {
            // On a terminal, the program may have left the cursor in the middle of a line.
            let gap = if io::stdout().is_terminal() && io::stderr().is_terminal() { "\n" } else { "" };
            Some((Status::RuntimeError, gap.to_owned() + &format_error(error, &file, language, format)))
        }
        Some(error) => Some((Status::UsageOrIo, format_error(error, &file, language, format))),
        None => {
            let message = error.downcast_ref::<CommandMessage>();
            let file = match message {
                Some(CommandMessage::CannotRead { file, .. }) => file,
                _ => &file,
            };
            let words = message.map_or_else(|| error.to_string(), |message| message.words(language));
            Some((Status::UsageOrIo, format_failure(words, file, language, format)))
        }
    }
}

fn load_and_run(arguments: &Arguments, language: Language) -> Result<()> {
    if arguments.manuals.are_wanted() {
        return Ok(arguments
            .manuals
            .write(Arguments::command(), &help::SPANISH, &mut io::stdout())
            .map_err(Error::Output)?);
    }
    if let Some(code) = &arguments.explain {
        let page =
            page_for(code, machine_pages(language)).ok_or(CommandMessage::UnknownCode(Quoted::new(code)))?;
        return Ok(io::stdout().write_all(without_fence_tags(&page).as_bytes()).map_err(Error::Output)?);
    }
    if arguments.file.is_none() && io::stdin().is_terminal() {
        bail!(CommandMessage::NoFile);
    }
    let (path, name) = (arguments.path(), arguments.name());
    let bytes = read_at_most(path, Program::MAX_BYTES).map_err(|error| unreadable(path, &error))?;
    let program = Program::assemble_bytes(&name, bytes.ok_or_else(|| too_large(&name))?)?;
    if arguments.check { Ok(()) } else { run(&program, arguments, language) }
}

fn run(program: &Program, arguments: &Arguments, language: Language) -> Result<()> {
    let mut options = Options::default();
    (options.engine, options.max_depth) = (arguments.engine, arguments.max_depth);
    (options.max_steps, options.trap_overflow) = (arguments.max_steps, arguments.trap_overflow);
    options.max_output = arguments.max_output;
    options.flush_lines = io::stdout().is_terminal();
    let file =
        arguments.input.as_deref().filter(|&path| path != STANDARD_STREAM).map(open_input).transpose()?;
    if arguments.debug {
        return Ok(prompt::debug(program, &options, file, language).map_err(Error::Output)?);
    }
    let input_used_by = piped(arguments).filter(|_| file.is_none() && !io::stdin().is_terminal());
    let input =
        file.unwrap_or_else(|| Box::new(BufReader::with_capacity(INPUT_BUFFER_BYTES, io::stdin().lock())));
    let streams =
        Streams { input, output: Box::new(io::stdout()), start_flusher: Some(flusher::start), input_used_by };
    if arguments.trace || arguments.profile {
        let instruments = Instruments { trace: arguments.trace, profile: arguments.profile };
        let mut log = BufWriter::new(io::stderr());
        return Ok(run_instrumented(program, &options, instruments, streams, &mut log, language)?);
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
    let file = match Device::at(path) {
        Some(device) => device.reader(),
        None if path.is_dir() => Err(ErrorKind::IsADirectory.into()),
        None => File::open(path).map(|file| Box::new(file) as Box<dyn Read>),
    };
    Ok(Box::new(BufReader::with_capacity(
        INPUT_BUFFER_BYTES,
        file.map_err(|error| unreadable(path, &error))?,
    )))
}

fn unreadable(path: &Path, error: &io::Error) -> CommandMessage {
    CommandMessage::CannotRead { file: display_name(path), reason: IoReason::new(error) }
}
