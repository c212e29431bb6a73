//! The languages that the compiler reads.

use std::fmt;
use std::str::FromStr;

use myjs_diagnostics::{Language, Message as _};
use myjs_pipeline::dialect;
use myjs_pipeline::messages::{General, Message};

/// A language that the compiler reads. The default is MyJS, the 2025 edition.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Dialect(pub(crate) dialect::Dialect);

impl Dialect {
    /// Every dialect: the editions, oldest first, then Tiny and While.
    pub fn all() -> impl Iterator<Item = Dialect> {
        dialect::Dialect::all().map(Dialect)
    }
}

/// Takes `myjs`, a year from `2018` on, `tiny` or `while`.
impl FromStr for Dialect {
    type Err = UnknownDialect;

    fn from_str(name: &str) -> Result<Self, UnknownDialect> {
        dialect::Dialect::named(name).map(Dialect).ok_or(UnknownDialect)
    }
}

/// The name that `--dialect` takes.
impl fmt::Display for Dialect {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(formatter)
    }
}

/// A name that is no dialect's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct UnknownDialect;

impl fmt::Display for UnknownDialect {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&Message::General(General::UnknownDialect).words(Language::English))
    }
}

impl std::error::Error for UnknownDialect {}
