//! Rebuilds a tree from a list of rules, with no program to go by.

use crate::{Direction, Grammar, NodeId, Nonterminal, ParseTree, RuleId, Symbol};

/// Why a list of rules is no parse. A `step` is an index into the list.
#[derive(Clone, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the variants describe their fields")]
pub enum ReplayError {
    /// Top-down: the rule is not for the leftmost nonterminal, which is `due`, or there is none left.
    WrongNonterminal { step: usize, due: Option<Nonterminal> },
    /// Bottom-up: the rule's nonterminals are not the last that were made, which are `found`.
    WrongOperands { step: usize, found: Vec<Nonterminal> },
    /// Top-down: the list ends with this still to be expanded.
    Unexpanded(Nonterminal),
    /// Bottom-up: the list ends with these made, which is not the axiom alone.
    Unjoined(Vec<Nonterminal>),
}

/// The tree that `rules` build. If they are no parse, a top-down tree is there as far as it goes, and a bottom-up one has no root.
pub fn replay(grammar: &Grammar, direction: Direction, rules: &[RuleId]) -> (ParseTree, Option<ReplayError>) {
    let mut tree = ParseTree::default();
    let outcome = match direction {
        Direction::TopDown => top_down(grammar, rules, &mut tree),
        Direction::BottomUp => bottom_up(grammar, rules, &mut tree),
    };
    (tree, outcome.err())
}

fn top_down(grammar: &Grammar, rules: &[RuleId], tree: &mut ParseTree) -> Result<(), ReplayError> {
    tree.roots = vec![tree.add(Symbol::Nonterminal(grammar.start))];
    let mut unexpanded = vec![(grammar.start, tree.roots[0])];
    for (step, &id) in rules.iter().enumerate() {
        let rule = grammar.rule(id);
        let node = match unexpanded.pop() {
            Some((due, node)) if due == rule.left => node,
            other => return Err(ReplayError::WrongNonterminal { step, due: other.map(|(due, _)| due) }),
        };
        let children = rule.right.iter().zip(tree.expand(node, id, &rule.right));
        unexpanded.extend(children.rev().filter_map(|(symbol, &child)| Some((symbol.nonterminal()?, child))));
    }
    unexpanded.pop().map_or(Ok(()), |(due, _)| Err(ReplayError::Unexpanded(due)))
}

fn bottom_up(grammar: &Grammar, rules: &[RuleId], tree: &mut ParseTree) -> Result<(), ReplayError> {
    let mut made: Vec<(Nonterminal, NodeId)> = Vec::new();
    for (step, &id) in rules.iter().enumerate() {
        let rule = grammar.rule(id);
        let wanted: Vec<Nonterminal> = rule.right.iter().filter_map(|symbol| symbol.nonterminal()).collect();
        let (found, operands): (Vec<_>, Vec<_>) =
            made.drain(made.len().saturating_sub(wanted.len())..).unzip();
        if found != wanted {
            return Err(ReplayError::WrongOperands { step, found });
        }
        let mut operands = operands.into_iter();
        let children = rule.right.iter().filter_map(|&symbol| {
            if symbol.nonterminal().is_some() { operands.next() } else { Some(tree.add(symbol)) }
        });
        let children = children.collect();
        made.push((rule.left, tree.join(Symbol::Nonterminal(rule.left), id, children)));
    }
    match made[..] {
        [(axiom, root)] if axiom == grammar.start => {
            tree.roots.push(root);
            Ok(())
        }
        _ => Err(ReplayError::Unjoined(made.into_iter().map(|(name, _)| name).collect())),
    }
}
