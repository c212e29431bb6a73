//! Identifiers are interned: each distinct lexeme is stored once, and is known by its number from then on.

use std::ops::Range;

use rustc_hash::FxHashMap;

/// Two identifiers are equal when their lexemes are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Identifier(pub(super) u32);

impl Identifier {
    /// That of a token which error recovery invented.
    pub const UNKNOWN: Identifier = Identifier(0);

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Debug)]
pub struct Identifiers {
    /// Every lexeme, one after another, and where each is.
    text: String,
    lexemes: Vec<Range<u32>>,
    /// A lexeme of up to eight bytes is looked up as a number, which is far quicker to hash and compare.
    short: FxHashMap<u64, Identifier>,
    long: FxHashMap<Box<str>, Identifier>,
}

impl Identifiers {
    pub(super) fn new() -> Self {
        let mut identifiers = Self {
            text: String::new(),
            lexemes: Vec::new(),
            short: FxHashMap::default(),
            long: FxHashMap::default(),
        };
        identifiers.add("_");
        identifiers
    }

    #[inline(always)]
    pub(crate) fn intern(&mut self, lexeme: &str) -> Identifier {
        self.find(lexeme).unwrap_or_else(|| self.intern_new(lexeme))
    }

    #[inline(always)]
    pub(crate) fn find(&self, lexeme: &str) -> Option<Identifier> {
        match short_key(lexeme) {
            Some(number) => self.short.get(&number).copied(),
            None => self.long.get(lexeme).copied(),
        }
    }

    pub fn lexeme(&self, identifier: Identifier) -> &str {
        let range = &self.lexemes[identifier.index()];
        &self.text[range.start as usize..range.end as usize]
    }

    pub(crate) fn count(&self) -> usize {
        self.lexemes.len()
    }

    #[cold]
    fn intern_new(&mut self, lexeme: &str) -> Identifier {
        let identifier = self.add(lexeme);
        match short_key(lexeme) {
            Some(number) => self.short.insert(number, identifier),
            None => self.long.insert(lexeme.into(), identifier),
        };
        identifier
    }

    fn add(&mut self, lexeme: &str) -> Identifier {
        let start = self.text.len() as u32;
        self.text += lexeme;
        self.lexemes.push(start..self.text.len() as u32);
        Identifier(self.lexemes.len() as u32 - 1)
    }
}

/// The hash function ignores a number's highest bits, which is where `step1001` and `step1002` differ. So they are
/// mixed into the lowest, in a way that keeps different numbers different.
#[inline]
fn short_key(lexeme: &str) -> Option<u64> {
    as_number(lexeme).map(|number| number ^ number >> 32)
}

/// Its bytes, the first lowest. Pieces that overlap cover any length with no loop.
#[inline]
fn as_number(lexeme: &str) -> Option<u64> {
    let bytes = lexeme.as_bytes();
    let byte_at = |index: usize| Some(u64::from(*bytes.get(index)?) << (8 * index));
    match (bytes.first_chunk::<4>(), bytes.last_chunk::<4>()) {
        _ if bytes.len() > size_of::<u64>() => None,
        (Some(&first), Some(&last)) => Some(
            u64::from(u32::from_le_bytes(first))
                | u64::from(u32::from_le_bytes(last)) << (8 * (bytes.len() - 4)),
        ),
        _ => Some(byte_at(0)? | byte_at(bytes.len() / 2)? | byte_at(bytes.len() - 1)?),
    }
}
