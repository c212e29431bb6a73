//! How a run fails: the machine records the trap, and the backtrace grows as the frames are unwound.

use super::frame::Frame;
use super::layouts::Call;
use super::machine::{Machine, Outcome};
use crate::code::{Action, Value};
use crate::lowering::sites::Site;
use crate::messages::Problem;
use crate::runtime::{Failure, Trap, arithmetic};

impl Machine<'_, '_> {
    pub(crate) fn fail(&mut self, trap: impl Into<Trap>, site: Site) {
        self.failure = Some(Failure { trap: trap.into(), backtrace: Vec::new() });
        self.add_to_backtrace(site);
    }

    pub(crate) fn add_to_backtrace(&mut self, site: Site) {
        if let Some(failure) = &mut self.failure {
            failure.backtrace.extend(self.lowering.sites.backtrace(site));
        }
    }

    /// The straight run that ends at `last` has made `steps_left` negative.
    #[cold]
    #[inline(never)]
    pub(crate) fn run_out_of_steps(&mut self, last: Site) {
        let limit = self.lowering.checks.max_steps.expect("only a run with a limit counts its steps");
        let site = self.lowering.sites.first_unpaid(last, self.steps_left.unsigned_abs() as u32);
        self.fail(Problem::OutOfSteps { limit }, site);
    }

    /// The instruction at `site` overflows with these operands.
    #[cold]
    #[inline(never)]
    pub(crate) fn overflow(&mut self, left: i16, right: i16, site: Site) {
        let checked = match self.lowering.program.code().action(self.lowering.sites.address(site)) {
            Action::Arithmetic(operator) => {
                arithmetic::check_overflow(operator, Value::Int(left), Value::Int(right))
            }
            _ => arithmetic::check_negation(Value::Int(right)),
        };
        self.fail(checked.expect_err("the engine has found the same overflow"), site);
    }

    /// # Safety
    ///
    /// As for [`unwind`](Self::unwind).
    #[cold]
    #[inline(never)]
    pub(super) unsafe fn divided_by_zero(&mut self, site: Site, frame: Frame) -> Outcome {
        self.fail(Problem::DivisionByZero, site);
        // SAFETY: The caller's promise is the same.
        unsafe { self.unwind(frame) }
    }

    /// # Safety
    ///
    /// As for [`unwind`](Self::unwind).
    #[cold]
    #[inline(never)]
    pub(super) unsafe fn call_stack_full(&mut self, site: Site, frame: Frame) -> Outcome {
        self.fail(Problem::CallStackFull, site);
        // SAFETY: The caller's promise is the same.
        unsafe { self.unwind(frame) }
    }

    /// Adds the calls that led to `frame` to the backtrace, back to where the interpreter was entered.
    ///
    /// # Safety
    ///
    /// `frame` is an active frame.
    #[cold]
    #[inline(never)]
    pub(super) unsafe fn unwind(&mut self, mut frame: Frame) -> Outcome {
        loop {
            // SAFETY: An active frame's link names its call and its caller's frame, which is active too.
            let (link, site) = unsafe { (frame.link(), frame.link().call.operands::<Call>().site) };
            if link.caller == frame {
                return Outcome::Stopped;
            }
            self.add_to_backtrace(site);
            frame = link.caller;
        }
    }
}
