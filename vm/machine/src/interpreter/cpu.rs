//! The state that handlers pass on in the processor's registers, and how they pass it.

use super::frame::Frame;
use super::ip::Ip;
use super::machine::{Machine, Outcome};
use crate::lowering::Budget;

/// Takes the fields of a [`Cpu`] one by one, so that each stays in a register.
pub(super) type Handler =
    for<'a, 'io> unsafe fn(Ip, Frame, i32, f32, Budget, *mut Machine<'a, 'io>) -> Outcome;

#[derive(Clone, Copy)]
pub(super) struct Cpu<'a, 'io> {
    pub(super) ip: Ip,
    pub(super) frame: Frame,
    /// The accumulators. Each holds a copy of the latest result of its kind, so the next instruction need not load it.
    /// Bools and strings count as ints.
    pub(super) int: i32,
    pub(super) float: f32,
    pub(super) budget: Budget,
    pub(super) machine: *mut Machine<'a, 'io>,
}

/// What one kind of instruction does. `N` is how it continues with the next instruction.
pub(super) trait Operation {
    /// # Safety
    ///
    /// `cpu.ip` is an instruction that was encoded for this operation, and the rest of `cpu` is the state before it.
    unsafe fn run<N: Next>(cpu: Cpu<'_, '_>) -> Outcome;
}

pub(super) trait Next {
    /// # Safety
    ///
    /// `cpu` is the state before the instruction at `cpu.ip`.
    unsafe fn next(cpu: Cpu<'_, '_>) -> Outcome;
}

/// Continues by jumping to the next instruction's handler.
pub(super) struct Dispatch;

impl Next for Dispatch {
    #[inline(always)]
    unsafe fn next(cpu: Cpu<'_, '_>) -> Outcome {
        // SAFETY: The caller's promise is the one that both need.
        unsafe {
            #[cfg(tail_calls)]
            return cpu.call_handler();
            #[cfg(not(tail_calls))]
            return cpu.save();
        }
    }
}

/// Continues with an operation that is known to be next, with no jump. This is how a superinstruction is made.
impl<O: Operation> Next for O {
    #[inline(always)]
    unsafe fn next(cpu: Cpu<'_, '_>) -> Outcome {
        // SAFETY: A fused handler is given only to an instruction that is followed by one for `O`.
        unsafe { O::run::<Dispatch>(cpu) }
    }
}

/// The [`Handler`] for an operation.
///
/// # Safety
///
/// As for [`Operation::run`].
pub(super) unsafe fn handler<O: Operation, N: Next>(
    ip: Ip,
    frame: Frame,
    int: i32,
    float: f32,
    budget: Budget,
    machine: *mut Machine<'_, '_>,
) -> Outcome {
    // SAFETY: The caller's promise is the same.
    unsafe { O::run::<N>(Cpu { ip, frame, int, float, budget, machine }) }
}

impl Cpu<'_, '_> {
    /// Runs until the function returns or the program stops.
    ///
    /// # Safety
    ///
    /// As for [`Next::next`].
    pub(super) unsafe fn execute(self) -> Outcome {
        // SAFETY: Each handler leaves the state before the instruction that comes next.
        unsafe {
            #[cfg(tail_calls)]
            return self.call_handler();
            #[cfg(not(tail_calls))]
            {
                let mut outcome = self.save();
                while let Some((ip, frame, int, float, budget)) = (*self.machine).saved_cpu.take() {
                    outcome = Cpu { ip, frame, int, float, budget, ..self }.call_handler();
                }
                outcome
            }
        }
    }

    #[inline(always)]
    unsafe fn call_handler(self) -> Outcome {
        // SAFETY: Every instruction starts with the handler that it was encoded for.
        unsafe {
            self.ip.handler::<Handler>()(self.ip, self.frame, self.int, self.float, self.budget, self.machine)
        }
    }

    #[cfg(not(tail_calls))]
    unsafe fn save(self) -> Outcome {
        // SAFETY: The machine outlives the run, and nothing else borrows it between instructions.
        unsafe { (*self.machine).saved_cpu = Some((self.ip, self.frame, self.int, self.float, self.budget)) };
        Outcome::Continue
    }

    /// Returns the operands of the current instruction, and moves to the next instruction.
    #[inline(always)]
    pub(super) unsafe fn fetch<'routine, Layout>(&mut self) -> &'routine Layout {
        // SAFETY: The caller names the layout that the instruction was encoded with.
        unsafe {
            let operands = self.ip.operands();
            self.ip = self.ip.next::<Layout>();
            operands
        }
    }
}
