//! The `myjsc` command.

mod arguments;
mod messages;
mod output;
mod run;

use std::path::Path;
use std::process::ExitCode;

use anyhow::Result;
use clap::Parser;
use myjsc::internal::{SourceFile, write_assembly};

use crate::arguments::Arguments;
use crate::messages::Messages;
use crate::output::Destination;

/// How a run ends, from best to worst. The numbers are the exit statuses.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    Done = 0,
    FaultySource = 1,
    UsageOrIo = 2,
}

fn main() -> ExitCode {
    let arguments = Arguments::parse().validated();
    let messages = Messages::new(&arguments);
    let outcomes = arguments.files.iter().map(|path| {
        compile_file(path, &arguments, &messages).unwrap_or_else(|error| {
            messages.failure(&error);
            Status::UsageOrIo
        })
    });
    ExitCode::from(outcomes.max().unwrap_or(Status::Done) as u8)
}

fn compile_file(path: &Path, arguments: &Arguments, messages: &Messages) -> Result<Status> {
    let file = match SourceFile::read(path) {
        Ok(file) => file,
        Err(unusable) => {
            messages.unusable(&unusable);
            return Ok(if unusable.is_io_error() { Status::UsageOrIo } else { Status::FaultySource });
        }
    };
    let compilation = myjsc::compile(&file.source, &myjsc::Options::default());
    messages.diagnostics(compilation.diagnostics(), &file.source);
    if compilation.has_errors() {
        return Ok(Status::FaultySource);
    }
    if arguments.run {
        match run::hand_over(&compilation, arguments)? {}
    }
    if !arguments.check {
        Destination::new(arguments.output.as_deref(), &[path])?
            .write(|out| write_assembly(&compilation, out))?;
    }
    Ok(Status::Done)
}
