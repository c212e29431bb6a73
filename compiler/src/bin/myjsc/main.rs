//! The `myjsc` command.

mod arguments;
mod emit;
mod fix;
mod messages;
mod output;
mod replace;
mod run;
mod workbench;

use std::path::Path;

use anyhow::Context;
use clap::CommandFactory;
use myjsc::internal::{Phases, SourceFile, compile_for_grammar, explain, own_grammar};

use crate::arguments::{Arguments, Command};
use crate::messages::Messages;
use crate::output::Destination;

/// A large program takes a hundred megabytes. Getting them as huge pages saves a fifth of its compile time.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// How a run ends, from best to worst. The numbers are the exit statuses.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    Done = 0,
    FaultySource = 1,
    UsageOrIo = 2,
}

/// Why the work on a file stopped.
enum Stop {
    Reported(Status),
    Unreported(anyhow::Error),
}

type Outcome<T> = Result<T, Stop>;

impl From<Status> for Stop {
    fn from(status: Status) -> Self {
        Stop::Reported(status)
    }
}

impl From<anyhow::Error> for Stop {
    fn from(error: anyhow::Error) -> Self {
        Stop::Unreported(error)
    }
}

fn main() {
    let arguments = Arguments::from_command_line();
    let status = match &arguments.command {
        Some(Command::Grammar(arguments)) => {
            let messages = Messages::new(&arguments.common);
            status_of(workbench::run(arguments, &messages), &arguments.file, &messages)
        }
        None => {
            let messages = Messages::new(&arguments.common);
            let statuses = arguments
                .files
                .iter()
                .map(|path| status_of(compile_file(path, &arguments, &messages), path, &messages));
            statuses.max().unwrap_or_else(|| status_of(print_reference(&arguments), Path::new(""), &messages))
        }
    };
    // All output has been flushed. An ordinary exit has the allocator hand back its pages, which a small program feels.
    signal_hook::low_level::exit(status as i32)
}

fn status_of(outcome: Outcome<()>, path: &Path, messages: &Messages) -> Status {
    match outcome {
        Ok(()) => Status::Done,
        Err(Stop::Reported(status)) => status,
        Err(Stop::Unreported(error)) => messages.failure(path, &error),
    }
}

fn compile_file(path: &Path, arguments: &Arguments, messages: &Messages) -> Outcome<()> {
    let (file, options) = (read(path, messages)?, arguments.options());
    if arguments.diff {
        fix::show(&file, &options)?;
    }
    let source = if arguments.fix { fix::apply(path, file, &options, messages)? } else { file.into_source() };
    let phases = match &arguments.grammar {
        None => Phases::new(myjsc::compile(&source, &options)),
        Some(path) => {
            let text = read(path, messages)?.into_source();
            let grammar = workbench::read_grammar(&text, messages)?;
            let mut phases = Phases::new(compile_for_grammar(&source, &options, &grammar));
            messages.stop_at_errors(&phases.use_grammar(grammar, arguments.method), &text)?;
            phases
        }
    };
    let verdict = messages.stop_at_errors(phases.compilation().diagnostics(), &source);
    if arguments.run && verdict.is_ok() {
        match run::hand_over(phases.compilation(), arguments)? {}
    }
    if !arguments.only_checks() {
        let inputs: Vec<&Path> = std::iter::once(path).chain(arguments.grammar.as_deref()).collect();
        emit::write_products(&phases, arguments, &inputs)?;
        // The process ends now. Freeing a large program piece by piece would only take time.
        std::mem::forget(phases);
    }
    Ok(verdict?)
}

fn read(path: &Path, messages: &Messages) -> Result<SourceFile, Status> {
    SourceFile::read(path).map_err(|unusable| {
        messages.unusable(&unusable);
        if unusable.is_io_error() { Status::UsageOrIo } else { Status::FaultySource }
    })
}

/// What needs no program: a manual, `--explain`, or else `--emit grammar`.
fn print_reference(arguments: &Arguments) -> Outcome<()> {
    if arguments.manuals.are_wanted() {
        return Ok(
            Destination::StandardOutput.write(|out| arguments.manuals.write(Arguments::command(), out))?
        );
    }
    let text = match &arguments.explain {
        Some(code) => {
            explain(code).with_context(|| format!("there is no code {code}; a code looks like E0301"))?
        }
        None => own_grammar(arguments.options().dialect.unwrap_or_default()).to_text(),
    };
    let path =
        arguments.emit.first().and_then(|request| request.path.as_deref()).or(arguments.output.as_deref());
    Ok(Destination::new(path, &[])?.write(|out| out.write_all(text.as_bytes()))?)
}
