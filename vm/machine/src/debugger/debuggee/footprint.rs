//! Cheap summaries of where a program has been, and of where it could be stopped.

use crate::code::Address;
use crate::step::Machine;

/// Where the machine was during an interval, both ends included. A search skips an interval that cannot hold its stop.
#[derive(Clone)]
pub(super) struct Footprint {
    pub(super) lowest_depth: usize,
    pub(super) addresses: AddressFilter,
}

impl Footprint {
    pub(super) fn at(machine: &Machine<'_>) -> Self {
        let mut footprint = Self { lowest_depth: machine.depth(), addresses: AddressFilter::default() };
        footprint.add(machine);
        footprint
    }

    #[inline]
    pub(super) fn add(&mut self, machine: &Machine<'_>) {
        self.addresses.insert(machine.address());
        self.lowest_depth = self.lowest_depth.min(machine.depth());
    }

    pub(super) fn merge(&mut self, other: &Self) {
        self.addresses.0.iter_mut().zip(other.addresses.0).for_each(|(word, other)| *word |= other);
        self.lowest_depth = self.lowest_depth.min(other.lowest_depth);
    }
}

/// A set of addresses of fixed size: a Bloom filter with one hash. In a large program it may seem to hold more than it does.
#[derive(Clone, Default)]
pub(super) struct AddressFilter([u64; Self::WORDS]);

impl AddressFilter {
    const WORDS: usize = 32;

    #[inline]
    pub(super) fn may_contain(&self, address: Address) -> bool {
        let (word, bit) = Self::position(address);
        self.0[word] & bit != 0
    }

    pub(super) fn may_overlap(&self, other: &Self) -> bool {
        self.0.iter().zip(other.0).any(|(word, other)| word & other != 0)
    }

    #[inline]
    pub(super) fn insert(&mut self, address: Address) {
        let (word, bit) = Self::position(address);
        self.0[word] |= bit;
    }

    fn position(address: Address) -> (usize, u64) {
        (address.index() / 64 % Self::WORDS, 1 << (address.index() % 64))
    }
}
