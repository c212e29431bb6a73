//! `--diff` and `--fix`.

use std::io::{self, IsTerminal};
use std::path::Path;

use anyhow::{Context, Result};
use myjs_console::{STANDARD_STREAM, counted, printable};
use myjsc::internal::{SourceFile, diff, mend};
use myjsc::{Options, Source};

use crate::messages::Messages;
use crate::output::Destination;

pub(crate) fn show(file: &SourceFile, options: &Options) -> Result<()> {
    let mut patch =
        diff(&printable(&file.name), &file.stored.text, &mend(&file.name, &file.stored.text, options).text);
    // Anywhere else it must stay exact, for `patch`.
    if io::stdout().is_terminal() {
        patch = patch.lines().map(|line| printable(line) + "\n").collect();
    }
    Destination::StandardOutput.write(|out| out.write_all(patch.as_bytes()))
}

/// Gives the source as it now is. Standard input is mended to standard output.
pub(crate) fn apply(path: &Path, file: SourceFile, options: &Options, messages: &Messages) -> Result<Source> {
    let (name, mended) = (&file.name, mend(&file.name, &file.stored.text, options));
    if mended.count > 0 || path == STANDARD_STREAM {
        let bytes = file
            .stored
            .storage
            .encode(&mended.text)
            .with_context(|| format!("cannot save {name} in its own encoding"))?;
        Destination::new(Some(path), &[])?.write(|out| out.write_all(&bytes))?;
    }
    if mended.count > 0 {
        messages.remark(&format!("mended {} in {name}", counted(mended.count, "error")));
    }
    Ok(Source::new(name, mended.text))
}
