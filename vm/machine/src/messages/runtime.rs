//! What is said about a run: its errors and its profile.

use std::fmt;
use std::sync::Arc;

use asm_spec::Type;
use myjs_diagnostics::{IoReason, Quoted, printable};

/// What a program did wrong: the headline of a run-time error.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Problem {
    DivisionByZero,
    Overflow {
        left: i16,
        operator: char,
        right: i16,
        exact: i32,
    },
    NegationOverflow,
    OutOfSteps {
        limit: u64,
    },
    TooMuchOutput {
        limit: u64,
    },
    CallsTooDeep {
        limit: u64,
    },
    /// An engine reports this for both limits on calls. `Error::new` tells them apart by the length of the backtrace.
    CallStackFull,
    EndOfInput {
        wanted: Type,
    },
    NotAnInt {
        word: Quoted,
    },
    NotAFloat {
        word: Quoted,
    },
    IntOutOfRange {
        word: Quoted,
    },
    FloatOutOfRange {
        word: Quoted,
    },
    LineTooLong {
        line: Quoted,
    },
}

/// A line under a run-time error, or a failure of the streams.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum RunMessage {
    /// A line of a backtrace. `times` counts equal calls in a row.
    InCall {
        function: String,
        location: Location,
        times: usize,
    },
    MoreCalls {
        count: usize,
    },
    #[cfg_attr(not(feature = "json"), allow(dead_code, reason = "only the command says it"))]
    TryExplain {
        code: &'static str,
    },
    InputWasUsed {
        by: Piped,
    },
    HowToGiveInput {
        piped: Piped,
    },
    CannotRead {
        reason: IoReason,
    },
    CannotWrite {
        reason: IoReason,
    },
}

/// A heading of `--profile`. The columns of figures are 12, 6 and 10 characters wide.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum ProfileMessage {
    Total { instructions: u64 },
    FunctionColumns,
    LineColumns,
}

/// Something that came from standard input, and so left nothing there for the program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Piped {
    /// As in `myjsc prog.js | myvm`.
    Assembly,
    /// As in `myjsc --run -`.
    Source,
}

/// A line of a file. It is displayed as `file:line`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Location {
    pub(crate) file: Arc<str>,
    pub(crate) line: usize,
}

impl fmt::Display for Location {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(&format!("{}:{}", printable(&self.file), self.line))
    }
}
