//! The place of a syntax error: what can be asked about it, and how changes there are made and spelt.

use std::cell::Cell;

use super::Repairer;
use super::change::{Change, Repair};
use super::recognizer::Recognizer;
use crate::diagnostic::Edit;
use crate::dialect::Dialect;
use crate::lexer::kind::TokenKind;
use crate::lexer::{Origin, Token};
use crate::parser::tables::{State, Tables};
use crate::source::{Source, Span};

/// How many tokens past the error a repair is followed.
const HORIZON: usize = 1500;

pub(super) struct Site<'a> {
    pub(super) source: &'a Source,
    pub(super) dialect: Dialect,
    pub(super) tokens: &'a [Token],
    pub(super) keywords_as_names: &'a [TokenKind],
    /// How many more `{` than `}` the whole file has.
    pub(super) open_braces: isize,
    /// The token that cannot be taken.
    pub(super) error: usize,
    /// The first token that the search may edit.
    pub(super) first: usize,
    /// The parser before each token from `first` to `error`. These count their steps.
    parsers: Vec<Recognizer<'a>>,
    /// The parser before the error, with no limit on its steps.
    pub(super) stuck: Recognizer<'a>,
}

pub(super) fn open_braces(tokens: &[Token]) -> isize {
    tokens
        .iter()
        .map(|token| {
            isize::from(token.kind == TokenKind::LBrack) - isize::from(token.kind == TokenKind::RBrack)
        })
        .sum()
}

impl<'a> Site<'a> {
    /// Both recognizers are at the repairer's settled token.
    pub(super) fn new(
        repairer: &'a Repairer<'_>,
        error: usize,
        mut counted: Recognizer<'a>,
        mut stuck: Recognizer<'a>,
    ) -> Self {
        let Repairer { source, dialect, tokens, keywords_as_names, settled: first, .. } = repairer;
        stuck.first_refused(&tokens[*first..error]);
        let mut parsers = vec![counted.clone()];
        for token in &tokens[*first..error] {
            counted.take(token.kind);
            parsers.push(counted.clone());
        }
        Self {
            source,
            dialect: *dialect,
            tokens,
            keywords_as_names,
            open_braces: open_braces(tokens),
            error,
            first: *first,
            parsers,
            stuck,
        }
    }

    /// Whether `kind` could stand at `at`, which is from `first` to `error`.
    pub(super) fn could_take(&self, at: usize, kind: TokenKind) -> bool {
        self.parsers[at - self.first].can_take(kind)
    }

    /// The token at which the parse fails after `repair`, or the horizon. `None` if an inserted token is refused.
    pub(super) fn reach(&self, repair: &Repair) -> Option<usize> {
        let start = repair.changes[0].at.min(self.error);
        match start.checked_sub(self.first) {
            Some(index) => self.follow(repair, self.parsers[index].clone(), start),
            None => self.follow(
                repair,
                Recognizer::new(Tables::of(self.dialect), &[State::START], &Cell::new(usize::MAX)),
                0,
            ),
        }
    }

    fn follow(&self, repair: &Repair, mut parser: Recognizer<'_>, mut next: usize) -> Option<usize> {
        for change in &repair.changes {
            if let Some(refused) = parser.first_refused(&self.tokens[next..change.at]) {
                return Some(next + refused);
            }
            if parser.first_refused(&change.inserted).is_some() {
                return None;
            }
            next = change.at + change.removed;
        }
        let horizon = self.tokens.len().min(next.max(self.error) + HORIZON);
        Some(parser.first_refused(&self.tokens[next..horizon]).map_or(horizon, |refused| next + refused))
    }

    /// `Eof` for any index that has no token.
    pub(super) fn kind(&self, at: usize) -> TokenKind {
        self.tokens.get(at).map_or(TokenKind::Eof, |token| token.kind)
    }

    /// The kind of the token `steps` before `at`.
    pub(super) fn kind_before(&self, at: usize, steps: usize) -> TokenKind {
        self.kind(at.wrapping_sub(steps))
    }

    pub(super) fn span(&self, at: usize) -> Span {
        self.tokens[at].span
    }

