//! The lexer of the arrow notation. It goes by lines, since only the start of a line tells a rule from a title.

use myjs_diagnostics::{Source, Span};
use rustc_hash::FxHashSet;

use super::signs::{
    ARROWS, PLAIN_SIGNS, PRIMES, is_blank, is_decoration, is_lambda_sign, leading, leading_arrow, list_mark,
};
use super::written::{Word, lines};

/// Each opening quote, with its closing one.
const QUOTES: [(char, char); 6] = [('"', '"'), ('\'', '\''), ('“', '”'), ('‘', '’'), ('«', '»'), ('`', '`')];
/// Each of these is a symbol by itself, whatever it touches.
const SEPARATORS: &str = "()[]{},;";
const BARS: [char; 4] = ['|', '│', '∣', '¦'];
/// No name between `<` and `>` is longer.
const LONGEST_BNF_NAME: usize = 100;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Symbol,
    Arrow,
    Bar,
    Dot,
    Ellipsis,
    /// Bars that may be an operator or may part alternatives: `|||`, `id|=E`.
    UnclearBars,
    UnclosedQuote,
}

#[derive(Clone, Copy)]
pub(super) struct Token<'a> {
    pub(super) kind: Kind,
    pub(super) word: Word<'a>,
}

pub(super) struct Line<'a> {
    pub(super) number: Option<Word<'a>>,
    /// Never empty.
    pub(super) tokens: Vec<Token<'a>>,
    /// What follows a `//` that comes after some tokens.
    pub(super) remark: Option<Word<'a>>,
    pub(super) span: Span,
}

/// The lines that have tokens.
pub(super) fn tokenise(source: &Source) -> Vec<Line<'_>> {
    let mut lexer = Lexer { has_arrows: true, compound_names: FxHashSet::default(), is_in_comment: false };
    lexer.has_arrows = lines(source).any(|(line, _)| lexer.left_side(lexer.without_mark(line)).is_some());
    let lefts = lines(source).filter_map(|(line, _)| lexer.left_side(lexer.without_mark(line)));
    lexer.compound_names = lefts.filter(|left| left.starts_with('<') || left.contains('-')).collect();
    let is_bnf = lexer.compound_names.iter().any(|name| name.starts_with('<'));
    lines(source).filter_map(|(line, offset)| lexer.line(line, offset, is_bnf)).collect()
}

struct Lexer<'a> {
    /// Without any, `:` and `=` serve as arrows.
    has_arrows: bool,
    /// The left sides such as `<item>` and `arg-list`, which would otherwise be several symbols.
    compound_names: FxHashSet<&'a str>,
    is_in_comment: bool,
}

