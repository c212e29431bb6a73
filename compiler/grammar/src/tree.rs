//! Parse trees. A tree is kept as its leftmost derivation, and its nodes are made one at a time as it is walked.

use crate::{Grammar, Packed, ProductionId, Symbol};

/// The order in which a parse lists its productions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// That of the leftmost derivation.
    TopDown,
    /// That of the reductions.
    BottomUp,
}

/// A tree or, for a bottom-up parse that was not finished, several.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseTree {
    roots: Packed<Symbol>,
    leftmost_derivation: Packed<ProductionId>,
    /// How many of the terminals, from the left, have been matched with tokens.
    pub matched_tokens: usize,
}

/// A terminal, or a nonterminal with the production that rewrites it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Node {
    /// What it stands for.
    pub symbol: Symbol,
    /// `None` for a terminal, and for a nonterminal that the parse never came to.
    pub production: Option<ProductionId>,
    /// For a terminal, the index of its token, if it has been matched with one.
    pub token: Option<usize>,
    /// 0 for a root.
    pub depth: usize,
    /// `None` for a root.
    pub parent: Option<Parent>,
}

/// The node that another is a child of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Parent {
    /// Its place in the preorder, from 0.
    pub index: usize,
    /// The production whose right side has the child.
    pub production: ProductionId,
}

/// A node that has children still to be visited. There can be millions, so it is small.
struct Unfinished {
    index: u32,
    depth: u32,
    production: u16,
    visited_children: u16,
}

impl ParseTree {
    /// The tree that `productions` build under `roots`. Bottom-up, they must build all of it.
    pub(crate) fn new(
        grammar: &Grammar,
        direction: Direction,
        productions: &Packed<ProductionId>,
        roots: Packed<Symbol>,
    ) -> Self {
        let leftmost_derivation = match direction {
            Direction::TopDown => productions.clone(),
            Direction::BottomUp => preorder_of_postorder(grammar, productions),
        };
        Self { roots, leftmost_derivation, matched_tokens: 0 }
    }

    /// Every node, each before its children. `grammar` is the one that the tree was made with.
    pub fn preorder<'a>(&'a self, grammar: &'a Grammar) -> impl Iterator<Item = Node> + 'a {
        let (mut roots, mut productions) = (self.roots.iter(), self.leftmost_derivation.iter());
        let (mut tokens, mut unfinished) = (0..self.matched_tokens, Vec::<Unfinished>::new());
        (0..).map_while(move |index| {
            let (symbol, depth, parent) = match unfinished.pop() {
                None => (roots.next()?, 0, None),
                Some(above) => {
                    let parent = Parent {
                        index: above.index as usize,
                        production: ProductionId(above.production.into()),
                    };
                    let children =
                        &grammar.production(parent.production).right[above.visited_children.into()..];
                    if children.len() > 1 {
                        unfinished.push(Unfinished { visited_children: above.visited_children + 1, ..above });
                    }
                    (children[0], above.depth + 1, Some(parent))
                }
            };
            let production = symbol.nonterminal().and_then(|_| productions.next());
            let token = symbol.terminal().and_then(|_| tokens.next());
            if let Some(production) =
                production.filter(|&production| !grammar.production(production).right.is_empty())
            {
                unfinished.push(Unfinished {
                    index,
                    depth,
                    production: production.0 as u16,
                    visited_children: 0,
                });
            }
            Some(Node { symbol, production, token, depth: depth as usize, parent })
        })
    }
}

/// Reductions list a node after its children. Read backwards, they list it before them, and those from right to left.
/// Holding each node back until its children have been listed then gives the preorder, backwards.
fn preorder_of_postorder(grammar: &Grammar, reductions: &Packed<ProductionId>) -> Packed<ProductionId> {
    let subtrees = |production: ProductionId| {
        grammar.production(production).right.iter().filter_map(|symbol| symbol.nonterminal()).count()
    };
    let mut listed = Packed::with_capacity(reductions.len());
    // The nodes that are held back, and how many subtrees each still waits for.
    let (mut held, mut missing) =
        (Packed::with_capacity(reductions.len()), Vec::with_capacity(reductions.len()));
    for production in reductions.iter().rev() {
        held.push(production);
        missing.push(subtrees(production) as u16);
        while missing.pop_if(|count| *count == 0).is_some() {
            listed.push(held.pop().expect("both stacks have the same height"));
            if let Some(of_parent) = missing.last_mut() {
                *of_parent -= 1;
            }
        }
    }
    listed.reverse();
    listed
}
