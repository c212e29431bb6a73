//! The `myjsc` command.

mod arguments;
mod fix;
mod messages;
mod output;
mod run;

use std::path::Path;
use std::process::ExitCode;

use anyhow::{Context, Result};
use clap::Parser;
use myjsc::internal::{SourceFile, explain, write_assembly};

use crate::arguments::Arguments;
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

fn main() -> ExitCode {
    let arguments = Arguments::parse().validated();
    let messages = Messages::new(&arguments);
    if let Some(code) = &arguments.explain {
        let status = print_explanation(code).unwrap_or_else(|error| messages.failure(Path::new(""), &error));
        return ExitCode::from(status as u8);
    }
    let outcomes = arguments.files.iter().map(|path| {
        compile_file(path, &arguments, &messages).unwrap_or_else(|error| messages.failure(path, &error))
    });
    ExitCode::from(outcomes.max().unwrap_or(Status::Done) as u8)
}

fn print_explanation(code: &str) -> Result<Status> {
    let page = explain(code).with_context(|| format!("there is no code {code}; a code looks like E0301"))?;
    Destination::StandardOutput.write(|out| out.write_all(page.as_bytes()))?;
    Ok(Status::Done)
}

fn compile_file(path: &Path, arguments: &Arguments, messages: &Messages) -> Result<Status> {
    let file = match SourceFile::read(path) {
        Ok(file) => file,
        Err(unusable) => {
            messages.unusable(&unusable);
            return Ok(if unusable.is_io_error() { Status::UsageOrIo } else { Status::FaultySource });
        }
    };
    let options = arguments.options();
    if arguments.diff {
        fix::show(&file, &options)?;
    }
    let source = if arguments.fix { fix::apply(path, file, &options, messages)? } else { file.into_source() };
    let compilation = myjsc::compile(&source, &options);
    messages.diagnostics(compilation.diagnostics(), &source);
    if compilation.has_errors() {
        return Ok(Status::FaultySource);
    }
    if arguments.run {
        match run::hand_over(&compilation, arguments)? {}
    }
    if !arguments.only_checks() {
        Destination::new(arguments.output.as_deref(), &[path])?
            .write(|out| write_assembly(&compilation, out))?;
        // The process ends now. Freeing a large program piece by piece would only take time.
        std::mem::forget(compilation);
    }
    Ok(Status::Done)
}
