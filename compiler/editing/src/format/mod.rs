//! `myjsc fmt`: one layout for every program.
//!
//! Only the blanks between tokens and comments change. `gaps` decides what stands before each token, `pieces` puts the
//! comments among them, and `lines` breaks whatever is too long. Of the old layout they read only where blank lines are,
//! and whether a comment starts or ends its line. They keep both, so a second run changes nothing.

mod gaps;
mod lines;
mod pieces;

use myjs_diagnostics::{Phase, Source, Span};
use myjs_pipeline::{Compilation, Options, compile};

use crate::codes::Code;
use crate::messages::{Diagnostic, Formatting};
use crate::text::line_end;

/// `text` is as it was saved, and the result has the same line ends. The errors are its lexical and syntax errors.
pub fn format(file_name: &str, text: &str, options: Options) -> Result<String, Vec<Diagnostic>> {
    let compilation = compile(&Source::new(file_name, text), options);
    refuse_malformed(&compilation)?;
    Ok(laid_out(&compilation, line_end(text)))
}

/// The error for a `text` that is not the same as its `formatted` self.
pub fn check_format(text: &str, formatted: &str) -> Option<Diagnostic> {
    let same = text.bytes().zip(formatted.bytes()).take_while(|(old, new)| old == new).count();
    let error = || {
        Diagnostic::new(
            Code::NotFormatted,
            Span::empty_at(text.floor_char_boundary(same)),
            Formatting::NotFormatted,
        )
    };
    (text != formatted).then(|| error().label(Formatting::FirstDifference))
}

/// The tokens of such a program are partly guesses, so nothing may be written from them.
pub(crate) fn refuse_malformed(compilation: &Compilation) -> Result<(), Vec<Diagnostic>> {
    if compilation.is_well_formed() {
        return Ok(());
    }
    let mut diagnostics: Vec<_> = compilation.diagnostics().iter().collect();
    // Type errors are beside the point, unless so many come first that no other error is listed.
    if diagnostics.iter().any(|found| found.is_error() && found.code.phase != Phase::Semantic) {
        diagnostics.retain(|found| found.code.phase != Phase::Semantic);
    }
    Err(diagnostics.into_iter().map(|found| found.map(|message| message.clone().into())).collect())
}

/// For a program with no lexical or syntax error.
pub(crate) fn laid_out(compilation: &Compilation, line_end: &str) -> String {
    let syntax = compilation.syntax();
    lines::write(&pieces::of(syntax, &gaps::of(syntax))).replace('\n', line_end)
}
