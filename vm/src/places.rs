//! Naming the place of an instruction: in the source if the assembly says where, and otherwise in the assembly.

use std::cell::OnceCell;
use std::fmt;

use asm_spec::literal::unescape_comment;
use myjs_console::{LineIndex, clipped, printable};

use crate::code::{Address, Code, FunctionId, LineMark};

const WIDEST_TEXT: usize = 120;

/// A line of a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Place<'code> {
    pub(crate) file: &'code str,
    pub(crate) line: usize,
}

impl fmt::Display for Place<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(&format!("{}:{}", printable(self.file), self.line))
    }
}

/// All the text that it gives is safe to print.
pub(crate) struct Places<'code> {
    pub(crate) code: &'code Code,
    assembly_lines: OnceCell<LineIndex>,
}

impl<'code> Places<'code> {
    pub(crate) fn new(code: &'code Code) -> Self {
        Self { code, assembly_lines: OnceCell::new() }
    }

    pub(crate) fn of(&self, address: Address) -> Place<'code> {
        match self.code.line_mark(address) {
            Some(mark) => Place {
                file: self.code.source_name.as_deref().unwrap_or("<source>"),
                line: mark.line as usize,
            },
            None => Place { file: &self.code.file_name, line: self.assembly_line(address) },
        }
    }

    pub(crate) fn assembly_line(&self, address: Address) -> usize {
        let lines = self.assembly_lines.get_or_init(|| LineIndex::new(&self.code.text));
        lines.line_of(self.code.instructions[address.index()].offset as usize)
    }

    /// Whether the instruction is the first under its `.line`. With no `.line`, each is a line of its own.
    pub(crate) fn starts_line(&self, address: Address) -> bool {
        self.code.line_mark(address).is_none_or(|mark| mark.address == address)
    }

    /// The text of the instruction's line, as far as the assembly has it.
    pub(crate) fn text(&self, address: Address) -> String {
        self.code.line_mark(address).map_or_else(|| self.instruction(address), |mark| self.quoted_by(mark))
    }

    pub(crate) fn quoted_by(&self, mark: LineMark) -> String {
        let comment =
            self.code.rest_of_line(mark.offset as usize).split_once(';').map_or("", |(_, comment)| comment);
        printable(&clipped(&unescape_comment(comment.trim()), WIDEST_TEXT)).into_owned()
    }

    /// The instruction as it was written.
    pub(crate) fn instruction(&self, address: Address) -> String {
        printable(&clipped(self.code.slice(self.code.instruction_span(address)), WIDEST_TEXT)).into_owned()
    }

    pub(crate) fn function_name(&self, id: FunctionId) -> String {
        if id == self.code.main() {
            return "<main>".to_owned();
        }
        clipped(self.code.slice(self.code.function(id).name), WIDEST_TEXT).into_owned()
    }

    /// A line for each call, innermost first. Repeats are folded, and of very many only the ends are shown.
    pub(crate) fn backtrace(&self, addresses: &[Address]) -> Vec<String> {
        const SHOWN_AT_EACH_END: usize = 8;
        let runs: Vec<&[Address]> = addresses.chunk_by(|inner, outer| inner == outer).collect();
        let line = |run: &&[Address]| {
            let name = self.function_name(self.code.function_at(run[0]));
            let repeats = if run.len() > 1 { format!(", {} times", run.len()) } else { String::new() };
            format!("in {name}, at {}{repeats}", self.of(run[0]))
        };
        if runs.len() <= 2 * SHOWN_AT_EACH_END + 1 {
            return runs.iter().map(line).collect();
        }
        let (inner, rest) = runs.split_at(SHOWN_AT_EACH_END);
        let (hidden, outer) = rest.split_at(rest.len() - SHOWN_AT_EACH_END);
        let gap = format!("... {} more calls ...", hidden.iter().map(|run| run.len()).sum::<usize>());
        inner.iter().map(line).chain([gap]).chain(outer.iter().map(line)).collect()
    }
}
