//! `myjsc exercises`.

use std::fs;
use std::io::{self, ErrorKind};
use std::path::Path;

use anyhow::{Result, ensure};
use myjs_diagnostics::english::io_reason;

use crate::arguments::ExercisesArguments;
use crate::console::Console;
use crate::messages::Command;
use crate::source_file::SourceFile;
use crate::status::Outcome;
use crate::workbench::read_grammar;

pub(crate) fn run(arguments: &ExercisesArguments, console: &Console) -> Outcome<()> {
    refuse_unless_empty(&arguments.output)?;
    read_grammar(&SourceFile::read(&arguments.grammar, console)?.into_source(), console)?;
    Ok(())
}

fn refuse_unless_empty(folder: &Path) -> Result<()> {
    let is_empty = match fs::read_dir(folder) {
        Ok(mut entries) => entries.next().is_none(),
        Err(error) if error.kind() == ErrorKind::NotFound => true,
        Err(error) => return Err(cannot_write(folder, &error)),
    };
    ensure!(is_empty, Command::FolderNotEmpty { folder: folder.display().to_string() });
    Ok(())
}

fn cannot_write(path: &Path, error: &io::Error) -> anyhow::Error {
    anyhow::Error::new(Command::CannotWrite { file: path.display().to_string(), reason: io_reason(error) })
}
