//! The `interpreter` engine: register code, encoded as threaded code.
//!
//! Every instruction starts with the address of its handler, and every handler ends by jumping to the next one's.
//!
//! Each file imports only those above it:
//!
//! | file | holds |
//! | --- | --- |
//! | [`ip`], [`frame`] | the two raw pointers: to an instruction, and to a frame of registers |
//! | [`frame_layout`] | where a function's registers are in its frame |
//! | [`tiering`] | the interface to a JIT compiler |
//! | [`layouts`], [`routine`] | the operands of each instruction, and the memory of one function's instructions |
//! | [`machine`], [`cpu`] | the state of a run: in memory, and in the processor's registers |
//! | [`failures`] | errors and their backtraces |
//! | [`handlers`] | what each instruction does |
//! | [`kind`], [`select`] | which handler an instruction gets, and which pairs become superinstructions |
//! | [`builder`], [`encode`] | register code to instructions |
//! | [`linker`] | encodes a function at its first call |
//!
//! # Safety
//!
//! Handlers use [`Ip`](ip::Ip) and [`Frame`](frame::Frame) with no checks. Three facts make that sound:
//!
//! 1. [`encode`] makes every instruction of a function. It gives each the layout that its handler reads. Its register
//!    offsets are inside the frame, its jump targets are inside the routine, and every block ends in a terminator.
//! 2. The [`Registers`](frame::Registers) have room for every frame that the limits on calls allow, and never move.
//! 3. Routines are freed only with the machine.
#![expect(unsafe_code, reason = "checked dispatch costs more than the instructions themselves")]

mod builder;
mod cpu;
mod encode;
mod failures;
pub(crate) mod frame;
mod frame_layout;
mod handlers;
mod ip;
mod kind;
mod layouts;
pub(crate) mod linker;
pub(crate) mod machine;
mod routine;
mod select;
#[cfg(test)]
mod tail_call_tests;
pub(crate) mod tiering;

use self::machine::Machine;
use self::tiering::JitCompiler;
use crate::lowering::Checks;
use crate::program::Program;
use crate::report::EngineReport;
use crate::runtime::{Failure, Runtime, StackUse};

/// `None` if nothing was run, because the register code or its frames would take too much memory.
pub(crate) fn run(
    program: &Program,
    runtime: &mut Runtime<'_>,
    limit: StackUse,
    checks: Checks,
    compiler: Option<Box<dyn JitCompiler>>,
    report: &mut EngineReport,
) -> Option<Result<(), Failure>> {
    let mut machine = Machine::new(program, runtime, limit, checks, compiler, report, linker::stubs())?;
    machine.report.interpreter_ran = true;
    let (frame, budget) = (machine.globals(), machine.lowering.full_budget());
    // SAFETY: The main block takes no arguments, and its frame starts at the globals.
    unsafe { linker::call(&raw mut machine, program.code().main(), frame, budget) };
    Some(machine.failure.map_or(Ok(()), Err))
}
