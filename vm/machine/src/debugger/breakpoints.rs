//! Breakpoints and watchpoints.

use std::collections::BTreeSet;

use myjs_diagnostics::{Quoted, closest};

use super::views::VariableRef;
use super::{Answer, Debugger};
use crate::code::{Address, Value};
use crate::messages::{CommandError, DebuggerMessage, Location};
use crate::runtime::Strings;
use crate::step::Machine;

/// A breakpoint or a watchpoint.
struct Breakpoint {
    number: usize,
    description: DebuggerMessage,
    trigger: Trigger,
}

enum Trigger {
    /// The addresses are in order.
    At(Vec<Address>),
    Change {
        name: String,
        variable: VariableRef,
        last: Option<Value>,
    },
}

#[derive(Default)]
pub(super) struct Breakpoints {
    all: Vec<Breakpoint>,
    made: usize,
}

impl Breakpoints {
    /// Deletes one, or with no number all.
    pub(super) fn delete(&mut self, number: Option<usize>) -> Result<(), CommandError> {
        let before = self.all.len();
        self.all.retain(|point| number.is_some_and(|number| number != point.number));
        match number {
            Some(number) if self.all.len() == before => Err(CommandError::NoBreakpoint { number }),
            _ => Ok(()),
        }
    }

    pub(super) fn list(&self) -> Vec<DebuggerMessage> {
        if self.all.is_empty() {
            vec![DebuggerMessage::NoBreakpoints]
        } else {
            self.all.iter().map(|point| point.description.clone()).collect()
        }
    }

    /// Notes the values that the coming move is to be compared with.
    pub(super) fn start_watching(&mut self, machine: &Machine<'_>) {
        for point in &mut self.all {
            if let Trigger::Change { variable, last, .. } = &mut point.trigger {
                *last = variable.value(machine);
            }
        }
    }

    /// A message for each one that the last instruction triggered. `location` says where that instruction is.
    pub(super) fn check(
        &mut self,
        machine: &Machine<'_>,
        strings: &Strings,
        location: impl Fn() -> Location,
    ) -> Vec<DebuggerMessage> {
        let mut report = Vec::new();
        for point in &mut self.all {
            match &mut point.trigger {
                Trigger::At(addresses) if addresses.binary_search(&machine.address()).is_ok() => {
                    report.push(DebuggerMessage::BreakpointReached { number: point.number })
                }
                Trigger::At(_) => {}
                Trigger::Change { name, variable, last } => {
                    // A local has no value while no call of its function is at that depth.
                    let now = variable.value(machine);
                    if let (Some(old), Some(new)) = (std::mem::replace(last, now), now)
                        && old.to_bits() != new.to_bits()
                        && let [old, new] = [old, new].map(|value| strings.describe(value))
                        && old != new
                    {
                        let (number, name, location) = (point.number, name.clone(), location());
                        report.push(DebuggerMessage::ValueChanged { number, name, old, new, location });
                    }
                }
            }
        }
        report
    }

    fn add(&mut self, describe: impl FnOnce(usize) -> DebuggerMessage, trigger: Trigger) -> DebuggerMessage {
        self.made += 1;
        let description = describe(self.made);
        self.all.push(Breakpoint { number: self.made, description: description.clone(), trigger });
        description
    }
}

impl Debugger<'_> {
    pub(super) fn set_breakpoint(&mut self, location: Option<&str>) -> Answer {
        let addresses = match location {
            None => vec![self.machine.frame(self.selected).address],
            Some(location) => match location.rsplit(':').next().and_then(|line| line.parse().ok()) {
                Some(line) => self.addresses_of_line(line),
                None => self.addresses_of_name(location.trim_end_matches(':'))?,
            },
        };
        let location = self.locations.of(*addresses.first().ok_or(CommandError::NoCode)?);
        let is_in_one_place = addresses.iter().all(|&address| self.locations.of(address) == location);
        let describe = |number| match is_in_one_place {
            true => DebuggerMessage::Breakpoint { number, location },
            false => DebuggerMessage::BreakpointInSeveralPlaces { number, first: location },
        };
        let description = self.breakpoints.add(describe, Trigger::At(addresses));
        Ok(self.line(description))
    }

    pub(super) fn set_watchpoint(&mut self, name: &str) -> Answer {
        let trigger = Trigger::Change { name: name.into(), variable: self.find_variable(name)?, last: None };
        let description =
            self.breakpoints.add(|number| DebuggerMessage::Watchpoint { number, name: name.into() }, trigger);
        Ok(self.line(description))
    }

    /// Where the line starts, or else the first later line that has code. It is a source line if there are any.
    fn addresses_of_line(&self, wanted: usize) -> Vec<Address> {
        let code = self.locations.code;
        let all = (0..code.instructions.len() as u32).map(Address);
        let starts = all.clone().filter(|&address| {
            self.locations.starts_line(address) && code.line_mark(address).is_some() != code.lines.is_empty()
        });
        let line = starts
            .clone()
            .map(|address| self.locations.of(address).line)
            .filter(|&line| line >= wanted)
            .min();
        // A loop that is all on one line comes back to the middle of it.
        let loop_heads =
            all.filter_map(|address| code.action(address).target().filter(|&head| head <= address));
        let loop_heads = loop_heads.filter(|&head| code.line_mark(head).is_some());
        let on_line =
            starts.chain(loop_heads).filter(|&address| Some(self.locations.of(address).line) == line);
        BTreeSet::from_iter(on_line).into_iter().collect()
    }

    /// A function's start, or else every label of that name, in whichever block.
    fn addresses_of_name(&self, name: &str) -> Result<Vec<Address>, CommandError> {
        let code = self.locations.code;
        let functions = code.functions.iter().flat_map(|function| {
            [function.name, function.label]
                .map(|span| (code.slice(span).trim_start_matches('.'), function.start))
        });
        let labels = code.labels.iter().filter(|label| {
            code.function(code.function_at(label.address).min(code.main())).label.start() < label.name.start()
        });
        let labels = labels.map(|label| (code.slice(label.name), label.address));
        let function = functions.clone().find(|&(known, _)| known == name);
        let found: Vec<Address> = function
            .into_iter()
            .chain(labels.clone().filter(|&(known, _)| function.is_none() && known == name))
            .map(|(_, address)| address)
            .collect();
        if !found.is_empty() {
            return Ok(found
                .into_iter()
                .filter(|address| address.index() < code.instructions.len())
                .collect());
        }
        let meant = closest(name, functions.chain(labels).map(|(known, _)| known)).map(Quoted::new);
        Err(CommandError::NoFunctionOrLabel { name: Quoted::new(name), meant })
    }
}
