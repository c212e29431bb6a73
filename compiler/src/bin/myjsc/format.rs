//! `myjsc fmt`.

use std::path::Path;

use myjs_diagnostics::Source;
use myjs_editing::{check_format, convert, format};
use myjs_terminal::STANDARD_STREAM;

use crate::arguments::FormatArguments;
use crate::console::Console;
use crate::source_file::SourceFile;
use crate::status::Outcome;

pub(crate) fn run(path: &Path, arguments: &FormatArguments, console: &Console) -> Outcome<()> {
    let (options, file) = (arguments.common.options()?, SourceFile::read(path, console)?);
    let (name, text) = (&file.name, &file.stored.text);
    let formatted = match arguments.to {
        Some(edition) => convert(name, text, options, edition),
        None => format(name, text, options),
    };
    let formatted = formatted.map_err(|errors| console.refuse(&errors, &Source::new(name, text)))?;
    if arguments.check {
        return Ok(
            console.stop_at_errors(check_format(text, &formatted).as_slice(), &Source::new(name, text))?
        );
    }
    if formatted != *text || path == STANDARD_STREAM {
        file.save(path, &formatted)?;
    }
    Ok(())
}
