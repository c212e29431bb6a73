//! The four ways to parse that the course teaches.

use std::fmt;

/// A way to parse.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Method {
    /// Top-down
    Ll1,
    /// Bottom-up, reducing on FOLLOW
    Slr1,
    /// Bottom-up, with merged lookaheads
    Lalr1,
    /// Bottom-up, canonical
    Lr1,
}

impl Method {
    /// The LR methods come weakest first.
    pub const ALL: [Method; 4] = [Method::Ll1, Method::Slr1, Method::Lalr1, Method::Lr1];

    /// What flags and settings call it.
    pub const fn name(self) -> &'static str {
        ["ll1", "slr1", "lalr1", "lr1"][self as usize]
    }

    /// The method with that [`name`](Self::name).
    pub fn named(name: &str) -> Option<Method> {
        Self::ALL.into_iter().find(|method| method.name() == name)
    }
}

impl fmt::Display for Method {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(["LL(1)", "SLR(1)", "LALR(1)", "LR(1)"][*self as usize])
    }
}
