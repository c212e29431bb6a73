//! Breakpoints and watchpoints, and when they trigger.

use asm_spec::Scope;

use super::footprint::{AddressFilter, Footprint};
use crate::code::{Action, Address, Code, Slot, Value};
use crate::debugger::expression::{DivisionByZero, Expression};
use crate::messages::CommandError;
use crate::runtime::Strings;
use crate::step::Machine;

/// A breakpoint or a watchpoint.
pub(crate) struct Breakpoint {
    pub(crate) number: usize,
    pub(crate) trigger: Trigger,
}

pub(crate) enum Trigger {
    /// There is at least one site, and they are in order of address. `condition` is as the user wrote it.
    At {
        place: Place,
        sites: Vec<Site>,
        condition: Option<String>,
    },
    Change(Watched),
}

/// What a breakpoint was set on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Place {
    /// It triggers only when the line is entered, and so once in each visit.
    Line,
    Instruction,
}

/// One address of a breakpoint. Each has its own condition, because names differ between functions.
pub(crate) struct Site {
    pub(crate) address: Address,
    pub(crate) condition: Option<Expression>,
}

/// A variable of one call, or a global.
pub(crate) struct Watched {
    name: String,
    slot: Slot,
    /// These two tell its call from any other. A global counts as the main block's.
    depth: usize,
    called_at: u64,
    /// The instructions that can change it.
    stores: Vec<Address>,
    last: Option<Value>,
}

/// What a breakpoint or a watchpoint has seen.
#[derive(Debug, PartialEq)]
pub(crate) struct Event {
    pub(crate) number: usize,
    pub(crate) kind: EventKind,
}

#[derive(Debug, PartialEq)]
pub(crate) enum EventKind {
    Reached,
    /// The condition divides by zero.
    ConditionFailed,
    Changed {
        old: Value,
        new: Value,
        by: Address,
    },
    /// The program has left the call whose local was watched.
    Ended,
}

impl Watched {
    /// The variable at `slot`, as the frame with the number `frame` sees it.
    pub(crate) fn new(name: &str, slot: Slot, frame: usize, machine: &Machine<'_>, code: &Code) -> Self {
        let (frame, addresses) = match slot.scope {
            Scope::Global => (machine.depth(), 0..code.instructions.len() as u32),
            Scope::Local => {
                let function = code.function(machine.frame(frame).function);
                (frame, function.start.0..function.end.0)
            }
        };
        let stores = addresses.map(Address).filter(|&address| code.action(address) == Action::Store(slot));
        let (depth, called_at) = (machine.depth() - frame, machine.frame(frame).called_at);
        Self { name: name.to_owned(), slot, depth, called_at, stores: stores.collect(), last: None }
    }

    pub(crate) fn name(&self) -> &str {
        &self.name
    }

    /// `None` outside its call.
    fn value(&self, machine: &Machine<'_>) -> Option<Value> {
        let frame = machine.depth().checked_sub(self.depth)?;
        (machine.frame(frame).called_at == self.called_at).then(|| machine.variable(self.slot, frame))
    }
}

#[derive(Default)]
pub(crate) struct Breakpoints {
    all: Vec<Breakpoint>,
    made: usize,
    /// Every site and every store to a watched variable, and the depth of the innermost watched call. `arm` sets them.
    addresses: AddressFilter,
    watched_depth: usize,
}

impl Breakpoints {
    pub(crate) fn all(&self) -> &[Breakpoint] {
        &self.all
    }

    /// Returns its number.
    pub(crate) fn add(&mut self, trigger: Trigger) -> usize {
        self.made += 1;
        self.all.push(Breakpoint { number: self.made, trigger });
        self.made
    }

    /// Deletes one, or with no number all.
    pub(crate) fn delete(&mut self, number: Option<usize>) -> Result<(), CommandError> {
        let before = self.all.len();
        self.all.retain(|point| number.is_some_and(|number| number != point.number));
        match number {
            Some(number) if self.all.len() == before => Err(CommandError::NoBreakpoint { number }),
            _ => Ok(()),
        }
    }

