//! Text to [`Code`]. A faulty line is reported and passed over, so one run finds all of a file's faults.

mod cursor;
mod directives;
mod instructions;
mod links;

use asm_spec::{Rule, VERSION};

use self::cursor::{Cursor, Word};
use self::links::Links;
use crate::code::{Address, Code, FunctionId, Span};
use crate::refusal::{Fault, MAX_FAULTS, quoted};

pub(crate) struct Assembled {
    /// Without its text, which the assembler only borrows.
    pub(crate) code: Code,
    pub(crate) faults: Vec<Fault>,
    /// The blocks that can be verified.
    pub(crate) sound: Vec<FunctionId>,
    /// In order: the instructions before which a fault leaves the stack unknown.
    pub(crate) holes: Vec<(FunctionId, Address)>,
}

pub(crate) fn assemble(text: &str) -> Assembled {
    let mut assembler = Assembler {
        cursor: Cursor::new(text),
        code: Code { strings: vec!["".into()], ..Code::default() },
        part: Part::Header,
        is_in_main: false,
        links: Links::default(),
        faults: Vec::new(),
        doubts: Vec::new(),
        holes: Vec::new(),
        are_globals_doubtful: false,
    };
    match assembler.version() {
        Ok(()) => assembler.lines(),
        Err(fault) => assembler.faults.push(fault),
    }
    let Assembler { code, faults, doubts, mut holes, .. } = assembler;
    holes.sort_unstable();
    let is_cut_short = faults.len() > MAX_FAULTS;
    let sound = code.function_ids().filter(|id| !is_cut_short && doubts[id.index()] == Doubt::None).collect();
    Assembled { code, faults, sound, holes }
}

/// Where in the file the assembler is. They are in the order of a file.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Part {
    Header,
    Parameters,
    Locals,
    Body,
    BetweenBlocks,
}

/// How much of a block its faults leave unknown.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Doubt {
    None,
    /// Where its jumps lead.
    Jumps,
    /// Its callers cannot be verified either.
    Declarations,
}

struct Assembler<'text> {
    cursor: Cursor<'text>,
    code: Code,
    part: Part,
    /// Whether the latest block is the main one.
    is_in_main: bool,
    links: Links<'text>,
    faults: Vec<Fault>,
    /// One for each block.
    doubts: Vec<Doubt>,
    holes: Vec<(FunctionId, Address)>,
    are_globals_doubtful: bool,
}

impl<'text> Assembler<'text> {
    /// Nothing else is read unless the version is known, since another one may mean anything.
    fn version(&mut self) -> Result<(), Fault> {
        let first = loop {
            match self.cursor.word() {
                Some(word) => break word,
                None if self.cursor.is_at_end() => {
                    return Err(Fault::new(
                        Rule::Version,
                        Span::default(),
                        "there is no assembly in this file",
                    )
                    .help("myjsc writes nothing for a program with errors"));
                }
                None => self.cursor.next_line(),
            }
        };
        if first.text != ".version" {
            let fault =
                Fault::new(Rule::Version, first.span, format!("assembly starts with `.version {VERSION}`"));
            let fault = fault.label(format!("found {}", quoted(first.text)));
            return Err(match first.text.starts_with('.') {
                true => fault,
                false => fault.help("if this is a source program, compile it first, or use `myjsc --run`"),
            });
        }
        let number = self.cursor.expect("a version number")?;
        if number.as_count().ok() != Some(VERSION) {
            let message = format!("unknown assembly version {}", quoted(number.text));
            return Err(Fault::new(Rule::Version, number.span, message)
                .label(format!("this myvm reads version {VERSION}")));
        }
        self.cursor.expect_line_end()
    }

    fn lines(&mut self) {
        while !self.cursor.is_at_end() {
            self.cursor.next_line();
            if let Err(fault) = self.line() {
                self.leave_hole(self.next_address());
                self.report(fault);
                if self.faults.len() > MAX_FAULTS {
                    return;
                }
            }
        }
        let end = self.cursor.after_last_word();
        let cut_short = |message| Fault::new(Rule::Layout, end, message).help("was the file cut short?");
        if self.is_in_block() {
            self.doubt(Doubt::Jumps);
            self.report(cut_short("the file ends inside a block, before its `.end`"));
        } else if !self.links.has_main {
            self.report(cut_short("the file has no `.main` block"));
        }
        self.link_calls();
    }

    #[inline]
    fn line(&mut self) -> Result<(), Fault> {
        let Some(mut word) = self.cursor.word() else { return Ok(()) };
        if word.text.starts_with('.') && !word.text.ends_with(':') {
            self.directive(word.text, word)?;
            return self.cursor.expect_line_end();
        }
        self.enter_body(word)?;
        if let Some(name) = word.text.strip_suffix(':') {
            self.define_label(
                Word { text: name, span: Span { end: word.span.end - 1, ..word.span } }.as_name()?,
            )?;
            let Some(mnemonic) = self.cursor.word() else { return Ok(()) };
            word = mnemonic;
        }
        self.instruction(word)?;
        self.cursor.expect_line_end()
    }

    fn enter_body(&mut self, word: Word<'_>) -> Result<(), Fault> {
        if !self.is_in_block() {
            // Opening a block for them spares each of the following lines the same message.
            self.open_block(word.span);
            self.doubt(Doubt::Declarations);
            let fault =
                Fault::new(Rule::Layout, word.span, format!("{} is outside any block", quoted(word.text)));
            return Err(fault.help("code goes after `.function` or `.main`, and before `.end`"));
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

    fn leave_hole(&mut self, address: Address) {
        if self.is_in_block() {
            self.holes.push((self.open_function(), address));
        }
    }

    fn report(&mut self, fault: Fault) {
        if self.faults.len() <= MAX_FAULTS {
            self.faults.push(fault);
        }
    }

    /// Casts doubt on the open block, if there is one.
    fn doubt(&mut self, doubt: Doubt) {
        if let (true, Some(known)) = (self.is_in_block(), self.doubts.last_mut()) {
            *known = doubt.max(*known);
        }
    }
}
