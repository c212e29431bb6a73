//! The run-time helpers: Rust functions that compiled code calls.
//!
//! # Safety
//!
//! Each is called only by code that the machine has entered, with that machine, which nothing borrows meanwhile.

use asm_spec::{Arithmetic, Type};

use super::tail_call_log;
use crate::code::{FunctionId, StringId};
use crate::interpreter::frame::Frame;
use crate::interpreter::linker;
use crate::interpreter::machine::Machine;
use crate::lowering::Budget;
use crate::lowering::sites::Site;
use crate::messages::Problem;
use crate::runtime::arithmetic;

type Host<'a> = *mut Machine<'a, 'a>;

/// What `stop` is called for.
#[derive(Clone, Copy)]
#[repr(u32)]
pub(super) enum Stop {
    DivisionByZero,
    CallStackFull,
    /// Its first detail is the negative number of steps that are left.
    OutOfSteps,
    /// Its details are the operands.
    Overflow,
    /// A call has stopped, and its site belongs in the backtrace.
    InCallee,
}

pub(super) unsafe extern "C" fn stop(machine: Host<'_>, why: Stop, site: u32, first: i32, second: i32) {
    // SAFETY: See the top of the file.
    let machine = unsafe { &mut *machine };
    match why {
        Stop::DivisionByZero => machine.fail(Problem::DivisionByZero, Site(site)),
        Stop::CallStackFull => machine.fail(Problem::CallStackFull, Site(site)),
        Stop::OutOfSteps => {
            machine.steps_left = first.into();
            machine.run_out_of_steps(Site(site));
        }
        Stop::Overflow => machine.overflow(first as i16, second as i16, Site(site)),
        Stop::InCallee => machine.add_to_backtrace(Site(site)),
    }
}

/// Adds the tail calls of a function that has stopped to the backtrace.
pub(super) unsafe extern "C" fn unwind_tail_calls(
    machine: Host<'_>,
    log: *const u32,
    first: Budget,
    current: Budget,
) {
    // SAFETY: See the top of the file. The function passes its log, and its own budgets.
    unsafe {
        let calls = tail_call_log::active_calls(log, &(*machine).lowering.sites, first, current);
        calls.into_iter().rev().for_each(|site| (*machine).add_to_backtrace(site));
    }
}

/// The address of the function that writes a value's bits, and says whether it worked.
pub(super) fn writer(ty: Type) -> *const () {
    unsafe extern "C" fn write<const TYPE: usize>(machine: Host<'_>, bits: u32, site: u32) -> bool {
        // SAFETY: See the top of the file.
        unsafe { (*machine).write::<TYPE>(bits, Site(site)) }
    }
    match ty {
        Type::Int => write::<{ Type::Int as usize }> as _,
        Type::Float => write::<{ Type::Float as usize }> as _,
        Type::Bool => write::<{ Type::Bool as usize }> as _,
        Type::String => write::<{ Type::String as usize }> as _,
    }
}

/// The bits of the value, or -1 after a failure. `ty` is an index into `Type::ALL`.
pub(super) unsafe extern "C" fn read(machine: Host<'_>, ty: u32, site: u32) -> i64 {
    // SAFETY: See the top of the file. The innermost frame ends where the next would start.
    unsafe { (*machine).read(Type::ALL[ty as usize], Site(site), (*machine).next_frame) }
}

/// Keeps a string that only compiled code refers to from being freed.
pub(super) unsafe extern "C" fn pin(machine: Host<'_>, bits: u32) {
    // SAFETY: See the top of the file.
    unsafe { (*machine).pinned.push(StringId(bits)) }
}

pub(super) unsafe extern "C" fn unpin(machine: Host<'_>, count: u32) {
    // SAFETY: See the top of the file.
    let pinned = unsafe { &mut (*machine).pinned };
    pinned.truncate(pinned.len() - count as usize);
}

/// Where the arguments for `interpret` go.
pub(super) unsafe extern "C" fn next_frame(machine: Host<'_>) -> Frame {
    // SAFETY: See the top of the file.
    unsafe { (*machine).next_frame }
}

/// Has the interpreter run a function, and says whether it returned.
pub(super) unsafe extern "C" fn interpret(machine: Host<'_>, function: u32, budget: Budget) -> bool {
    // SAFETY: See the top of the file. The caller has subtracted the cost of the frame and put the arguments in it.
    unsafe { linker::call(machine, FunctionId(function), (*machine).next_frame, budget) }
}

pub(super) extern "C" fn float_remainder(left: f32, right: f32) -> f32 {
    arithmetic::float(Arithmetic::Remainder, left, right)
}
