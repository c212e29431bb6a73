//! The place of a syntax error: the tokens around it, and what the parser could take there.

use std::cell::Cell;
use std::ops::Range;

use myjs_diagnostics::{Quoted, Source, Span};

use super::names::{Names, Usage};
use super::recognizer::Recognizer;
use super::repair::{Change, Repair};
use crate::dialect::Dialect;
use crate::messages::Found;
use crate::parser::tables::{State, Tables};
use crate::token::{Origin, Token, TokenKind};

/// How many tokens past the error a repair is followed.
const LOOK_AHEAD: usize = 1500;
/// How far ahead the end of a statement or of a condition is looked for.
pub(super) const FARTHEST: usize = 2000;

/// The program, with the repairs so far.
pub(super) struct Program<'a> {
    pub(super) source: &'a Source,
    pub(super) dialect: Dialect,
    pub(super) tokens: &'a [Token],
    pub(super) keywords_as_names: &'a [TokenKind],
    pub(super) names: &'a Names,
}

/// Tokens are given by their index in `tokens`.
pub(super) struct ErrorSite<'a> {
    pub(super) source: &'a Source,
    pub(super) dialect: Dialect,
    pub(super) tokens: &'a [Token],
    pub(super) keywords_as_names: &'a [TokenKind],
    names: &'a Names,
    /// How many more `{` than `}` the whole file has.
    pub(super) open_braces: isize,
    /// The token that cannot be taken.
    pub(super) error: usize,
    /// The first token that the search may edit.
    pub(super) first: usize,
    /// The parser before each token from `first` to `error`. These count their steps.
    earlier_parsers: Vec<Recognizer<'a>>,
    /// The parser before the error, with no limit on its steps.
    pub(super) parser: Recognizer<'a>,
}

pub(super) fn open_braces(tokens: &[Token]) -> isize {
    tokens
        .iter()
        .map(|token| {
            isize::from(token.kind == TokenKind::LBrack) - isize::from(token.kind == TokenKind::RBrack)
        })
        .sum()
}

impl<'a> ErrorSite<'a> {
    /// Both recognizers stand before the token at `first`. Only `counted` has a limit on its steps.
    pub(super) fn new(
        program: Program<'a>,
        first: usize,
        error: usize,
        [mut counted, mut parser]: [Recognizer<'a>; 2],
    ) -> Self {
        let Program { source, dialect, tokens, keywords_as_names, names } = program;
        parser.first_rejected(&tokens[first..error]);
        let mut earlier_parsers = vec![counted.clone()];
        for token in &tokens[first..error] {
            counted.take(token.kind);
            earlier_parsers.push(counted.clone());
        }
        Self {
            source,
            dialect,
            tokens,
            keywords_as_names,
            names,
            open_braces: open_braces(tokens),
            error,
            first,
            earlier_parsers,
            parser,
        }
    }

    /// Whether `kind` could stand at `at`, which is from `first` to `error`.
    pub(super) fn could_take(&self, at: usize, kind: TokenKind) -> bool {
        self.earlier_parsers[at - self.first].can_take(kind)
    }

    /// The token at which the parse fails after `repair`, or else the last that is tried. `None` if an inserted token is rejected.
    pub(super) fn reach(&self, repair: &Repair) -> Option<usize> {
        let start = repair.changes[0].at.min(self.error);
        match start.checked_sub(self.first) {
            Some(index) => self.follow(repair, self.earlier_parsers[index].clone(), start),
            None => self.follow(
                repair,
                Recognizer::new(Tables::of(self.dialect), &[State::START], &Cell::new(usize::MAX)),
                0,
            ),
        }
    }

    fn follow(&self, repair: &Repair, mut parser: Recognizer<'_>, mut next: usize) -> Option<usize> {
        for change in &repair.changes {
            if let Some(rejected) = parser.first_rejected(&self.tokens[next..change.at]) {
                return Some(next + rejected);
            }
            if parser.first_rejected(&change.inserted).is_some() {
                return None;
            }
            next = change.at + change.removed;
        }
        // Repairs near the error share one finishing line, or the one that ends later would seem to get further.
        let end = self.tokens.len().min((self.error + LOOK_AHEAD).max(next + LOOK_AHEAD / 2));
        Some(parser.first_rejected(&self.tokens[next..end]).map_or(end, |rejected| next + rejected))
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
        is_word && self.dialect.has_keyword_for(self.kind(at))
    }

    pub(super) fn usage(&self, at: usize) -> Usage {
        self.names.usage(self.tokens[at])
    }

    pub(super) fn spell(&self, kinds: &[TokenKind]) -> String {
        kinds.iter().map(|&kind| self.dialect.spelling(kind)).collect::<Vec<_>>().join(" ")
    }

    /// `kinds` are to replace the tokens in `range`. A type that starts a declaration also needs `let` or `function`.
    pub(super) fn with_declaring_keyword(&self, range: Range<usize>, kinds: &[TokenKind]) -> Vec<TokenKind> {
        use TokenKind::{Func, Id, LParen, Let};
        let keyword = if self.kind(range.end + 1) == LParen { Func } else { Let };
        let is_needed =
            kinds[0].is_type() && self.kind(range.end) == Id && self.could_take(range.start, keyword);
        is_needed.then_some(keyword).into_iter().chain(kinds.iter().copied()).collect()
    }

    pub(super) fn quoted(&self, at: usize) -> Quoted {
        Quoted::new(self.text(at))
    }

    pub(super) fn found(&self, at: usize) -> Found {
        // Past the last token there is still only the end of the file.
        Found::new(self.tokens[at.min(self.tokens.len() - 1)], self.source)
    }

    /// The first token of the clause that `at` is in, looking only so far back.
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

    /// The `}` that closes the `{` at `open`, if that is within the look-ahead.
    pub(super) fn closer(&self, open: usize) -> Option<usize> {
        let mut depth = 0;
        (open..self.tokens.len()).take(LOOK_AHEAD).find(|&at| {
            depth += open_braces(&self.tokens[at..=at]);
            depth == 0
        })
    }

    /// Whether a block starts at `at` or right after it, and `while` follows that block.
    pub(super) fn has_do_ending(&self, at: usize) -> bool {
        let open = (at..=at + 1).find(|&open| self.kind(open) == TokenKind::LBrack);
        open.and_then(|open| self.closer(open)).is_some_and(|close| self.kind(close + 1) == TokenKind::While)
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
}
