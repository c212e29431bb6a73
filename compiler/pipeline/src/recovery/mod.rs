//! Error recovery: edits tokens with syntax errors until they parse, and reports each mistake once.
//!
//! An error that comes of [`foreign`] syntax is named as that. At any other, three sorts of repair compete: those for [`common_mistakes`], [`braces`] placed by indentation, and
//! whatever the [`search`] finds. The winner is the one after which the parser gets furthest, and among those the
//! cheapest. If none works, the parser [`skip`]s to the next statement. Then [`diagnose`] says what was wrong,
//! and [`safety`] decides whether `--fix` may apply the edit.
//!
//! Trying a repair has no side effects. Only the winner is applied to the tokens.

mod braces;
mod certainty;
mod common_mistakes;
mod diagnose;
mod foreign;
mod layout;
mod names;
mod recognizer;
mod repair;
mod safety;
mod search;
mod site;
mod skip;
mod text_edit;

use std::cell::Cell;

use myjs_diagnostics::Source;
use rustc_hash::FxHashSet;

use self::names::Names;
use self::recognizer::Recognizer;
use self::repair::{Repair, Trust};
use self::site::{ErrorSite, Program};
use crate::ast::Tree;
use crate::codes::Code;
use crate::dialect::Dialect;
use crate::messages::{Diagnostic, Syntactic};
use crate::parser::tables::{State, Tables};
use crate::parser::{self, MAX_NESTING, ParseError};
use crate::repaired::RepairedRegions;
use crate::reporter::Reporter;
use crate::token::{Identifier, Origin, Token, TokenKind, Tokens};

/// How many tokens before an error an edit may be made. The cause of an error is often a little way back.
const LOOK_BACK: usize = 40;
/// How many parser moves may be spent on trying repairs, for one error and for a whole file.
const STEPS_PER_ERROR: usize = 400_000;
const STEPS_IN_ALL: usize = 25_000_000;
/// Past this many repairs, even those that follow from an earlier mistake are reported, so that the limit on errors ends the work.
const MOST_SILENT_REPAIRS: usize = 300;

/// Reports why the parser failed with `error`, and gives the tree of the repaired tokens.
pub(crate) fn recover(
    source: &Source,
    dialect: Dialect,
    tokens: &mut Tokens,
    error: ParseError,
    reporter: &mut Reporter,
) -> (Tree, RepairedRegions) {
    let (parsed, repaired) = match error {
        ParseError::Syntax => {
            let repaired = repair(source, dialect, tokens, reporter);
            (parser::parse(dialect, tokens), repaired)
        }
        ParseError::NestedTooDeep(_) => (Err(error), RepairedRegions::default()),
    };
    let tree = parsed.unwrap_or_else(|error| {
        let ParseError::NestedTooDeep(block) = error else {
            unreachable!("repaired tokens are a sentence of the grammar")
        };
        let error = Diagnostic::new(
            Code::NestedTooDeep,
            tokens.list[block].span,
            Syntactic::NestedTooDeep { limit: MAX_NESTING },
        );
        reporter.report(error.label(Syntactic::InThisBlock));
        Tree::default()
    });
    (tree, repaired)
}

/// Afterwards `tokens` are a sentence of the dialect's grammar.
fn repair(
    source: &Source,
    dialect: Dialect,
    tokens: &mut Tokens,
    reporter: &mut Reporter,
) -> RepairedRegions {
    let mut repairer = Repairer {
        source,
        dialect,
        names: Names::new(tokens.list.items()),
        tokens: std::mem::take(&mut tokens.list).into_items(),
        stack: vec![State::START],
        parsed: 0,
        latest_change_ends: vec![0],
        steps_left: STEPS_IN_ALL,
        silent_repairs: 0,
        keywords_as_names: Vec::new(),
        dropped_names: FxHashSet::default(),
    };
    while let Some(error) = repairer.next_error() {
        let repair = repairer.choose_and_report(error, reporter);
        repairer.apply(repair, tokens);
    }
    let regions = RepairedRegions::find(&repairer.tokens, repairer.dropped_names);
    tokens.list = repairer.tokens.into();
    regions
}

struct Repairer<'source> {
    source: &'source Source,
    dialect: Dialect,
    names: Names,
    tokens: Vec<Token>,
    /// The parser's states before the token at `parsed`.
    stack: Vec<State>,
    parsed: usize,
    /// Just after each change of the latest repair. The search does not go back over one.
    latest_change_ends: Vec<usize>,
    steps_left: usize,
    silent_repairs: usize,
    /// The keywords that the program has been seen to use as names.
    keywords_as_names: Vec<TokenKind>,
    dropped_names: FxHashSet<Identifier>,
}

