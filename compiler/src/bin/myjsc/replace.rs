//! Giving a file new contents, so that a failure on the way leaves the old ones.
//!
//! The contents go to a draft first. Renaming the draft over the file is the safest way to finish, but it makes a new
//! file. Where that would split a hard link or change the owner, the draft is copied into the old file.

use std::fs::{self, File, Metadata};
use std::io::{self, ErrorKind, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

/// As many as the system itself follows.
const MAX_LINKS: usize = 40;

pub(crate) struct WriteError {
    pub(crate) cause: io::Error,
    /// Where the new contents are, if the old ones may be damaged.
    pub(crate) kept_draft: Option<PathBuf>,
}

impl From<io::Error> for WriteError {
    fn from(cause: io::Error) -> Self {
        Self { cause, kept_draft: None }
    }
}

pub(crate) fn replace_file(
    path: &Path,
    existing: Option<&Metadata>,
    contents: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<(), WriteError> {
    let target = final_target(path);
    let (mut draft, may_rename) = match (draft_beside(&target), existing) {
        (Ok(draft), Some(old)) => {
            let may_rename = becomes_like(draft.as_file(), old)?;
            (draft, may_rename)
        }
        // A file may be writable in a folder that is not.
        (Err(error), Some(_)) if error.kind() == ErrorKind::PermissionDenied => {
            (NamedTempFile::new()?, false)
        }
        (draft, _) => (draft?, true),
    };
    contents(draft.as_file_mut())?;
    if may_rename {
        draft.persist(target).map(drop).map_err(|failure| failure.error.into())
    } else {
        copy_into(draft, &mut File::options().write(true).open(target)?)
    }
}

/// Follows symbolic links, even to a file that does not exist yet.
fn final_target(path: &Path) -> PathBuf {
    let follow = |link: &PathBuf| Some(link.parent()?.join(fs::read_link(link).ok()?));
    std::iter::successors(Some(path.to_owned()), follow).take(MAX_LINKS).last().unwrap_or_default()
}

fn draft_beside(target: &Path) -> io::Result<NamedTempFile> {
    let folder = target.parent().filter(|folder| *folder != "").unwrap_or(Path::new("."));
    // `File::create_new` gives the permissions of any new file, where a temporary one would be private.
    tempfile::Builder::new().prefix(".myjsc-").make_in(folder, |path| File::create_new(path))
}

/// Gives the draft the old file's owner, group and permissions, and says whether it can then take that file's place.
#[cfg(unix)]
fn becomes_like(draft: &File, old: &Metadata) -> io::Result<bool> {
    use std::os::unix::fs::{MetadataExt, fchown};

    let has_owner = fchown(draft, Some(old.uid()), Some(old.gid())).is_ok();
    // This comes second, since a change of owner clears the set-user-ID bit.
    draft.set_permissions(old.permissions())?;
    Ok(has_owner && old.nlink() == 1)
}

/// The standard library can neither count a file's links nor copy its access list here.
#[cfg(not(unix))]
fn becomes_like(_: &File, _: &Metadata) -> io::Result<bool> {
    Ok(false)
}

/// What makes the file longer is written first, so that a full disk is met before any old byte has changed.
fn copy_into(mut draft: NamedTempFile, file: &mut File) -> Result<(), WriteError> {
    let (old_length, new_length) = (file.metadata()?.len(), draft.as_file().metadata()?.len());
    let mut copy = |start: u64, end: u64, file: &mut File| {
        draft.seek(SeekFrom::Start(start))?;
        file.seek(SeekFrom::Start(start))?;
        io::copy(&mut draft.as_file().take(end.saturating_sub(start)), file)
    };
    if let Err(error) = copy(old_length, new_length, file) {
        file.set_len(old_length)?;
        return Err(error.into());
    }
    copy(0, old_length, file).and_then(|_| file.set_len(new_length)).map_err(|cause| {
        draft.disable_cleanup(true);
        WriteError { cause, kept_draft: Some(draft.path().to_owned()) }
    })
}
