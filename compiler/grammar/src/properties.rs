//! Which nonterminals can be reached, and which productions are left-recursive.

use crate::order::reverse_postorder;
use crate::{Grammar, Nonterminal, Production, ProductionId, Sets, Symbol};

/// For each nonterminal, whether some derivation from the axiom holds it.
pub fn reachable(grammar: &Grammar) -> Vec<bool> {
    let mut reached = Relation::new(grammar, |production| &production.right).reached_from(grammar.start);
    reached[grammar.start.0] = true;
    reached
}

/// The productions that can derive something that starts with their own left side.
pub fn left_recursive_productions(grammar: &Grammar, sets: &Sets) -> Vec<ProductionId> {
    let leading = |production: &Production| {
        production
            .right
            .len()
            .min(1 + production.right.iter().take_while(|&&symbol| sets.is_nullable(&[symbol])).count())
    };
    let starts = Relation::new(grammar, |production| &production.right[..leading(production)]);
    let leads_to = starts.closure();
    let is_recursive = |production: &Production| {
        production.right[..leading(production)]
            .iter()
            .filter_map(|symbol| symbol.nonterminal())
            .any(|first| leads_to[first.0][production.left.0])
    };
    (0..grammar.productions.len())
        .map(ProductionId)
        .filter(|&id| is_recursive(grammar.production(id)))
        .collect()
}

/// Leads from each production's left side to some of the nonterminals on its right.
pub(crate) struct Relation(Vec<Vec<Nonterminal>>);

impl Relation {
    pub(crate) fn new(grammar: &Grammar, part: impl Fn(&Production) -> &[Symbol]) -> Self {
        let mut edges = vec![Vec::new(); grammar.nonterminals.len()];
        for production in &grammar.productions {
            edges[production.left.0]
                .extend(part(production).iter().filter_map(|symbol| symbol.nonterminal()));
        }
        Self(edges)
    }

    /// For each nonterminal and each other, whether one or more steps lead from the first to the second.
    pub(crate) fn closure(&self) -> Vec<Vec<bool>> {
        (0..self.0.len()).map(|name| self.reached_from(Nonterminal(name))).collect()
    }

    /// For each nonterminal, whether one or more steps lead to it.
    pub(crate) fn reached_from(&self, start: Nonterminal) -> Vec<bool> {
        let mut reached = vec![false; self.0.len()];
        let mut waiting = self.0[start.0].clone();
        while let Some(name) = waiting.pop() {
            if !std::mem::replace(&mut reached[name.0], true) {
                waiting.extend(&self.0[name.0]);
            }
        }
        reached
    }

    /// For each nonterminal, its place in the reverse postorder.
    pub(crate) fn ranks(&self) -> Vec<usize> {
        let order = reverse_postorder(self.0.len(), |name| self.0[name].iter().map(|next| next.0));
        let mut ranks = vec![0; order.len()];
        order.into_iter().enumerate().for_each(|(rank, name)| ranks[name] = rank);
        ranks
    }
}
