//! The MyJS stack machine: the assembler, the verifier, the engines and the debugger.
//!
//! This crate is internal to `myvm`. It promises nothing, and its interface may change in any release.
//!
//! The exception is the seven types that `myvm` exports again. A `pub` method on one of those is promised for ever, so
//! whatever else the command needs from them is a free function here.

mod assembler;
mod assembly_error;
mod code;
mod debugger;
mod error;
#[cfg(feature = "json")]
mod formats;
mod input_queue;
mod instruments;
mod interpreter;
mod locations;
mod lowering;
mod messages;
#[cfg(feature = "native")]
mod native;
mod options;
mod pausable;
mod program;
mod refusal;
mod report;
mod run;
mod runtime;
mod stack_types;
mod step;
mod verifier;

// Promised by `myvm`.
pub use error::{Cause, Error, RuntimeError};
pub use options::{Engine, Options};
pub use program::Program;
pub use refusal::Refusal;

// Not promised.
#[cfg(feature = "json")]
pub use formats::{format_error, format_failure, format_refusal};
#[rustfmt::skip]
pub use {
    debugger::{Awaiting, Cell, Debugger, Direction, Frame, Motion, Picture, ProgramInput, Reply, Rows, State},
    error::render_error,
    instruments::{Instruments, run_instrumented},
    messages::Piped,
    pausable::{PausableRun, Status},
    program::too_large,
    refusal::render_refusal,
    report::{EngineReport, Listings},
    run::run_reporting,
    runtime::{PendingOutput, StartFlusher, Streams},
};
