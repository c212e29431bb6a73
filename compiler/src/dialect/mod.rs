//! The languages that the compiler reads, and what differs between them.

pub(crate) mod editions;

use std::fmt;
use std::str::FromStr;

use asm_spec::Type;

use self::editions::{COMMON_WORDS, EDITIONS, Edition, MYJS_YEAR, Quirk, TINY_WORDS, WHILE_WORDS};
use crate::lexer::kind::TokenKind;

/// A language that the compiler reads. The default is MyJS, the 2025 edition.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Dialect(pub(crate) Language);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Language {
    /// An index into `EDITIONS`.
    Edition(usize),
    Tiny,
    While,
}

impl Dialect {
    /// Every dialect: the editions, oldest first, then Tiny and While.
    pub fn all() -> impl Iterator<Item = Dialect> {
        Dialect::editions().chain([Dialect(Language::Tiny), Dialect(Language::While)])
    }

    pub(crate) fn editions() -> impl DoubleEndedIterator<Item = Dialect> {
        (0..EDITIONS.len()).map(|index| Dialect(Language::Edition(index)))
    }

    pub(crate) fn edition(self) -> Option<&'static Edition> {
        match self.0 {
            Language::Edition(index) => Some(&EDITIONS[index]),
            Language::Tiny | Language::While => None,
        }
    }

    pub(crate) fn has(self, quirk: Quirk) -> bool {
        self.edition().is_some_and(|edition| edition.quirks.contains(&quirk))
    }

    /// The reserved words.
    pub(crate) fn words(self) -> impl Iterator<Item = (&'static str, TokenKind)> {
        let (common, own) = match self.0 {
            Language::Edition(index) => (COMMON_WORDS, EDITIONS[index].words),
            Language::Tiny => (&[][..], TINY_WORDS),
            Language::While => (&[][..], WHILE_WORDS),
        };
        common.iter().chain(own).copied()
    }

    pub(crate) fn has_word_for(self, kind: TokenKind) -> bool {
        self.words().any(|(_, known)| known == kind)
    }

    pub(crate) fn spelling(self, kind: TokenKind) -> &'static str {
        self.words().find(|&(_, known)| known == kind).map_or(kind.usual_spelling(), |(word, _)| word)
    }

    pub(crate) fn type_name(self, ty: Type) -> &'static str {
        self.spelling(type_keyword(ty))
    }

    pub(crate) fn has_type(self, ty: Type) -> bool {
        // While has no words for its types.
        self.has_word_for(type_keyword(ty))
            || self.0 == Language::While && matches!(ty, Type::Int | Type::Bool)
    }

    /// MyJS, or else the newest edition, that reserves `word`, and what it means there, if `here` has another word for that.
    pub(crate) fn latest_with_word(word: &str, here: Dialect) -> Option<(Dialect, TokenKind)> {
        std::iter::once(Dialect::default()).chain(Dialect::editions().rev()).find_map(|edition| {
            let (_, kind) = edition.words().find(|&(known, _)| known == word)?;
            (here.edition().is_some() && here.has_word_for(kind)).then_some((edition, kind))
        })
    }

    /// What messages call the language.
    pub(crate) fn language_name(self) -> &'static str {
        match self.0 {
            Language::Edition(_) => "MyJS",
            Language::Tiny => "Tiny",
            Language::While => "While",
        }
    }

    /// The same, with the year: "the 2023 edition".
    pub(crate) fn title(self) -> String {
        self.edition()
            .map_or(self.language_name().to_owned(), |edition| format!("the {} edition", edition.year))
    }
}

fn type_keyword(ty: Type) -> TokenKind {
    match ty {
        Type::Int => TokenKind::Int,
        Type::Float => TokenKind::Float,
        Type::Bool => TokenKind::Bool,
        Type::String => TokenKind::Str,
    }
}

impl Default for Dialect {
    fn default() -> Self {
        Dialect(Language::Edition(EDITIONS.iter().take_while(|edition| edition.year != MYJS_YEAR).count()))
    }
}

/// A name that is no dialect's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("there is no such dialect")]
#[non_exhaustive]
pub struct UnknownDialect;

/// Takes `myjs`, a year from `2018` on, `tiny` or `while`.
impl FromStr for Dialect {
    type Err = UnknownDialect;

    fn from_str(name: &str) -> Result<Self, UnknownDialect> {
        let name = if name == "myjs" { MYJS_YEAR } else { name };
        Dialect::all().find(|dialect| dialect.to_string() == name).ok_or(UnknownDialect)
    }
}

/// The name that `--dialect` takes.
impl fmt::Display for Dialect {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(match self.0 {
            Language::Edition(index) => EDITIONS[index].year,
            Language::Tiny => "tiny",
            Language::While => "while",
        })
    }
}
