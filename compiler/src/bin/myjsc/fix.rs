//! `--diff` and `--fix`.

use std::env;
use std::io::{self, IsTerminal};
use std::path::Path;

use anyhow::Result;
use asm_spec::text::unify_line_ends;
use myjs_diagnostics::{Source, printable};
use myjs_editing::{fix, patch};
use myjs_pipeline::Options;
use myjs_terminal::STANDARD_STREAM;

use crate::console::Console;
use crate::messages::Command;
use crate::output::Destination;
use crate::source_file::SourceFile;

pub(crate) fn show(path: &Path, file: &SourceFile, options: Options) -> Result<()> {
    let (before, after) = (&file.stored.text, &fix(&file.name, &file.stored.text, options).text);
    let name = if path == STANDARD_STREAM { file.name.clone().into_bytes() } else { path_in_patch(path) };
    let bytes = if io::stdout().is_terminal() {
        // A person wants to read it, so it is not in the file's encoding, and has no control codes.
        let [before, after] = [before, after].map(|text| unify_line_ends(text.clone()));
        let text = patch(&name, before.as_bytes(), after.as_bytes());
        String::from_utf8_lossy(&text)
            .lines()
            .map(|line| printable(line) + "\n")
            .collect::<String>()
            .into_bytes()
    } else {
        patch(&name, &file.encoded(before)?, &file.encoded(after)?)
    };
    Destination::StandardOutput.write(|out| out.write_all(&bytes))
}

/// `./sub/p.js`, which names the same file to `git apply`, `patch -p1` and `patch -p0`. Neither follows a symbolic
/// link or a `..`, so those are resolved, and a file outside the current folder gets its absolute path.
fn path_in_patch(path: &Path) -> Vec<u8> {
    let real = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let folder = env::current_dir().and_then(|folder| folder.canonicalize());
    match folder.ok().and_then(|folder| real.strip_prefix(folder).ok()) {
        Some(relative) => relative
            .iter()
            .fold(b".".to_vec(), |start, part| [&start, &b"/"[..], part.as_encoded_bytes()].concat()),
        None => real.into_os_string().into_encoded_bytes(),
    }
}

/// Gives the source as it now is. Standard input is fixed to standard output.
pub(crate) fn apply(path: &Path, file: SourceFile, options: Options, console: &Console) -> Result<Source> {
    let (name, fixed) = (&file.name, fix(&file.name, &file.stored.text, options));
    if fixed.count > 0 || path == STANDARD_STREAM {
        file.save(path, &fixed.text)?;
    }
    if fixed.count > 0 {
        console.remark(&Command::Fixed { errors: fixed.count, file: name.clone() });
    }
    Ok(Source::new(name, fixed.text))
}
