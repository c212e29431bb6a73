//! The shift-reduce loop of an LR parser.

use super::tables::{Action, Move, Part, Production, State, Tables};
use super::unit_chains::UnitChains;
use crate::ast::Extent;
use crate::token::{Token, TokenId};

/// A symbol on the parser's stack.
#[derive(Clone, Copy)]
struct Entry {
    /// The state that the symbol was read in.
    below: State,
    first_token: TokenId,
}

/// Parses `tokens`, and calls `reduced` for each reduction that has an action. Says whether they are a program.
pub(super) fn drive(tables: &Tables, tokens: &[Token], mut reduced: impl FnMut(&Reduction<'_>)) -> bool {
    let mut stack: Vec<Entry> = Vec::new();
    let (mut state, mut chains) = (State::START, UnitChains::new());
    for (index, token) in tokens.iter().enumerate() {
        let next_token = TokenId::new(index);
        loop {
            let left = match tables.next_move(state, token.kind) {
                Move::Shift(target) => {
                    stack.push(Entry { below: state, first_token: next_token });
                    state = target;
                    break;
                }
                Move::Reduce(number) => {
                    let production = tables.production(number);
                    let base = stack.len() - usize::from(production.length);
                    if production.action != Action::Nothing {
                        reduced(&Reduction { production, symbols: &stack[base..], next_token });
                    }
                    // The nonterminal reuses its first symbol's stack entry. An empty production has none, so push one.
                    if production.length == 0 {
                        stack.push(Entry { below: state, first_token: next_token });
                    }
                    stack.truncate(base + 1);
                    production.left
                }
                Move::ReduceUnit(left) => left,
                Move::Accept => return true,
                Move::Error => return false,
            };
            state = chains.goto(tables, stack[stack.len() - 1].below, left, token.kind);
        }
    }
    false
}

/// A production, and the tokens that its right side has matched.
pub(super) struct Reduction<'a> {
    production: &'static Production,
    symbols: &'a [Entry],
    /// The token after the last.
    next_token: TokenId,
}

impl Reduction<'_> {
    pub(super) fn action(&self) -> Action {
        self.production.action
    }

    /// All of its tokens.
    pub(super) fn extent(&self) -> Extent {
        Extent { first: self.start_of(0), last: self.next_token.before(1) }
    }

    /// The tokens of a named symbol. `None` if the production has no such part, or if the part derives lambda.
    pub(super) fn part(&self, part: Part) -> Option<Extent> {
        let position = self.position_of(part)?;
        let (first, after) = (self.start_of(position), self.start_of(position + 1));
        (first < after).then(|| Extent { first, last: after.before(1) })
    }

    /// The first token of a part that the production is known to have.
    pub(super) fn token(&self, part: Part) -> TokenId {
        self.start_of(self.position_of(part).expect("the grammar names the parts that an action needs"))
    }

    fn position_of(&self, wanted: Part) -> Option<usize> {
        self.production.parts.position_of(wanted)
    }

    fn start_of(&self, position: usize) -> TokenId {
        self.symbols.get(position).map_or(self.next_token, |entry| entry.first_token)
    }
}
