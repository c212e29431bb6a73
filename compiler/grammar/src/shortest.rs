//! The shortest string of terminals that each nonterminal derives.

use crate::{Grammar, Symbol, Terminal};

/// A shortest yield can be exponentially long, so only this much of one is kept.
const MOST_KEPT: usize = 40;

/// A string of terminals, of which only the end is kept if it is very long.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Sentence {
    /// How many terminals it has.
    pub length: u64,
    /// The last of them.
    pub tail: Vec<Terminal>,
}

impl Sentence {
    /// This and then `next`.
    pub fn then(&self, next: &Sentence) -> Sentence {
        let joined = [&self.tail[..], &next.tail].concat();
        Sentence {
            length: self.length.saturating_add(next.length),
            tail: joined[joined.len().saturating_sub(MOST_KEPT)..].to_vec(),
        }
    }

    /// Takes the place of `best` if it is shorter, and says whether it did.
    pub(crate) fn improves(self, best: &mut Option<Sentence>) -> bool {
        let is_better = best.as_ref().is_none_or(|best| self.length < best.length);
        if is_better {
            *best = Some(self);
        }
        is_better
    }
}

/// A shortest yield for each nonterminal that has any. One that has none is unproductive.
#[derive(Clone, Debug)]
pub struct ShortestYields(Vec<Option<Sentence>>);

impl ShortestYields {
    /// Computes them. Of two that are equally short, the one found first stays.
    pub fn of(grammar: &Grammar) -> Self {
        let mut yields = Self(vec![None; grammar.nonterminals.len()]);
        let mut improved = true;
        while std::mem::take(&mut improved) {
            for rule in &grammar.rules {
                improved |= yields
                    .of_symbols(&rule.right)
                    .is_some_and(|found| found.improves(&mut yields.0[rule.left.0]));
            }
        }
        yields
    }

    /// A shortest yield of `symbols`, or `None` if one of them derives no string at all.
    pub fn of_symbols(&self, symbols: &[Symbol]) -> Option<Sentence> {
        symbols.iter().try_fold(Sentence::default(), |sentence, symbol| match *symbol {
            Symbol::Terminal(terminal) => Some(sentence.then(&Sentence { length: 1, tail: vec![terminal] })),
            Symbol::Nonterminal(name) => Some(sentence.then(self.0[name.0].as_ref()?)),
        })
    }
}
