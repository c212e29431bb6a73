//! Writing results without damaging what was there.

use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::Path;

use anyhow::{Result, ensure};
use myjs_diagnostics::IoReason;
use myjs_terminal::{Device, STANDARD_STREAM};
use same_file::Handle;

use crate::messages::Command;
use crate::replace::{WriteError, replace_file};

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
            true => Handle::stdin().is_ok_and(|input| Handle::from_path(path).is_ok_and(|out| out == input)),
            false => input.is_file() && same_file::is_same_file(input, path).unwrap_or(false),
        };
        ensure!(
            !(path.is_file() && inputs.iter().any(is_input)),
            Command::WouldOverwriteInput { file: path.display().to_string() }
        );
        Ok(Self::File(path))
    }

    /// A reader that has gone away is no error: it had what it wanted.
    pub(crate) fn write(&self, contents: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
        let buffered = |out: &mut dyn Write| {
            let mut out = BufWriter::with_capacity(BUFFER_BYTES, out);
            contents(&mut out).and_then(|()| out.flush())
        };
        let outcome = match self {
            Self::StandardOutput => buffered(&mut io::stdout().lock()).map_err(WriteError::from),
            Self::File(path) => write_file(path, buffered),
        };
        let Some(failure) = outcome.err().filter(|failure| failure.cause.kind() != ErrorKind::BrokenPipe)
        else {
            return Ok(());
        };
        let (reason, name) = (IoReason::new(&failure.cause), |path: &Path| path.display().to_string());
        Err(anyhow::Error::new(match (self, failure.kept_draft) {
            (Self::StandardOutput, _) => Command::CannotWriteStandardOutput { reason },
            (Self::File(path), None) => Command::CannotWrite { file: name(path), reason },
            (Self::File(path), Some(draft)) => {
                Command::CannotWriteButKept { file: name(path), reason, draft: name(&draft) }
            }
        }))
    }
}

/// A device or a pipe is simply written to.
fn write_file(
    path: &Path,
    contents: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<(), WriteError> {
    if let Some(device) = Device::at(path) {
        return Ok(contents(&mut device.writer()?)?);
    }
    let existing = match fs::metadata(path) {
        Ok(metadata) => Some(metadata),
        Err(error) if error.kind() == ErrorKind::NotFound => None,
        Err(error) => return Err(error.into()),
    };
    if let Some(metadata) = &existing {
        // Opening it also refuses a read-only file, which a rename would replace.
        let mut file = File::options().append(true).open(path)?;
        if !metadata.is_file() || is_redirection(path, &file) {
            return Ok(contents(&mut file)?);
        }
    }
    replace_file(path, existing.as_ref(), contents)
}

/// Whether the shell opened this file for us, as with `-o /dev/stdout > file`. Replacing it would cut it off from the shell.
///
/// It looks at the file that is open already, because macOS refuses to open `/dev/stdout` again for reading.
fn is_redirection(path: &Path, file: &File) -> bool {
    let is_stream =
        |file| [Handle::stdout(), Handle::stderr()].into_iter().flatten().any(|stream| stream == file);
    ["/dev/fd", "/proc/self/fd"].iter().any(|folder| path.starts_with(folder))
        || file.try_clone().and_then(Handle::from_file).is_ok_and(is_stream)
}
