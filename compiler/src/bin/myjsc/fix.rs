//! `--diff` and `--fix`.

use std::io::{self, IsTerminal};
use std::path::Path;

use anyhow::Result;
use myjs_diagnostics::{Source, printable};
use myjs_editing::{diff, fix};
use myjs_pipeline::Options;
use myjs_terminal::STANDARD_STREAM;

use crate::console::Console;
use crate::messages::Command;
use crate::output::Destination;
use crate::source_file::SourceFile;

pub(crate) fn show(file: &SourceFile, options: Options) -> Result<()> {
    let mut patch =
        diff(&printable(&file.name), &file.stored.text, &fix(&file.name, &file.stored.text, options).text);
    // Anywhere else it must stay exact, for `patch`.
    if io::stdout().is_terminal() {
        patch = patch.lines().map(|line| printable(line) + "\n").collect();
    }
    Destination::StandardOutput.write(|out| out.write_all(patch.as_bytes()))
}

/// Gives the source as it now is. Standard input is fixed to standard output.
pub(crate) fn apply(path: &Path, file: SourceFile, options: Options, console: &Console) -> Result<Source> {
    let (name, fixed) = (&file.name, fix(&file.name, &file.stored.text, options));
    if fixed.count > 0 || path == STANDARD_STREAM {
        let bytes = file
            .stored
            .storage
            .encode(&fixed.text)
            .ok_or_else(|| Command::CannotEncode { file: name.clone() })?;
        Destination::new(Some(path), &[])?.write(|out| out.write_all(&bytes))?;
    }
    if fixed.count > 0 {
        console.remark(&Command::Fixed { errors: fixed.count, file: name.clone() });
    }
    Ok(Source::new(name, fixed.text))
}
