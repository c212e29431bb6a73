//! Reading a source, a grammar or a parse from its file.

use std::io::{self, IsTerminal};
use std::path::Path;

use asm_spec::text::{Decoded, decode};
use myjs_diagnostics::{Diagnostic, IoReason, Source};
use myjs_pipeline::messages::General;
use myjs_pipeline::{Code, MAX_SOURCE_BYTES};
use myjs_terminal::{STANDARD_STREAM, display_name, read_at_most};

use crate::console::Console;
use crate::messages::{Command, Message};
use crate::output::Destination;
use crate::status::Status;

pub(crate) struct SourceFile {
    /// What messages call it.
    pub(crate) name: String,
    /// Its text, as it was saved.
    pub(crate) stored: Decoded,
}

impl SourceFile {
    /// Reads the file at `path`, or standard input for `-`. If that gives no text, it says why.
    pub(crate) fn read(path: &Path, console: &Console) -> Result<Self, Status> {
        let name = display_name(path);
        let refuse = |error: Diagnostic<Message>| console.refuse_file(&error, &name);
        let bytes = read_at_most(path, MAX_SOURCE_BYTES).map_err(|error| {
            refuse(Diagnostic::about_file(
                Code::Unreadable,
                Command::Unreadable { reason: IoReason::new(&error) },
            ))
        })?;
        let bytes = bytes.ok_or_else(|| {
            let message = General::SourceTooLarge { mebibytes: MAX_SOURCE_BYTES >> 20 };
            console.refuse_file(&myjs_pipeline::Diagnostic::about_file(Code::TooLarge, message), &name)
        })?;
        let stored = decode(bytes).map_err(|reason| {
            refuse(
                Diagnostic::about_file(Code::NotText, Command::NotText(reason))
                    .help(Command::SaveAsPlainText),
            )
        })?;
        Ok(Self { name, stored })
    }

    /// The bytes of `text`, in this file's encoding.
    pub(crate) fn encoded(&self, text: &str) -> Result<Vec<u8>, Command> {
        self.stored.storage.encode(text).ok_or_else(|| Command::CannotEncode { file: self.name.clone() })
    }

    /// Writes `text` in place of this file, which was read from `path`.
    pub(crate) fn save(&self, path: &Path, text: &str) -> anyhow::Result<()> {
        // A terminal shows only UTF-8, and Windows' console refuses anything else.
        let is_shown = path == STANDARD_STREAM && io::stdout().is_terminal();
        let bytes = if is_shown { text.into() } else { self.encoded(text)? };
        Destination::new(Some(path), &[])?.write(|out| out.write_all(&bytes))
    }

    /// Its text, as the compiler reads it.
    pub(crate) fn into_source(self) -> Source {
        Source::new(self.name, self.stored.text)
    }
}