    /// The events of the breakpoints on the machine's next instruction.
    #[inline]
    pub(super) fn reached(&self, machine: &Machine<'_>, enters_line: impl Fn() -> bool) -> Vec<Event> {
        let mut events = Vec::new();
        for point in &self.all {
            if let Trigger::At { place, sites, .. } = &point.trigger
                && let Ok(index) = sites.binary_search_by_key(&machine.address(), |site| site.address)
                && (*place == Place::Instruction || enters_line())
            {
                let kind = match sites[index].condition.as_ref().map(|test| test.evaluate(machine, 0)) {
                    Some(Ok(Value::Bool(false))) => continue,
                    Some(Err(DivisionByZero)) => EventKind::ConditionFailed,
                    Some(Ok(_)) | None => EventKind::Reached,
                };
                events.push(Event { number: point.number, kind });
            }
        }
        events
    }

    /// Gets ready for the machine to run from where it is.
    pub(super) fn arm(&mut self, machine: &Machine<'_>) {
        (self.addresses, self.watched_depth) = Default::default();
        for point in &mut self.all {
            match &mut point.trigger {
                Trigger::At { sites, .. } => {
                    sites.iter().for_each(|site| self.addresses.insert(site.address))
                }
                Trigger::Change(watched) => {
                    watched.last = watched.value(machine);
                    watched.stores.iter().for_each(|&store| self.addresses.insert(store));
                    self.watched_depth = self.watched_depth.max(watched.depth);
                }
            }
        }
    }

    /// Adds the events of the watchpoints that see what the instruction at `by` has just done.
    #[inline]
    pub(super) fn add_changes(
        &mut self,
        machine: &Machine<'_>,
        strings: &Strings,
        by: Address,
        events: &mut Vec<Event>,
    ) {
        for point in &mut self.all {
            let Trigger::Change(watched) = &mut point.trigger else { continue };
            let now = watched.value(machine);
            let kind = match (std::mem::replace(&mut watched.last, now), now) {
                (Some(old), Some(new)) if !look_the_same(old, new, strings) => {
                    EventKind::Changed { old, new, by }
                }
                // Going backwards, a call is left through its start.
                (Some(_), None) | (None, Some(_)) => EventKind::Ended,
                _ => continue,
            };
            events.push(Event { number: point.number, kind });
        }
    }

    /// Removes the watchpoints whose calls are not active.
    pub(super) fn remove_ended(&mut self, machine: &Machine<'_>) -> Vec<Event> {
        let has_ended = |point: &mut Breakpoint| matches!(&point.trigger, Trigger::Change(watched) if watched.value(machine).is_none());
        let ended = self.all.extract_if(.., has_ended);
        ended.map(|point| Event { number: point.number, kind: EventKind::Ended }).collect()
    }

    /// A quick test of whether the step that has just been run forwards, from `from`, needs a closer look.
    #[inline]
    pub(super) fn may_trigger_after(&self, from: Address, machine: &Machine<'_>) -> bool {
        self.addresses.may_contain(from)
            || self.addresses.may_contain(machine.address())
            || machine.depth() < self.watched_depth
    }

    pub(super) fn may_trigger_in(&self, footprint: &Footprint) -> bool {
        self.addresses.may_overlap(&footprint.addresses) || footprint.lowest_depth < self.watched_depth
    }
}

fn look_the_same(old: Value, new: Value, strings: &Strings) -> bool {
    match (old, new) {
        _ if old.to_bits() == new.to_bits() => true,
        (Value::String(old), Value::String(new)) => strings.get(old) == strings.get(new),
        (Value::Float(old), Value::Float(new)) => old.is_nan() && new.is_nan(),
        _ => false,
    }
}
