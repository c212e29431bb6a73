//! Syntax from other languages, and what pasting leaves in a file.
//!
//! [`table`] lists it all. The lexer, recovery and the checker look there only after they have found something wrong,
//! so a word of the table is still an ordinary name in a correct program.

mod pattern;
mod table;

use myjs_diagnostics::{Certainty, Quoted, Source, Span};

use crate::codes::Code;
use crate::dialect::Dialect;
use crate::messages::{Cause, Diagnostic, Explanation, General};
use crate::token::TokenKind;

/// What is to be done about a piece of foreign syntax.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Remedy {
    /// MyJS says the same with these tokens.
    Replace(&'static [TokenKind], Certainty),
    Remove(Certainty),
    /// No edit will do. The rest of the statement may be good MyJS.
    Explain,
    /// No edit will do, and the rest of the statement is foreign too.
    SkipStatement,
    /// It parses as a variable, so only the checker meets it.
    UnknownValue,
    /// It parses as a call, so only the checker meets it.
    UnknownFunction,
}

/// A piece of the source that a row of the table describes.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Foreign {
    pub(crate) span: Span,
    pub(crate) remedy: Remedy,
    cause: Option<Cause>,
}

/// Every row that matches at `offset`, in the table's order. Tiny and While have none.
pub(crate) fn at(source: &Source, dialect: Dialect, offset: usize) -> impl Iterator<Item = Foreign> {
    let rows = if dialect.edition().is_some() { table::ROWS } else { &[] };
    rows.iter().filter_map(move |&(patterns, remedy, cause)| {
        let end = patterns.iter().find_map(|pattern| pattern::matches(pattern, source.text(), offset))?;
        Some(Foreign { span: (offset..end).into(), remedy, cause })
    })
}

/// The row for `word`, which stands at `span`, if it is a value of another language.
pub(crate) fn value(word: &str, span: Span) -> Option<Foreign> {
    let mut values = table::ROWS.iter().filter(|(_, remedy, _)| matches!(remedy, Remedy::UnknownValue));
    let &(_, remedy, cause) =
        values.find(|(words, ..)| words.iter().any(|known| known.eq_ignore_ascii_case(word)))?;
    Some(Foreign { span, remedy, cause })
}

/// Tokens that parse in place of a skipped statement, which `next` follows. Before a `{` it was a header.
pub(crate) fn stand_in(next: TokenKind) -> &'static [TokenKind] {
    use TokenKind::*;
    if next == LBrack { &[If, LParen, True, RParen] } else { &[Write, LParen, IntLit, RParen, Semi] }
}

impl Foreign {
    /// The error that names it and explains it. It has no edit yet.
    pub(crate) fn error(&self, source: &Source, dialect: Dialect) -> Diagnostic {
        use Cause::{Bullet, Caption, LineNumber, MarkdownFence};
        match self.cause {
            // These are not code in any language, so the cause is all that there is to say.
            Some(cause @ (MarkdownFence | Caption | LineNumber | Bullet)) => {
                Diagnostic::new(Code::OtherLanguage, self.span, Explanation { cause, dialect })
            }
            _ => {
                let message = General::NotInMyJs(Quoted::new(source.slice(self.span)));
                self.explain(Diagnostic::new(Code::OtherLanguage, self.span, message), dialect)
            }
        }
    }

    /// Adds the cause to a diagnostic.
    pub(crate) fn explain(&self, diagnostic: Diagnostic, dialect: Dialect) -> Diagnostic {
        match self.cause {
            Some(cause) => diagnostic.note(Explanation { cause, dialect }),
            None => diagnostic,
        }
    }
}