    pub(super) fn text(&self, at: usize) -> &'a str {
        self.source.slice(self.span(at))
    }

    /// The empty span right after the token before `at`.
    pub(super) fn gap_before(&self, at: usize) -> Span {
        at.checked_sub(1).map_or(self.span(at).just_before(), |before| self.span(before).just_after())
    }

    pub(super) fn starts_line(&self, at: usize) -> bool {
        let between = self.gap_before(at).start()..self.span(at).start();
        at == 0
            || self.kind(at) == TokenKind::Eof
            || self.source.text().get(between).is_some_and(|text| text.contains('\n'))
    }

    pub(super) fn is_keyword(&self, at: usize) -> bool {
        let is_word = self.text(at).starts_with(|first: char| first.is_ascii_alphabetic());
        is_word && self.dialect.has_word_for(self.kind(at))
    }

    /// What a message calls the token.
    pub(super) fn found(&self, at: usize) -> String {
        // Past the last token there is still only the end of the file.
        self.tokens[at.min(self.tokens.len() - 1)].in_words(self.source)
    }

    /// The first token of the clause that `at` is in, as far as `limit` tokens back.
    pub(super) fn clause_start(&self, at: usize) -> usize {
        const LIMIT: usize = 200;
        at - self.tokens[..at].iter().rev().take(LIMIT).take_while(|token| !token.kind.ends_clause()).count()
    }

    /// The delimiter that is still open at `at` and that `closer` would close.
    pub(super) fn opener(&self, at: usize, closer: TokenKind) -> Option<usize> {
        let opener = closer.opener()?;
        let mut depth = 1;
        self.tokens[..at].iter().rposition(|token| {
            depth += i32::from(token.kind == closer) - i32::from(token.kind == opener);
            depth == 0
        })
    }

    /// The `}` that closes the `{` at `open`, if that is within the horizon.
    pub(super) fn closer(&self, open: usize) -> Option<usize> {
        let mut depth = 0;
        (open..self.tokens.len()).take(HORIZON).find(|&at| {
            depth += open_braces(&self.tokens[at..=at]);
            depth == 0
        })
    }

    /// A token for a repair to insert at `at`.
    pub(super) fn invent(&self, at: usize, kind: TokenKind) -> Token {
        Token::new(kind, self.gap_before(at)).with_origin(Origin::Invented)
    }

    pub(super) fn insert(&self, at: usize, kinds: &[TokenKind]) -> Change {
        Change { at, removed: 0, inserted: kinds.iter().map(|&kind| self.invent(at, kind)).collect() }
    }

    pub(super) fn delete(&self, at: usize, count: usize) -> Change {
        Change { at, removed: count, inserted: Vec::new() }
    }

    pub(super) fn replace(&self, at: usize, kind: TokenKind) -> Change {
        Change {
            at,
            removed: 1,
            inserted: vec![Token::new(kind, self.span(at)).with_origin(Origin::Invented)],
        }
    }

    /// The edit of the text that makes a change, spaced as a person would space it.
    pub(super) fn edit(&self, change: &Change) -> Edit {
        use TokenKind::{Assign, Colon, Comma, LBrack, LParen, RBrack, RParen, Semi};
        let text = self.source.text();
        let words: Vec<&str> =
            change.inserted.iter().map(|token| self.dialect.spelling(token.kind)).collect();
        let words = words.join(" ").replace("( ", "(").replace(" )", ")");
        let first = change.inserted.first().map(|token| token.kind);
        let span = match (change.removed, first) {
            (0, Some(Semi | Comma | Colon | RParen | LBrack | RBrack | Assign)) => self.gap_before(change.at),
            (0, Some(LParen)) if self.kind_before(change.at, 1) == TokenKind::Id => {
                self.gap_before(change.at)
            }
            (0, _) => self.span(change.at).just_before(),
            (count, _) => self.span(change.at).to(self.span(change.at + count - 1)),
        };
        let (before, after) = (&text[..span.start()], &text[span.end()..]);
        let is_word = |character: char| character.is_alphanumeric() || character == '_';
        if words.is_empty() {
            // Of the spaces on its two sides, those on one side go with it.
            let (left, right) = (before.trim_end_matches(' '), after.trim_start_matches(' '));
            let is_last = right.is_empty() || right.starts_with(['\r', '\n', ';', ')', ',']);
            let is_spaced = before.is_empty() || before.ends_with([' ', '\t', '\n', '(']);
            return match () {
                _ if is_last => Edit::new((left.len()..span.end()).into(), ""),
                _ if is_spaced => Edit::new((span.start()..text.len() - right.len()).into(), ""),
                _ => Edit::new(
                    span,
                    if before.ends_with(is_word) && after.starts_with(is_word) { " " } else { "" },
                ),
            };
        }
        let is_before_condition = after.starts_with('(')
            && change.inserted.last().is_some_and(|token| token.kind == TokenKind::If)
            && change.inserted.len() > 1;
        let stands_apart = matches!(first, Some(LBrack | RBrack | Assign)) && change.removed == 0;
        let space_before = stands_apart || before.ends_with(is_word) && words.starts_with(is_word);
        let space_after = is_before_condition
            || after.starts_with(|next| is_word(next) || "={\"'".contains(next))
                && words.ends_with(|last| is_word(last) || "=,&".contains(last));
        Edit::new(
            span,
            [if space_before { " " } else { "" }, &words, if space_after { " " } else { "" }].concat(),
        )
    }
}
