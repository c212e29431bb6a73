//! The `interpreter` engine: register code, encoded as threaded code.
//!
//! Every instruction starts with the address of its handler, and every handler ends by jumping to the next one's.
//!
//! # Safety
//!
//! Handlers read instructions and registers through raw pointers, unchecked. Three facts make that sound:
//!
//! 1. [`encode`] is the only maker of instructions. It gives each the layout that its handler reads, only register
//!    offsets inside the frame, and only jump targets inside the routine, which ends in an instruction that leaves.
//! 2. The [`Registers`](registers::Registers) have room for every frame that the limits on calls allow, and never move.
//! 3. Routines are freed only with the machine.
#![expect(unsafe_code, reason = "checked dispatch costs more than the instructions themselves")]

mod cpu;
mod encode;
mod handlers;
mod layouts;
pub(crate) mod machine;
pub(crate) mod registers;
mod routine;
mod select;
#[cfg(test)]
mod tail_call_tests;
pub(crate) mod tiering;

use self::machine::Machine;
use self::tiering::JitCompiler;
use crate::program::Program;
use crate::report::EngineReport;
use crate::runtime::{Failure, Runtime, StackUse};

/// `None` if nothing was run, because the register code or its frames would take too much memory.
pub(crate) fn run(
    program: &Program,
    runtime: &mut Runtime<'_>,
    limit: StackUse,
    compiler: Option<Box<dyn JitCompiler>>,
    report: &mut EngineReport,
) -> Option<Result<(), Failure>> {
    Machine::new(program, runtime, limit, compiler, report).map(Machine::run)
}
