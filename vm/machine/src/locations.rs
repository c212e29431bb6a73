//! Finds the file and line of an instruction: in the source if the assembly says where, and otherwise in the assembly.

use std::cell::OnceCell;
use std::sync::Arc;

use asm_spec::literal::unescape_comment;
use myjs_diagnostics::{LineIndex, clipped, printable};

use crate::code::{Address, Code, FunctionId, LineMark};
use crate::messages::{Location, RunMessage};

const WIDEST_TEXT: usize = 120;

/// All the text that it returns is safe to print.
pub(crate) struct Locations<'code> {
    pub(crate) code: &'code Code,
    source_name: Arc<str>,
    assembly_name: Arc<str>,
    assembly_lines: OnceCell<LineIndex>,
}

impl<'code> Locations<'code> {
    pub(crate) fn new(code: &'code Code) -> Self {
        let source_name = code.source_name.as_deref().unwrap_or("<source>").into();
        Self {
            code,
            source_name,
            assembly_name: code.file_name.as_str().into(),
            assembly_lines: OnceCell::new(),
        }
    }

    pub(crate) fn of(&self, address: Address) -> Location {
        match self.code.line_mark(address) {
            Some(mark) => Location { file: Arc::clone(&self.source_name), line: mark.line as usize },
            None => Location { file: Arc::clone(&self.assembly_name), line: self.assembly_line(address) },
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

    /// The comment of a `.line`, which quotes that line of the source.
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

    /// A line for each call, innermost first. Equal calls in a row share a line, and a long list loses its middle.
    pub(crate) fn backtrace(&self, addresses: &[Address]) -> Vec<RunMessage> {
        const SHOWN_AT_EACH_END: usize = 8;
        let runs: Vec<&[Address]> = addresses.chunk_by(|inner, outer| inner == outer).collect();
        let line = |run: &&[Address]| RunMessage::InCall {
            function: self.function_name(self.code.function_at(run[0])),
            location: self.of(run[0]),
            times: run.len(),
        };
        if runs.len() <= 2 * SHOWN_AT_EACH_END + 1 {
            return runs.iter().map(line).collect();
        }
        let (inner, rest) = runs.split_at(SHOWN_AT_EACH_END);
        let (hidden, outer) = rest.split_at(rest.len() - SHOWN_AT_EACH_END);
        let gap = RunMessage::MoreCalls { count: hidden.iter().map(|run| run.len()).sum() };
        inner.iter().map(line).chain([gap]).chain(outer.iter().map(line)).collect()
    }
}
