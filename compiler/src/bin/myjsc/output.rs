//! Writing results without damaging what was there.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use anyhow::{Result, anyhow, ensure};
use myjs_console::{STANDARD_STREAM, io_reason};

/// As many as the system itself follows.
const MAX_LINKS: usize = 40;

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
        let (name, outcome) = match self {
            Self::StandardOutput => {
                let mut out = io::stdout().lock();
                ("standard output".to_owned(), contents(&mut out).and_then(|()| out.flush()))
            }
            Self::File(path) => (path.display().to_string(), write_file(path, contents)),
        };
        match outcome {
            Err(error) if error.kind() != ErrorKind::BrokenPipe => {
                Err(anyhow!("cannot write to {name}: {}", io_reason(&error)))
            }
            _ => Ok(()),
        }
    }
}

/// Replaces a file at once, by renaming a finished one over it. A device or a pipe is simply written to.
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
    let target = final_target(path);
    let folder = target.parent().filter(|folder| *folder != "").unwrap_or(Path::new("."));
    // `File::create_new` gives the permissions of any new file, where a temporary one would be private.
    let mut draft =
        tempfile::Builder::new().prefix(".myjsc-").make_in(folder, |path| File::create_new(path))?;
    if let Some(metadata) = existing {
        draft.as_file().set_permissions(metadata.permissions())?;
    }
    contents(draft.as_file_mut())?;
    draft.persist(target).map(drop).map_err(|failure| failure.error)
}

/// Such as `/dev/stdout` under a redirection: replacing that file would cut it off from the shell.
fn is_standard_output(path: &Path) -> bool {
    same_file::Handle::stdout()
        .is_ok_and(|out| same_file::Handle::from_path(path).is_ok_and(|file| file == out))
}

/// Follows symbolic links, even to a file that does not exist yet.
fn final_target(path: &Path) -> PathBuf {
    let follow = |link: &PathBuf| Some(link.parent()?.join(fs::read_link(link).ok()?));
    std::iter::successors(Some(path.to_owned()), follow).take(MAX_LINKS).last().unwrap_or_default()
}
