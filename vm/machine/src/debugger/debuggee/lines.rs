//! When a program comes to a new line. Steps and breakpoints both ask this, in both directions.

use crate::code::{Action, Address, Code, LineMark};

pub(super) struct LineTable<'a> {
    code: &'a Code,
    /// The `.line` in force at each address. It is asked for at every step, so it is looked up only once.
    marks: Vec<Option<LineMark>>,
}

impl<'a> LineTable<'a> {
    pub(super) fn new(code: &'a Code) -> Self {
        let addresses = (0..code.instructions.len() as u32).map(Address);
        Self { code, marks: addresses.map(|address| code.line_mark(address)).collect() }
    }

    /// Whether running the instruction at `from`, and so coming to `to`, enters a line.
    #[inline]
    pub(super) fn is_entered(&self, from: Address, to: Address) -> bool {
        // With no `.line`, each instruction is a line of its own.
        let Some(mark) = self.marks[to.index()] else { return true };
        let same_line = self.marks[from.index()].filter(|left| left.line == mark.line);
        match (self.code.action(from), same_line) {
            (Action::Call(_) | Action::Return, _) => mark.address == to,
            // A loop that is all on one line enters it again each round. But a `for`'s header is in two pieces, with
            // the body between them, and the jump from its update to its test stays within one visit.
            (_, Some(left)) if to <= from => left.address == mark.address,
            (_, Some(_)) => mark.address == to,
            // The jump or halt that closes a block has the block's last line, even when that line was passed over.
            (_, None) => {
                mark.address == to || !matches!(self.code.action(to), Action::Jump(_) | Action::Halt)
            }
        }
    }
}
