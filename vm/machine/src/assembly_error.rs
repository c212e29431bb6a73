//! One place where assembly breaks a rule of the specification.

use asm_spec::Rule;
use myjs_diagnostics::{Certainty, Code, Diagnostic, Phase, Quoted, Severity, Span};

use crate::messages::{AssemblyMessage, Message};

/// The assembler and the verifier stop once they have found more errors than this.
pub(crate) const MAX_ERRORS: usize = 100;

pub(crate) type AssemblyError = Diagnostic<Message>;

/// The error is boxed, which keeps the result of a correct line small.
pub(crate) type AssemblyResult<T> = Result<T, Box<AssemblyError>>;

#[cold]
pub(crate) fn error(rule: Rule, span: Span, message: impl Into<Message>) -> AssemblyError {
    Diagnostic::new(code_of(rule), span, message)
}

pub(crate) fn code_of(rule: Rule) -> Code {
    Code { id: rule.name(), severity: Severity::Error, phase: Phase::Assembly }
}

/// Offers `meant`, if there is one, in place of the text that the error is about.
pub(crate) fn did_you_mean(error: AssemblyError, meant: Option<&str>) -> AssemblyError {
    let (Some(meant), span) = (meant, error.span()) else { return error };
    error.replace(Certainty::Likely, AssemblyMessage::DidYouMean { word: Quoted::new(meant) }, span, meant)
}
