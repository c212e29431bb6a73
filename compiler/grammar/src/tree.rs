//! Parse trees, stored flat so that their depth costs no stack.

use crate::{RuleId, Symbol};

/// An index into [`ParseTree::nodes`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NodeId(pub usize);

/// A terminal, or a nonterminal with what it was rewritten to.
#[derive(Clone, Debug)]
pub struct Node {
    /// What it stands for.
    pub symbol: Symbol,
    /// `None` for a terminal, and for a nonterminal that the parse never came to.
    pub rule: Option<RuleId>,
    /// The rule's right side.
    pub children: Vec<NodeId>,
    /// For a terminal, the index of its token, if that is known.
    pub token: Option<usize>,
}

/// A tree or, for a bottom-up parse that was not finished, several.
#[derive(Clone, Debug, Default)]
pub struct ParseTree {
    /// In no particular order.
    pub nodes: Vec<Node>,
    /// From left to right.
    pub roots: Vec<NodeId>,
}

impl ParseTree {
    /// Every node with its depth, each before its children.
    pub fn preorder(&self) -> impl Iterator<Item = (NodeId, usize)> {
        let mut waiting: Vec<_> = self.roots.iter().rev().map(|&root| (root, 0)).collect();
        std::iter::from_fn(move || {
            let (id, depth) = waiting.pop()?;
            waiting.extend(self.nodes[id.0].children.iter().rev().map(|&child| (child, depth + 1)));
            Some((id, depth))
        })
    }

    pub(crate) fn add(&mut self, symbol: Symbol) -> NodeId {
        self.nodes.push(Node { symbol, rule: None, children: Vec::new(), token: None });
        NodeId(self.nodes.len() - 1)
    }

    /// Gives `parent` a new child for each of `symbols`, and returns them.
    pub(crate) fn expand(&mut self, parent: NodeId, rule: RuleId, symbols: &[Symbol]) -> &[NodeId] {
        let children = symbols.iter().map(|&symbol| self.add(symbol)).collect();
        self.nodes[parent.0] = Node { rule: Some(rule), children, ..self.nodes[parent.0] };
        &self.nodes[parent.0].children
    }

    pub(crate) fn join(&mut self, symbol: Symbol, rule: RuleId, children: Vec<NodeId>) -> NodeId {
        self.nodes.push(Node { symbol, rule: Some(rule), children, token: None });
        NodeId(self.nodes.len() - 1)
    }
}
