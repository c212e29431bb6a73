//! What a caller may choose about a run.

use crate::runtime::StackUse;
use crate::step::Limits;

/// A way to run a program. All give the same output and the same errors.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Engine {
    /// The interpreter, and native code for whatever turns out to be hot
    #[default]
    Auto,
    /// The stack machine, one instruction at a time
    Step,
    /// Stack code translated to register code
    Interpreter,
    /// Native code for each function when it is first called. The interpreter serves where that cannot be had
    Native,
}

/// How to run a program. Start from the default, and set fields.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// What runs it.
    pub engine: Engine,
    /// How deep calls may nest. The default is 100,000.
    pub max_depth: u64,
    /// How many instructions may run before that is a run-time error. The default is no limit.
    pub max_steps: Option<u64>,
    /// How many bytes may be written. A write that needs more is cut there, and is a run-time error. The default is no limit.
    pub max_output: Option<u64>,
    /// Whether an int that would wrap is a run-time error. The default is no.
    pub trap_overflow: bool,
    /// Whether output is passed on at the end of every line, as suits a terminal. The default is no.
    pub flush_lines: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            engine: Engine::default(),
            max_depth: 100_000,
            max_steps: None,
            max_output: None,
            trap_overflow: false,
            flush_lines: false,
        }
    }
}

impl Options {
    pub(crate) fn limits(&self) -> Limits {
        Limits {
            calls: StackUse::limit(self.max_depth),
            steps: self.max_steps.unwrap_or(u64::MAX),
            traps_overflow: self.trap_overflow,
        }
    }
}
