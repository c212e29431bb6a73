//! The shortest string of terminals that each nonterminal derives.

use crate::{Grammar, Symbol, Terminal};

/// A shortest yield for each nonterminal that has any.
#[derive(Clone, Debug)]
pub struct ShortestYields(Vec<Option<Vec<Terminal>>>);

impl ShortestYields {
    /// Computes them. Of two that are equally short, the one found first stays.
    pub fn of(grammar: &Grammar) -> Self {
        let mut yields = Self(vec![None; grammar.nonterminals.len()]);
        let mut improved = true;
        while std::mem::take(&mut improved) {
            for rule in &grammar.rules {
                let Some(candidate) = yields.of_symbols(&rule.right) else { continue };
                let best = &mut yields.0[rule.left.0];
                if best.as_ref().is_none_or(|best| candidate.len() < best.len()) {
                    *best = Some(candidate);
                    improved = true;
                }
            }
        }
        yields
    }

    /// A shortest yield of `symbols`, or `None` if one of them derives no string at all.
    pub fn of_symbols(&self, symbols: &[Symbol]) -> Option<Vec<Terminal>> {
        let mut terminals = Vec::new();
        for symbol in symbols {
            match symbol {
                Symbol::Terminal(terminal) => terminals.push(*terminal),
                Symbol::Nonterminal(name) => terminals.extend(self.0[name.0].as_ref()?),
            }
        }
        Some(terminals)
    }
}
