//! Choosing a program's dialect, and then compiling it. `docs/dialects.md` gives the rules.

mod evidence;
mod later_tiny;
mod pin;

use myjs_diagnostics::{Certainty, Source};

use self::evidence::Candidate;
use self::pin::Pin;
pub use self::pin::dialect_in_comment;
use crate::codes::Code;
use crate::compilation::{Choice, Compilation, Strictness, compile_as, compile_if_correct};
use crate::dialect::{Dialect, Family};
use crate::messages::Diagnostic;
use crate::reporter::insert_in_order;
use crate::token::TokenKind;

#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    /// From `--dialect`. It comes before anything that the file says.
    pub dialect: Option<Dialect>,
    /// From `MYJS_DIALECT`. It comes after the file's own comment and extension.
    pub usual_dialect: Option<Dialect>,
    pub strictness: Strictness,
}

impl Options {
    /// For a caller whose `usual_dialect` is a setting that the user can see. No note then blames `MYJS_DIALECT`.
    pub fn with_usual_dialect_pinned(self, source: &Source) -> Self {
        let says_its_own = pin::find(source, None, None).0.is_some();
        Self { dialect: self.dialect.or(self.usual_dialect.filter(|_| !says_its_own)), ..self }
    }
}

/// Lexes, parses and checks a program.
pub fn compile(source: &Source, options: Options) -> Compilation {
    let (pin, warning) = pin::find(source, options.dialect, options.usual_dialect);
    let mut compilation = match pin {
        Some(pin) => compile_pinned(source, pin, options.strictness),
        None => compile_detected(source, options.strictness),
    };
    if let Some(warning) = warning {
        insert_in_order(&mut compilation.diagnostics, warning);
    }
    let may_be_tiny = pin.is_none_or(|pin| pin.dialect.0 == Family::Tiny);
    if let Some(error) =
        (may_be_tiny && compilation.has_errors()).then(|| later_tiny::error(source)).flatten()
    {
        compilation.diagnostics = vec![error];
    }
    compilation
}

/// Compiles an edited text in the dialect that was chosen for the original, so that no edit changes the language.
pub fn compile_again(
    source: &Source,
    dialect: Dialect,
    choice: Choice,
    strictness: Strictness,
) -> Compilation {
    let mut compilation = compile_as(source, dialect, strictness);
    compilation.choice = choice;
    if choice == Choice::Detected && dialect != Dialect::default() {
        compilation.diagnostics.iter_mut().for_each(|diagnostic| doubt_respellings(diagnostic, dialect));
    }
    compilation
}

fn compile_pinned(source: &Source, pin: Pin, strictness: Strictness) -> Compilation {
    let mut compilation = compile_as(source, pin.dialect, strictness);
    if compilation.has_errors() {
        compilation.diagnostics.extend(pin.explanation());
    }
    compilation
}

fn compile_detected(source: &Source, strictness: Strictness) -> Compilation {
    // Correct MyJS skips the scoring, since no other edition can score higher on it.
    if let Some(mut compilation) = compile_if_correct(source, Dialect::default(), strictness) {
        compilation.choice = Choice::Detected;
        return compilation;
    }
    let best = best_of(source, &evidence::candidates(source, |_| true), strictness);
    let has_floats = |dialect: Dialect| dialect.has_keyword_for(TokenKind::Float);
    let lacks_floats = best.dialect().edition().is_some() && !has_floats(best.dialect());
    if lacks_floats && mistakes(&best) > 0 && evidence::declares_float(source) {
        drop(best);
        return best_of(source, &evidence::candidates(source, has_floats), strictness);
    }
    best
}

/// The newest of the `candidates` with the fewest mistakes, or MyJS if there are none. One attempt is kept at a time.
fn best_of(source: &Source, candidates: &[Candidate], strictness: Strictness) -> Compilation {
    let mut best: Option<(usize, Candidate)> = None;
    for &candidate in candidates {
        let attempt = compile_candidate(source, candidate, strictness);
        let count = mistakes(&attempt);
        if count == 0 || candidates.len() == 1 {
            return attempt;
        }
        best = best.filter(|&(fewest, _)| fewest <= count).or(Some((count, candidate)));
    }
    match best {
        Some((_, candidate)) => compile_candidate(source, candidate, strictness),
        None => compile_again(source, Dialect::default(), Choice::Detected, strictness),
    }
}

fn compile_candidate(source: &Source, candidate: Candidate, strictness: Strictness) -> Compilation {
    let mut compilation = compile_again(source, candidate.dialect, Choice::Detected, strictness);
    if let Some(warning) = candidate.warning(strictness) {
        insert_in_order(&mut compilation.diagnostics, candidate.with_help(warning, source));
    }
    if compilation.has_errors() {
        compilation.diagnostics.push(candidate.with_help(candidate.explanation(), source));
    }
    compilation
}

/// What only `--strict` refuses says nothing about the edition.
fn mistakes(compilation: &Compilation) -> usize {
    compilation
        .diagnostics()
        .iter()
        .filter(|found| found.is_error() && !found.is(Code::NotInTheCourse))
        .count()
}

/// A file that was detected as another edition may be MyJS with mistakes. Then a fix into that edition's words or order
/// would spoil the very lines that are right, so it is only a suggestion.
fn doubt_respellings(diagnostic: &mut Diagnostic, dialect: Dialect) {
    let Some(edition) = dialect.edition() else { return };
    let is_about_edition = diagnostic.is(Code::OtherEdition) || diagnostic.is(Code::WrongOrder);
    let is_own_keyword = |word: &str| edition.keywords.iter().any(|&(keyword, _)| keyword == word);
    for fix in &mut diagnostic.fixes {
        let mut words = fix.edits.iter().flat_map(|edit| edit.text.split(|next: char| !next.is_alphabetic()));
        if is_about_edition || words.any(is_own_keyword) {
            fix.certainty = Certainty::Likely;
        }
    }
}
