//! JavaScript's symbols that MyJS does not have.

use myjs_diagnostics::{Certainty, Span};

use super::illegal::illegal_character;
use crate::codes::Code;
use crate::lexer::Lexer;
use crate::messages::{Diagnostic, General, Lexical};
use crate::token::{Origin, Token, TokenKind};

impl Lexer<'_> {
    pub(in crate::lexer) fn javascript_symbol(&mut self, span: Span) -> usize {
        let text = self.source.slice(span);
        let line_end = self.source.line_around(span.start()).end().max(span.end());
        let rest_of_line = &self.source.text()[span.end()..line_end];
        let absent = self.not_in_myjs(span);
        let illegal = |span, label| illegal_character(char::from(text.as_bytes()[0]), span).label(label);
        let (error, substitute) = match text {
            "===" | "!==" => {
                let kind = if text == "===" { TokenKind::Eq } else { TokenKind::Ne };
                let meant = kind.usual_spelling();
                (absent.replace(Certainty::Certain, Lexical::AlreadyExact(meant), span, meant), Some(kind))
            }
            "&" | "|" => {
                let mut error = illegal(span, Lexical::NoBitOperators);
                if self.tokens.list.items().last().is_some_and(|last| last.kind.ends_operand()) {
                    error = error.replace(Certainty::Likely, Lexical::WriteItTwice, span.just_after(), text);
                }
                (error, None)
            }
            "**=" => (absent.help(Lexical::MultiplyInALoop), Some(TokenKind::MulAssign)),
            "**" => (absent.help(Lexical::MultiplyInALoop), Some(TokenKind::Mul)),
            "=>" => (absent.help(Lexical::NoArrowFunctions), None),
            "?" => (illegal(span, Lexical::NoConditionalOperator).help(Lexical::ChooseWithIf), None),
            "#" => {
                let error = illegal(span, Lexical::StartsNoComment);
                self.reporter.report(error.replace(Certainty::Likely, Lexical::HowCommentsStart, span, "//"));
                // After code, it may have been meant as an operator.
                let before = &self.source.text()[self.source.line_around(span.start()).start()..span.start()];
                if !before.trim().is_empty() {
                    self.push_illegal(span);
                }
                return line_end;
            }
            "[" => {
                let closer =
                    rest_of_line.find([']', ';']).filter(|&end| rest_of_line[end..].starts_with(']'));
                let whole = Span::from(span.start()..span.end() + closer.map_or(0, |end| end + 1));
                self.reporter.report(illegal(whole, Lexical::NoArrays));
                self.push_illegal(whole);
                return whole.end();
            }
            _ => return self.property(span, rest_of_line),
        };
        self.reporter.report(error);
        match substitute {
            Some(kind) => _ = self.tokens.list.add(Token::new(kind, span).with_origin(Origin::Substitute)),
            None => self.push_illegal(span),
        }
        span.end()
    }

    /// `span` is a dot and a name. Those that follow it, as in `a.b.c`, are part of the same mistake.
    fn property(&mut self, span: Span, rest_of_line: &str) -> usize {
        let rest =
            rest_of_line.trim_start_matches(|next: char| next.is_ascii_alphanumeric() || "._".contains(next));
        let span = Span::from(span.start()..span.end() + rest_of_line.len() - rest.len());
        self.reporter.report(illegal_character('.', span).label(Lexical::NoObjects));
        self.push_illegal(span);
        span.end()
    }

    fn not_in_myjs(&self, span: Span) -> Diagnostic {
        Diagnostic::new(Code::OtherLanguage, span, General::NotInMyJs(self.quoted(span)))
    }
}
