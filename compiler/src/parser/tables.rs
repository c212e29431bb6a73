//! The SLR(1) tables that the build script makes from `grammars/`.

use myjs_grammar::Grammar;

use crate::dialect::{Dialect, Language};
use crate::lexer::kind::TokenKind;

include!(concat!(env!("OUT_DIR"), "/tables.rs"));

pub(crate) struct Tables {
    /// A row for each state, and a column for each kind of token.
    moves: &'static [[Move; COLUMNS]],
    /// A row for each state, and a column for each nonterminal.
    gotos: &'static [[State; COLUMNS]],
    rules: &'static [Rule],
    /// One for each state.
    ways_out: &'static [WayOut],
    /// The grammar itself, a rule on each line. A terminal is `#` and the number of its kind.
    text: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct State(u8);

impl State {
    pub(crate) const START: State = State(0);
}

/// Counts from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct RuleNumber(pub(crate) u8);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Move {
    Refuse,
    Accept,
    Shift(State),
    Reduce(RuleNumber),
    /// Reduces a rule that has one symbol and no action, as most reductions do. It carries the rule's left side.
    Rename(Nonterminal),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Nonterminal(u8);

#[derive(Clone, Copy, Debug)]
pub(crate) struct Rule {
    pub(crate) left: Nonterminal,
    /// How many symbols its right side has.
    pub(crate) length: u8,
    pub(crate) action: Action,
}

/// The rule that is quickest to finish from a state.
#[derive(Clone, Copy, Debug)]
pub(crate) struct WayOut {
    /// `None` where the whole program is finished.
    pub(crate) rule: Option<RuleNumber>,
    /// How many of the rule's symbols are on the stack.
    pub(crate) seen: u8,
    /// What finishes it, padded with `Eof`.
    padded_tokens: [TokenKind; WAY_OUT_TOKENS],
}

impl WayOut {
    pub(crate) fn tokens(self) -> impl Iterator<Item = TokenKind> {
        self.padded_tokens.into_iter().take_while(|&kind| kind != TokenKind::Eof)
    }
}

/// What the tree builder does when a rule is reduced. The grammar files name these.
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
    Report,
    Literal,
    Variable,
    Call,
    Step,
    Group,
    Unary,
    Binary,
}

impl Tables {
    pub(crate) fn of(dialect: Dialect) -> &'static Tables {
        match dialect.0 {
            Language::Edition(index) => &EDITION_TABLES[index],
            Language::Tiny => &TINY_TABLES,
            Language::While => &WHILE_TABLES,
        }
    }

    /// The grammar that the tables were made from, in the dialect's words.
    pub(crate) fn grammar(&self, dialect: Dialect) -> Grammar {
        let spelt = |symbol: &'static str| {
            let kind =
                symbol.strip_prefix('#').and_then(|number| TokenKind::ALL.get(number.parse::<usize>().ok()?));
            kind.map_or(symbol, |&kind| dialect.spelling(kind))
        };
        let rules = self.text.lines().map(|line| line.split(' ').map(spelt).collect::<Vec<_>>());
        Grammar::from_named_rules(
            &rules.map(|symbols| (symbols[0], symbols[1..].to_vec())).collect::<Vec<_>>(),
        )
    }

    pub(crate) fn next_move(&self, state: State, kind: TokenKind) -> Move {
        self.moves[usize::from(state.0)][kind as usize]
    }

    pub(crate) fn rule(&self, number: RuleNumber) -> Rule {
        self.rules[usize::from(number.0)]
    }

    pub(crate) fn way_out(&self, state: State) -> WayOut {
        self.ways_out[usize::from(state.0)]
    }

    /// The state after a rule for `left` is reduced on top of `uncovered`.
    pub(crate) fn goto(&self, uncovered: State, left: Nonterminal) -> State {
        self.gotos[usize::from(uncovered.0)][usize::from(left.0)]
    }
}
