//! Characters that start no token: what they are, and what was probably meant.

use myjs_diagnostics::{Certainty, Quoted, Span};

use crate::codes::Code;
use crate::lexer::Lexer;
use crate::messages::{Diagnostic, Lexical, LookAlike};
use crate::token::{Origin, Token, TokenKind};

/// Characters that look like, or stand for, a token.
const LOOK_ALIKES: &[(&str, LookAlike, TokenKind)] = &[
    ("\u{37e}", LookAlike::GreekQuestionMark, TokenKind::Semi),
    ("；", LookAlike::FullWidthSemicolon, TokenKind::Semi),
    ("，‚", LookAlike::TypographicComma, TokenKind::Comma),
    ("（", LookAlike::FullWidthParenthesis, TokenKind::LParen),
    ("）", LookAlike::FullWidthParenthesis, TokenKind::RParen),
    ("＝", LookAlike::FullWidthEquals, TokenKind::Assign),
    ("‐‑‒–—", LookAlike::Dash, TokenKind::Sub),
    ("−", LookAlike::TypographicMinus, TokenKind::Sub),
    ("×·∗", LookAlike::MultiplicationSign, TokenKind::Mul),
    ("÷∕⁄", LookAlike::DivisionSign, TokenKind::Div),
    ("≤", LookAlike::MathematicalSign, TokenKind::Le),
    ("≥", LookAlike::MathematicalSign, TokenKind::Ge),
    ("≠", LookAlike::MathematicalSign, TokenKind::Ne),
    ("∧", LookAlike::MathematicalSign, TokenKind::And),
    ("∨", LookAlike::MathematicalSign, TokenKind::Or),
    ("¬", LookAlike::MathematicalSign, TokenKind::Not),
];

const LIGATURES: [(char, &str); 6] =
    [('ﬀ', "ff"), ('ﬁ', "fi"), ('ﬂ', "fl"), ('ﬃ', "ffi"), ('ﬄ', "ffl"), ('ﬆ', "st")];

