//! A parser that only says yes or no, and is cheap to copy.

use std::cell::Cell;

use crate::parser::tables::{Move, Nonterminal, State, Tables};
use crate::token::{Token, TokenKind};

/// Its stack is `shared` and then `own`. Copies share the first part, which is never written.
#[derive(Clone)]
pub(super) struct Recognizer<'a> {
    tables: &'static Tables,
    shared: &'a [State],
    own: Vec<State>,
    /// Each move costs one. With none left, every token is rejected.
    steps: &'a Cell<usize>,
}

impl<'a> Recognizer<'a> {
    pub(super) fn new(tables: &'static Tables, stack: &'a [State], steps: &'a Cell<usize>) -> Self {
        Self { tables, shared: stack, own: Vec::new(), steps }
    }

    /// Says whether the token can come next. If it cannot, the recognizer is of no further use.
    pub(super) fn take(&mut self, kind: TokenKind) -> bool {
        while let Some(steps) = self.steps.get().checked_sub(1) {
            self.steps.set(steps);
            match self.tables.next_move(self.top(), kind) {
                Move::Error => break,
                Move::Accept => return true,
                Move::Shift(state) => {
                    self.own.push(state);
                    return true;
                }
                Move::ReduceUnit(left) => self.reduce(1, left),
                Move::Reduce(number) => {
                    let production = self.tables.production(number);
                    self.reduce(production.length, production.left);
                }
            }
        }
        false
    }

    /// An SLR(1) table may reduce on a token that cannot really follow, so the only way to know is to try.
    pub(super) fn can_take(&self, kind: TokenKind) -> bool {
        self.tables.next_move(self.top(), kind) != Move::Error && self.clone().take(kind)
    }

    /// Takes tokens until one is rejected, and gives its index.
    pub(super) fn first_rejected(&mut self, tokens: &[Token]) -> Option<usize> {
        tokens.iter().position(|token| !self.take(token.kind))
    }

    /// The tokens of a short way to finish the program from here, without the `Eof`.
    pub(super) fn completion(&self) -> impl Iterator<Item = TokenKind> + use<'a> {
        let mut rest = Some(self.clone());
        let ways = std::iter::from_fn(move || {
            let recognizer = rest.as_mut()?;
            let way = recognizer.tables.completion(recognizer.top());
            match way.production.map(|number| recognizer.tables.production(number)) {
                Some(production) => recognizer.reduce(way.seen, production.left),
                None => rest = None,
            }
            Some(way.tokens())
        });
        ways.flatten()
    }

    pub(super) fn into_stack(self) -> Vec<State> {
        [self.shared, &self.own].concat()
    }

    fn top(&self) -> State {
        self.own.last().or(self.shared.last()).copied().unwrap_or(State::START)
    }

    /// Replaces the top `count` symbols by `left`.
    fn reduce(&mut self, count: u8, left: Nonterminal) {
        let count = usize::from(count);
        let from_shared = count.saturating_sub(self.own.len());
        self.own.truncate(self.own.len() + from_shared - count);
        self.shared = &self.shared[..self.shared.len() - from_shared];
        self.own.push(self.tables.goto(self.top(), left));
    }
}
