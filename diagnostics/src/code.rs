//! The kinds of diagnostic.

/// Names one kind of diagnostic, in every language and in every release.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Code {
    /// Such as `E0301`.
    pub id: &'static str,
    /// How much it matters.
    pub severity: Severity,
    /// What finds it.
    pub phase: Phase,
}

/// How much a diagnostic matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Severity {
    /// The input is refused.
    Error,
    /// The input is accepted, but probably does not mean what its author thinks.
    Warning,
    /// Something to know about the other diagnostics.
    Note,
}

/// The part of either program that found a mistake.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phase {
    /// Reading a file, and the lexer.
    Lexical,
    /// The parser.
    Syntax,
    /// The checker.
    Semantic,
    /// The assembler and the verifier.
    Assembly,
    /// The machine, while the program runs.
    Runtime,
}

impl Severity {
    /// What the formats for tools call it, in any language.
    pub fn key(self) -> &'static str {
        match self {
            Severity::Error => "error",
            Severity::Warning => "warning",
            Severity::Note => "note",
        }
    }
}

impl Phase {
    /// What the formats for tools call it, in any language.
    pub fn key(self) -> &'static str {
        match self {
            Phase::Lexical => "lexical",
            Phase::Syntax => "syntax",
            Phase::Semantic => "semantic",
            Phase::Assembly => "assembly",
            Phase::Runtime => "runtime",
        }
    }
}

/// Makes an enum `Code` from a table of phases, ids and names. An id starts with `E`, `W` or `N`, for its severity.
#[macro_export]
macro_rules! codes {
    ($($phase:ident { $($id:literal $name:ident,)+ })+) => {
        /// A kind of diagnostic.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[allow(missing_docs, reason = "each has a page for `--explain`")]
        pub enum Code {
            $($($name,)+)+
        }

        impl Code {
            /// Every one.
            pub const ALL: &[Code] = &[$($(Code::$name,)+)+];
        }

        impl From<Code> for $crate::Code {
            fn from(code: Code) -> Self {
                let (id, phase) = match code {
                    $($(Code::$name => ($id, $crate::Phase::$phase),)+)+
                };
                let severity = match id.as_bytes()[0] {
                    b'E' => $crate::Severity::Error,
                    b'W' => $crate::Severity::Warning,
                    _ => $crate::Severity::Note,
                };
                Self { id, severity, phase }
            }
        }
    };
}
