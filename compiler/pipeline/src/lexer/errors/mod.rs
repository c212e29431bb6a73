//! Lexical errors. Each is reported, and a substitute token takes its place, so that the later phases can go on.
//!
//! A method that returns a `usize` gives the offset at which the lexer goes on.

mod foreign;
mod illegal;
mod javascript;
mod numbers;
mod strings;

use myjs_diagnostics::{Certainty, Quoted, Span};

use super::Lexer;
use crate::MAX_SOURCE_BYTES;
use crate::codes::Code;
use crate::messages::{Diagnostic, General, Lexical};
use crate::token::{Literal, Origin, Token, TokenKind};

/// Text that is no token of MyJS, by what it looks like.
#[derive(Clone, Copy)]
pub(super) enum Mistake {
    HalfFloat,
    MalformedNumber,
    WrongQuote,
    JavaScriptSymbol,
    IllegalCharacter,
}

impl Lexer<'_> {
    pub(super) fn mistake(&mut self, mistake: Mistake, span: Span) -> usize {
        self.foreign_syntax(span).unwrap_or_else(|| match mistake {
            Mistake::HalfFloat => self.half_float(span),
            Mistake::MalformedNumber => self.malformed_number(span),
            Mistake::WrongQuote => self.string_in_wrong_quotes(span),
            Mistake::JavaScriptSymbol => self.javascript_symbol(span),
            Mistake::IllegalCharacter => self.illegal(span.start()).max(span.end()),
        })
    }

    /// Reports a text that is no source at all, and says whether it did.
    pub(super) fn refuses_whole_file(&mut self) -> bool {
        // The limit is on a file's bytes, and decoding can make its text three times as long.
        let error = if self.source.text().len() > 3 * MAX_SOURCE_BYTES {
            Diagnostic::about_file(
                Code::TooLarge,
                General::SourceTooLarge { mebibytes: MAX_SOURCE_BYTES >> 20 },
            )
        } else if self.source.text().starts_with(".version") {
            Diagnostic::about_file(Code::NotText, General::AssemblyAsSource).help(General::RunItWithTheVm)
        } else {
            return false;
        };
        self.reporter.report(error);
        true
    }

    pub(super) fn unclosed_comment(&mut self, opening: Span) -> usize {
        let error = Diagnostic::new(Code::UnclosedComment, opening, Lexical::UnclosedComment)
            .label(Lexical::RestIsComment);
        let line_end = self.source.line_around(opening.start()).just_after();
        self.reporter.report(if self.source.text()[line_end.start()..].trim().is_empty() {
            error.replace(Certainty::Likely, Lexical::CloseComment, line_end, " */")
        } else {
            error.help(Lexical::CloseComment)
        });
        // Whatever the code now lacks may be inside the comment.
        self.push_illegal(opening);
        self.source.text().len()
    }

    /// `=` or `:=`, in While.
    pub(super) fn assignment_without_arrow(&mut self, span: Span) {
        let error = Diagnostic::new(Code::IllegalCharacter, span, Lexical::NotInWhile(self.quoted(span)));
        self.reporter.report(error.label(Lexical::WhileAssignsWithArrow));
        self.push_illegal(span);
    }

    fn push_illegal(&mut self, span: Span) {
        self.tokens.list.add(Token::new(TokenKind::Illegal, span).with_origin(Origin::Doubtful));
    }

    /// Reports `error`, and puts a literal in place of the text at `span`.
    fn substitute(&mut self, error: Diagnostic, literal: Literal, span: Span, origin: Origin) -> usize {
        self.reporter.report(error);
        self.tokens.list.add(Token::for_literal(literal, span).with_origin(origin));
        span.end()
    }

    fn quoted(&self, span: Span) -> Quoted {
        Quoted::new(self.source.slice(span))
    }
}
