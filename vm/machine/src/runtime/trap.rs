//! How an engine reports that a run cannot continue.

use std::io;

use crate::code::Address;
use crate::messages::Problem;

/// Why an instruction could not be done.
#[derive(Debug)]
pub(crate) enum Trap {
    Program(Problem),
    Input(io::Error),
    Output(io::Error),
}

impl From<Problem> for Trap {
    fn from(problem: Problem) -> Self {
        Trap::Program(problem)
    }
}

/// A trap, and where it happened.
#[derive(Debug)]
pub(crate) struct Failure {
    pub(crate) trap: Trap,
    /// The failing instruction, then each active call from the innermost to the outermost.
    pub(crate) backtrace: Vec<Address>,
}
