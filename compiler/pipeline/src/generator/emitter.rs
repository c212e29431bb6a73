//! Writes instructions, labels and source lines, and leaves out whatever nothing can reach.

use std::io::{self, Write};
use std::ops::Range;

use asm_spec::{Label, Opcode, Operand, Operation, Printer};
use myjs_diagnostics::clipped;

use crate::syntax::Syntax;
use crate::token::TokenId;

/// Text is passed on in pieces of about this many bytes.
const CHUNK: usize = 64 << 10;
/// A longer source line is not quoted whole: each statement on it is quoted by itself, up to this length.
const WIDEST_QUOTE: usize = 100;

/// A place in the current block that jumps can go to.
#[derive(Clone, Copy)]
pub(super) struct Target(usize);

struct TargetState {
    label: Label<'static>,
    is_jumped_to: bool,
}

pub(super) struct Emitter<'a> {
    pub(super) printer: Printer,
    syntax: &'a Syntax,
    out: &'a mut dyn Write,
    outcome: io::Result<()>,
    targets: Vec<TargetState>,
    constructs: u32,
    is_reachable: bool,
    /// The latest `.line`: its number, and the bytes of the source that it stands for.
    line: usize,
    quoted: Range<usize>,
}

impl<'a> Emitter<'a> {
    pub(super) fn new(syntax: &'a Syntax, out: &'a mut dyn Write) -> Self {
        Self {
            printer: Printer::with_room_for(2 * CHUNK),
            syntax,
            out,
            outcome: Ok(()),
            targets: vec![],
            constructs: 0,
            is_reachable: true,
            line: 1,
            quoted: 0..0,
        }
    }

    pub(super) fn finish(mut self) -> io::Result<()> {
        self.pass_on();
        self.outcome
    }

    /// Starts a function or the main block, each of which has its own labels and lines.
    pub(super) fn start_block(&mut self) {
        self.printer.blank_line();
        self.targets.clear();
        (self.constructs, self.is_reachable, self.quoted) = (0, true, 0..0);
    }

    pub(super) fn is_reachable(&self) -> bool {
        self.is_reachable
    }

    /// Says that the next instructions come from the source line of `token`.
    #[inline]
    pub(super) fn at(&mut self, token: TokenId) {
        let offset = self.syntax.tokens.list[token].span.start();
        if self.is_reachable && !self.quoted.contains(&offset) {
            self.quote_line(token, offset);
        }
    }

    #[inline(never)]
    fn quote_line(&mut self, token: TokenId, offset: usize) {
        let source = &self.syntax.source;
        self.line = source.lines().line_near(offset, self.line);
        self.quoted = source.lines().range(source.text(), self.line);
        if self.quoted.len() <= WIDEST_QUOTE {
            let line = source.text()[self.quoted.clone()].trim_ascii();
            return self.printer.line(self.line as u32, line.trim());
        }
        let rest = clipped(&source.text()[offset..self.quoted.end], WIDEST_QUOTE);
        let tokens = self.syntax.tokens.list.items()[token.index()..].iter();
        let mut ends = tokens.take_while(|token| token.span.end() <= offset + WIDEST_QUOTE);
        let length =
            ends.find(|token| token.kind.ends_clause()).map_or(rest.len(), |end| end.span.end() - offset);
        let statement = rest.get(..length).unwrap_or(&rest);
        self.quoted = offset..self.quoted.end.min(offset + statement.len());
        self.printer.line(self.line as u32, statement.trim_end());
    }

    pub(super) fn plain(&mut self, operation: Operation) {
        self.instruction(operation, Operand::Nothing);
    }

    /// Inlined, with the printer's method, so that no test of the operand's kind is left to run.
    #[inline(always)]
    pub(super) fn instruction(&mut self, operation: Operation, operand: Operand<'_>) {
        if !self.is_reachable {
            return;
        }
        let opcode = Opcode::performing(operation).expect("the checker allows only what the machine can do");
        self.printer.instruction(opcode, operand);
        self.is_reachable = operation.falls_through();
        if self.printer.bytes().len() >= CHUNK {
            self.pass_on();
        }
    }

    /// The targets of one construct, whose labels share a number: `while3`, `done3`.
    pub(super) fn targets<const N: usize>(&mut self, stems: [&'static str; N]) -> [Target; N] {
        self.constructs += 1;
        stems.map(|stem| {
            self.targets
                .push(TargetState { label: Label { stem, number: self.constructs }, is_jumped_to: false });
            Target(self.targets.len() - 1)
        })
    }

    /// `operation` is one of the three jumps.
    pub(super) fn jump(&mut self, operation: Operation, target: Target) {
        let label = self.use_target(target);
        self.instruction(operation, Operand::Label(label));
    }

    pub(super) fn case(&mut self, value: i16, target: Target) {
        let label = self.use_target(target);
        self.instruction(Operation::Case, Operand::IntAndLabel(value, label));
    }

    /// Places a target that only earlier code jumps to.
    pub(super) fn place(&mut self, target: Target) {
        if self.targets[target.0].is_jumped_to {
            self.place_loop_head(target);
        }
    }

    pub(super) fn place_loop_head(&mut self, target: Target) {
        self.printer.label(self.targets[target.0].label);
        self.is_reachable = true;
    }

    fn use_target(&mut self, target: Target) -> Label<'static> {
        self.targets[target.0].is_jumped_to |= self.is_reachable;
        self.targets[target.0].label
    }

    fn pass_on(&mut self) {
        if self.outcome.is_ok() {
            self.outcome = self.out.write_all(self.printer.bytes());
        }
        self.printer.clear();
    }
}
