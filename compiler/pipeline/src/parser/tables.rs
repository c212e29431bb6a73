//! The SLR(1) tables that the build script makes from `grammars/`.

use myjs_grammar::Grammar;

use crate::dialect::{Dialect, Family};
use crate::token::TokenKind;

include!(concat!(env!("OUT_DIR"), "/tables.rs"));

pub(crate) struct Tables {
    /// The textbook's ACTION table: a row for each state, and a column for each kind of token.
    moves: &'static [[Move; COLUMNS]],
    /// The GOTO table: a row for each state, and a column for each nonterminal.
    gotos: &'static [[State; COLUMNS]],
    productions: &'static [Production],
    /// One for each state.
    completions: &'static [Completion],
    /// The grammar itself, a production on each line. A terminal is `#` and the number of its kind.
    text: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct State(u8);

impl State {
    pub(crate) const START: State = State(0);

    pub(super) fn index(self) -> usize {
        self.0.into()
    }
}

/// Counts from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ProductionNumber(pub(crate) u8);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Move {
    Error,
    Accept,
    Shift(State),
    Reduce(ProductionNumber),
    /// Reduces a production that has one symbol and no action, as most reductions do, to this left side.
    ReduceUnit(Nonterminal),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Nonterminal(u8);

impl Nonterminal {
    pub(super) fn index(self) -> usize {
        self.0.into()
    }
}

#[derive(Debug)]
pub(crate) struct Production {
    pub(crate) left: Nonterminal,
    /// How many symbols its right side has.
    pub(crate) length: u8,
    pub(crate) action: Action,
    pub(crate) parts: Parts,
}

/// For each [`Part`], its position in a production's right side.
#[derive(Debug)]
pub(crate) struct Parts([Option<u8>; Part::Body as usize + 1]);

impl Parts {
    const NONE: Self = Self([None; _]);

    const fn with(mut self, part: Part, position: u8) -> Self {
        self.0[part as usize] = Some(position);
        self
    }

    pub(crate) fn position_of(&self, part: Part) -> Option<usize> {
        self.0[part as usize].map(usize::from)
    }
}

/// The name that a grammar file gives a symbol after an `@`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Part {
    Name,
    Type,
    Operator,
    Keyword,
    Label,
    Step,
    Body,
}

/// The production that is quickest to finish from a state. Only error recovery uses it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Completion {
    /// `None` where the whole program is finished.
    pub(crate) production: Option<ProductionNumber>,
    /// How many of the production's symbols are on the stack.
    pub(crate) seen: u8,
    /// What finishes it, padded with `Eof`.
    padded_tokens: [TokenKind; COMPLETION_TOKENS],
}

impl Completion {
    pub(crate) fn tokens(self) -> impl Iterator<Item = TokenKind> {
        self.padded_tokens.into_iter().take_while(|&kind| kind != TokenKind::Eof)
    }
}

/// What the tree builder does when a production is reduced. The grammar files name these.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Action {
    Nothing,
    Function,
    Parameter,
    Block,
    Let,
    Declarator,
    Assign,
    Evaluate,
    Write,
    Read,
    Return,
    Break,
    Arm,
    If,
    While,
    DoWhile,
    For,
    Switch,
    Case,
    WriteGlobals,
    Literal,
    Variable,
    Call,
    Increment,
    Group,
    Unary,
    Binary,
}

impl Tables {
    pub(crate) fn of(dialect: Dialect) -> &'static Tables {
        match dialect.0 {
            Family::Edition(index) => &EDITION_TABLES[index],
            Family::Tiny => &TINY_TABLES,
            Family::While => &WHILE_TABLES,
        }
    }

    /// The grammar that the tables were made from, in the dialect's keywords.
    pub(crate) fn grammar(&self, dialect: Dialect) -> Grammar {
        let spelt = |symbol: &'static str| {
            let kind =
                symbol.strip_prefix('#').and_then(|number| TokenKind::ALL.get(number.parse::<usize>().ok()?));
            kind.map_or(symbol, |&kind| dialect.spelling(kind))
        };
        let productions = self.text.lines().map(|line| line.split(' ').map(spelt).collect::<Vec<_>>());
        Grammar::from_named_productions(
            &productions.map(|symbols| (symbols[0], symbols[1..].to_vec())).collect::<Vec<_>>(),
        )
    }

    pub(crate) fn next_move(&self, state: State, kind: TokenKind) -> Move {
        self.moves[usize::from(state.0)][kind as usize]
    }

    pub(crate) fn production(&self, number: ProductionNumber) -> &'static Production {
        &self.productions[usize::from(number.0)]
    }

    pub(crate) fn completion(&self, state: State) -> Completion {
        self.completions[usize::from(state.0)]
    }

    /// The state after a production for `left` is reduced on top of `uncovered`.
    pub(crate) fn goto(&self, uncovered: State, left: Nonterminal) -> State {
        self.gotos[usize::from(uncovered.0)][usize::from(left.0)]
    }
}
