//! A machine that can be put at any time of its run so far. A time is a count of instructions.
//!
//! With the same input, the machine always does the same. So any time is reached by restoring the last checkpoint before
//! it, and replaying from there.

use super::checkpoints::{Checkpoint, Checkpoints, Spacing};
use super::footprint::Footprint;
use super::recorder::Recorder;
use crate::code::Address;
use crate::runtime::Trap;
use crate::step::{Baseline, Machine, Progress};

pub(super) struct Timeline<'a> {
    machine: Machine<'a>,
    pub(super) recorder: Recorder<'a>,
    /// The instruction that ran last.
    previous: Option<Address>,
    checkpoints: Checkpoints,
    interval: u64,
    /// The time of the checkpoint that the machine has come from, and what it has done since.
    base: u64,
    footprint: Footprint,
    /// Where the last move began, and where the machine was last sent. Checkpoints stay dense near both.
    origin: u64,
    target: u64,
}

impl<'a> Timeline<'a> {
    pub(super) fn new(machine: Machine<'a>, recorder: Recorder<'a>, spacing: Spacing) -> Self {
        let footprint = Footprint::at(&machine);
        let first = Checkpoint {
            machine: machine.snapshot(None),
            streams: recorder.position(),
            previous: None,
            footprint: footprint.clone(),
        };
        Self {
            machine,
            recorder,
            previous: None,
            checkpoints: Checkpoints::new(first, spacing.budget),
            interval: spacing.interval,
            base: 0,
            footprint,
            origin: 0,
            target: 0,
        }
    }

    pub(super) fn machine(&self) -> &Machine<'a> {
        &self.machine
    }

    pub(super) fn previous(&self) -> Option<Address> {
        self.previous
    }

    pub(super) fn interval(&self) -> u64 {
        self.interval
    }

    /// Runs one instruction.
    #[inline(always)]
    pub(super) fn step(&mut self) -> Result<Progress, Trap> {
        let address = self.machine.address();
        let progress = self.machine.step(&mut self.recorder)?;
        if progress == Progress::Running {
            self.previous = Some(address);
            self.footprint.add(&self.machine);
            if self.machine.steps() == self.base + self.interval {
                self.pass_checkpoint();
            }
        }
        Ok(progress)
    }

    /// Runs an instruction that has run before.
    #[inline]
    pub(super) fn replay_step(&mut self) {
        assert!(matches!(self.step(), Ok(Progress::Running)), "a replay does what the run did");
    }

    /// Gets nearer to a time that the run has reached before, by at most one interval's work.
    pub(super) fn approach(&mut self, time: u64) {
        self.target = time;
        let start = self.checkpoints.last_until(time);
        if !(start..=time).contains(&self.machine.steps()) {
            self.restore(start);
        }
        for _ in self.machine.steps()..time.min(self.base + self.interval) {
            self.replay_step();
        }
    }

    pub(super) fn go_to(&mut self, time: u64) {
        while self.machine.steps() != time {
            self.approach(time);
        }
    }

    /// The time of the last checkpoint before `end`, and what the machine may have done from then, if that is known.
    pub(super) fn interval_before(&self, end: u64) -> Option<(u64, Option<&Footprint>)> {
        let start = self.checkpoints.last_until(end.checked_sub(1)?);
        Some((start, self.checkpoints.footprint_after(start)))
    }

    pub(super) fn mark_origin(&mut self) {
        (self.origin, self.target) = (self.machine.steps(), self.machine.steps());
    }

    /// Goes to the start, and forgets the run, because the next may be given other input.
    pub(super) fn restart(&mut self) {
        self.restore(0);
        self.checkpoints.keep_only_first();
        self.recorder.restart();
    }

    #[cold]
    fn pass_checkpoint(&mut self) {
        let time = self.machine.steps();
        let footprint = std::mem::replace(&mut self.footprint, Footprint::at(&self.machine));
        if let Some(known) = self.checkpoints.get_mut(time) {
            // Its footprint may be that of a longer interval, which has been split since.
            known.footprint = footprint;
        } else {
            let snapshot = &self.checkpoints.get(self.base).machine;
            let machine =
                self.machine.snapshot(Some(Baseline { snapshot, lowest_depth: footprint.lowest_depth }));
            let checkpoint =
                Checkpoint { machine, streams: self.recorder.position(), previous: self.previous, footprint };
            self.checkpoints.insert(time, checkpoint, &[time, self.origin, self.target]);
        }
        self.base = time;
    }

    fn restore(&mut self, time: u64) {
        let (checkpoint, snapshot) = (self.checkpoints.get(time), &self.checkpoints.get(self.base).machine);
        let baseline = Baseline { snapshot, lowest_depth: self.footprint.lowest_depth };
        self.machine.restore(&checkpoint.machine, baseline);
        self.recorder.seek(checkpoint.streams);
        (self.previous, self.base, self.footprint) =
            (checkpoint.previous, time, Footprint::at(&self.machine));
    }
}
