//! Tokens: what the lexer makes, and every later phase refers to.

mod identifiers;
mod kind;

use asm_spec::Type;
use myjs_diagnostics::Span;

pub use self::identifiers::{Identifier, Identifiers};
pub use self::kind::TokenKind;
use crate::arena::{Arena, Id};

pub type TokenId = Id<Token>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Token {
    pub kind: TokenKind,
    pub origin: Origin,
    /// Whether a repair at or near the token was a guess.
    pub is_suspect: bool,
    /// Where its lexeme is in the source.
    pub span: Span,
    /// The identifier or the literal's value. It is packed, because a large program has millions of tokens.
    attribute: u32,
}

/// Where a token comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// The source has it, as it is.
    Written,
    /// It replaces text with a lexical error, and is of the kind that was meant.
    Substitute,
    /// The same, but that text may have included other tokens, or be of another kind.
    Doubtful,
    /// Error recovery inserted it.
    Invented,
}

/// The value of a literal.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Literal {
    Int(i16),
    Float(f32),
    Bool(bool),
    String(Id<String>),
}

impl Literal {
    pub fn ty(self) -> Type {
        match self {
            Literal::Int(_) => Type::Int,
            Literal::Float(_) => Type::Float,
            Literal::Bool(_) => Type::Bool,
            Literal::String(_) => Type::String,
        }
    }
}

impl Token {
    /// An identifier made this way is [`Identifier::UNKNOWN`], and a literal is zero or empty.
    pub fn new(kind: TokenKind, span: Span) -> Self {
        Self { kind, origin: Origin::Written, is_suspect: false, span, attribute: 0 }
    }

    pub fn for_identifier(identifier: Identifier, span: Span) -> Self {
        Self { attribute: identifier.0, ..Self::new(TokenKind::Id, span) }
    }

    pub fn for_literal(literal: Literal, span: Span) -> Self {
        let (kind, attribute) = match literal {
            Literal::Int(value) => (TokenKind::IntLit, u32::from(value.cast_unsigned())),
            Literal::Float(value) => (TokenKind::FloatLit, value.to_bits()),
            Literal::Bool(value) => (if value { TokenKind::True } else { TokenKind::False }, 0),
            Literal::String(id) => (TokenKind::StrLit, id.index() as u32),
        };
        Self { attribute, ..Self::new(kind, span) }
    }

    pub fn with_origin(self, origin: Origin) -> Self {
        Self { origin, ..self }
    }

    /// [`Identifier::UNKNOWN`] for a token that is no identifier.
    pub fn identifier(self) -> Identifier {
        if self.kind == TokenKind::Id { Identifier(self.attribute) } else { Identifier::UNKNOWN }
    }

    pub fn literal(self) -> Option<Literal> {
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
    pub fn named_type(self) -> Option<Type> {
        Some(match self.kind {
            TokenKind::Int => Type::Int,
            TokenKind::Float => Type::Float,
            TokenKind::Bool => Type::Bool,
            TokenKind::Str => Type::String,
            _ => return None,
        })
    }
}

/// What the lexer makes of a source.
#[derive(Debug)]
pub struct Tokens {
    /// Ends in one `Eof`.
    pub list: Arena<Token>,
    pub identifiers: Identifiers,
    /// The values of the string literals.
    pub strings: Arena<String>,
    /// In order, each with its `//` or its `/*` and `*/`, and without a line end.
    pub comments: Vec<Span>,
}

impl Tokens {
    /// No tokens yet. The identifier and the string numbered 0 are those of tokens that error recovery invents.
    pub(crate) fn new(text_length: usize) -> Self {
        Self {
            list: Arena::with_room_for(text_length + 1),
            identifiers: Identifiers::new(),
            strings: vec![String::new()].into(),
            comments: Vec::new(),
        }
    }

    /// The comments between a token and the one before it. Those at the end of the file belong to `Eof`.
    pub fn comments_before(&self, token: TokenId) -> &[Span] {
        let count_before = |token: Token| match token.kind {
            TokenKind::Eof => self.comments.len(),
            _ => self.comments.partition_point(|comment| comment.start() < token.span.start()),
        };
        let first = if token.index() == 0 { 0 } else { count_before(self.list[token.before(1)]) };
        &self.comments[first..count_before(self.list[token]).max(first)]
    }
}
