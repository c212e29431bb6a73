//! Rebuilds a tree from a list of productions, with no program to go by.

use crate::{Direction, Grammar, Nonterminal, Packed, ParseTree, ProductionId, Symbol};

/// Why a list of productions is no parse. A `step` is an index into the list.
#[derive(Clone, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the variants describe their fields")]
pub enum ReplayError {
    /// Top-down: the production is not for the leftmost nonterminal, which is `due`, or there is none left.
    WrongNonterminal { step: usize, due: Option<Nonterminal> },
    /// Bottom-up: the production's nonterminals are not the last that were made, which are `found`.
    WrongOperands { step: usize, found: Vec<Nonterminal> },
    /// Top-down: the list ends with this still to be expanded.
    Unexpanded(Nonterminal),
    /// Bottom-up: the list ends with these made, which is not the axiom alone.
    Unjoined(Vec<Nonterminal>),
}

/// The tree that `productions` build. If they are no parse, a top-down tree is there as far as it goes, and a bottom-up one has no root.
pub fn replay(
    grammar: &Grammar,
    direction: Direction,
    productions: &[ProductionId],
) -> (ParseTree, Option<ReplayError>) {
    let error = match direction {
        Direction::TopDown => top_down(grammar, productions).err(),
        Direction::BottomUp => bottom_up(grammar, productions).err(),
    };
    let (applied, root) = match error {
        None | Some(ReplayError::Unexpanded(_)) => (productions, Some(grammar.start)),
        Some(ReplayError::WrongNonterminal { step, .. }) => (&productions[..step], Some(grammar.start)),
        Some(ReplayError::WrongOperands { .. } | ReplayError::Unjoined(_)) => (&[][..], None),
    };
    let roots = Packed::from_iter(root.map(Symbol::Nonterminal));
    (ParseTree::new(grammar, direction, &applied.iter().copied().collect(), roots), error)
}

fn top_down(grammar: &Grammar, productions: &[ProductionId]) -> Result<(), ReplayError> {
    let mut unexpanded = vec![grammar.start];
    for (step, &id) in productions.iter().enumerate() {
        let (production, due) = (grammar.production(id), unexpanded.pop());
        if due != Some(production.left) {
            return Err(ReplayError::WrongNonterminal { step, due });
        }
        unexpanded.extend(production.right.iter().rev().filter_map(|symbol| symbol.nonterminal()));
    }
    unexpanded.pop().map_or(Ok(()), |due| Err(ReplayError::Unexpanded(due)))
}

fn bottom_up(grammar: &Grammar, productions: &[ProductionId]) -> Result<(), ReplayError> {
    let mut made = Vec::new();
    for (step, &id) in productions.iter().enumerate() {
        let production = grammar.production(id);
        let wanted: Vec<Nonterminal> =
            production.right.iter().filter_map(|symbol| symbol.nonterminal()).collect();
        let found = made.split_off(made.len().saturating_sub(wanted.len()));
        if found != wanted {
            return Err(ReplayError::WrongOperands { step, found });
        }
        made.push(production.left);
    }
    if made == [grammar.start] { Ok(()) } else { Err(ReplayError::Unjoined(made)) }
}
