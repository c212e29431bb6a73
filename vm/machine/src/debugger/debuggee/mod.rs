//! The program under the debugger: its state, its breakpoints, and its moves in both directions.
//!
//! Nothing here knows a command or a message's words. A move is started, and then resumed a slice at a time until it
//! stops, so the caller needs no thread to stay responsive.

mod breakpoints;
mod checkpoints;
mod footprint;
mod lines;
mod motion;
mod recorder;
mod reverse;
#[cfg(test)]
mod tests;
mod timeline;

use std::io;

use asm_spec::Type;

use self::breakpoints::Breakpoints;
pub(super) use self::breakpoints::{Breakpoint, Event, EventKind, Place, Site, Trigger, Watched};
pub(super) use self::checkpoints::Spacing;
use self::lines::LineTable;
use self::motion::Goal;
pub use self::motion::{Direction, Motion};
pub use self::recorder::ProgramInput;
pub(super) use self::recorder::Recorder;
use self::timeline::Timeline;
use crate::code::{Code, Value};
use crate::error::Error;
use crate::messages::CommandError;
use crate::program::Program;
use crate::runtime::Strings;
use crate::step::{Limits, Machine};

/// What a slice of a move came to.
pub(super) enum Outcome {
    /// The move is not over.
    Running,
    /// The move goes on once the program has been given input.
    NeedsInput(Type),
    /// The move is over. The events are those of the breakpoints and watchpoints that had a part in that.
    Stopped(Stop, Vec<Event>),
}

/// Why a move is over.
#[derive(Debug)]
pub(super) enum Stop {
    Arrived(Motion),
    /// A `finish` has arrived, and the function gave this value.
    Returned(Value),
    /// Only the events stopped it.
    Triggered,
    Undone,
    ReachedStart,
    Interrupted,
    Halted,
    Failed(Error),
}

/// Whether the program can go forwards.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "camelCase"))]
pub enum State {
    /// It can.
    Paused,
    /// It has reached `halt`.
    Halted,
    /// The machine is just before the instruction that failed.
    Failed,
}

/// Where a move began.
#[derive(Clone, Copy)]
struct Origin {
    steps: u64,
    state: State,
}

/// A move that is under way.
enum Move {
    /// A `continue` that also heeds a breakpoint on the first instruction.
    Run,
    Forward(Goal),
    /// There is nowhere to stop at or after the time `searched_from`.
    Backward {
        goal: Goal,
        searched_from: u64,
    },
    Undo(Origin),
}

pub(super) struct Debuggee<'a> {
    code: &'a Code,
    limits: Limits,
    lines: LineTable<'a>,
    timeline: Timeline<'a>,
    state: State,
    pub(super) breakpoints: Breakpoints,
    history: Vec<Origin>,
    current_move: Option<Move>,
}

impl<'a> Debuggee<'a> {
    /// Paused before the program's first instruction.
    pub(super) fn new(
        program: &'a Program,
        limits: Limits,
        recorder: Recorder<'a>,
        spacing: Spacing,
    ) -> Self {
        Self {
            code: program.code(),
            limits,
            lines: LineTable::new(program.code()),
            timeline: Timeline::new(Machine::new(program, limits), recorder, spacing),
            state: State::Paused,
            breakpoints: Breakpoints::default(),
            history: Vec::new(),
            current_move: None,
        }
    }

