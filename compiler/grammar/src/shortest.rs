//! The shortest string of terminals that each nonterminal derives.

use crate::{Grammar, Symbol, Terminal};

/// A shortest yield can be exponentially long, so only this much of one is kept.
const MOST_KEPT: usize = 40;

/// A string of terminals, of which only the end is kept if it is very long.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Sentence {
    /// How many terminals it has, or `u64::MAX` for any more than that.
    pub length: u64,
    /// The last of them.
    pub tail: Vec<Terminal>,
}

impl Sentence {
    /// This and then `next`.
    pub(crate) fn then(&self, next: &Sentence) -> Sentence {
        let dropped = (self.tail.len() + next.tail.len()).saturating_sub(MOST_KEPT);
        Sentence {
            length: self.length.saturating_add(next.length),
            tail: [&self.tail[dropped..], &next.tail].concat(),
        }
    }
}

/// A shortest yield for each symbol that has any. A nonterminal that has none is unproductive.
#[derive(Clone, Debug)]
pub struct ShortestYields {
    terminals: Vec<Sentence>,
    nonterminals: Vec<Option<Sentence>>,
}

impl ShortestYields {
    /// Computes them. Of two that are equally short, the one found first stays.
    pub fn of(grammar: &Grammar) -> Self {
        let terminals = grammar.terminal_ids().map(|terminal| Sentence { length: 1, tail: vec![terminal] });
        let mut yields =
            Self { terminals: terminals.collect(), nonterminals: vec![None; grammar.nonterminals.len()] };
        let mut improved = true;
        while std::mem::take(&mut improved) {
            for production in &grammar.productions {
                let Some(length) = yields.length_of(&production.right) else { continue };
                if yields.nonterminals[production.left.0].as_ref().is_none_or(|best| length < best.length) {
                    yields.nonterminals[production.left.0] = yields.of_symbols(&production.right);
                    improved = true;
                }
            }
        }
        yields
    }

    /// A shortest yield of `symbols`, or `None` if one of them derives no string at all.
    pub fn of_symbols(&self, symbols: &[Symbol]) -> Option<Sentence> {
        symbols
            .iter()
            .try_fold(Sentence::default(), |start, &symbol| Some(start.then(self.of_symbol(symbol)?)))
    }

    pub(crate) fn of_symbol(&self, symbol: Symbol) -> Option<&Sentence> {
        match symbol {
            Symbol::Terminal(terminal) => Some(&self.terminals[terminal.0]),
            Symbol::Nonterminal(name) => self.nonterminals[name.0].as_ref(),
        }
    }

    fn length_of(&self, symbols: &[Symbol]) -> Option<u64> {
        symbols
            .iter()
            .try_fold(0_u64, |sum, &symbol| Some(sum.saturating_add(self.of_symbol(symbol)?.length)))
    }
}
