//! String literals.

use asm_spec::MAX_STRING_CHARACTERS;

use super::illegal::code_point;
use super::{Lexer, Literal, Origin};
use crate::diagnostic::{Certainty, Code, Diagnostic, Edit, quoted};
use crate::source::Span;

impl Lexer<'_, '_> {
    /// Reads the string that starts with the quote at `opening`, and returns the offset after it.
    pub(super) fn string(&mut self, opening: Span) -> usize {
        let text = self.source.text();
        let closers: &[char] = match self.source.slice(opening) {
            "\"" => &['"'],
            "'" => &['\''],
            "`" => &['`'],
            "“" | "”" => &['”', '“', '"'],
            _ => &['’', '‘', '\''],
        };
        let is_proper = opening.range().len() == 1 && closers != ['`'];
        let Some(closing) = closing_quote(text, opening.end(), closers) else {
            return if is_proper { self.unclosed_string(opening) } else { self.illegal(opening.start()) };
        };
        let span = opening.to(closing);
        if !is_proper {
            self.report_wrong_quotes(opening, closing);
            self.push_empty_string(span, Origin::StandIn);
            return span.end();
        }
        let value = self.string_value((opening.end()..closing.start()).into());
        let length = value.chars().count();
        if length > MAX_STRING_CHARACTERS {
            let error = Diagnostic::new(Code::StringTooLong, span, "this string is too long");
            self.sink.report(
                error.label(format!("{length} characters; a string holds at most {MAX_STRING_CHARACTERS}")),
            );
        }
        let id = self.tokens.strings.add(value);
        self.push_literal(Literal::String(id), span, Origin::Written);
        span.end()
    }

    fn string_value(&mut self, inside: Span) -> String {
        let text = self.source.slice(inside);
        let mut value = String::with_capacity(text.len());
        let mut characters = text.char_indices().peekable();
        let mut has_reported_control = false;
        while let Some((index, character)) = characters.next() {
            let at = inside.start() + index;
            if character.is_control() && !std::mem::replace(&mut has_reported_control, true) {
                self.report_control(character, (at..at + character.len_utf8()).into());
            }
            let escaped = characters.peek().map(|&(_, next)| next).filter(|_| character == '\\');
            match escaped.map(|letter| (letter, escape(letter))) {
                Some((_, Some(meant))) => {
                    value.push(meant);
                    characters.next();
                }
                Some((letter, None)) => {
                    self.report_unknown_escape((at..at + 1 + letter.len_utf8()).into());
                    value.push(character);
                }
                None => value.push(character),
            }
        }
        value
    }

    fn unclosed_string(&mut self, opening: Span) -> usize {
        let quote = self.source.slice(opening);
        let line_end = self.source.line_around(opening.start()).end();
        let rest = self.source.text()[opening.end()..line_end].trim_end();
        let span = Span::from(opening.start()..opening.end() + rest.len());
        let mut error = Diagnostic::new(Code::UnclosedString, span, "this string is never closed")
            .label(format!("the line ends before a closing `{quote}`"));
        if let Some(statement) = rest.strip_suffix(';') {
            let before =
                &self.source.text()[self.source.line_around(opening.start()).start()..opening.start()];
            let open_parentheses = before.matches('(').count().saturating_sub(before.matches(')').count());
            let content =
                (0..open_parentheses).try_fold(statement, |text, _| text.trim_end().strip_suffix(')'));
            if let Some(content) = content {
                let end = opening.end() + content.len();
                let wrong_quote = content.chars().next_back().filter(|last| "\"'”’".contains(*last));
                let start = end - wrong_quote.map_or(0, char::len_utf8);
                if !self.source.text()[..start].ends_with('\\') {
                    error = error.replace(Certainty::Likely, "close it", (start..end).into(), quote);
                }
            }
        }
        self.sink.report(error);
        self.push_empty_string(span, Origin::Doubtful);
        span.end()
    }

    fn push_empty_string(&mut self, span: Span, origin: Origin) {
        let id = self.tokens.strings.add(String::new());
        self.push_literal(Literal::String(id), span, origin);
    }

    fn report_wrong_quotes(&mut self, opening: Span, closing: Span) {
        let inside = &self.source.text()[opening.end()..closing.start()];
        let quote = if matches!(self.source.slice(opening), "‘" | "’") { "'" } else { "\"" };
        let mut error = if self.source.slice(opening) == "`" {
            Diagnostic::new(Code::IllegalCharacter, opening.to(closing), "MyJS has no template strings")
        } else {
            Diagnostic::new(Code::IllegalCharacter, opening.to(closing), "this string is in curly quotes")
                .note("word processors and slides put them in place of straight ones")
        };
        if inside.contains("${") {
            error = error.help("write the text and each value with a statement of its own");
        } else if !inside.contains(quote) {
            let edits = [Edit::new(opening, quote), Edit::new(closing, quote)];
            error = error.fix(Certainty::Certain, "use straight quotes", edits);
        }
        self.sink.report(error);
    }

    fn report_control(&mut self, character: char, span: Span) {
        let error = Diagnostic::new(Code::ControlInString, span, "control character in a string");
        self.sink.report(match character {
            '\t' => {
                error.label("this is a tab").replace(Certainty::Certain, "write it as an escape", span, "\\t")
            }
            _ => error.label(format!("this is {}", code_point(character))),
        });
    }

    fn report_unknown_escape(&mut self, span: Span) {
        let message = format!("unknown escape {}", quoted(self.source.slice(span)));
        let warning = Diagnostic::new(Code::UnknownEscape, span, message)
            .label("this stays as two characters")
            .note(r#"the escapes are `\n`, `\t`, `\\`, `\"` and `\'`"#);
        self.sink.report(warning.replace(
            Certainty::Likely,
            "for a backslash, write two",
            span.just_before(),
            "\\",
        ));
    }
}

fn escape(letter: char) -> Option<char> {
    match letter {
        'n' => Some('\n'),
        't' => Some('\t'),
        '\\' | '"' | '\'' => Some(letter),
        _ => None,
    }
}

/// The first of `closers` from `start` on that no backslash hides, if it is on the same line.
fn closing_quote(text: &str, start: usize, closers: &[char]) -> Option<Span> {
    let mut is_hidden = false;
    for (index, character) in text[start..].char_indices().take_while(|&(_, character)| character != '\n') {
        if !is_hidden && closers.contains(&character) {
            return Some((start + index..start + index + character.len_utf8()).into());
        }
        is_hidden = !is_hidden && character == '\\';
    }
    None
}
