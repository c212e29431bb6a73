//! The editions of MyJS, and the other dialects' keywords, as data. The build script reads this file too, to pick each edition's productions.

use crate::token::TokenKind::{self, *};

/// One year's spelling of the language.
#[derive(Debug, PartialEq, Eq)]
pub struct Edition {
    pub year: &'static str,
    /// Its keywords, besides `COMMON_KEYWORDS`. Of two for one kind, messages use the first.
    pub keywords: &'static [(&'static str, TokenKind)],
    pub variable: Order,
    pub function: Order,
    pub parameter: Order,
    pub io: IoStyle,
    pub quirks: &'static [Quirk],
}

/// Which comes first in a declaration.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    TypeFirst,
    NameFirst,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IoStyle {
    /// `write e;`
    Bare,
    /// `print(e);`
    Parenthesised,
}

/// A semantic or syntactic rule that most dialects do not have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quirk {
    /// `print(a, b);`
    OutputLists,
    WritesBooleans,
    /// A typed function with no `return` at all is an error.
    DemandsReturn,
    /// A wrongly typed `return` right after another is only a warning.
    ForgivesDeadReturn,
    /// `var int a, b;` is the course's own syntax, not an addition.
    DeclarationLists,
}

pub const COMMON_KEYWORDS: &[(&str, TokenKind)] = &[
    ("function", Func),
    ("return", Ret),
    ("if", If),
    ("else", Else),
    ("while", While),
    ("do", Do),
    ("for", For),
    ("switch", Switch),
    ("case", Case),
    ("default", Default),
    ("break", Break),
    ("string", Str),
    ("true", True),
    ("false", False),
];

pub const TINY_KEYWORDS: &[(&str, TokenKind)] = &[
    ("num", Float),
    ("bool", Bool),
    ("true", True),
    ("false", False),
    ("and", And),
    ("or", Or),
    ("not", Not),
    ("&&", Sep),
];

pub const WHILE_KEYWORDS: &[(&str, TokenKind)] = &[
    ("IF", If),
    ("ELSE", Else),
    ("FI", Fi),
    ("WHILE", While),
    ("DO", Do),
    ("OD", Od),
    ("and", And),
    ("or", Or),
    ("<-", Assign),
];

/// The edition that `myjs` names.
pub const MYJS_YEAR: &str = "2025";

/// Oldest first.
#[rustfmt::skip]
pub static EDITIONS: &[Edition] = {
    use {IoStyle::*, Order::*, Quirk::*};
    &[
        Edition {
            year: "2018", variable: TypeFirst, function: TypeFirst, parameter: TypeFirst, io: Parenthesised,
            keywords: &[("var", Let), ("int", Int), ("bool", Bool), ("print", Write), ("prompt", Read),
                     ("String", Str), ("True", True), ("False", False)],
            quirks: &[OutputLists, WritesBooleans, DemandsReturn, ForgivesDeadReturn, DeclarationLists],
        },
        Edition {
            year: "2019", variable: TypeFirst, function: TypeFirst, parameter: TypeFirst, io: Parenthesised, quirks: &[],
            keywords: &[("var", Let), ("int", Int), ("boolean", Bool), ("print", Write), ("input", Read)],
        },
        Edition {
            year: "2020", variable: TypeFirst, function: TypeFirst, parameter: TypeFirst, io: Parenthesised, quirks: &[],
            keywords: &[("let", Let), ("number", Int), ("boolean", Bool), ("alert", Write), ("input", Read)],
        },
        Edition {
            year: "2021", variable: TypeFirst, function: NameFirst, parameter: TypeFirst, io: Parenthesised, quirks: &[],
            keywords: &[("let", Let), ("int", Int), ("boolean", Bool), ("print", Write), ("input", Read)],
        },
        Edition {
            year: "2022", variable: NameFirst, function: NameFirst, parameter: TypeFirst, io: Bare, quirks: &[],
            keywords: &[("let", Let), ("int", Int), ("boolean", Bool), ("print", Write), ("input", Read)],
        },
        Edition {
            year: "2023", variable: NameFirst, function: NameFirst, parameter: TypeFirst, io: Bare, quirks: &[],
            keywords: &[("let", Let), ("int", Int), ("boolean", Bool), ("void", Void), ("put", Write), ("get", Read)],
        },
        Edition {
            year: "2024", variable: TypeFirst, function: TypeFirst, parameter: TypeFirst, io: Bare, quirks: &[],
            keywords: &[("var", Let), ("int", Int), ("boolean", Bool), ("void", Void), ("output", Write), ("input", Read)],
        },
        Edition {
            year: "2025", variable: TypeFirst, function: TypeFirst, parameter: TypeFirst, io: Bare, quirks: &[],
            keywords: &[("let", Let), ("int", Int), ("float", Float), ("boolean", Bool), ("void", Void),
                     ("write", Write), ("read", Read)],
        },
        Edition {
            year: "2026", variable: NameFirst, function: NameFirst, parameter: NameFirst, io: Bare, quirks: &[],
            keywords: &[("let", Let), ("int", Int), ("float", Float), ("boolean", Bool), ("void", Void),
                     ("echo", Write), ("prompt", Read)],
        },
    ]
};
