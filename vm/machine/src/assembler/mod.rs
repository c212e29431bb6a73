//! Text to [`Code`]. A line with an error is reported and skipped, so one run finds all of a file's errors.

mod cursor;
mod directives;
mod instructions;
mod labels;
mod mnemonics;
mod scan;

use asm_spec::{Rule, VERSION};
use myjs_diagnostics::Span;

use self::cursor::{Cursor, Word};
use self::labels::Labels;
use crate::assembly_error::{AssemblyError, AssemblyResult, MAX_ERRORS, error};
use crate::code::{Address, Code, FunctionId};
use crate::messages::{AssemblyMessage as Message, Expected};

pub(crate) struct Assembled {
    /// Without its text, which the assembler only borrows.
    pub(crate) code: Code,
    pub(crate) errors: Vec<AssemblyError>,
    /// The blocks that can be verified.
    pub(crate) verifiable: Vec<FunctionId>,
    /// The instructions that follow a line with an error, in order. The stack before them is unknown.
    pub(crate) gaps: Vec<(FunctionId, Address)>,
}

pub(crate) fn assemble(text: &str) -> Assembled {
    let mut assembler = Assembler {
        cursor: Cursor::new(text),
        code: Code { strings: vec!["".into()], ..Code::default() },
        part: Part::Header,
        is_in_main: false,
        labels: Labels::default(),
        errors: Vec::new(),
        broken: Vec::new(),
        gaps: Vec::new(),
        are_globals_broken: false,
    };
    match assembler.version() {
        Ok(()) => assembler.lines(),
        Err(error) => assembler.errors.push(*error),
    }
    let Assembler { code, errors, broken, mut gaps, .. } = assembler;
    gaps.sort_unstable();
    let is_cut_short = errors.len() > MAX_ERRORS;
    let verifiable =
        code.function_ids().filter(|id| !is_cut_short && broken[id.index()] == Broken::Nothing).collect();
    Assembled { code, errors, verifiable, gaps }
}

/// Where in the file the assembler is. The parts are listed in the order of a file.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Part {
    Header,
    Parameters,
    Locals,
    Body,
    BetweenBlocks,
}

/// Which part of a block has errors that keep the block from being verified.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Broken {
    Nothing,
    /// It is not known where its jumps lead.
    Jumps,
    /// Its parameters or locals are not known, so calls of it cannot be verified either.
    Declarations,
}

struct Assembler<'text> {
    cursor: Cursor<'text>,
    code: Code,
    part: Part,
    /// Whether the latest block is the main one.
    is_in_main: bool,
    labels: Labels<'text>,
    errors: Vec<AssemblyError>,
    /// One for each block.
    broken: Vec<Broken>,
    gaps: Vec<(FunctionId, Address)>,
    are_globals_broken: bool,
}

impl<'text> Assembler<'text> {
    /// Reads the first line. With an unknown version nothing else is read, because it could mean anything.
    fn version(&mut self) -> AssemblyResult<()> {
        let first = loop {
            match self.cursor.word() {
                Some(word) => break word,
                None if self.cursor.is_at_end() => {
                    let error = error(Rule::Version, Span::default(), Message::EmptyFile);
                    return Err(error.help(Message::CompilerWroteNothing).into());
                }
                None => self.cursor.next_line(),
            }
        };
        if first.text != ".version" {
            let error = error(Rule::Version, first.span, Message::NoVersion)
                .label(Message::Found { word: first.quoted() });
            let may_be_source = !first.text.starts_with('.');
            return Err(if may_be_source { error.help(Message::CompileItFirst) } else { error }.into());
        }
        let number = self.cursor.expect(Expected::Version)?;
        if number.as_count().ok() != Some(VERSION) {
            let error = error(Rule::Version, number.span, Message::UnknownVersion { word: number.quoted() });
            return Err(error.label(Message::KnownVersion).into());
        }
        self.cursor.expect_line_end()
    }

    fn lines(&mut self) {
        while !self.cursor.is_at_end() {
            self.cursor.next_line();
            if let Err(error) = self.line() {
                self.leave_gap(self.next_address());
                self.report(*error);
                if self.errors.len() > MAX_ERRORS {
                    return;
                }
            }
        }
        let end = self.cursor.after_last_word();
        let cut_short = |message| error(Rule::Layout, end, message).help(Message::MayBeCutShort);
        if self.is_in_block() {
            self.mark_broken(Broken::Jumps);
            self.report(cut_short(Message::EndsInsideBlock));
        } else if !self.labels.has_main {
            self.report(cut_short(Message::NoMainBlock));
        }
        self.resolve_calls();
    }

    #[inline]
    fn line(&mut self) -> AssemblyResult<()> {
        let Some(mut word) = self.cursor.word() else { return Ok(()) };
        if word.text.starts_with('.') && !word.text.ends_with(':') {
            self.directive(word.text, word)?;
            return self.cursor.expect_line_end();
        }
        self.enter_body(word)?;
        if let Some(name) = word.text.strip_suffix(':') {
            let span = Span::from(word.span.start()..word.span.end() - 1);
            self.define_label(Word { text: name, span }.as_name()?)?;
            let Some(mnemonic) = self.cursor.word() else { return Ok(()) };
            word = mnemonic;
        }
        self.instruction(word)?;
        self.cursor.expect_line_end()
    }

    fn enter_body(&mut self, word: Word<'_>) -> AssemblyResult<()> {
        if !self.is_in_block() {
            // A block is opened anyway, so that the following lines do not get the same error.
            self.open_block(word.span);
            self.mark_broken(Broken::Declarations);
            let error = error(Rule::Layout, word.span, Message::OutsideBlock { word: word.quoted() });
            return Err(error.help(Message::WhereCodeGoes).into());
        }
        self.part = Part::Body;
        Ok(())
    }

    fn is_in_block(&self) -> bool {
        (Part::Parameters..=Part::Body).contains(&self.part)
    }

    fn next_address(&self) -> Address {
        Address(self.code.instructions.len() as u32)
    }

    fn open_function(&self) -> FunctionId {
        FunctionId(self.code.functions.len() as u32 - 1)
    }

    fn leave_gap(&mut self, address: Address) {
        if self.is_in_block() {
            self.gaps.push((self.open_function(), address));
        }
    }

    fn report(&mut self, error: AssemblyError) {
        if self.errors.len() <= MAX_ERRORS {
            self.errors.push(error);
        }
    }

    /// Applies to the open block, if there is one.
    fn mark_broken(&mut self, part: Broken) {
        if let (true, Some(known)) = (self.is_in_block(), self.broken.last_mut()) {
            *known = part.max(*known);
        }
    }
}
