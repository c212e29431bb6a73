//! The languages that the compiler reads, and what differs between them.

pub mod editions;

use std::fmt;

use asm_spec::Type;

use self::editions::{COMMON_KEYWORDS, EDITIONS, Edition, MYJS_YEAR, Quirk, TINY_KEYWORDS, WHILE_KEYWORDS};
use crate::token::TokenKind;

/// A language that the compiler reads. The default is MyJS, the 2025 edition.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Dialect(pub Family);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    /// An index into `EDITIONS`.
    Edition(usize),
    Tiny,
    While,
}

impl Dialect {
    /// Every dialect: the editions, oldest first, then Tiny and While.
    pub fn all() -> impl Iterator<Item = Dialect> {
        Dialect::editions().chain([Dialect(Family::Tiny), Dialect(Family::While)])
    }

    /// Takes `myjs`, a year from `2018` on, `tiny` or `while`.
    pub fn named(name: &str) -> Option<Dialect> {
        let name = if name == "myjs" { MYJS_YEAR } else { name };
        Dialect::all().find(|dialect| dialect.to_string() == name)
    }

    pub fn editions() -> impl DoubleEndedIterator<Item = Dialect> {
        (0..EDITIONS.len()).map(|index| Dialect(Family::Edition(index)))
    }

    pub fn edition(self) -> Option<&'static Edition> {
        match self.0 {
            Family::Edition(index) => Some(&EDITIONS[index]),
            Family::Tiny | Family::While => None,
        }
    }

    pub fn has(self, quirk: Quirk) -> bool {
        self.edition().is_some_and(|edition| edition.quirks.contains(&quirk))
    }

    pub fn keywords(self) -> impl Iterator<Item = (&'static str, TokenKind)> {
        let (common, own) = match self.0 {
            Family::Edition(index) => (COMMON_KEYWORDS, EDITIONS[index].keywords),
            Family::Tiny => (&[][..], TINY_KEYWORDS),
            Family::While => (&[][..], WHILE_KEYWORDS),
        };
        common.iter().chain(own).copied()
    }

    pub fn has_keyword_for(self, kind: TokenKind) -> bool {
        self.keywords().any(|(_, known)| known == kind)
    }

    pub fn spelling(self, kind: TokenKind) -> &'static str {
        self.keywords().find(|&(_, known)| known == kind).map_or(kind.usual_spelling(), |(word, _)| word)
    }

    pub fn type_name(self, ty: Type) -> &'static str {
        self.spelling(type_keyword(ty))
    }

    /// The names of those of `types` that the dialect has.
    pub fn type_names(self, types: &[Type]) -> Vec<&'static str> {
        types.iter().filter(|&&ty| self.has_type(ty)).map(|&ty| self.type_name(ty)).collect()
    }

    fn has_type(self, ty: Type) -> bool {
        // While has no keywords for its types.
        self.has_keyword_for(type_keyword(ty))
            || self.0 == Family::While && matches!(ty, Type::Int | Type::Bool)
    }

    /// MyJS, or else all the editions, that reserve `word`, and what it means there, if `here` has another keyword for that.
    pub fn with_keyword(word: &str, here: Dialect) -> Option<(Vec<Dialect>, TokenKind)> {
        let meaning =
            |edition: Dialect| edition.keywords().find(|&(known, _)| known == word).map(|(_, kind)| kind);
        let kind = Dialect::editions().find_map(meaning)?;
        let editions = match meaning(Dialect::default()) {
            Some(_) => vec![Dialect::default()],
            None => Dialect::editions().filter(|&edition| meaning(edition).is_some()).collect(),
        };
        (here.edition().is_some() && here.has_keyword_for(kind)).then_some((editions, kind))
    }

    /// The language's proper name, which is never translated.
    pub fn language_name(self) -> &'static str {
        match self.0 {
            Family::Edition(_) => "MyJS",
            Family::Tiny => "Tiny",
            Family::While => "While",
        }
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
        Dialect(Family::Edition(EDITIONS.iter().take_while(|edition| edition.year != MYJS_YEAR).count()))
    }
}

/// The name that `--dialect` takes.
impl fmt::Display for Dialect {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(match self.0 {
            Family::Edition(index) => EDITIONS[index].year,
            Family::Tiny => "tiny",
            Family::While => "while",
        })
    }
}
