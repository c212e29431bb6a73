//! The shift-reduce loop.

use super::tables::{Move, Rule, RuleNumber, State, Tables};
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
pub(crate) struct Reduction<'a> {
    pub(crate) number: RuleNumber,
    pub(crate) rule: Rule,
    symbols: &'a [Entry],
    /// The token after the rule's last.
    next_token: TokenId,
}

impl Reduction<'_> {
    /// The first token of the right side's symbol at `index`; past the last symbol, the token after it.
    pub(crate) fn token(&self, index: usize) -> TokenId {
        self.symbols.get(index).map_or(self.next_token, |entry| entry.first_token)
    }

    pub(crate) fn extent(&self) -> Extent {
        Extent { first: self.token(0), last: self.next_token.before(1) }
    }
}

/// Parses `tokens`, telling `reduced` of each reduction. The error is the first token that cannot be taken.
pub(crate) fn drive(
    tables: &Tables,
    tokens: &[Token],
    mut reduced: impl FnMut(&Reduction<'_>),
) -> Result<(), TokenId> {
    let mut stack: Vec<Entry> = Vec::new();
    let mut state = State::START;
    for (index, token) in tokens.iter().enumerate() {
        let next_token = TokenId::new(index);
        loop {
            match tables.next_move(state, token.kind) {
                Move::Refuse => return Err(next_token),
                Move::Accept => return Ok(()),
                Move::Shift(target) => {
                    stack.push(Entry { below: state, first_token: next_token });
                    state = target;
                    break;
                }
                Move::Reduce(number) => {
                    let rule = tables.rule(number);
                    let base = stack.len() - usize::from(rule.length);
                    reduced(&Reduction { number, rule, symbols: &stack[base..], next_token });
                    // The entry of the rule's first symbol serves for its left side as it is.
                    if rule.length == 0 {
                        stack.push(Entry { below: state, first_token: next_token });
                    }
                    stack.truncate(base + 1);
                    state = tables.goto(stack[base].below, rule);
                }
            }
        }
    }
    Err(TokenId::new(tokens.len().saturating_sub(1)))
}
