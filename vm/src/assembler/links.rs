//! Labels and the jumps and calls that name them, which may come first.

use asm_spec::Rule;
use myjs_console::closest;
use rustc_hash::FxHashMap;

use super::cursor::Word;
use super::{Assembler, Doubt};
use crate::code::{Action, Address, FunctionId, Label, Span};
use crate::refusal::{Fault, MAX_FAULTS, quoted};

#[derive(Default)]
pub(super) struct Links<'text> {
    pub(super) has_main: bool,
    functions: FxHashMap<&'text str, (FunctionId, Span)>,
    calls: Vec<(FunctionId, Address, Word<'text>)>,
    /// These two are the open block's.
    labels: FxHashMap<&'text str, Label>,
    jumps: Vec<(Address, Word<'text>)>,
}

impl<'text> Assembler<'text> {
    pub(super) fn define_label(&mut self, name: Word<'text>) -> Result<(), Fault> {
        let label = Label { name: name.span, address: self.next_address() };
        self.code.labels.push(label);
        let Some(first) = self.links.labels.insert(name.text, label) else { return Ok(()) };
        self.doubt(Doubt::Jumps);
        Err(duplicate("label", name, first.name))
    }

    pub(super) fn define_function(&mut self, label: Word<'text>) -> Result<(), Fault> {
        let first = self.links.functions.insert(label.text, (self.open_function(), label.span));
        first.map_or(Ok(()), |(_, first)| Err(duplicate("function", label, first)))
    }

    /// Reads a jump's label. The address is a stand-in until the block ends.
    pub(super) fn label_operand(&mut self) -> Result<Address, Fault> {
        let name = self.cursor.expect("a label")?;
        self.links.jumps.push((self.next_address(), name));
        Ok(self.next_address())
    }

    /// Reads a call's label. The function is a stand-in until the file ends.
    pub(super) fn function_operand(&mut self) -> Result<FunctionId, Fault> {
        let label = self.cursor.expect("a function's label")?;
        self.links.calls.push((self.open_function(), self.next_address(), label));
        Ok(self.open_function())
    }

    pub(super) fn link_jumps(&mut self) {
        for index in 0..self.links.jumps.len() {
            let (address, name) = self.links.jumps[index];
            match (
                self.links.labels.get(name.text),
                self.code.instructions[address.index()].action.target_mut(),
            ) {
                (Some(label), Some(target)) => *target = label.address,
                _ if self.faults.len() > MAX_FAULTS => break,
                _ => {
                    let fault = Fault::new(
                        Rule::Label,
                        name.span,
                        format!("this block has no label {}", quoted(name.text)),
                    );
                    self.leave_hole(address);
                    self.report(fault.did_you_mean(similar(name, &self.links.labels)));
                }
            }
        }
        self.links.jumps.clear();
        // Clearing costs the map's capacity, which one huge block must not impose on all the later ones.
        self.links.labels.clear();
        self.links.labels.shrink_to(64);
    }

    pub(super) fn link_calls(&mut self) {
        for (caller, address, label) in std::mem::take(&mut self.links.calls) {
            let callee = self.links.functions.get(label.text).map(|&(callee, _)| callee);
            if callee.is_none_or(|callee| self.doubts[callee.index()] == Doubt::Declarations) {
                self.holes.extend([(caller, address), (caller, address.next())]);
            }
            match callee {
                Some(callee) => self.code.instructions[address.index()].action = Action::Call(callee),
                None if self.faults.len() > MAX_FAULTS => break,
                None => {
                    let fault = Fault::new(
                        Rule::Function,
                        label.span,
                        format!("there is no function {}", quoted(label.text)),
                    );
                    self.report(fault.did_you_mean(similar(label, &self.links.functions)));
                }
            }
        }
    }
}

fn duplicate(what: &str, name: Word<'_>, first: Span) -> Fault {
    Fault::new(Rule::Duplicate, name.span, format!("the {what} {} is defined twice", quoted(name.text)))
        .label("defined again here")
        .related(first, "first defined here")
}

fn similar<'text, T>(word: Word<'_>, known: &FxHashMap<&'text str, T>) -> Option<&'text str> {
    const MOST_CANDIDATES: usize = 10_000;
    let mut candidates: Vec<&str> = known.keys().copied().take(MOST_CANDIDATES).collect();
    candidates.sort_unstable();
    closest(word.text, candidates)
}
