//! Turns tokens that are no program into ones that are, reporting each mistake once.
//!
//! At each error, repairs of three sorts compete: the well-known [`slips`], [`braces`] placed by indentation, and
//! whatever the [`search`] finds. The one after which the parse gets furthest wins, and among those the cheapest.
//! If none works, the parser [`skip`]s to the next statement.
//!
//! Trying a repair has no side effects. The winner is applied to the tokens, and they are parsed again.

mod braces;
mod certainty;
mod change;
mod messages;
mod recognizer;
mod search;
mod site;
mod skip;
mod slips;

use std::cell::Cell;

use rustc_hash::FxHashSet;

use self::change::{Repair, Trust};
use self::recognizer::Recognizer;
use self::site::Site;
use super::damage::Damage;
use super::tables::{State, Tables};
use crate::diagnostic::Sink;
use crate::dialect::Dialect;
use crate::lexer::kind::TokenKind;
use crate::lexer::{Name, Origin, Token, Tokens};
use crate::source::Source;

/// How many tokens before an error an edit may be made. The cause of an error is often a little way back.
const BACKUP: usize = 40;
/// How many parser moves may be spent on trying repairs, for one error and for a whole file.
const STEPS_PER_ERROR: usize = 400_000;
const STEPS_IN_ALL: usize = 25_000_000;
/// Past this many repairs, even those that follow from an earlier mistake are reported, so that the limit on errors ends the work.
const MOST_SILENT_REPAIRS: usize = 300;

/// Afterwards `tokens` are a sentence of the dialect's grammar.
pub(super) fn repair<'source>(
    source: &'source Source,
    dialect: Dialect,
    tokens: &mut Tokens<'source>,
    sink: &mut Sink,
) -> Damage {
    let mut repairer = Repairer {
        source,
        dialect,
        tokens: std::mem::take(&mut tokens.list).into_items(),
        stack: vec![State::START],
        settled: 0,
        floor: 0,
        steps_left: STEPS_IN_ALL,
        silent_repairs: 0,
        keywords_as_names: Vec::new(),
        dropped_names: FxHashSet::default(),
    };
    while let Some(error) = repairer.next_error() {
        let repair = repairer.choose_and_report(error, sink);
        repairer.apply(repair, tokens);
    }
    let damage = Damage::assess(&repairer.tokens, repairer.dropped_names);
    tokens.list = repairer.tokens.into();
    damage
}

struct Repairer<'source> {
    source: &'source Source,
    dialect: Dialect,
    tokens: Vec<Token>,
    /// The parser's states before the token at `settled`.
    stack: Vec<State>,
    settled: usize,
    /// Just after the latest repair. The search does not go back over it.
    floor: usize,
    steps_left: usize,
    silent_repairs: usize,
    /// The reserved words that the program has been seen to use as names.
    keywords_as_names: Vec<TokenKind>,
    dropped_names: FxHashSet<Name>,
}

impl<'source> Repairer<'source> {
    /// Finds the first token that cannot be taken, and settles the parse up to a little before it.
    fn next_error(&mut self) -> Option<usize> {
        let unlimited = Cell::new(usize::MAX);
        let start = Recognizer::new(Tables::of(self.dialect), &self.stack, &unlimited);
        let error = self.settled + start.clone().first_refused(&self.tokens[self.settled..])?;
        let settled = self.floor.min(error).max(error.saturating_sub(BACKUP)).max(self.settled);
        let mut advanced = start;
        advanced.first_refused(&self.tokens[self.settled..settled]);
        (self.stack, self.settled) = (advanced.into_stack(), settled);
        Some(error)
    }

    fn choose_and_report(&mut self, error: usize, sink: &mut Sink) -> Repair {
        let allowance = self.steps_left.min(STEPS_PER_ERROR);
        let (steps, unlimited) = (Cell::new(allowance), Cell::new(usize::MAX));
        let tables = Tables::of(self.dialect);
        let site = Site::new(
            self,
            error,
            Recognizer::new(tables, &self.stack, &steps),
            Recognizer::new(tables, &self.stack, &unlimited),
        );
        if sink.is_full() {
            return skip::to_end(&site);
        }
        let known = [slips::at(&site), braces::at(&site)].concat();
        let mut repair = search::best(&site, known).unwrap_or_else(|| skip::to_next_statement(&site));
        if messages::follows_from_earlier_mistake(&site, &repair) && self.silent_repairs < MOST_SILENT_REPAIRS
        {
            self.silent_repairs += 1;
        } else {
            sink.report(repair.diagnostic.take().unwrap_or_else(|| messages::describe(&site, &repair)));
        }
        self.steps_left -= allowance - steps.get();
        repair
    }

    fn apply(&mut self, repair: Repair, lexed: &mut Tokens<'source>) {
        let first = repair.changes.first().map_or(self.settled, |change| change.at);
        let mut end = repair.end();
        for change in repair.changes.into_iter().rev() {
            let removed = &self.tokens[change.at..change.at + change.removed];
            let is_called = self.tokens.get(change.at + 1).is_some_and(|next| next.kind == TokenKind::LParen);
            let mut inserted = change.inserted;
            // A reserved word in place of a name is taken for that name, so that its uses find its declaration.
            if let ([keyword], [name]) = (removed, &mut inserted[..])
                && (name.kind, name.origin) == (TokenKind::Id, Origin::StandIn)
            {
                // A call of a function named `write` parses as the statement, so it would never be seen again.
                let origin = if matches!(keyword.kind, TokenKind::Write | TokenKind::Read) && is_called {
                    Origin::StandIn
                } else {
                    Origin::Invented
                };
                *name = Token::for_name(lexed.names.intern(self.source.slice(keyword.span)), keyword.span)
                    .with_origin(origin);
                self.keywords_as_names.push(keyword.kind);
            }
            if repair.trust == Trust::Guess {
                self.dropped_names.extend(removed.iter().map(|token| token.name()));
                inserted.iter_mut().for_each(|token| token.is_suspect = true);
                // A guess that only removes tokens casts doubt on the clauses that they were in.
                if inserted.is_empty() {
                    let before =
                        change.at.checked_sub(1).filter(|&before| !self.tokens[before].kind.ends_clause());
                    self.tokens[before.unwrap_or(change.at + change.removed)].is_suspect = true;
                }
            }
            end = end + inserted.len() - change.removed;
            self.tokens.splice(change.at..change.at + change.removed, inserted);
        }
        for token in self.tokens.iter_mut().take(repair.doubted.end).skip(repair.doubted.start) {
            token.is_suspect = true;
        }
        if first < self.settled {
            (self.stack, self.settled) = (vec![State::START], 0);
        }
        self.floor = end;
    }
}
