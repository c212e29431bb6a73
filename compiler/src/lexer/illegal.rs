//! Characters that start no token: what they are, and what was probably meant.

use super::kind::TokenKind;
use super::{Lexer, Origin, Token};
use crate::diagnostic::{Certainty, Code, Diagnostic, quoted};
use crate::source::Span;

/// Characters that look like, or stand for, a token.
const LOOK_ALIKES: &[(&str, &str, TokenKind)] = &[
    ("\u{37e}", "a Greek question mark", TokenKind::Semi),
    ("；", "a full-width semicolon", TokenKind::Semi),
    ("，‚", "a typographic comma", TokenKind::Comma),
    ("（", "a full-width parenthesis", TokenKind::LParen),
    ("）", "a full-width parenthesis", TokenKind::RParen),
    ("＝", "a full-width equals sign", TokenKind::Assign),
    ("‐‑‒–—", "a dash", TokenKind::Sub),
    ("−", "a typographic minus", TokenKind::Sub),
    ("×·∗", "a multiplication sign", TokenKind::Mul),
    ("÷∕⁄", "a division sign", TokenKind::Div),
    ("≤", "a mathematical sign", TokenKind::Le),
    ("≥", "a mathematical sign", TokenKind::Ge),
    ("≠", "a mathematical sign", TokenKind::Ne),
    ("¬", "a mathematical sign", TokenKind::Not),
];

impl Lexer<'_, '_> {
    /// Deals with the character at `start`, and returns the offset at which the lexer goes on.
    pub(super) fn illegal(&mut self, start: usize) -> usize {
        let Some(character) = self.source.text()[start..].chars().next() else { return start };
        let span = Span::from(start..start + character.len_utf8());
        if let Some(&(_, what, kind)) = LOOK_ALIKES.iter().find(|(looks, ..)| looks.contains(character)) {
            let meant = self.dialect.spelling(kind);
            let error = illegal_character(character, span).label(format!("this is {what}, not `{meant}`"));
            self.sink.report(error.replace(Certainty::Certain, format!("write `{meant}`"), span, meant));
            self.tokens.list.add(Token::new(kind, span).with_origin(Origin::StandIn));
            return span.end();
        }
        let touches_a_name =
            |side: Option<char>| side.is_some_and(|neighbour| neighbour.is_ascii_alphabetic());
        let sides = [
            self.source.text()[..start].chars().next_back(),
            self.source.text()[span.end()..].chars().next(),
        ];
        if is_foreign_to_names(character) && (character != '$' || sides.into_iter().any(touches_a_name)) {
            return self.foreign_name(character, span);
        }
        if character.is_whitespace()
            || matches!(character, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}')
        {
            let error = Diagnostic::new(
                Code::IllegalCharacter,
                span,
                format!("invisible character {}", code_point(character)),
            );
            self.sink.report(match character.is_whitespace() {
                true => error.replace(Certainty::Certain, "use an ordinary space", span, " "),
                false => error.replace(Certainty::Certain, "remove it", span, ""),
            });
            return span.end();
        }
        let repeats = self.source.text()[start..].chars().take_while(|&next| next == character).count();
        let span = Span::from(start..start + repeats * character.len_utf8());
        self.sink.report(illegal_character(character, span).label(match character {
            '“' | '”' | '‘' | '’' => "this is a curly quote; strings take straight ones".to_owned(),
            '´' | '`' => "this is an accent, not a quote".to_owned(),

            _ if self.dialect.edition().is_none() => {
                format!("{} has no use for this character", self.dialect.language_name())
            }
            _ => "MyJS has no use for this character outside a string".to_owned(),
        }));
        self.push_illegal(span);
        span.end()
    }

    pub(super) fn push_illegal(&mut self, span: Span) {
        self.tokens.list.add(Token::new(TokenKind::Illegal, span).with_origin(Origin::Doubtful));
    }

    /// Makes one name of all of `año`, and reports it the first time that it is seen.
    fn foreign_name(&mut self, character: char, at: Span) -> usize {
        let text = self.source.text();
        let is_part = |next: char| next == '_' || next.is_ascii_alphanumeric() || is_foreign_to_names(next);
        let end =
            text[at.start()..].find(|next| !is_part(next)).map_or(text.len(), |length| at.start() + length);
        let beginning = self.tokens.list.pop_if(|last| {
            last.span.end() == at.start()
                && text[last.span.range()].starts_with(|first: char| first == '_' || first.is_alphabetic())
        });
        let span = Span::from(beginning.map_or(at, |token| token.span).start()..end);
        let known_names = self.tokens.names.len();
        let name = self.tokens.names.intern(self.source.slice(span));
        if name.index() >= known_names {
            let message =
                format!("the name {} cannot have `{character}` in it", quoted(self.source.slice(span)));
            let mut error = Diagnostic::new(Code::IllegalCharacter, at, message)
                .label("a name has only the letters `a` to `z` and `A` to `Z`, digits and `_`");
            error = match self.source.slice(span).chars().map(plain_letter).collect::<Option<String>>() {
                Some(plain) => {
                    error.help(format!("call it {}, here and wherever it is used", quoted(&plain)))
                }
                None if character.is_ascii() => error,
                None => error.note(format!("`{character}` is {}", code_point(character))),
            };
            self.sink.report(error);
        }
        self.tokens.list.add(Token::for_name(name, span).with_origin(Origin::StandIn));
        end
    }
}

fn is_foreign_to_names(character: char) -> bool {
    let is_combining_accent = matches!(character, '\u{300}'..='\u{36f}');
    character == '$' || is_combining_accent || !character.is_ascii() && character.is_alphanumeric()
}

/// How Spanish is written without its own letters.
fn plain_letter(letter: char) -> Option<String> {
    let mut pairs = "áéíóúüñçÁÉÍÓÚÜÑÇ".chars().zip("a e i o u u ni c A E I O U U NI C".split(' '));
    let plain = pairs.find(|&(accented, _)| accented == letter).map(|(_, plain)| plain.to_owned());
    plain.or((letter == '_' || letter.is_ascii_alphanumeric()).then(|| letter.to_string()))
}

fn illegal_character(character: char, span: Span) -> Diagnostic {
    let message = match character {
        '!'..='~' => format!("illegal character `{character}`"),
        _ if character.is_control() => format!("illegal character {}", code_point(character)),
        _ => format!("illegal character `{character}` ({})", code_point(character)),
    };
    Diagnostic::new(Code::IllegalCharacter, span, message)
}

pub(super) fn code_point(character: char) -> String {
    format!("U+{:04X}", u32::from(character))
}
