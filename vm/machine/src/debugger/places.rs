//! The commands that set and list breakpoints and watchpoints.

use std::collections::BTreeSet;

use asm_spec::Type;
use myjs_diagnostics::{Quoted, closest, printable};

use super::debuggee::{Breakpoint, Place, Site, Trigger, Watched};
use super::{Answer, Debugger};
use crate::code::Address;
use crate::messages::{CommandError, DebuggerMessage, ExpressionError};

impl Debugger<'_> {
    pub(super) fn set_breakpoint(&mut self, place: Option<&str>, condition: Option<&str>) -> Answer {
        let (place, addresses) = match place {
            None => (Place::Instruction, vec![self.machine().frame(self.selected).address]),
            Some(place) => match place.rsplit(':').next().and_then(|line| line.parse().ok()) {
                Some(line) => (Place::Line, self.addresses_of_line(line)),
                None => (Place::Instruction, self.addresses_of_name(place.trim_end_matches(':'))?),
            },
        };
        // A place may be in several functions. As in gdb, it is enough that the condition makes sense in one.
        let (mut sites, mut first_error) = (Vec::new(), None);
        for address in addresses {
            match self.site(address, condition) {
                Ok(site) => sites.push(site),
                Err(error) => first_error = first_error.or(Some(error)),
            }
        }
        if sites.is_empty() {
            return Err(first_error.unwrap_or(CommandError::NoCode));
        }
        Ok(self.add_breakpoint(Trigger::At { place, sites, condition: condition.map(String::from) }))
    }

    pub(super) fn set_watchpoint(&mut self, name: &str) -> Answer {
        let (slot, _) = self.names(self.machine().frame(self.selected).function).find(name)?;
        let watched = Watched::new(name, slot, self.selected, self.machine(), self.locations.code);
        Ok(self.add_breakpoint(Trigger::Change(watched)))
    }

    pub(super) fn list_breakpoints(&self) -> String {
        match self.debuggee.breakpoints.all() {
            [] => self.line(DebuggerMessage::NoBreakpoints),
            all => all.iter().map(|point| self.describe_breakpoint(point)).collect(),
        }
    }

    pub(super) fn breakpoint(&self, number: usize) -> Option<&Breakpoint> {
        self.debuggee.breakpoints.all().iter().find(|point| point.number == number)
    }

    fn add_breakpoint(&mut self, trigger: Trigger) -> String {
        let number = self.debuggee.breakpoints.add(trigger);
        self.breakpoint(number).map(|point| self.describe_breakpoint(point)).unwrap_or_default()
    }

    fn describe_breakpoint(&self, &Breakpoint { number, ref trigger }: &Breakpoint) -> String {
        match trigger {
            Trigger::Change(watched) => {
                self.line(DebuggerMessage::Watchpoint { number, name: watched.name().to_owned() })
            }
            Trigger::At { sites, condition, .. } => {
                let location = self.locations.of(sites[0].address);
                let place = match sites.iter().all(|site| self.locations.of(site.address) == location) {
                    true => DebuggerMessage::Breakpoint { number, location },
                    false => DebuggerMessage::BreakpointInSeveralPlaces { number, first: location },
                };
                let condition = condition.as_deref().map(|text| {
                    self.line(DebuggerMessage::OnlyIf { condition: printable(text).into_owned() })
                });
                self.line(place) + &condition.unwrap_or_default()
            }
        }
    }

    fn site(&mut self, address: Address, condition: Option<&str>) -> Result<Site, CommandError> {
        let function = self.locations.code.function_at(address);
        match condition.map(|text| self.parse_expression(text, function)).transpose()? {
            Some(condition) if condition.ty() != Type::Bool => {
                Err(ExpressionError::ConditionNeedsBoolean { found: condition.ty() }.into())
            }
            condition => Ok(Site { address, condition }),
        }
    }

    /// Where the line starts, or else the first later line that has code. It is a source line if there are any.
    pub(super) fn addresses_of_line(&self, wanted: usize) -> Vec<Address> {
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
