//! Rewrites MyJS in the words and the word order of one group's edition.
//!
//! It works on tokens and not on a tree, so it keeps the layout, the comments, and any mistake made on purpose.

use myjs_pipeline::dialect::Dialect;
use myjs_pipeline::dialect::editions::{IoStyle, Order};
use myjs_pipeline::token::TokenKind::{self, *};

use super::slice::tokens_of;

/// How an `if` with one statement is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum IfStyle {
    Bare,
    Braced,
}

#[derive(Clone, Debug)]
pub(super) struct Spelling {
    pub(super) dialect: Dialect,
    /// Of two for one kind, the first is used.
    pub(super) keywords: Vec<(&'static str, TokenKind)>,
    pub(super) output: IoStyle,
    pub(super) input: IoStyle,
    pub(super) simple_if: IfStyle,
}

/// A token as it will be written.
struct Word {
    kind: TokenKind,
    /// The blanks and comments before it.
    gap: String,
    lexeme: String,
}

impl Spelling {
    pub(super) fn usual(dialect: Dialect) -> Self {
        let io = dialect.edition().map_or(IoStyle::Bare, |edition| edition.io);
        Self {
            dialect,
            keywords: dialect.keywords().collect(),
            output: io,
            input: io,
            simple_if: IfStyle::Bare,
        }
    }

    /// For a token that has one spelling.
    pub(super) fn word_for(&self, kind: TokenKind) -> &'static str {
        self.keyword_for(kind).unwrap_or(kind.usual_spelling())
    }

    fn keyword_for(&self, kind: TokenKind) -> Option<&'static str> {
        self.keywords.iter().find(|&&(_, known)| known == kind).map(|&(keyword, _)| keyword)
    }

    pub(super) fn respell(&self, myjs: &str) -> String {
        let mut words = words_of(myjs);
        for word in &mut words {
            if let Some(keyword) = self.keyword_for(word.kind) {
                word.lexeme = keyword.into();
            }
        }
        for index in 0..words.len() {
            let before = index.checked_sub(1).map(|before| words[before].kind);
            let rest = &mut words[index..];
            match rest[0].kind {
                Write if self.output == IoStyle::Parenthesised => parenthesise_operand(rest),
                Read if self.input == IoStyle::Parenthesised => parenthesise_operand(rest),
                If if self.simple_if == IfStyle::Braced => brace_body(rest),
                Void if !self.dialect.has_keyword_for(Void) => drop_void(rest),
                Int | Float | Bool | Str | Void if self.order_after(before) == Some(Order::NameFirst) => {
                    swap_with_next(rest, |next| next.lexeme.starts_with(char::is_alphabetic));
                }
                // A declaration that is in the wrong order on purpose stays in the wrong order.
                Id if before == Some(Let) && self.order_after(before) == Some(Order::NameFirst) => {
                    swap_with_next(rest, |next| next.kind.is_type());
                }
                _ => {}
            }
        }
        words.iter().flat_map(|word| [word.gap.as_str(), &word.lexeme]).collect()
    }

    /// The order in a declaration that starts after this token.
    fn order_after(&self, kind: Option<TokenKind>) -> Option<Order> {
        let edition = self.dialect.edition()?;
        Some(match kind {
            Some(Func) => edition.function,
            Some(LParen | Comma) => edition.parameter,
            _ => edition.variable,
        })
    }
}

/// The last is the end of the file.
fn words_of(text: &str) -> Vec<Word> {
    let mut end = 0;
    let words = tokens_of(text, Dialect::default()).into_iter().map(|token| {
        let span = if token.kind == Eof { text.len()..text.len() } else { token.span.range() };
        let gap = std::mem::replace(&mut end, span.end)..span.start;
        Word { kind: token.kind, gap: text[gap].into(), lexeme: text[span].into() }
    });
    words.collect()
}

/// `write x;` becomes `write(x);`.
fn parenthesise_operand(statement: &mut [Word]) {
    let Some(end) = statement.iter().position(|word| word.kind == Semi) else { return };
    if statement[1].kind == LParen && closing_parenthesis(statement) == Some(end - 1) {
        return;
    }
    statement[1].gap = statement[1].gap.trim_start().into();
    statement[0].lexeme.push('(');
    statement[end].lexeme.insert(0, ')');
}

/// `if (c) x = 1;` becomes `if (c) { x = 1; }`.
fn brace_body(statement: &mut [Word]) {
    let Some(header_end) = closing_parenthesis(statement) else { return };
    let end = statement.iter().position(|word| matches!(word.kind, Semi | LBrack));
    if let Some(end) = end.filter(|&end| end > header_end && statement[end].kind == Semi) {
        statement[header_end].lexeme.push_str(" {");
        statement[end].lexeme.push_str(" }");
    }
}

/// The index of the one that closes the first that is opened.
fn closing_parenthesis(words: &[Word]) -> Option<usize> {
    let mut depth = 0;
    words.iter().position(|word| {
        depth += i32::from(word.kind == LParen) - i32::from(word.kind == RParen);
        word.kind == RParen && depth == 0
    })
}

fn drop_void(words: &mut [Word]) {
    words[0].gap.clear();
    words[0].lexeme.clear();
}

/// `int x` becomes `x int`.
fn swap_with_next(declaration: &mut [Word], is_its_partner: impl Fn(&Word) -> bool) {
    if let [word, next, ..] = declaration
        && is_its_partner(next)
    {
        std::mem::swap(&mut word.lexeme, &mut next.lexeme);
    }
}
