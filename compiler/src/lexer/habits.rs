//! JavaScript's symbols that MyJS does not have. Each method returns the offset at which the lexer goes on.

use super::kind::TokenKind;
use super::{Lexer, Origin, Token};
use crate::diagnostic::{Certainty, Code, Diagnostic, quoted};
use crate::source::Span;

impl Lexer<'_, '_> {
    pub(super) fn foreign_symbol(&mut self, span: Span) -> usize {
        let text = self.source.slice(span);
        let rest_of_line =
            &self.source.text()[span.end()..self.source.line_around(span.start()).end().max(span.end())];
        let habit = |message: &str| Diagnostic::new(Code::JavaScriptHabit, span, message);
        let illegal = |span, label: &str| {
            Diagnostic::new(Code::IllegalCharacter, span, format!("illegal character `{}`", &text[..1]))
                .label(label)
        };
        let (error, stand_in) = match text {
            "===" | "!==" => {
                let help = format!("nothing converts, so `{}` is already exact", &text[..2]);
                let error = habit(&format!("MyJS has no `{text}`")).replace(
                    Certainty::Certain,
                    help,
                    span,
                    &text[..2],
                );
                (error, Some(if text == "===" { TokenKind::Eq } else { TokenKind::Ne }))
            }
            "&" | "|" => {
                let error = illegal(span, "MyJS has no operators on bits");
                let follows_operand =
                    self.tokens.list.items().last().is_some_and(|last| last.kind.ends_operand());
                (
                    if follows_operand {
                        error.replace(
                            Certainty::Likely,
                            "for booleans, write it twice",
                            span.just_after(),
                            text,
                        )
                    } else {
                        error
                    },
                    None,
                )
            }
            "**=" => (
                habit("MyJS has no `**=`").help("multiply, in a loop if need be"),
                Some(TokenKind::MulAssign),
            ),
            "**" => (habit("MyJS has no `**`").help("multiply, in a loop if need be"), Some(TokenKind::Mul)),
            "=>" => (
                habit("MyJS has no `=>`").help("define a function with `function`; to compare, write `>=`"),
                None,
            ),
            "?" => (illegal(span, "MyJS has no `? :`").help("choose with `if` and `else`"), None),
            "#" => {
                self.sink.report(illegal(span, "this starts no comment").replace(
                    Certainty::Likely,
                    "a comment starts with `//`",
                    span,
                    "//",
                ));
                self.push_illegal(span);
                return span.end() + rest_of_line.len();
            }
            "[" => {
                let length = rest_of_line
                    .find([']', ';'])
                    .filter(|&end| rest_of_line[end..].starts_with(']'))
                    .map_or(0, |end| end + 1);
                let whole = Span::from(span.start()..span.end() + length);
                self.sink.report(illegal(whole, "MyJS has no arrays, and a string has no index"));
                self.push_illegal(whole);
                return whole.end();
            }
            _ => return self.property(span, rest_of_line),
        };
        self.sink.report(error);
        match stand_in {
            Some(kind) => _ = self.tokens.list.add(Token::new(kind, span).with_origin(Origin::StandIn)),
            None => self.push_illegal(span),
        }
        span.end()
    }

    /// `span` is a dot and a name.
    fn property(&mut self, span: Span, rest_of_line: &str) -> usize {
        let prints = |object: &Token| {
            ["console.log", "document.write"].contains(&self.source.slice(object.span.to(span)))
        };
        let Some(object) = self.tokens.list.pop_if(prints) else {
            let error = Diagnostic::new(Code::IllegalCharacter, span, "illegal character `.`");
            self.sink.report(error.label("MyJS has no objects, properties or methods"));
            self.push_illegal(span);
            return span.end();
        };
        let (span, write) = (object.span.to(span), self.dialect.spelling(TokenKind::Write));
        let error = Diagnostic::new(
            Code::JavaScriptHabit,
            span,
            format!("MyJS has no {}", quoted(self.source.slice(span))),
        );
        // Every other piece between double quotes is inside a string.
        let has_several_values = rest_of_line.split('"').step_by(2).any(|code| code.contains(','));
        self.sink.report(match has_several_values {
            true => error.help(format!("use `{write}`, once for each value; it adds no line end")),
            false => error.replace(
                Certainty::Certain,
                format!("use `{write}`, which adds no line end"),
                span,
                write,
            ),
        });
        let origin = if has_several_values { Origin::Doubtful } else { Origin::StandIn };
        self.tokens.list.add(Token::new(TokenKind::Write, span).with_origin(origin));
        span.end()
    }
}
