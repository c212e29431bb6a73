//! A source as it is stored in a file.

use std::path::Path;

use asm_spec::text::{Decoded, decode};
use myjs_console::{display_name, io_reason, read_at_most};

use crate::diagnostic::{Code, Diagnostic};
use crate::source::Source;

/// A file that has been read and decoded.
#[derive(Debug)]
pub struct SourceFile {
    /// What messages call it.
    pub name: String,
    /// Its text, as it was saved.
    pub stored: Decoded,
}

/// A file that gave no text.
#[derive(Debug)]
pub struct Unusable {
    /// Empty, but with the file's name.
    pub source: Source,
    /// Says why.
    pub diagnostic: Diagnostic,
}

impl SourceFile {
    /// Reads the file at `path`, or standard input for `-`.
    pub fn read(path: &Path) -> Result<Self, Box<Unusable>> {
        let name = display_name(path);
        let refuse = |diagnostic| Box::new(Unusable { source: Source::new(&name, ""), diagnostic });
        let bytes = read_at_most(path, Source::MAX_BYTES)
            .map_err(|error| refuse(io_failure(format!("cannot read it: {}", io_reason(&error)))))?
            .ok_or_else(|| refuse(too_large()))?;
        let stored = decode(bytes).map_err(|error| {
            refuse(
                Diagnostic::about_file(Code::NotText, error.to_string())
                    .help("save the program as plain text"),
            )
        })?;
        Ok(Self { name, stored })
    }

    /// Its text, as the compiler reads it.
    pub fn into_source(self) -> Source {
        Source::new(self.name, self.stored.text)
    }
}

impl Unusable {
    /// Whether reading failed, as opposed to giving something that is no source.
    pub fn is_io_error(&self) -> bool {
        self.diagnostic.code == Code::Unreadable
    }
}

/// The diagnostic for a file that could not be read or written.
pub fn io_failure(message: String) -> Diagnostic {
    Diagnostic::about_file(Code::Unreadable, message)
}

pub(crate) fn too_large() -> Diagnostic {
    let message = format!("the file is larger than {} MiB, the limit for a source", Source::MAX_BYTES >> 20);
    Diagnostic::about_file(Code::TooLarge, message)
}
