//! Writing results without damaging what was there.

use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::Path;

use anyhow::{Result, anyhow, ensure};
use myjs_console::{STANDARD_STREAM, io_reason};

use crate::replace::replace_file;

const BUFFER_BYTES: usize = 64 << 10;

pub(crate) enum Destination<'a> {
    StandardOutput,
    File(&'a Path),
}

impl<'a> Destination<'a> {
    /// Refuses a path that is one of the `inputs` under any name.
    pub(crate) fn new(path: Option<&'a Path>, inputs: &[&Path]) -> Result<Self> {
        let Some(path) = path.filter(|&path| path != STANDARD_STREAM) else {
            return Ok(Self::StandardOutput);
        };
        let is_input = |input: &&Path| match *input == STANDARD_STREAM {
            true => same_file::Handle::stdin()
                .is_ok_and(|input| same_file::Handle::from_path(path).is_ok_and(|out| out == input)),
            false => input.is_file() && same_file::is_same_file(input, path).unwrap_or(false),
        };
        ensure!(
            !(path.is_file() && inputs.iter().any(is_input)),
            "{} is the input; it will not be overwritten",
            path.display()
        );
        Ok(Self::File(path))
    }

    /// A reader that has gone away is no error: it had what it wanted.
    pub(crate) fn write(&self, contents: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
        let buffered = |out: &mut dyn Write| {
            let mut out = BufWriter::with_capacity(BUFFER_BYTES, out);
            contents(&mut out).and_then(|()| out.flush())
        };
        let (name, outcome) = match self {
            Self::StandardOutput => ("standard output".to_owned(), buffered(&mut io::stdout().lock())),
            Self::File(path) => (path.display().to_string(), write_file(path, buffered)),
        };
        match outcome {
            Err(error) if error.kind() != ErrorKind::BrokenPipe => {
                Err(anyhow!("cannot write to {name}: {}", io_reason(&error)))
            }
            _ => Ok(()),
        }
    }
}

/// A device or a pipe is simply written to.
fn write_file(path: &Path, contents: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let existing = match fs::metadata(path) {
        Ok(metadata) => Some(metadata),
        Err(error) if error.kind() == ErrorKind::NotFound => None,
        Err(error) => return Err(error),
    };
    if let Some(metadata) = &existing {
        // Opening it also refuses a read-only file, which a rename would replace.
        let mut file = File::options().append(true).open(path)?;
        if !metadata.is_file() || is_standard_output(path) {
            return contents(&mut file);
        }
    }
    replace_file(path, existing.as_ref(), contents)
}

/// Such as `/dev/stdout` under a redirection: replacing that file would cut it off from the shell.
fn is_standard_output(path: &Path) -> bool {
    same_file::Handle::stdout()
        .is_ok_and(|out| same_file::Handle::from_path(path).is_ok_and(|file| file == out))
}
