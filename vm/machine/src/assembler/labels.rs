//! Labels, and backpatching: a jump or a call may come before its label, so its target is filled in later.

use asm_spec::Rule;
use myjs_diagnostics::{Span, closest};
use rustc_hash::FxHashMap;

use super::cursor::Word;
use super::{Assembler, Broken};
use crate::assembly_error::{AssemblyResult, MAX_ERRORS, did_you_mean, error};
use crate::code::{Action, Address, FunctionId, Label};
use crate::messages::{AssemblyMessage as Message, Expected};

#[derive(Default)]
pub(super) struct Labels<'text> {
    pub(super) has_main: bool,
    functions: FxHashMap<&'text str, (FunctionId, Span)>,
    calls: Vec<(FunctionId, Address, Word<'text>)>,
    /// The labels and the jumps of the open block.
    local: FxHashMap<&'text str, Label>,
    jumps: Vec<(Address, Word<'text>)>,
}

impl<'text> Assembler<'text> {
    pub(super) fn define_label(&mut self, name: Word<'text>) -> AssemblyResult<()> {
        let label = Label { name: name.span, address: self.next_address() };
        self.code.labels.push(label);
        let Some(first) = self.labels.local.insert(name.text, label) else { return Ok(()) };
        self.mark_broken(Broken::Jumps);
        duplicate(Message::DuplicateLabel { name: name.quoted() }, name.span, first.name)
    }

    pub(super) fn define_function(&mut self, label: Word<'text>) -> AssemblyResult<()> {
        let first = self.labels.functions.insert(label.text, (self.open_function(), label.span));
        first.map_or(Ok(()), |(_, first)| {
            duplicate(Message::DuplicateFunction { name: label.quoted() }, label.span, first)
        })
    }

    /// Reads a jump's label. The address is a placeholder until the block ends.
    pub(super) fn label_operand(&mut self) -> AssemblyResult<Address> {
        let name = self.cursor.expect(Expected::Label)?;
        self.labels.jumps.push((self.next_address(), name));
        Ok(self.next_address())
    }

    /// Reads a call's label. The function is a placeholder until the file ends.
    pub(super) fn function_operand(&mut self) -> AssemblyResult<FunctionId> {
        let label = self.cursor.expect(Expected::FunctionLabel)?;
        self.labels.calls.push((self.open_function(), self.next_address(), label));
        Ok(self.open_function())
    }

    pub(super) fn resolve_jumps(&mut self) {
        for index in 0..self.labels.jumps.len() {
            let (address, name) = self.labels.jumps[index];
            match (
                self.labels.local.get(name.text),
                self.code.instructions[address.index()].action.target_mut(),
            ) {
                (Some(label), Some(target)) => *target = label.address,
                _ if self.errors.len() > MAX_ERRORS => break,
                _ => {
                    let error = error(Rule::Label, name.span, Message::NoLabel { name: name.quoted() });
                    self.leave_gap(address);
                    self.report(did_you_mean(error, similar(name, &self.labels.local)));
                }
            }
        }
        self.labels.jumps.clear();
        // Clearing a map takes time in proportion to its capacity, so it is shrunk after a huge block.
        self.labels.local.clear();
        self.labels.local.shrink_to(64);
    }

    pub(super) fn resolve_calls(&mut self) {
        for (caller, address, label) in std::mem::take(&mut self.labels.calls) {
            let callee = self.labels.functions.get(label.text).map(|&(callee, _)| callee);
            if callee.is_none_or(|callee| self.broken[callee.index()] == Broken::Declarations) {
                self.gaps.extend([(caller, address), (caller, address.next())]);
            }
            match callee {
                Some(callee) => self.code.instructions[address.index()].action = Action::Call(callee),
                None if self.errors.len() > MAX_ERRORS => break,
                None => {
                    let error =
                        error(Rule::Function, label.span, Message::NoFunction { name: label.quoted() });
                    self.report(did_you_mean(error, similar(label, &self.labels.functions)));
                }
            }
        }
    }
}

fn duplicate(message: Message, second: Span, first: Span) -> AssemblyResult<()> {
    let error = error(Rule::Duplicate, second, message).label(Message::SecondDefinition);
    Err(error.related(first, Message::FirstDefinition).into())
}

fn similar<'text, T>(word: Word<'_>, known: &FxHashMap<&'text str, T>) -> Option<&'text str> {
    const MAX_CANDIDATES: usize = 10_000;
    let mut candidates: Vec<&str> = known.keys().copied().take(MAX_CANDIDATES).collect();
    candidates.sort_unstable();
    closest(word.text, candidates)
}
