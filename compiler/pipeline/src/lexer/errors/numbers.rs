//! Errors in number literals.

use myjs_diagnostics::{Certainty, Span};

use crate::codes::Code;
use crate::lexer::Lexer;
use crate::messages::{Diagnostic, Lexical};
use crate::token::{Literal, Origin, TokenKind};

impl Lexer<'_> {
    pub(in crate::lexer) fn int_too_large(&mut self, span: Span) -> usize {
        let message = Lexical::IntTooLarge { int: self.dialect.spelling(TokenKind::Int) };
        let mut error =
            Diagnostic::new(Code::IntTooLarge, span, message).label(Lexical::LargestInt(i16::MAX));
        let follows_minus = self.tokens.list.items().last().is_some_and(|last| last.kind == TokenKind::Sub);
        if follows_minus && self.source.slice(span) == "32768" {
            error = error.help(Lexical::MinusIsNoPartOfIt);
        } else if self.has_floats() {
            error = error.note(Lexical::LargeNumbersNeedFloat);
        }
        self.substitute(error, Literal::Int(0), span, Origin::Substitute)
    }

    pub(in crate::lexer) fn float_too_large(&mut self, span: Span) -> usize {
        let message = Lexical::FloatTooLarge { float: self.dialect.spelling(TokenKind::Float) };
        let error =
            Diagnostic::new(Code::FloatTooLarge, span, message).label(Lexical::LargestFloat(f32::MAX));
        self.substitute(error, Literal::Float(0.0), span, Origin::Substitute)
    }

    pub(in crate::lexer) fn float_without_floats(&mut self, span: Span) -> usize {
        let error = Diagnostic::new(Code::NoFloats, span, Lexical::NoFloats(self.dialect))
            .label(Lexical::OnlyIntsHere);
        self.substitute(error, Literal::Int(0), span, Origin::Doubtful)
    }

    /// `12.` or `.5`.
    pub(in crate::lexer) fn half_float(&mut self, span: Span) -> usize {
        if !self.has_floats() {
            return self.float_without_floats(span);
        }
        let (message, gap) = if self.source.slice(span).starts_with('.') {
            (Lexical::NoDigitsBeforePoint, span.just_before())
        } else {
            (Lexical::NoDigitsAfterPoint, span.just_after())
        };
        let error = Diagnostic::new(Code::FloatWithoutDecimals, span, message).replace(
            Certainty::Certain,
            Lexical::AddZero,
            gap,
            "0",
        );
        self.substitute(error, Literal::Float(0.0), span, Origin::Substitute)
    }

    /// `3'5`, as it is written by hand in Spain. `None` if the `'` at `quote` is not between digits.
    pub(super) fn decimal_apostrophe(&mut self, quote: Span) -> Option<usize> {
        let decimals = self.source.text()[quote.end()..].bytes().take_while(u8::is_ascii_digit).count();
        if decimals == 0 || self.source.slice(quote) != "'" || !self.has_floats() {
            return None;
        }
        let whole = self
            .tokens
            .list
            .pop_if(|last| last.kind == TokenKind::IntLit && last.span.end() == quote.start())?;
        let span = Span::from(whole.span.start()..quote.end() + decimals);
        let error = Diagnostic::new(Code::MalformedNumber, span, Lexical::DecimalApostrophe);
        let error = error.replace(Certainty::Likely, Lexical::Write("."), quote, ".");
        Some(self.substitute(error, Literal::Float(0.0), span, Origin::Substitute))
    }

    /// Digits with letters stuck to them: `1e5`, `0xff`, `2nd`.
    pub(in crate::lexer) fn malformed_number(&mut self, span: Span) -> usize {
        let text = self.source.slice(span);
        let error = Diagnostic::new(Code::MalformedNumber, span, Lexical::NotANumber(self.quoted(span)));
        let hexadecimal = text.strip_prefix("0x").and_then(|digits| i16::from_str_radix(digits, 16).ok());
        let error = match (text.parse::<f32>(), hexadecimal) {
            (Ok(value), _) if value.is_finite() && self.has_floats() => {
                let is_for_int =
                    self.tokens.list.items().iter().rev().take(3).any(|token| token.kind == TokenKind::Int);
                let point = if value.fract() == 0.0 && !is_for_int { ".0" } else { "" };
                error.label(Lexical::NoExponents).replace(
                    Certainty::Likely,
                    Lexical::WriteInFull,
                    span,
                    &format!("{value}{point}"),
                )
            }
            (Ok(_), _) => error.label(Lexical::NoExponents),
            (_, Some(value)) => {
                let error = error.label(Lexical::NumbersAreDecimal);
                error.replace(Certainty::Certain, Lexical::WriteInDecimal, span, &value.to_string())
            }
            _ if text
                .strip_suffix(['f', 'F', 'd', 'L'])
                .is_some_and(|number| number.parse::<f32>().is_ok()) =>
            {
                let suffix = Span::from(span.end() - 1..span.end());
                error.label(Lexical::NoSuffixes).replace(Certainty::Likely, Lexical::RemoveIt, suffix, "")
            }
            _ if text.matches('.').count() > 1 => error.label(Lexical::OnePointAtMost),
            _ => error.label(Lexical::OnlyDigits),
        };
        self.substitute(error, Literal::Int(0), span, Origin::Doubtful)
    }
}
