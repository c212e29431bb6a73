//! Running the program a little, and undoing that.

use std::io;
use std::sync::atomic::Ordering;

use myjs_diagnostics::render::Style;

use super::commands::Motion;
use super::{Answer, Debugger, State};
use crate::code::{Action, Address};
use crate::error::{Error, render_error};
use crate::messages::{CommandError, DebuggerMessage};
use crate::step::{Machine, Progress};

/// Why a motion ended.
enum Pause {
    Arrived,
    /// At a breakpoint or watchpoint, with what to say about it.
    Stopped(Vec<DebuggerMessage>),
    Interrupted,
    Halted,
    Failed(Error),
}

impl Debugger<'_> {
    pub(super) fn make_move(&mut self, motion: Motion, count: usize) -> io::Result<Answer> {
        match self.state {
            State::Halted => return Ok(Err(CommandError::AlreadyEnded)),
            State::Failed => return Ok(Err(CommandError::StoppedAtError)),
            State::Paused if motion == Motion::Finish && self.selected == self.machine.depth() => {
                return Ok(Err(CommandError::FinishInMain));
            }
            State::Paused => {}
        }
        self.history.push(self.machine.steps());
        self.interrupt.store(false, Ordering::Relaxed);
        let finished = self.machine.frame(self.selected).function;
        let mut pause = self.advance(motion);
        for _ in 1..count {
            match (&pause, motion) {
                (Pause::Arrived, _) | (Pause::Stopped(_), Motion::Continue) => pause = self.advance(motion),
                _ => break,
            }
        }
        self.selected = 0;
        self.recorder.runtime.flush()?;
        let returned =
            self.machine.stack(0).last().filter(|_| {
                motion == Motion::Finish && self.locations.code.function(finished).result.is_some()
            });
        Ok(Ok(match pause {
            Pause::Arrived if motion == Motion::Instruction => self.location() + &self.next_instruction(),
            Pause::Arrived => {
                let returned =
                    returned.map(|&value| DebuggerMessage::Returned { value: self.describe(value) });
                returned.map_or(String::new(), |message| self.line(message)) + &self.location()
            }
            Pause::Stopped(why) => self.lines(why) + &self.location(),
            Pause::Interrupted => self.line(DebuggerMessage::Interrupted) + &self.location(),
            Pause::Halted => {
                self.state = State::Halted;
                self.line(DebuggerMessage::Ended)
            }
            Pause::Failed(Error::Input(error) | Error::Output(error)) => return Err(error),
            Pause::Failed(error) => {
                self.state = State::Failed;
                render_error(&error, self.language, Style::Plain)
                    + &self.line(DebuggerMessage::StoppedBeforeError)
                    + &self.next_instruction()
            }
        }))
    }

    /// Runs the program again from its start, up to where it was before the last `count` moves.
    pub(super) fn back(&mut self, count: usize) -> Answer {
        let kept = self.history.len().saturating_sub(count);
        let steps = self.history.drain(kept..).next().ok_or(CommandError::NothingToUndo)?;
        (self.machine, self.state, self.selected) =
            (Machine::new(self.program, self.limits), State::Paused, 0);
        self.recorder.rewind();
        while self.machine.steps() < steps && self.machine.step(&mut self.recorder).is_ok() {}
        Ok(self.location())
    }

    fn advance(&mut self, motion: Motion) -> Pause {
        let depth = self.machine.depth() - if motion == Motion::Finish { self.selected } else { 0 };
        self.breakpoints.start_watching(&self.machine);
        loop {
            let from = self.machine.address();
            match self.machine.step(&mut self.recorder) {
                Ok(Progress::Running) => {}
                Ok(Progress::Halted) => return Pause::Halted,
                Err(trap) => {
                    return Pause::Failed(Error::new(
                        self.machine.failure(trap),
                        self.locations.code,
                        self.limits.calls,
                        None,
                    ));
                }
            }
            let why = self
                .breakpoints
                .check(&self.machine, &self.recorder.runtime.strings, || self.locations.of(from));
            if !why.is_empty() {
                return Pause::Stopped(why);
            }
            let now = self.machine.depth();
            let has_arrived = match motion {
                Motion::Continue => false,
                Motion::Instruction => true,
                Motion::Finish => now < depth,
                Motion::Step => now != depth || self.is_new_line(from),
                Motion::Next => now < depth || now == depth && self.is_new_line(from),
            };
            if has_arrived {
                return Pause::Arrived;
            }
            if self.interrupt.load(Ordering::Relaxed) {
                return Pause::Interrupted;
            }
        }
    }

    /// A jump backwards counts as a new line. Otherwise a loop that is all on one line would be a single step.
    fn is_new_line(&self, from: Address) -> bool {
        let to = self.machine.address();
        self.locations.starts_line(to)
            || self.locations.code.action(from) != Action::Return
                && (to <= from || self.locations.of(to) != self.locations.of(from))
    }
}
