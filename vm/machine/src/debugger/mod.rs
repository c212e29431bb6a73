//! The debugger: takes gdb's commands as text, and gives its answers as text.

mod breakpoints;
mod commands;
mod motion;
mod recorder;
mod views;

use std::io;
use std::sync::atomic::AtomicBool;

use myjs_diagnostics::{Language, printable};

use self::breakpoints::Breakpoints;
use self::commands::Command;
use self::recorder::Recorder;
use crate::code::Action;
use crate::locations::Locations;
use crate::messages::{CommandError, DebuggerMessage, Message, words};
use crate::options::Options;
use crate::program::Program;
use crate::runtime::{Buffering, Runtime, Streams};
use crate::step::{Limits, Machine};

/// What the debugger says to a command. The error is why the command could not be done.
type Answer = Result<String, CommandError>;

/// Whether the program can continue.
#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    Paused,
    Halted,
    /// The machine is just before the instruction that failed.
    Failed,
}

/// A program that is paused between commands.
pub struct Debugger<'a> {
    program: &'a Program,
    language: Language,
    locations: Locations<'a>,
    limits: Limits,
    machine: Machine<'a>,
    recorder: Recorder<'a>,
    state: State,
    breakpoints: Breakpoints,
    /// How many instructions had run before each move.
    history: Vec<u64>,
    /// The frame that `print` and `locals` look at; 0 is the innermost.
    selected: usize,
    /// What an empty line repeats.
    repeatable: String,
    /// The lines of the source file, if it can be read and has not changed.
    source: Option<Vec<String>>,
    /// Set from outside to pause a move.
    interrupt: &'a AtomicBool,
}

impl<'a> Debugger<'a> {
    /// Paused before the program's first instruction. `read_source` is given the file that `.source` names.
    pub fn new(
        program: &'a Program,
        options: &Options,
        streams: Streams<'a>,
        language: Language,
        interrupt: &'a AtomicBool,
        read_source: impl FnOnce(&str) -> Option<String>,
    ) -> Self {
        let (locations, limits) = (Locations::new(program.code()), options.limits());
        let source = program
            .code()
            .source_name
            .as_deref()
            .and_then(read_source)
            .and_then(|text| views::matching_lines(&text, &locations));
        let recorder = Recorder::new(Runtime::new(program.code(), streams, Buffering::Lines));
        let (machine, breakpoints) = (Machine::new(program, limits), Breakpoints::default());
        Self {
            program,
            language,
            locations,
            limits,
            machine,
            recorder,
            state: State::Paused,
            breakpoints,
            history: vec![],
            selected: 0,
            repeatable: String::new(),
            source,
            interrupt,
        }
    }

    /// What to show before the first command.
    pub fn greeting(&self) -> String {
        self.line(DebuggerMessage::Greeting) + &self.location()
    }

    /// Whether the program has any instruction that reads.
    pub fn may_read(&self) -> bool {
        self.program
            .code()
            .instructions
            .iter()
            .any(|instruction| matches!(instruction.action, Action::Read(_)))
    }

    /// Does one command. `None` is for `quit`, and an error is a failure of the program's input or output.
    pub fn execute(&mut self, line: &str) -> io::Result<Option<String>> {
        let line = if line.trim().is_empty() { self.repeatable.clone() } else { line.to_owned() };
        let command = commands::parse(&line);
        let is_repeatable = matches!(command, Ok(Command::Move(..) | Command::Back(_)));
        let answer = match command {
            Err(error) => Err(error),
            Ok(Command::Quit) => return Ok(None),
            Ok(Command::Nothing) => Ok(String::new()),
            Ok(Command::Help) => Ok(commands::help(self.language)),
            Ok(Command::Move(motion, count)) => self.make_move(motion, count)?,
            Ok(Command::Back(count)) => self.back(count),
            Ok(Command::Break(location)) => self.set_breakpoint(location),
            Ok(Command::Watch(name)) => self.set_watchpoint(name),
            Ok(Command::Delete(number)) => self.breakpoints.delete(number).map(|()| String::new()),
            Ok(Command::Breakpoints) => Ok(self.lines(self.breakpoints.list())),
            Ok(Command::Print(name)) => self.print(name),
            Ok(Command::Locals) => Ok(self.locals()),
            Ok(Command::Globals) => Ok(self.globals()),
            Ok(Command::Stack) => Ok(self.stack() + "\n"),
            Ok(Command::Frame(number)) => self.frame(number.unwrap_or(self.selected)),
            Ok(Command::Up) => self.frame(self.selected + 1),
            Ok(Command::Down) => self
                .selected
                .checked_sub(1)
                .map_or(Err(CommandError::AtInnermostFrame), |number| self.frame(number)),
            Ok(Command::Backtrace) => Ok(self.backtrace()),
            Ok(Command::List(line)) => self.list(line),
            Ok(Command::Disassemble) => Ok(self.disassemble()),
        };
        self.repeatable = if is_repeatable { line } else { String::new() };
        let fresh_line = if self.recorder.take_unfinished_line() { "\n" } else { "" };
        let answer = answer.unwrap_or_else(|error| format!("{}\n", printable(&words(error, self.language))));
        Ok(Some(fresh_line.to_owned() + &answer))
    }

    /// The words of a message, and a line end.
    fn line(&self, message: impl Into<Message>) -> String {
        words(message, self.language) + "\n"
    }

    fn lines(&self, messages: Vec<DebuggerMessage>) -> String {
        messages.into_iter().map(|message| self.line(message)).collect()
    }
}
