//! How far a move goes, and moving forwards.

use std::io::{self, ErrorKind};

use super::{Debuggee, Event, EventKind, Outcome, State, Stop};
use crate::code::Action;
use crate::error::Error;
use crate::runtime::Trap;
use crate::step::Progress;

/// The most instructions in a slice. They are few, because each may write to a slow terminal.
const SLICE: usize = 4096;

/// How far a move goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Deserialize), serde(rename_all = "camelCase"))]
pub enum Motion {
    /// To a breakpoint.
    Continue,
    /// One line, into any call.
    Step,
    /// One line, over any call.
    Next,
    /// One instruction.
    Instruction,
    /// Out of the call.
    Finish,
}

/// Which way a move goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Deserialize), serde(rename_all = "camelCase"))]
pub enum Direction {
    /// Towards the end of the run.
    Forward,
    /// Towards its start.
    Backward,
}

/// What is left of a move.
pub(super) struct Goal {
    pub(super) motion: Motion,
    remaining: usize,
    /// The depth of the call that the motion is relative to.
    pub(super) depth: usize,
}

impl Goal {
    pub(super) fn new(motion: Motion, count: usize, depth: usize) -> Self {
        Self { motion, remaining: count.max(1), depth }
    }

    /// Counts a place where one motion ends, and says why the whole move ends there, if it does.
    #[inline]
    pub(super) fn count(&mut self, has_arrived: bool, events: &[Event], depth: usize) -> Option<Stop> {
        if !has_arrived && events.is_empty() {
            return None;
        }
        (self.remaining, self.depth) = (self.remaining - 1, depth);
        // `continue 3` passes two stops, but none that the user must hear of.
        let may_pass = |event: &Event| {
            self.motion == Motion::Continue
                && matches!(event.kind, EventKind::Reached | EventKind::Changed { .. })
        };
        let is_over = self.remaining == 0 || !events.iter().all(may_pass);
        is_over.then_some(if has_arrived { Stop::Arrived(self.motion) } else { Stop::Triggered })
    }
}

impl Debuggee<'_> {
    pub(super) fn advance(&mut self, goal: &mut Goal) -> io::Result<Outcome> {
        for _ in 0..SLICE {
            let from = self.machine().address();
            match self.timeline.step() {
                Ok(Progress::Running) => {}
                Ok(Progress::Halted) => {
                    self.state = State::Halted;
                    return Ok(Outcome::Stopped(Stop::Halted, Vec::new()));
                }
                Err(trap) => return self.trapped(trap),
            }
            let depth = self.machine().depth();
            let has_arrived = match goal.motion {
                Motion::Continue => false,
                Motion::Instruction => true,
                Motion::Finish => depth < goal.depth,
                Motion::Step => depth != goal.depth || self.enters_line(),
                Motion::Next => depth < goal.depth || depth == goal.depth && self.enters_line(),
            };
            if !has_arrived && !self.breakpoints.may_trigger_after(from, self.machine()) {
                continue;
            }
            let (mut events, strings) = (self.breakpoints_here(), self.timeline.recorder.strings());
            self.breakpoints.add_changes(self.timeline.machine(), strings, from, &mut events);
            if let Some(stop) = goal.count(has_arrived, &events, depth) {
                let has_result = self.code.function(self.code.function_at(from)).result.is_some();
                let stop = match (stop, self.machine().stack(0).last()) {
                    (Stop::Arrived(Motion::Finish), Some(&value)) if has_result => Stop::Returned(value),
                    (stop, _) => stop,
                };
                return Ok(Outcome::Stopped(stop, events));
            }
        }
        Ok(Outcome::Running)
    }

    fn trapped(&mut self, trap: Trap) -> io::Result<Outcome> {
        let error = Error::new(self.machine().failure(trap), self.code, self.limits.calls, None);
        match (error, self.code.action(self.machine().address())) {
            (Error::Input(error), Action::Read(ty)) if error.kind() == ErrorKind::WouldBlock => {
                Ok(Outcome::NeedsInput(ty))
            }
            (Error::Input(error) | Error::Output(error), _) => Err(error),
            (error, _) => {
                self.state = State::Failed;
                Ok(Outcome::Stopped(Stop::Failed(error), Vec::new()))
            }
        }
    }
}
