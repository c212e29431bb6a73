//! The shift-reduce loop.

use super::tables::{Move, Rule, State, Tables};
use crate::ast::Extent;
use crate::lexer::{Token, TokenId};

/// A symbol on the parser's stack.
#[derive(Clone, Copy)]
struct Entry {
    /// The state that the symbol was read in.
    below: State,
    first_token: TokenId,
}

/// A rule that has been recognised.
pub(super) struct Reduction<'a> {
    pub(super) rule: Rule,
    symbols: &'a [Entry],
    /// The token after the rule's last.
    next_token: TokenId,
}

impl Reduction<'_> {
    /// The first token of the right side's symbol at `index`; past the last symbol, the token after it.
    pub(super) fn token(&self, index: usize) -> TokenId {
        self.symbols.get(index).map_or(self.next_token, |entry| entry.first_token)
    }

    pub(super) fn extent(&self) -> Extent {
        Extent { first: self.token(0), last: self.next_token.before(1) }
    }
}

/// Parses `tokens`, telling `reduced` of each reduction that is no mere renaming. Says whether they are a sentence of the grammar.
pub(super) fn drive(tables: &Tables, tokens: &[Token], mut reduced: impl FnMut(&Reduction<'_>)) -> bool {
    let mut stack: Vec<Entry> = Vec::new();
    let mut state = State::START;
    for (index, token) in tokens.iter().enumerate() {
        let next_token = TokenId::new(index);
        loop {
            match tables.next_move(state, token.kind) {
                Move::Refuse => return false,
                Move::Accept => return true,
                Move::Shift(target) => {
                    stack.push(Entry { below: state, first_token: next_token });
                    state = target;
                    break;
                }
                Move::Rename(left) => state = tables.goto(stack[stack.len() - 1].below, left),
                Move::Reduce(number) => {
                    let rule = tables.rule(number);
                    let base = stack.len() - usize::from(rule.length);
                    reduced(&Reduction { rule, symbols: &stack[base..], next_token });
                    // The entry of the rule's first symbol serves for its left side as it is.
                    if rule.length == 0 {
                        stack.push(Entry { below: state, first_token: next_token });
                    }
                    stack.truncate(base + 1);
                    state = tables.goto(stack[base].below, rule.left);
                }
            }
        }
    }
    false
}
