//! What the debugger says when a move stops.

use myjs_diagnostics::render::Style;

use super::Debugger;
use super::debuggee::{Event, EventKind, Motion, Stop, Trigger};
use crate::error::render_error;
use crate::messages::DebuggerMessage;

impl Debugger<'_> {
    pub(super) fn report(&self, stop: Stop, events: &[Event]) -> String {
        let place = match stop {
            Stop::Arrived(Motion::Instruction) if events.is_empty() => {
                self.location() + &self.next_instruction()
            }
            Stop::Arrived(_) | Stop::Triggered | Stop::Undone => self.location(),
            Stop::Returned(value) => {
                self.line(DebuggerMessage::Returned { value: self.describe(value) }) + &self.location()
            }
            Stop::ReachedStart => self.line(DebuggerMessage::ReachedStart) + &self.location(),
            Stop::Interrupted => self.line(DebuggerMessage::Interrupted) + &self.location(),
            Stop::Halted => self.line(DebuggerMessage::Ended),
            Stop::Failed(error) => {
                render_error(&error, self.language, Style::Plain)
                    + &self.line(DebuggerMessage::StoppedBeforeError)
                    + &self.next_instruction()
            }
        };
        self.report_events(events) + &place
    }

    pub(super) fn report_events(&self, events: &[Event]) -> String {
        events.iter().filter_map(|event| self.message_of(event)).map(|message| self.line(message)).collect()
    }

    fn message_of(&self, event: &Event) -> Option<DebuggerMessage> {
        let number = event.number;
        Some(match event.kind {
            EventKind::Reached => DebuggerMessage::BreakpointReached { number },
            EventKind::ConditionFailed => DebuggerMessage::ConditionFailed { number },
            EventKind::Ended => DebuggerMessage::WatchpointEnded { number },
            EventKind::Changed { old, new, by } => {
                let Trigger::Change(watched) = &self.breakpoint(number)?.trigger else { return None };
                DebuggerMessage::ValueChanged {
                    number,
                    name: watched.name().to_owned(),
                    old: self.describe(old),
                    new: self.describe(new),
                    location: self.locations.of(by),
                }
            }
        })
    }
}
