//! Long lists of productions or symbols, at two bytes an item. A parse has several productions for each token of its program.

use std::marker::PhantomData;

use crate::{Nonterminal, ProductionId, Symbol, Terminal};

/// Something whose number fits 16 bits in any grammar within [`MAX_PRODUCTIONS`](crate::MAX_PRODUCTIONS).
pub trait Numbered: Copy {
    fn number(self) -> usize;
    fn from_number(number: usize) -> Self;
}

impl Numbered for ProductionId {
    fn number(self) -> usize {
        self.0
    }

    fn from_number(number: usize) -> Self {
        ProductionId(number)
    }
}

impl Numbered for Symbol {
    fn number(self) -> usize {
        match self {
            Symbol::Terminal(terminal) => 2 * terminal.0,
            Symbol::Nonterminal(name) => 2 * name.0 + 1,
        }
    }

    fn from_number(number: usize) -> Self {
        match number % 2 {
            0 => Symbol::Terminal(Terminal(number / 2)),
            _ => Symbol::Nonterminal(Nonterminal(number / 2)),
        }
    }
}

/// A list of productions or of symbols.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Packed<T>(Vec<u16>, PhantomData<T>);

impl<T: Numbered> Packed<T> {
    /// The items, in order.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = T> {
        self.0.iter().map(|&number| T::from_number(number.into()))
    }

    pub(crate) fn with_capacity(capacity: usize) -> Self {
        Self(Vec::with_capacity(capacity), PhantomData)
    }

    pub(crate) fn len(&self) -> usize {
        self.0.len()
    }

    pub(crate) fn push(&mut self, item: T) {
        self.0.push(
            u16::try_from(item.number()).expect("the limit on a grammar's size keeps its numbers small"),
        );
    }

    pub(crate) fn pop(&mut self) -> Option<T> {
        self.0.pop().map(|number| T::from_number(number.into()))
    }

    pub(crate) fn truncate(&mut self, length: usize) {
        self.0.truncate(length);
    }

    pub(crate) fn reverse(&mut self) {
        self.0.reverse();
    }
}

impl<T: Numbered> FromIterator<T> for Packed<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        let mut packed = Self::with_capacity(0);
        items.into_iter().for_each(|item| packed.push(item));
        packed
    }
}
