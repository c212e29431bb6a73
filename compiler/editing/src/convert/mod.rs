//! `myjsc fmt --to`: the same program in another edition.
//!
//! `obstacles` finds what the other edition cannot say, and `rewrite` changes the tokens, leaving the comments between
//! them. The result is compiled, and is kept only if it has the same errors as the original.

mod obstacles;
mod rewrite;

use myjs_diagnostics::{Edit, Source};
use myjs_pipeline::dialect::Dialect;
use myjs_pipeline::{Compilation, Options, compile, dialect_in_comment};

use crate::codes::Code;
use crate::format::{laid_out, refuse_malformed};
use crate::messages::{Diagnostic, Formatting};
use crate::text::{apply, line_end};

/// Like [`format`](crate::format), but the result is in the edition `to`.
pub fn convert(
    file_name: &str,
    text: &str,
    options: Options,
    to: Dialect,
) -> Result<String, Vec<Diagnostic>> {
    let compile_text =
        |text: &str, dialect| compile(&Source::new(file_name, text), Options { dialect, ..options });
    let original = compile_text(text, options.dialect);
    refuse_malformed(&original)?;
    let (from, refusal) =
        (original.dialect(), |message| vec![Diagnostic::about_file(Code::CannotConvert, message)]);
    if from == to {
        return Ok(laid_out(&original, line_end(text)));
    }
    let editions =
        from.edition().zip(to.edition()).ok_or_else(|| refusal(Formatting::OnlyEditions { from, to }))?;
    obstacles::refuse_any(&original, to)?;

    let mut edits = rewrite::edits(original.syntax(), editions, to);
    let pin = dialect_in_comment(original.source());
    edits.splice(..0, pin.map(|name| Edit::new(name, to.to_string())));
    let mut rewritten = apply(original.source().text(), &edits);
    // Editions can be told apart only by what a program happens to use.
    let detected = compile(&Source::new(file_name, &rewritten), Options::default());
    if detected.dialect() != to && errors(&detected) != errors(&original) {
        rewritten.insert_str(0, &format!("// dialect: {to}\n"));
    }
    let converted = compile_text(&rewritten, Some(to));
    if !converted.is_well_formed() || errors(&converted) != errors(&original) {
        return Err(refusal(Formatting::ErrorsWouldChange(to)));
    }
    Ok(laid_out(&converted, line_end(text)))
}

fn errors(compilation: &Compilation) -> Vec<&'static str> {
    compilation.diagnostics().iter().filter(|found| found.is_error()).map(|error| error.code.id).collect()
}
