//! Tokens, and the names and strings that they refer to.

use asm_spec::Type;
use rustc_hash::FxHashMap;

use super::kind::TokenKind;
use crate::arena::{Arena, Id};
use crate::diagnostic::quoted;
use crate::source::{Source, Span};

pub(crate) type TokenId = Id<Token>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Token {
    pub(crate) kind: TokenKind,
    pub(crate) origin: Origin,
    /// Whether a repair at or near the token was a guess.
    pub(crate) is_suspect: bool,
    pub(crate) span: Span,
    /// What `kind` leaves open, packed because a large program has millions of tokens.
    attribute: u32,
}

/// How far a token can be trusted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Origin {
    Written,
    /// Stands in for faulty text, which has been reported, and is of the kind that was meant.
    StandIn,
    /// Like a stand-in, but the faulty text may have swallowed other tokens, or be of another kind.
    Doubtful,
    /// Made up by the parser's repair.
    Invented,
}

/// The value of a literal.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Literal {
    Int(i16),
    Float(f32),
    Bool(bool),
    String(Id<String>),
}

impl Literal {
    pub(crate) fn ty(self) -> Type {
        match self {
            Literal::Int(_) => Type::Int,
            Literal::Float(_) => Type::Float,
            Literal::Bool(_) => Type::Bool,
            Literal::String(_) => Type::String,
        }
    }
}

impl Token {
    /// A name made this way is [`Name::UNKNOWN`], and a literal is zero or empty.
    pub(crate) fn new(kind: TokenKind, span: Span) -> Self {
        Self { kind, origin: Origin::Written, is_suspect: false, span, attribute: 0 }
    }

    pub(crate) fn for_name(name: Name, span: Span) -> Self {
        Self { attribute: name.0, ..Self::new(TokenKind::Id, span) }
    }

    pub(crate) fn for_literal(literal: Literal, span: Span) -> Self {
        let (kind, attribute) = match literal {
            Literal::Int(value) => (TokenKind::IntLit, u32::from(value.cast_unsigned())),
            Literal::Float(value) => (TokenKind::FloatLit, value.to_bits()),
            Literal::Bool(value) => (if value { TokenKind::True } else { TokenKind::False }, 0),
            Literal::String(id) => (TokenKind::StrLit, id.index() as u32),
        };
        Self { attribute, ..Self::new(kind, span) }
    }

    /// What a message calls it.
    pub(crate) fn in_words(self, source: &Source) -> String {
        match self.kind {
            TokenKind::Eof => "the end of the file".to_owned(),
            _ => quoted(source.slice(self.span)),
        }
    }

    pub(crate) fn with_origin(self, origin: Origin) -> Self {
        Self { origin, ..self }
    }

    /// [`Name::UNKNOWN`] for a token that is no name.
    pub(crate) fn name(self) -> Name {
        if self.kind == TokenKind::Id { Name(self.attribute) } else { Name::UNKNOWN }
    }

    pub(crate) fn literal(self) -> Option<Literal> {
        Some(match self.kind {
            TokenKind::IntLit => Literal::Int(self.attribute as i16),
            TokenKind::FloatLit => Literal::Float(f32::from_bits(self.attribute)),
            TokenKind::True => Literal::Bool(true),
            TokenKind::False => Literal::Bool(false),
            TokenKind::StrLit => Literal::String(Id::new(self.attribute as usize)),
            _ => return None,
        })
    }

    /// The type that a keyword names.
    pub(crate) fn named_type(self) -> Option<Type> {
        Some(match self.kind {
            TokenKind::Int => Type::Int,
            TokenKind::Float => Type::Float,
            TokenKind::Bool => Type::Bool,
            TokenKind::Str => Type::String,
            _ => return None,
        })
    }
}

/// A word, interned: equal words have equal names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Name(u32);

impl Name {
    /// The name of an invented token.
    pub(crate) const UNKNOWN: Name = Name(0);

    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Debug)]
pub(crate) struct Names<'source> {
    words: Vec<&'source str>,
    /// A word of up to eight bytes is looked up as a number, which is far quicker to hash and compare.
    short: FxHashMap<u64, Name>,
    long: FxHashMap<&'source str, Name>,
}

impl<'source> Names<'source> {
    pub(crate) fn intern(&mut self, word: &'source str) -> Name {
        let add = || {
            self.words.push(word);
            Name(self.words.len() as u32 - 1)
        };
        if word.len() > size_of::<u64>() {
            return *self.long.entry(word).or_insert_with(add);
        }
        *self.short.entry(word.bytes().fold(0, |key, byte| key << 8 | u64::from(byte))).or_insert_with(add)
    }

    pub(crate) fn word(&self, name: Name) -> &'source str {
        self.words[name.index()]
    }

    pub(crate) fn len(&self) -> usize {
        self.words.len()
    }
}

/// What the lexer makes of a source.
#[derive(Debug)]
pub(crate) struct Tokens<'source> {
    /// Ends in one `Eof`.
    pub(crate) list: Arena<Token>,
    pub(crate) names: Names<'source>,
    /// The values of the string literals.
    pub(crate) strings: Arena<String>,
}

impl Tokens<'_> {
    /// No tokens, and only the name and the string that an invented token refers to.
    pub(super) fn new(text_length: usize) -> Self {
        let names = Names { words: vec!["_"], short: FxHashMap::default(), long: FxHashMap::default() };
        Self { list: Arena::with_room_for(text_length + 1), names, strings: vec![String::new()].into() }
    }
}
