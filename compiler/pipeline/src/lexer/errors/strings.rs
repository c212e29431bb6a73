//! Errors in string literals.

use asm_spec::MAX_STRING_CHARACTERS;
use myjs_diagnostics::{Certainty, Edit, Span};

use crate::codes::Code;
use crate::lexer::Lexer;
use crate::lexer::literals::closing_quote;
use crate::messages::{Diagnostic, Lexical};
use crate::token::{Literal, Origin, TokenKind};

impl Lexer<'_> {
    pub(in crate::lexer) fn unclosed_string(&mut self, opening: Span, quote: char) -> usize {
        if let Some(end) = self.decimal_apostrophe(opening) {
            return end;
        }
        let line_end = self.source.line_around(opening.start()).end();
        let rest = self.source.text()[opening.end()..line_end].trim_end();
        let span = Span::from(opening.start()..opening.end() + rest.len());
        let mut error = Diagnostic::new(Code::UnclosedString, span, Lexical::UnclosedString)
            .label(Lexical::LineEndsBeforeQuote(quote));
        if let Some(place) = self.place_for_closing_quote(opening, rest) {
            error = error.replace(Certainty::Likely, Lexical::CloseString, place, &quote.to_string());
        }
        self.substitute_string(error, span, Origin::Doubtful)
    }

    /// Just before the `)`s and the `;` that end the line, in place of a quote of another kind if one is there.
    fn place_for_closing_quote(&self, opening: Span, rest_of_line: &str) -> Option<Span> {
        let before = &self.source.text()[self.source.line_around(opening.start()).start()..opening.start()];
        let open_parentheses = before.matches('(').count().saturating_sub(before.matches(')').count());
        let content = (0..open_parentheses)
            .try_fold(rest_of_line.strip_suffix(';')?, |text, _| text.trim_end().strip_suffix(')'))?;
        if self.may_hold_code(content, open_parentheses) {
            return None;
        }
        let end = opening.end() + content.len();
        let wrong_quote = content.chars().next_back().filter(|last| "\"'”’".contains(*last));
        let start = end - wrong_quote.map_or(0, char::len_utf8);
        (!self.source.text()[..start].ends_with('\\')).then(|| (start..end).into())
    }

    /// Whether the string may have been meant to end inside `content`: before a `)`, another statement or another argument.
    fn may_hold_code(&self, content: &str, open_parentheses: usize) -> bool {
        let is_written = matches!(
            self.tokens.list.items(),
            [.., keyword, opening] if (keyword.kind, opening.kind) == (TokenKind::Write, TokenKind::LParen)
        );
        let closes_parenthesis = content.find(')').is_some_and(|at| !content[..at].contains('('));
        let ends_argument = closes_parenthesis || !is_written && content.contains(',');
        content.contains([';', '{', '}']) || open_parentheses > 0 && ends_argument
    }

    /// `opening` is a curly quote or a backtick.
    pub(in crate::lexer) fn string_in_wrong_quotes(&mut self, opening: Span) -> usize {
        let (closers, straight): (&[char], _) = match self.source.slice(opening) {
            "`" => (&['`'], "\""),
            "«" => (&['»'], "\""),
            "“" | "”" => (&['”', '“', '"'], "\""),
            _ => (&['’', '‘', '\''], "'"),
        };
        let Some(closing) = closing_quote(self.source.text(), opening.end(), closers) else {
            return self.illegal(opening.start());
        };
        let (span, inside) = (opening.to(closing), &self.source.text()[opening.end()..closing.start()]);
        let starts_statement = self.tokens.list.items().last().is_none_or(|last| last.kind.ends_clause());
        if closers == ['`'] && starts_statement {
            let edits = [Edit::new(opening, ""), Edit::new(closing, "")];
            let error = Diagnostic::new(Code::IllegalCharacter, span, Lexical::MarkdownCode);
            let error = error.fix(Certainty::Likely, Lexical::RemoveBackticks, edits);
            return self.substitute_string(error, span, Origin::Doubtful);
        }
        let mut error = if closers == ['`'] {
            Diagnostic::new(Code::IllegalCharacter, span, Lexical::TemplateString)
        } else {
            Diagnostic::new(Code::IllegalCharacter, span, Lexical::CurlyQuotes)
                .note(Lexical::CurlyQuotesComeFromEditors)
        };
        if inside.contains("${") {
            error = error.help(Lexical::WriteEachValue);
        } else if !inside.contains(straight) {
            let edits = [Edit::new(opening, straight), Edit::new(closing, straight)];
            error = error.fix(Certainty::Certain, Lexical::UseStraightQuotes, edits);
        }
        self.substitute_string(error, span, Origin::Substitute)
    }

    pub(in crate::lexer) fn string_too_long(&mut self, span: Span, length: usize) -> usize {
        let error = Diagnostic::new(Code::StringTooLong, span, Lexical::StringTooLong);
        let error = error.label(Lexical::StringLength { length, limit: MAX_STRING_CHARACTERS });
        self.substitute_string(error, span, Origin::Substitute)
    }

    pub(in crate::lexer) fn report_control(&mut self, character: char, span: Span) {
        let error = Diagnostic::new(Code::ControlInString, span, Lexical::ControlInString);
        self.reporter.report(match character {
            '\t' => error.label(Lexical::ThisIsATab).replace(
                Certainty::Certain,
                Lexical::WriteAsEscape,
                span,
                "\\t",
            ),
            _ => error.label(Lexical::ThisIsCodePoint(character)),
        });
    }

    pub(in crate::lexer) fn report_unknown_escape(&mut self, span: Span) {
        let warning = Diagnostic::new(Code::UnknownEscape, span, Lexical::UnknownEscape(self.quoted(span)))
            .label(Lexical::StaysAsTwoCharacters)
            .note(Lexical::KnownEscapes)
            .replace(Certainty::Likely, Lexical::DoubleTheBackslash, span.just_before(), "\\");
        self.reporter.report(warning);
    }

    fn substitute_string(&mut self, error: Diagnostic, span: Span, origin: Origin) -> usize {
        let empty = self.tokens.strings.add(String::new());
        self.substitute(error, Literal::String(empty), span, origin)
    }
}
