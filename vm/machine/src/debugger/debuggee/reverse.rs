//! Moving backwards.
//!
//! The machine only runs forwards. So the run is searched an interval at a time, the latest first: the interval is
//! replayed from its checkpoint, and the notes taken on the way are read from their end.

use super::footprint::Footprint;
use super::motion::Goal;
use super::{Debuggee, Event, EventKind, Motion, Outcome, Stop};

/// What decides whether a move stops before an instruction.
struct Moment {
    time: u64,
    depth: usize,
    enters_line: bool,
    /// The breakpoints on the instruction, and the watchpoints that see what it does.
    events: Vec<Event>,
}

impl Debuggee<'_> {
    /// Searches the interval that ends at `searched_from`, and moves that to its start.
    pub(super) fn search_back(&mut self, goal: &mut Goal, searched_from: &mut u64) -> Outcome {
        let Some((start, footprint)) = self.timeline.interval_before(*searched_from) else {
            self.timeline.go_to(0);
            return Outcome::Stopped(Stop::ReachedStart, Vec::new());
        };
        if footprint.is_some_and(|footprint| !self.may_stop_in(footprint, goal)) {
            *searched_from = start;
            return Outcome::Running;
        }
        if *searched_from - start > self.timeline.interval() {
            // Checkpoints were dropped here. Replaying puts them back, one in each slice.
            self.timeline.approach(*searched_from - 1);
            return Outcome::Running;
        }
        for Moment { time, depth, enters_line, mut events } in
            self.replay(start, *searched_from).into_iter().rev()
        {
            let has_arrived = match goal.motion {
                Motion::Continue => false,
                Motion::Instruction => true,
                Motion::Finish => depth < goal.depth,
                Motion::Step => enters_line,
                Motion::Next => {
                    // Once back in a caller, its earlier calls are passed over too.
                    goal.depth = goal.depth.min(depth);
                    depth == goal.depth && enters_line
                }
            };
            if let Some(stop) = goal.count(has_arrived, &events, depth) {
                self.timeline.go_to(time);
                events.iter_mut().for_each(reverse);
                return Outcome::Stopped(stop, events);
            }
        }
        *searched_from = start;
        Outcome::Running
    }

    fn may_stop_in(&self, footprint: &Footprint, goal: &Goal) -> bool {
        let may_arrive = match goal.motion {
            Motion::Continue => false,
            Motion::Instruction | Motion::Step => true,
            Motion::Finish => footprint.lowest_depth < goal.depth,
            Motion::Next => footprint.lowest_depth <= goal.depth,
        };
        may_arrive || self.breakpoints.may_trigger_in(footprint)
    }

    fn replay(&mut self, start: u64, end: u64) -> Vec<Moment> {
        self.timeline.go_to(start);
        self.breakpoints.arm(self.timeline.machine());
        let moment = |time| {
            let (address, depth) = (self.machine().address(), self.machine().depth());
            let (enters_line, mut events) = (self.enters_line(), self.breakpoints_here());
            self.timeline.replay_step();
            let strings = self.timeline.recorder.strings();
            self.breakpoints.add_changes(self.timeline.machine(), strings, address, &mut events);
            Moment { time, depth, enters_line, events }
        };
        (start..end).map(moment).collect()
    }
}

/// As in gdb, a change that is undone goes from the later value to the earlier one.
fn reverse(event: &mut Event) {
    if let EventKind::Changed { old, new, .. } = &mut event.kind {
        std::mem::swap(old, new);
    }
}