impl Lexer<'_> {
    /// Reports the character at `start`, which no pattern matches.
    pub(in crate::lexer) fn illegal(&mut self, start: usize) -> usize {
        let Some(character) = self.source.text()[start..].chars().next() else { return start };
        let span = Span::from(start..start + character.len_utf8());
        if let Some(&(_, what, kind)) = LOOK_ALIKES.iter().find(|(looks, ..)| looks.contains(character)) {
            let (kind, certainty) = if matches!(character, '–' | '—') {
                self.meaning_of_dash(span)
            } else {
                (kind, Certainty::Certain)
            };
            let meant = self.dialect.spelling(kind);
            let error = illegal_character(character, span).label(Lexical::LooksLike { what, meant });
            self.reporter.report(error.replace(certainty, Lexical::Write(meant), span, meant));
            self.tokens.list.add(Token::new(kind, span).with_origin(Origin::Substitute));
            return span.end();
        }
        if let Some(length) = colour_code_length(&self.source.text()[start..]) {
            let span = Span::from(start..start + length);
            let error = illegal_character(character, span).label(Lexical::ColourCode);
            self.reporter.report(error.replace(Certainty::Certain, Lexical::RemoveIt, span, ""));
            return span.end();
        }
        let touches_a_name =
            |side: Option<char>| side.is_some_and(|neighbour| neighbour.is_ascii_alphabetic());
        let sides = [
            self.source.text()[..start].chars().next_back(),
            self.source.text()[span.end()..].chars().next(),
        ];
        if is_illegal_in_names(character) && (character != '$' || sides.into_iter().any(touches_a_name)) {
            return self.illegal_name(character, span);
        }
        if character.is_whitespace()
            || matches!(character, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}')
        {
            let error = Diagnostic::new(Code::IllegalCharacter, span, Lexical::InvisibleCharacter(character));
            self.reporter.report(match character.is_whitespace() {
                true => error.replace(Certainty::Certain, Lexical::UseOrdinarySpace, span, " "),
                false => error.replace(Certainty::Certain, Lexical::RemoveIt, span, ""),
            });
            return span.end();
        }
        let repeats = self.source.text()[start..].chars().take_while(|&next| next == character).count();
        let span = Span::from(start..start + repeats * character.len_utf8());
        self.reporter.report(illegal_character(character, span).label(match character {
            '“' | '”' | '‘' | '’' => Lexical::ThisIsACurlyQuote,
            '´' | '`' => Lexical::ThisIsAnAccent,
            _ if self.dialect.edition().is_none() => Lexical::NoUseFor(self.dialect),
            _ => Lexical::NoUseOutsideStrings,
        }));
        self.push_illegal(span);
        span.end()
    }

    /// A word processor makes a long dash of `-`, and also of `--`.
    fn meaning_of_dash(&self, span: Span) -> (TokenKind, Certainty) {
        let before = self.tokens.list.items().last().map_or(TokenKind::Semi, |last| last.kind);
        let after = self.source.text()[span.end()..].trim_start_matches(' ');
        let is_before_name = after.starts_with(|next: char| next.is_alphabetic() || next == '_');
        let is_before_operand =
            is_before_name || after.starts_with(|next: char| next.is_numeric() || next == '(');
        match before {
            _ if self.dialect.edition().is_none() => (TokenKind::Sub, Certainty::Certain),
            TokenKind::Id if after.starts_with([';', ')']) => (TokenKind::Dec, Certainty::Certain),
            TokenKind::Id if after.starts_with(['\r', '\n']) => (TokenKind::Dec, Certainty::Likely),
            _ if before.ends_clause() && is_before_name => (TokenKind::Dec, Certainty::Likely),
            // `x = -i` and `x = --i` are both possible.
            _ if !before.ends_operand() && is_before_name || !is_before_operand => {
                (TokenKind::Sub, Certainty::Likely)
            }
            _ => (TokenKind::Sub, Certainty::Certain),
        }
    }

    /// Makes one name of all of `año`, and reports it the first time that it is seen.
    fn illegal_name(&mut self, character: char, at: Span) -> usize {
        let text = self.source.text();
        let is_part = |next: char| next == '_' || next.is_ascii_alphanumeric() || is_illegal_in_names(next);
        let end =
            text[at.start()..].find(|next| !is_part(next)).map_or(text.len(), |length| at.start() + length);
        let beginning = self.tokens.list.pop_if(|last| {
            last.span.end() == at.start()
                && text[last.span.range()].starts_with(|first: char| first == '_' || first.is_alphabetic())
        });
        let span = Span::from(beginning.map_or(at, |token| token.span).start()..end);
        let spelt_out =
            LIGATURES.iter().fold(self.source.slice(span).to_owned(), |word, (ligature, letters)| {
                word.replace(*ligature, letters)
            });
        if spelt_out.is_ascii() && !spelt_out.contains('$') {
            return self.word_with_ligatures(span, &spelt_out);
        }
        let known_names = self.tokens.identifiers.count();
        let name = self.tokens.identifiers.intern(self.source.slice(span));
        if name.index() >= known_names {
            let message = Lexical::IllegalInName { name: self.quoted(span), character };
            let mut error = Diagnostic::new(Code::IllegalCharacter, at, message).label(Lexical::LegalInNames);
            error = match self.source.slice(span).chars().map(plain_letter).collect::<Option<String>>() {
                Some(plain) => error.help(Lexical::Rename(Quoted::new(&plain))),
                None if character.is_ascii() => error,
                None => error.note(Lexical::CodePointOf(character)),
            };
            self.reporter.report(error);
        }
        self.tokens.list.add(Token::for_identifier(name, span).with_origin(Origin::Substitute));
        end
    }

    fn word_with_ligatures(&mut self, span: Span, spelt_out: &str) -> usize {
        let error = Diagnostic::new(Code::IllegalCharacter, span, Lexical::Ligature(self.quoted(span)))
            .note(Lexical::LigaturesComeFromPdfs)
            .replace(Certainty::Certain, Lexical::SpellItOut(Quoted::new(spelt_out)), span, spelt_out);
        self.reporter.report(error);
        let identifier = self.tokens.identifiers.intern(spelt_out);
        let token = match self.keywords.get(identifier.index()) {
            Some(&kind) => Token::new(kind, span),
            None => Token::for_identifier(identifier, span),
        };
        self.tokens.list.add(token.with_origin(Origin::Substitute));
        span.end()
    }
}

/// If `text` starts with an escape sequence such as `ESC[1;32m`.
fn colour_code_length(text: &str) -> Option<usize> {
    let numbers = text.strip_prefix("\u{1b}[")?;
    let rest = numbers.trim_start_matches(|next: char| next.is_ascii_digit() || next == ';');
    Some(text.len() - rest.strip_prefix('m')?.len())
}

fn is_illegal_in_names(character: char) -> bool {
    let is_combining_accent = matches!(character, '\u{300}'..='\u{36f}');
    character == '$' || is_combining_accent || !character.is_ascii() && character.is_alphanumeric()
}

/// How Spanish is written without its own letters.
fn plain_letter(letter: char) -> Option<String> {
    let mut pairs = "áéíóúüñçÁÉÍÓÚÜÑÇ".chars().zip("a e i o u u ni c A E I O U U NI C".split(' '));
    let plain = pairs.find(|&(accented, _)| accented == letter).map(|(_, plain)| plain.to_owned());
    plain.or((letter == '_' || letter.is_ascii_alphanumeric()).then(|| letter.to_string()))
}

pub(super) fn illegal_character(character: char, span: Span) -> Diagnostic {
    Diagnostic::new(Code::IllegalCharacter, span, Lexical::IllegalCharacter(character))
}
