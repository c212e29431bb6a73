//! The side effects of a call: which globals it may store, and whether it may read a string.

use std::cell::OnceCell;
use std::rc::Rc;

use asm_spec::{Scope, Type};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::code::{Action, Code, FunctionId, Slot};

/// After looking at this many instructions, a call is assumed to do anything.
const MAX_INSTRUCTIONS: usize = 20_000;
/// One that stores more globals than this is assumed to store them all.
const MAX_STORED_GLOBALS: usize = 64;

#[derive(Debug, Default)]
pub(super) struct Effect {
    /// `None` stands for all of them.
    stored_globals: Option<FxHashSet<u32>>,
    /// If so, strings that nothing refers to may be freed.
    pub(super) reads_strings: bool,
}

impl Effect {
    pub(super) fn stores(&self, global: u32) -> bool {
        self.stored_globals.as_ref().is_none_or(|stored| stored.contains(&global))
    }
}

#[derive(Default)]
pub(super) struct Effects {
    known: FxHashMap<FunctionId, Rc<Effect>>,
    program_reads_strings: OnceCell<bool>,
}

impl Effects {
    pub(super) fn of(&mut self, code: &Code, callee: FunctionId) -> Rc<Effect> {
        let effect = self.known.entry(callee).or_insert_with(|| {
            Rc::new(search(code, callee).unwrap_or_else(|| {
                let reads_string =
                    |instruction: &crate::code::Instruction| instruction.action == Action::Read(Type::String);
                let reads_strings =
                    *self.program_reads_strings.get_or_init(|| code.instructions.iter().any(reads_string));
                Effect { stored_globals: None, reads_strings }
            }))
        });
        Rc::clone(effect)
    }
}

fn search(code: &Code, first: FunctionId) -> Option<Effect> {
    let (mut stored, mut reads_strings) = (FxHashSet::default(), false);
    let (mut seen, mut waiting) = (FxHashSet::from_iter([first]), vec![first]);
    let mut allowance = MAX_INSTRUCTIONS;
    while let Some(id) = waiting.pop() {
        allowance = allowance.checked_sub(code.function(id).addresses().len())?;
        for address in code.function(id).addresses() {
            match code.action(address) {
                Action::Store(Slot { scope: Scope::Global, index }) => _ = stored.insert(index),
                Action::Read(Type::String) => reads_strings = true,
                Action::Call(callee) if seen.insert(callee) => waiting.push(callee),
                _ => {}
            }
        }
    }
    Some(Effect {
        stored_globals: Some(stored).filter(|stored| stored.len() <= MAX_STORED_GLOBALS),
        reads_strings,
    })
}
