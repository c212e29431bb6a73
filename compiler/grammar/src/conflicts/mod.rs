//! A table's conflicts, each with a shortest input that reaches it.

mod bottom_up;
mod top_down;

use std::collections::BTreeMap;
use std::rc::Rc;

pub use self::bottom_up::bottom_up_conflicts;
pub use self::top_down::top_down_conflicts;
use crate::witness::{Input, remoteness};
use crate::{ProductionId, Sentence, Terminal};

/// One of the things that a parser could do. In a conflict the least wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Choice {
    /// The input is a sentence.
    Accept,
    /// Takes the terminal, as the next symbol of this production.
    Shift(ProductionId),
    /// Replaces the production's right side by its left.
    Reduce(ProductionId),
    /// Replaces the production's left side by its right.
    Expand(ProductionId),
}

impl Choice {
    /// Its production. Accepting has none.
    pub fn production(self) -> Option<ProductionId> {
        match self {
            Choice::Accept => None,
            Choice::Shift(production) | Choice::Reduce(production) | Choice::Expand(production) => {
                Some(production)
            }
        }
    }
}

/// The same choices on the same terminal are one conflict, in however many states.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Conflict {
    /// The winner first.
    pub choices: Rc<[Choice]>,
    /// The next one in the input.
    pub terminal: Terminal,
    /// What is read before the terminal. `None` if no input gets there.
    pub input: Option<Rc<Sentence>>,
}

/// Conflicts by their choices.
#[derive(Default)]
struct Found(BTreeMap<Vec<Choice>, Vec<(Terminal, Input)>>);

impl Found {
    fn add(&mut self, choices: Vec<Choice>, terminals: impl IntoIterator<Item = Terminal>, input: &Input) {
        let places = terminals.into_iter().map(|terminal| (terminal, input.clone()));
        self.0.entry(choices).or_default().extend(places);
    }

    /// Each conflict once, with the shortest of its inputs.
    fn in_order(self) -> Vec<Conflict> {
        let conflicts = self.0.into_iter().flat_map(|(choices, mut places)| {
            places.sort_by_key(|(terminal, input)| (*terminal, remoteness(input.as_deref())));
            places.dedup_by_key(|&mut (terminal, _)| terminal);
            let choices = Rc::<[Choice]>::from(choices);
            places.into_iter().map(move |(terminal, input)| Conflict {
                choices: Rc::clone(&choices),
                terminal,
                input,
            })
        });
        conflicts.collect()
    }
}
