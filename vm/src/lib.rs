//! Assembles, verifies and runs assembly for the MyJS stack machine.
//!
//! ```
//! use myvm::{Options, Program};
//!
//! let assembly = ".version 1 \n .main \n read.int \n dup \n mul.int \n write.int \n halt \n .end";
//! let program = Program::assemble("square.asm", assembly)?;
//! let mut output = Vec::new();
//! program.run(&Options::default(), "12".as_bytes(), &mut output)?;
//! assert_eq!(output, b"144");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod assembler;
mod code;
mod debugger;
mod error;
mod instruments;
mod interpreter;
mod lowering;
#[cfg(feature = "native")]
mod native;
mod places;
mod program;
mod refusal;
mod report;
mod run;
mod runtime;
mod shapes;
mod step;
mod verifier;

pub use error::{Error, RuntimeError};
pub use program::Program;
pub use refusal::Refusal;
pub use run::{Engine, Options};

/// What the `myvm` program needs beyond the interface above. It may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::debugger::Debugger;
    pub use crate::instruments::{Instruments, run_instrumented};
    pub use crate::program::too_large;
    pub use crate::report::{EngineReport, Listings};
    pub use crate::run::run_reporting;
    pub use crate::runtime::{PendingOutput, Piped, StartFlusher, Streams};

    /// The refusal's text, with colour codes.
    pub fn styled_refusal(refusal: &crate::Refusal) -> &str {
        &refusal.styled
    }

    /// The error's text, with colour codes.
    pub fn styled_error(error: &crate::RuntimeError) -> String {
        error.styled()
    }
}
