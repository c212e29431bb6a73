//! The `myjsc` command.

mod arguments;
mod assembly;
mod compare;
mod compile;
mod console;
mod emit;
mod exercises;
mod explain;
mod fix;
mod format;
mod lsp;
mod messages;
mod output;
mod replace;
mod run;
mod source_file;
mod status;
mod workbench;

use std::path::Path;

use clap::CommandFactory;
use myjs_coursework::phases::own_grammar;

use crate::arguments::{Arguments, Subcommand};
use crate::compile::compile_file;
use crate::console::Console;
use crate::explain::explain;
use crate::messages::{Command, help};
use crate::output::Destination;
use crate::status::{Outcome, Status};

/// A large program takes a hundred megabytes. Getting them as huge pages saves a fifth of its compile time.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() {
    let arguments = Arguments::from_command_line();
    let status = match &arguments.subcommand {
        Some(Subcommand::Grammar(arguments)) => {
            let console = Console::new(&arguments.common);
            console.finish(workbench::run(arguments, &console), &arguments.file)
        }
        Some(Subcommand::Compare(arguments)) => {
            let console = Console::new(&arguments.common);
            console.finish(compare::run(arguments, &console), &arguments.program)
        }
        Some(Subcommand::Exercises(arguments)) => {
            let console = Console::new(&arguments.common);
            console.finish(exercises::run(arguments, &console), &arguments.grammar)
        }
        Some(Subcommand::Fmt(arguments)) => {
            let console = Console::new(&arguments.common);
            let statuses = arguments
                .files
                .iter()
                .map(|path| console.finish(format::run(path, arguments, &console), path));
            statuses.fold(Status::Done, Status::max)
        }
        Some(Subcommand::Lsp(arguments)) => {
            let console = Console::new(&arguments.common);
            console.finish(lsp::run(arguments, &console), Path::new(""))
        }
        None => {
            let console = Console::new(&arguments.common);
            let statuses = arguments
                .files
                .iter()
                .map(|path| console.finish(compile_file(path, &arguments, &console), path));
            statuses.max().unwrap_or_else(|| console.finish(print_reference(&arguments), Path::new("")))
        }
    };
    // All output has been flushed. An ordinary exit would run the allocator's clean-up, which slows a small compile.
    signal_hook::low_level::exit(status as i32)
}

/// What needs no program: a manual, `--explain`, or else `--emit grammar`.
fn print_reference(arguments: &Arguments) -> Outcome<()> {
    if arguments.manuals.are_wanted() {
        return Ok(Destination::StandardOutput
            .write(|out| arguments.manuals.write(Arguments::command(), &help::SPANISH, out))?);
    }
    let text = match &arguments.explain {
        Some(code) => explain(code, arguments.common.lang.language())
            .ok_or_else(|| anyhow::Error::new(Command::UnknownCode(code.clone())))?,
        None => {
            let options = arguments.options()?;
            own_grammar(options.dialect.or(options.usual_dialect).unwrap_or_default()).to_text()
        }
    };
    let path =
        arguments.emit.first().and_then(|request| request.path.as_deref()).or(arguments.output.as_deref());
    Ok(Destination::new(path, &[])?.write(|out| out.write_all(text.as_bytes()))?)
}
