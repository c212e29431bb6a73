//! Number literals. Each method returns the offset at which the lexer goes on.

use asm_spec::literal::float_text;

use super::kind::TokenKind;
use super::{Lexer, Literal, Origin};
use crate::diagnostic::{Certainty, Code, Diagnostic, quoted};
use crate::source::Span;

impl Lexer<'_, '_> {
    pub(super) fn int(&mut self, span: Span) -> usize {
        let text = self.source.slice(span);
        match text.parse() {
            Ok(value) => self.push_literal(Literal::Int(value), span, Origin::Written),
            Err(_) => {
                let int = self.dialect.spelling(TokenKind::Int);
                let mut error =
                    Diagnostic::new(Code::IntTooLarge, span, format!("this number is too large for `{int}`"))
                        .label(format!("the largest is {}", i16::MAX));
                let follows_minus =
                    self.tokens.list.items().last().is_some_and(|last| last.kind == TokenKind::Sub);
                if follows_minus && text == "32768" {
                    error =
                        error.help("the minus is not part of the number; for -32768, write `(-32767 - 1)`");
                } else if self.has_floats() {
                    error = error.note("an `int` has 16 bits; larger numbers need a `float`");
                }
                self.sink.report(error);
                self.push_literal(Literal::Int(0), span, Origin::StandIn);
            }
        }
        span.end()
    }

    pub(super) fn float(&mut self, span: Span) -> usize {
        if !self.has_floats() {
            return self.float_in_int_dialect(span);
        }
        match self.source.slice(span).parse::<f32>() {
            Ok(value) if value.is_finite() => self.push_literal(Literal::Float(value), span, Origin::Written),
            _ => {
                let float = self.dialect.spelling(TokenKind::Float);
                let message = format!("this number is too large for `{float}`");
                let largest = format!("the largest is {}", float_text(f32::MAX));
                self.sink.report(Diagnostic::new(Code::FloatTooLarge, span, message).label(largest));
                self.push_literal(Literal::Float(0.0), span, Origin::StandIn);
            }
        }
        span.end()
    }

    /// `12.` or `.5`.
    pub(super) fn half_float(&mut self, span: Span) -> usize {
        if !self.has_floats() {
            return self.float_in_int_dialect(span);
        }
        let text = self.source.slice(span);
        let (side, gap) =
            if text.starts_with('.') { ("before", span.just_before()) } else { ("after", span.just_after()) };
        let error = Diagnostic::new(
            Code::FloatWithoutDecimals,
            span,
            format!("a float needs digits {side} its point"),
        );
        self.sink.report(error.replace(Certainty::Certain, "add a zero", gap, "0"));
        self.push_literal(Literal::Float(0.0), span, Origin::StandIn);
        span.end()
    }

    /// Digits with letters stuck to them: `1e5`, `0xff`, `2nd`.
    pub(super) fn malformed_number(&mut self, span: Span) -> usize {
        let text = self.source.slice(span);
        let error = Diagnostic::new(Code::MalformedNumber, span, format!("{} is not a number", quoted(text)));
        let hexadecimal = text.strip_prefix("0x").and_then(|digits| i16::from_str_radix(digits, 16).ok());
        let error = match (text.parse::<f32>(), hexadecimal) {
            (Ok(value), _) if value.is_finite() && self.has_floats() => {
                let is_for_int =
                    self.tokens.list.items().iter().rev().take(3).any(|token| token.kind == TokenKind::Int);
                let digits = if value.fract() == 0.0 && !is_for_int {
                    format!("{value}.0")
                } else {
                    value.to_string()
                };
                error.label("a number has no exponent").replace(
                    Certainty::Likely,
                    "write it in full",
                    span,
                    &digits,
                )
            }
            (Ok(_), _) => error.label("a number has no exponent"),
            (_, Some(value)) => error.label("numbers are decimal").replace(
                Certainty::Certain,
                "write it in decimal",
                span,
                &value.to_string(),
            ),
            _ if text.matches('.').count() > 1 => {
                error.label("a number has one point at most, and nothing between its thousands")
            }
            _ => error.label("a number has only digits, and a name cannot start with one"),
        };
        self.sink.report(error);
        self.push_literal(Literal::Int(0), span, Origin::Doubtful);
        span.end()
    }

    fn has_floats(&self) -> bool {
        self.reserved.contains(&TokenKind::Float)
    }

    fn float_in_int_dialect(&mut self, span: Span) -> usize {
        let message = format!("{} has no floats", self.dialect.title());
        self.sink
            .report(Diagnostic::new(Code::NoFloats, span, message).label("a number here is only digits"));
        self.push_literal(Literal::Int(0), span, Origin::Doubtful);
        span.end()
    }
}