impl<'a> Lexer<'a> {
    fn arrow(&self, text: &str) -> Option<&'static str> {
        leading_arrow(text).or_else(|| leading(text, PLAIN_SIGNS).filter(|_| !self.has_arrows))
    }

    /// The symbol that `text` starts with, if an arrow follows it.
    fn left_side(&self, text: &'a str) -> Option<&'a str> {
        let length = bnf_name(text).or_else(|| quoted(text).map(|(_, length)| length));
        let (left, rest) = text.split_at(length.unwrap_or_else(|| hyphenated_name(text)));
        self.arrow(rest.trim_start_matches(is_blank)).and(Some(left)).filter(|left| !left.is_empty())
    }

    fn without_mark(&self, line: &'a str) -> &'a str {
        let whole = line.trim_start_matches(is_blank);
        let Some(mark) = list_mark(line).filter(|_| self.left_side(whole).is_none()) else { return whole };
        let rest = &line[mark.end..];
        // In `1 | 2`, the 1 is a terminal.
        let is_alternative = rest.starts_with(BARS) && line[..mark.end].contains(['.', ')']);
        if is_alternative || self.left_side(rest).is_some() { rest } else { whole }
    }

    fn line(&mut self, line: &'a str, offset: usize, is_bnf: bool) -> Option<Line<'a>> {
        let mut rest =
            Some(self.without_mark(line)).filter(|_| self.is_in_comment || !is_decoration(line))?;
        let mark =
            list_mark(line).filter(|mark| mark.end == line.len() - rest.len() && !mark.digits.is_empty());
        let number = mark.map(|mark| Word::at(&line[mark.digits.clone()], offset + mark.digits.start));
        let (mut tokens, mut remark) = (Vec::<Token<'a>>::new(), None);
        loop {
            if self.is_in_comment {
                let Some((_, after)) = rest.split_once("*/") else { break };
                (rest, self.is_in_comment) = (after, false);
            }
            rest = rest.trim_start_matches(is_blank);
            let (before, start) = (&line[..line.len() - rest.len()], offset + line.len() - rest.len());
            // Before a rule's closing dot, `//` and `/*` are terminals.
            let is_inside_rule =
                tokens.last().is_some_and(|last| last.kind != Kind::Dot) && line.trim_end().ends_with(" .");
            if rest.is_empty() || rest.starts_with('#') || rest.starts_with("////") {
                break;
            } else if let Some(comment) = rest.strip_prefix("//").filter(|_| !is_inside_rule) {
                remark = Some(Word::at(comment, start + 2));
                break;
            } else if let Some(comment) = rest.strip_prefix("/*").filter(|_| !is_inside_rule)
                && (tokens.is_empty() || comment.contains("*/"))
            {
                (rest, self.is_in_comment) = (comment, true);
                continue;
            }
            let may_be_arrow = matches!(tokens[..], [] | [Token { kind: Kind::Symbol, .. }])
                || matches!(tokens[..], [.., Token { kind: Kind::Dot, .. }, _]);
            let arrow = if may_be_arrow { self.arrow(rest) } else { leading(rest, ARROWS) };
            let (kind, text, length) = match (arrow, quoted(rest)) {
                (Some(arrow), _) => (Kind::Arrow, arrow, arrow.len()),
                (None, Some((inside, length))) => (Kind::Symbol, inside, length),
                (None, None) => {
                    let (kind, length) = self.unquoted(before, rest, is_bnf);
                    (kind, &rest[..length], length)
                }
            };
            tokens.push(Token { kind, word: Word { text, span: (start..start + length).into() } });
            rest = &rest[length..];
        }
        let span = tokens.first()?.word.span.to(tokens.last()?.word.span);
        Some(Line { number, tokens, remark, span })
    }

    /// The kind and the length of the token that `text` starts with. `before` is the line up to there.
    fn unquoted(&self, before: &str, text: &str, is_bnf: bool) -> (Kind, usize) {
        let first = text.chars().next().unwrap_or_default();
        let is_after_space = before.ends_with(is_blank);
        let stands_alone = |sign| {
            is_after_space
                && text.strip_prefix(sign).is_some_and(|rest| rest.is_empty() || rest.starts_with(is_blank))
        };
        let is_or_assignment = text.starts_with("|=") && !text.starts_with("|==");
        let command = 1 + text.get(1..).map_or(0, name);
        match first {
            '|' if text.starts_with("|||") => (Kind::UnclearBars, 3),
            '|' if text.starts_with("||") || is_or_assignment && is_after_space => (Kind::Symbol, 2),
            '|' if is_or_assignment && before.ends_with(is_letter) => (Kind::UnclearBars, 2),
            _ if BARS.contains(&first) => (Kind::Bar, first.len_utf8()),
            '.' if text.starts_with("...") => (Kind::Ellipsis, 3),
            '…' => (Kind::Ellipsis, first.len_utf8()),
            '.' => (Kind::Dot, 1),
            '"' | '\'' | '“' | '‘' => (Kind::UnclosedQuote, text.len()),
            '\\' | '%' if is_lambda_sign(&text[..command]) => (Kind::Symbol, command),
            '(' | '*' if stands_alone("(*") || stands_alone("*)") => (Kind::Symbol, 2),
            _ if SEPARATORS.contains(first) => (Kind::Symbol, 1),
            _ if is_letter(first) => {
                let compound = &text[..hyphenated_name(text)];
                (
                    Kind::Symbol,
                    if self.compound_names.contains(compound) { compound.len() } else { name(text) },
                )
            }
            _ => (Kind::Symbol, bnf_name(text).filter(|_| is_bnf).unwrap_or_else(|| operator(text, is_bnf))),
        }
    }
}

fn is_letter(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | '$' | '\u{300}'..='\u{36f}')
}

/// The length of the name that `text` starts with, with its primes. The functions below give lengths too.
fn name(text: &str) -> usize {
    let rest = text.trim_start_matches(is_letter);
    if rest.len() == text.len() { 0 } else { text.len() - rest.trim_start_matches(PRIMES).len() }
}

fn hyphenated_name(text: &str) -> usize {
    const MOST_HYPHENS: usize = 8;
    (0..MOST_HYPHENS).fold(name(text), |length, _| match text[length..].strip_prefix('-').map(name) {
        Some(more @ 1..) if length > 0 => length + 1 + more,
        _ => length,
    })
}

/// `<list of items>`.
fn bnf_name(text: &str) -> Option<usize> {
    let rest = text.strip_prefix('<').filter(|rest| rest.starts_with(is_letter))?;
    let is_inside =
        |character| is_letter(character) || "- ".contains(character) || PRIMES.contains(&character);
    let (end, closer) = rest.char_indices().take(LONGEST_BNF_NAME).find(|&(_, found)| !is_inside(found))?;
    (closer == '>' && !rest[..end].ends_with([' ', '-'])).then_some(end + 2)
}

/// A run of punctuation, such as `+=`.
fn operator(text: &str, is_bnf: bool) -> usize {
    let is_end = |&(index, character): &(usize, char)| {
        is_blank(character)
            || is_letter(character)
            || SEPARATORS.contains(character)
            || BARS.contains(&character)
            || ".\"'#→“‘".contains(character)
            || is_bnf && bnf_name(&text[index..]).is_some()
    };
    text.char_indices().skip(1).find(is_end).map_or(text.len(), |(index, _)| index)
}

/// What is between the quotes that `text` starts with, and the length of it all.
fn quoted(text: &str) -> Option<(&str, usize)> {
    QUOTES.iter().find_map(|&(open, close)| {
        let (inside, after) = text.strip_prefix(open)?.split_once(close)?;
        Some((inside, text.len() - after.len()))
    })
}
