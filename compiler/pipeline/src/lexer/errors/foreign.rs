//! Text that is no token because it comes from another language, or from pasting.

use myjs_diagnostics::{Certainty, Span};

use crate::foreign::{self, Foreign, Remedy};
use crate::lexer::Lexer;
use crate::messages::{General, Lexical};
use crate::token::{Origin, Token, TokenKind};

/// How many tokens before the illegal text a pattern may start, as `System` does before `.out`.
const LOOK_BACK: usize = 8;

impl Lexer<'_> {
    /// Reports the illegal text at `span`, if it is part of something that the table of foreign syntax has.
    pub(in crate::lexer) fn foreign_syntax(&mut self, span: Span) -> Option<usize> {
        let line = self.source.line_around(span.start());
        let found = self.find_foreign(span, line)?;
        while self.tokens.list.pop_if(|last| last.span.start() >= found.span.start()).is_some() {}
        let mut end = found.span.end().max(span.end());
        let rest_of_line = &self.source.text()[end..line.end().max(end)];
        let mut error = found.error(self.source, self.dialect);
        match found.remedy {
            Remedy::Replace([TokenKind::Write], _) if outside_strings(rest_of_line, ",").is_some() => {
                error = error.help(Lexical::UseForEachValue(self.dialect.spelling(TokenKind::Write)));
                self.tokens.list.add(Token::new(TokenKind::Write, found.span).with_origin(Origin::Doubtful));
            }
            Remedy::Replace(&[kind], certainty) => {
                let meant = self.dialect.spelling(kind);
                error = error.replace(certainty, General::Use(meant.into()), found.span, meant);
                let origin =
                    if certainty == Certainty::Certain { Origin::Substitute } else { Origin::Doubtful };
                self.tokens.list.add(Token::new(kind, found.span).with_origin(origin));
            }
            Remedy::Remove(certainty) => {
                // The words on its two sides must stay apart.
                let gap = if rest_of_line.starts_with(char::is_alphanumeric) { " " } else { "" };
                error = error.replace(certainty, Lexical::RemoveIt, found.span, gap);
            }
            Remedy::SkipStatement => {
                end += outside_strings(rest_of_line, "{}").unwrap_or(rest_of_line.len());
                let next = if self.source.text()[end..].starts_with('{') {
                    TokenKind::LBrack
                } else {
                    TokenKind::Eof
                };
                for &kind in foreign::stand_in(next) {
                    self.tokens.list.add(Token::new(kind, found.span).with_origin(Origin::Doubtful));
                }
            }
            _ => self.push_illegal(found.span),
        }
        self.reporter.report(error);
        Some(end)
    }

    /// The match that starts earliest, among those that take in `span`.
    fn find_foreign(&self, span: Span, line: Span) -> Option<Foreign> {
        let tokens = self.tokens.list.items();
        let recent = tokens[tokens.len().saturating_sub(LOOK_BACK)..].iter();
        let starts = recent.filter(|token| token.origin == Origin::Written).map(|token| token.span.start());
        let starts = starts.filter(|&start| start >= line.start()).chain([span.start()]);
        starts.flat_map(|start| foreign::at(self.source, self.dialect, start)).find(|found| {
            match found.remedy {
                Remedy::UnknownValue | Remedy::UnknownFunction => false,
                Remedy::SkipStatement => !self.is_a_name(found.span),
                _ => found.span.end() > span.start(),
            }
        })
    }

    /// Whether the word at `span` has been declared, or is being assigned.
    fn is_a_name(&self, span: Span) -> bool {
        let declares = |pair: &[Token]| {
            (pair[0].kind.is_type()
                || matches!(pair[0].kind, TokenKind::Let | TokenKind::Func | TokenKind::Void))
                && self.source.slice(pair[1].span) == self.source.slice(span)
        };
        self.source.text()[span.end()..].trim_start().starts_with('=')
            || self.tokens.list.items().windows(2).any(declares)
    }
}

/// Where one of `characters` first is, outside double quotes.
fn outside_strings(text: &str, characters: &str) -> Option<usize> {
    let mut is_inside = false;
    text.find(|next| {
        is_inside ^= next == '"';
        !is_inside && characters.contains(next)
    })
}