impl<'source> Repairer<'source> {
    /// Finds the first token that cannot be taken, and moves the parser to a little before it.
    fn next_error(&mut self) -> Option<usize> {
        let unlimited = Cell::new(usize::MAX);
        let start = Recognizer::new(Tables::of(self.dialect), &self.stack, &unlimited);
        let error = self.parsed + start.clone().first_rejected(&self.tokens[self.parsed..])?;
        let repaired = self.latest_change_ends.iter().copied().filter(|&end| end <= error).max();
        let parsed = repaired.unwrap_or(error).max(error.saturating_sub(LOOK_BACK)).max(self.parsed);
        let mut advanced = start;
        advanced.first_rejected(&self.tokens[self.parsed..parsed]);
        (self.stack, self.parsed) = (advanced.into_stack(), parsed);
        Some(error)
    }

    fn choose_and_report(&mut self, error: usize, reporter: &mut Reporter) -> Repair {
        let allowance = self.steps_left.min(STEPS_PER_ERROR);
        let (steps, unlimited) = (Cell::new(allowance), Cell::new(usize::MAX));
        let tables = Tables::of(self.dialect);
        let program = Program {
            source: self.source,
            dialect: self.dialect,
            tokens: &self.tokens,
            keywords_as_names: &self.keywords_as_names,
            names: &self.names,
        };
        let parsers = [&steps, &unlimited].map(|steps| Recognizer::new(tables, &self.stack, steps));
        let site = ErrorSite::new(program, self.parsed, error, parsers);
        if reporter.is_full() {
            return skip::to_end(&site);
        }
        let mut repair = foreign::at(&site).unwrap_or_else(|| {
            let known = [common_mistakes::at(&site), braces::at(&site)].concat();
            search::best(&site, known).unwrap_or_else(|| skip::to_next_statement(&site))
        });
        if diagnose::follows_from_earlier_mistake(&site, &repair) && self.silent_repairs < MOST_SILENT_REPAIRS
        {
            self.silent_repairs += 1;
        } else {
            let error = repair.diagnostic.take().unwrap_or_else(|| diagnose::describe(&site, &repair));
            reporter.report(safety::review(&site, &repair, error));
        }
        self.steps_left -= allowance - steps.get();
        repair
    }

    fn apply(&mut self, repair: Repair, lexed: &mut Tokens) {
        let first = repair.changes.first().map_or(self.parsed, |change| change.at);
        self.latest_change_ends.clear();
        for change in repair.changes.into_iter().rev() {
            let removed = &self.tokens[change.at..change.at + change.removed];
            let is_called = self.tokens.get(change.at + 1).is_some_and(|next| next.kind == TokenKind::LParen);
            let mut inserted = change.inserted;
            // A keyword in place of a name is taken for that name, so that its uses find its declaration.
            if let ([keyword], [name]) = (removed, &mut inserted[..])
                && (name.kind, name.origin) == (TokenKind::Id, Origin::Substitute)
            {
                // A call of a function named `write` parses as the statement, so it would never be seen again.
                let origin = if matches!(keyword.kind, TokenKind::Write | TokenKind::Read) && is_called {
                    Origin::Substitute
                } else {
                    Origin::Invented
                };
                *name = Token::for_identifier(
                    lexed.identifiers.intern(self.source.slice(keyword.span)),
                    keyword.span,
                )
                .with_origin(origin);
                self.keywords_as_names.push(keyword.kind);
            }
            if repair.trust == Trust::Guess {
                self.dropped_names.extend(removed.iter().map(|token| token.identifier()));
                inserted.iter_mut().for_each(|token| token.is_suspect = true);
                // A guess that only removes tokens casts doubt on the clauses that they were in.
                if inserted.is_empty() {
                    let before =
                        change.at.checked_sub(1).filter(|&before| !self.tokens[before].kind.ends_clause());
                    self.tokens[before.unwrap_or(change.at + change.removed)].is_suspect = true;
                }
            }
            self.latest_change_ends.push(change.at + change.removed);
            self.latest_change_ends.iter_mut().for_each(|end| *end = *end + inserted.len() - change.removed);
            self.tokens.splice(change.at..change.at + change.removed, inserted);
        }
        for token in self.tokens.iter_mut().take(repair.doubted.end).skip(repair.doubted.start) {
            token.is_suspect = true;
        }
        if first < self.parsed {
            (self.stack, self.parsed) = (vec![State::START], 0);
        }
    }
}
