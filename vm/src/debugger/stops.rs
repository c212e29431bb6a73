//! Breakpoints and watchpoints.

use std::collections::BTreeSet;

use super::views::{Found, did_you_mean};
use super::{Answer, Debugger};
use crate::code::{Address, Value};
use crate::places::Place;
use crate::refusal::quoted;
use crate::runtime::Strings;
use crate::step::Machine;

struct Stop {
    number: usize,
    description: String,
    trigger: Trigger,
}

enum Trigger {
    /// In order.
    At(Vec<Address>),
    Change {
        variable: Found,
        last: Option<Value>,
    },
}

#[derive(Default)]
pub(super) struct Stops {
    all: Vec<Stop>,
    made: usize,
}

impl Stops {
    pub(super) fn delete(&mut self, number: Option<usize>) -> Answer {
        let before = self.all.len();
        self.all.retain(|stop| number.is_some_and(|number| number != stop.number));
        number
            .filter(|_| self.all.len() == before)
            .map_or(Ok(String::new()), |number| Err(format!("there is no breakpoint or watchpoint {number}")))
    }

    pub(super) fn list(&self) -> String {
        if self.all.is_empty() {
            "There are no breakpoints or watchpoints.\n".to_owned()
        } else {
            self.all.iter().map(|stop| format!("{}.\n", stop.description)).collect()
        }
    }

    /// Notes the values that the coming move is to be compared with.
    pub(super) fn start_watching(&mut self, machine: &Machine<'_>) {
        for stop in &mut self.all {
            if let Trigger::Change { variable, last } = &mut stop.trigger {
                *last = variable.value(machine);
            }
        }
    }

    /// What to say, if the instruction that has just run triggers anything. `place` gives that instruction's.
    pub(super) fn check<'a>(
        &mut self,
        machine: &Machine<'_>,
        strings: &Strings,
        place: impl Fn() -> Place<'a>,
    ) -> Option<String> {
        let mut report = String::new();
        for stop in &mut self.all {
            match &mut stop.trigger {
                Trigger::At(addresses) if addresses.binary_search(&machine.address()).is_ok() => {
                    report += &format!("Breakpoint {}.\n", stop.number)
                }
                Trigger::At(_) => {}
                Trigger::Change { variable, last } => {
                    // A local has no value while no call of its function is at that depth.
                    let now = variable.value(machine);
                    if let (Some(old), Some(new)) = (std::mem::replace(last, now), now)
                        && old.to_bits() != new.to_bits()
                        && let [old, new] = [old, new].map(|value| strings.describe(value))
                        && old != new
                    {
                        report += &format!("{}: {old} -> {new}, at {}\n", stop.description, place());
                    }
                }
            }
        }
        Some(report).filter(|report| !report.is_empty())
    }

    fn add(&mut self, describe: impl FnOnce(usize) -> String, trigger: Trigger) -> String {
        self.made += 1;
        let description = describe(self.made);
        self.all.push(Stop { number: self.made, description: description.clone(), trigger });
        description + ".\n"
    }
}

impl Debugger<'_> {
    pub(super) fn set_breakpoint(&mut self, place: Option<&str>) -> Answer {
        let addresses = match place {
            None => vec![self.machine.frame(self.selected).address],
            Some(place) => match place.rsplit(':').next().and_then(|line| line.parse().ok()) {
                Some(line) => self.addresses_of_line(line),
                None => self.addresses_of_name(place.trim_end_matches(':'))?,
            },
        };
        let place = self.places.of(*addresses.first().ok_or("there is no code there")?);
        let others = if addresses.iter().any(|&address| self.places.of(address) != place) {
            ", and elsewhere"
        } else {
            ""
        };
        Ok(self.stops.add(|number| format!("Breakpoint {number} at {place}{others}"), Trigger::At(addresses)))
    }

    pub(super) fn set_watchpoint(&mut self, name: &str) -> Answer {
        let variable = self.find_variable(name)?;
        Ok(self
            .stops
            .add(|number| format!("Watchpoint {number} on {name}"), Trigger::Change { variable, last: None }))
    }

    /// Where the line starts, or else the first later line that has code. Source lines come before lines of the assembly.
    fn addresses_of_line(&self, wanted: usize) -> Vec<Address> {
        let code = self.places.code;
        let all = (0..code.instructions.len() as u32).map(Address);
        let starts = all.clone().filter(|&address| {
            self.places.starts_line(address) && code.line_mark(address).is_some() != code.lines.is_empty()
        });
        let line =
            starts.clone().map(|address| self.places.of(address).line).filter(|&line| line >= wanted).min();
        // A loop that is all on one line comes back to the middle of it.
        let loop_heads =
            all.filter_map(|address| code.action(address).target().filter(|&head| head <= address));
        let loop_heads = loop_heads.filter(|&head| code.line_mark(head).is_some());
        let on_line = starts.chain(loop_heads).filter(|&address| Some(self.places.of(address).line) == line);
        BTreeSet::from_iter(on_line).into_iter().collect()
    }

    /// A function's start, or else every label of that name, in whichever block.
    fn addresses_of_name(&self, name: &str) -> Result<Vec<Address>, String> {
        let code = self.places.code;
        let functions = code.functions.iter().flat_map(|function| {
            [function.name, function.label]
                .map(|span| (code.slice(span).trim_start_matches('.'), function.start))
        });
        let labels = code.labels.iter().filter(|label| {
            code.function(code.function_at(label.address).min(code.main())).label.start < label.name.start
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
        let meant = did_you_mean(name, functions.chain(labels).map(|(known, _)| known));
        Err(format!("there is no function or label {}{meant}", quoted(name)))
    }
}