    pub(super) fn machine(&self) -> &Machine<'a> {
        self.timeline.machine()
    }

    pub(super) fn state(&self) -> State {
        self.state
    }

    pub(super) fn has_moved(&self) -> bool {
        !self.history.is_empty()
    }

    pub(super) fn output_bytes(&self) -> u64 {
        self.timeline.recorder.position().output_bytes
    }

    pub(super) fn strings(&self) -> &Strings {
        self.timeline.recorder.strings()
    }

    pub(super) fn recorder(&mut self) -> &mut Recorder<'a> {
        &mut self.timeline.recorder
    }

    /// Starts to make a motion `count` times. `frame` is the number of the frame that a `finish` leaves.
    pub(super) fn start(
        &mut self,
        direction: Direction,
        motion: Motion,
        count: usize,
        frame: usize,
    ) -> Result<(), CommandError> {
        let (steps, depth) = (self.machine().steps(), self.machine().depth());
        match (direction, self.state) {
            (Direction::Forward, State::Halted) => return Err(CommandError::AlreadyEnded),
            (Direction::Forward, State::Failed) => return Err(CommandError::StoppedAtError),
            (Direction::Forward, _) if motion == Motion::Finish && frame == depth => {
                return Err(CommandError::FinishInMain);
            }
            (Direction::Backward, _) if motion == Motion::Finish && frame == depth => {
                return Err(CommandError::ReverseFinishInMain);
            }
            (Direction::Backward, _) if steps == 0 => return Err(CommandError::AtStart),
            _ => {}
        }
        let goal = Goal::new(motion, count, if motion == Motion::Finish { depth - frame } else { depth });
        self.begin(match direction {
            Direction::Forward => Move::Forward(goal),
            Direction::Backward => Move::Backward { goal, searched_from: steps },
        });
        Ok(())
    }

    /// Starts to return to where the program was before the last `count` moves.
    pub(super) fn start_undo(&mut self, count: usize) -> Result<(), CommandError> {
        let kept = self.history.len().saturating_sub(count);
        let origin = self.history.drain(kept..).next().ok_or(CommandError::NothingToUndo)?;
        (self.current_move, self.state) = (Some(Move::Undo(origin)), State::Paused);
        Ok(())
    }

    /// Starts a new run. Returns the events of the watchpoints that end with the old one.
    pub(super) fn start_again(&mut self) -> Vec<Event> {
        self.timeline.restart();
        self.history.clear();
        self.state = State::Paused;
        self.begin(Move::Run);
        self.breakpoints.remove_ended(self.timeline.machine())
    }

    /// Does a slice of the move. An error is a failure of the program's input or output.
    pub(super) fn resume(&mut self) -> io::Result<Outcome> {
        let Some(mut current) = self.current_move.take() else { return self.interrupt() };
        let outcome = match &mut current {
            Move::Run => {
                current = Move::Forward(Goal::new(Motion::Continue, 1, 0));
                let events = self.breakpoints_here();
                if events.is_empty() { Outcome::Running } else { Outcome::Stopped(Stop::Triggered, events) }
            }
            Move::Forward(goal) => self.advance(goal)?,
            Move::Backward { goal, searched_from } => self.search_back(goal, searched_from),
            Move::Undo(origin) => self.undo(*origin),
        };
        if let Outcome::Stopped(stop, events) = outcome {
            return self.stop(stop, events);
        }
        self.current_move = Some(current);
        Ok(outcome)
    }

    /// Ends the move where it has got to.
    pub(super) fn interrupt(&mut self) -> io::Result<Outcome> {
        if let Some(Move::Backward { searched_from, .. }) = self.current_move.take() {
            self.timeline.go_to(searched_from);
        }
        self.stop(Stop::Interrupted, Vec::new())
    }

    fn begin(&mut self, new_move: Move) {
        self.history.push(Origin { steps: self.machine().steps(), state: self.state });
        self.timeline.mark_origin();
        self.breakpoints.arm(self.timeline.machine());
        (self.current_move, self.state) = (Some(new_move), State::Paused);
    }

    fn undo(&mut self, origin: Origin) -> Outcome {
        self.timeline.approach(origin.steps);
        if self.machine().steps() != origin.steps {
            return Outcome::Running;
        }
        self.state = origin.state;
        Outcome::Stopped(Stop::Undone, Vec::new())
    }

    fn stop(&mut self, stop: Stop, mut events: Vec<Event>) -> io::Result<Outcome> {
        self.timeline.recorder.flush()?;
        // An undo leaves frames without seeing their ends, so the frames that are left decide which watchpoints end.
        events.retain(|event| event.kind != EventKind::Ended);
        events.extend(self.breakpoints.remove_ended(self.timeline.machine()));
        events.sort_by_key(|event| event.number);
        Ok(Outcome::Stopped(stop, events))
    }

    /// Whether the program has just come to a new line.
    #[inline]
    fn enters_line(&self) -> bool {
        self.timeline.previous().is_none_or(|from| self.lines.is_entered(from, self.machine().address()))
    }

    #[inline]
    fn breakpoints_here(&self) -> Vec<Event> {
        self.breakpoints.reached(self.machine(), || self.enters_line())
    }
}
