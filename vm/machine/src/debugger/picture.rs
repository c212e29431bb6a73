//! The debugger for a front end that draws the machine: moves and breakpoints as values, and the state as data.

use super::debuggee::{Direction, Motion, Place, Site, State, Trigger};
use super::{Awaiting, Debugger};
use crate::code::{Address, Value, Variable};

/// The most frames, variables of one scope, or operands of one stack, that a picture has.
const MOST_ROWS: usize = 200;

/// The paused machine. All its text is safe to show.
#[derive(Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "camelCase"))]
pub struct Picture {
    /// Whether it can go forwards.
    pub state: State,
    /// How many instructions have run.
    pub steps: u64,
    /// How many bytes they wrote.
    pub output_bytes: u64,
    /// The one that runs next.
    pub instruction: String,
    /// The global variables.
    pub globals: Rows<Cell>,
    /// Innermost first. The outermost is the main block.
    pub frames: Rows<Frame>,
}

/// The start of a list.
#[derive(Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "camelCase"))]
pub struct Rows<T> {
    /// The first items.
    pub shown: Vec<T>,
    /// How many more there are.
    pub omitted: usize,
}

/// An activation record.
#[derive(Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "camelCase"))]
pub struct Frame {
    /// Its function's name.
    pub function: String,
    /// Where it is in the source, if the assembly says.
    pub source_line: Option<u32>,
    /// Where it is in the assembly.
    pub assembly_line: usize,
    /// The parameters, and then the locals.
    pub variables: Rows<Cell>,
    /// Its operand stack, from the top down.
    pub operands: Rows<String>,
}

/// A variable.
#[derive(Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "camelCase"))]
pub struct Cell {
    /// In words, from the start of its scope.
    pub displacement: u32,
    /// Its name in the assembly.
    pub name: String,
    /// The assembly's name for its type.
    pub ty: &'static str,
    /// As a constant.
    pub value: String,
}

impl<T> Rows<T> {
    fn of(items: impl ExactSizeIterator<Item = T>) -> Self {
        Self { omitted: items.len().saturating_sub(MOST_ROWS), shown: items.take(MOST_ROWS).collect() }
    }
}

impl Debugger<'_> {
    /// Starts a move, unless the program is at that end of its run.
    pub fn start_move(&mut self, direction: Direction, motion: Motion) -> Awaiting {
        // Only `run` heeds a breakpoint on the very first instruction.
        if (direction, motion) == (Direction::Forward, Motion::Continue) && !self.debuggee.has_moved() {
            self.debuggee.start_again();
        } else if self.debuggee.start(direction, motion, 1, 0).is_err() {
            return Awaiting::Command;
        }
        Awaiting::Resumption
    }

    /// Replaces all breakpoints. A line with no code stands for the next that has some.
    pub fn break_only_at(&mut self, source_lines: &[usize], assembly_lines: &[usize]) {
        let all = || (0..self.locations.code.instructions.len() as u32).map(Address);
        let in_assembly =
            |&line: &usize| all().find(|&address| self.locations.assembly_line(address) >= line);
        let places = [
            (
                Place::Line,
                source_lines.iter().flat_map(|&line| self.addresses_of_line(line)).collect::<Vec<_>>(),
            ),
            (Place::Instruction, assembly_lines.iter().filter_map(in_assembly).collect()),
        ];
        self.debuggee.breakpoints = Default::default();
        for (place, addresses) in places.into_iter().filter(|(_, addresses)| !addresses.is_empty()) {
            let sites = addresses.into_iter().map(|address| Site { address, condition: None }).collect();
            self.debuggee.breakpoints.add(Trigger::At { place, sites, condition: None });
        }
    }

    /// The machine as it is now.
    pub fn picture(&self) -> Picture {
        let (machine, code) = (self.machine(), self.locations.code);
        let frames = (0..machine.depth() + 1).map(|number| {
            let record = machine.frame(number);
            Frame {
                function: self.locations.function_name(record.function),
                source_line: code.line_mark(record.address).map(|mark| mark.line),
                assembly_line: self.locations.assembly_line(record.address),
                variables: self.cells(code.variables(record.function), machine.variables(number)),
                operands: Rows::of(machine.stack(number).iter().rev().map(|&value| self.describe(value))),
            }
        });
        Picture {
            state: self.debuggee.state(),
            steps: machine.steps(),
            output_bytes: self.debuggee.output_bytes(),
            instruction: self.locations.instruction(machine.address()),
            globals: self.cells(&code.globals, machine.globals()),
            frames: Rows::of(frames),
        }
    }

    fn cells(&self, variables: &[Variable], values: &[Value]) -> Rows<Cell> {
        Rows::of(variables.iter().zip(values).map(|(variable, &value)| Cell {
            displacement: variable.displacement,
            name: self.locations.code.slice(variable.name).to_owned(),
            ty: variable.ty.name(),
            value: self.describe(value),
        }))
    }
}
