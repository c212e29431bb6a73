//! The debugger: takes gdb's commands as text, and gives its answers as text.
//!
//! `debuggee` holds the program's state and moves it. The other modules only read commands and describe what it does.

mod commands;
mod debuggee;
mod expression;
mod names;
mod picture;
mod places;
mod reports;
mod views;

use std::io::{self, Write};

use myjs_diagnostics::{Language, printable};

use self::commands::Command;
use self::debuggee::{Debuggee, Outcome, Recorder, Spacing};
pub use self::debuggee::{Direction, Motion, ProgramInput, State};
use self::expression::Expression;
use self::names::Names;
pub use self::picture::{Cell, Frame, Picture, Rows};
use crate::code::{Action, FunctionId};
use crate::locations::Locations;
use crate::messages::{CommandError, DebuggerMessage, Message, words};
use crate::options::Options;
use crate::program::Program;
use crate::runtime::StartFlusher;
use crate::step::Machine;

/// What the debugger says to a command. The error is why the command could not be done.
type Answer = Result<String, CommandError>;

/// What the debugger has to say, and what it needs next.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reply {
    /// Whole lines, or nothing.
    pub text: String,
    /// What to do after showing them.
    pub awaiting: Awaiting,
}

/// What the debugger needs from its caller.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "camelCase"))]
pub enum Awaiting {
    /// [`Debugger::execute`].
    Command,
    /// A move is under way: [`Debugger::resume`] or [`Debugger::interrupt`].
    Resumption,
    /// The same, but the move gets no further without [`Debugger::give_input`] or [`Debugger::end_input`].
    Input,
    /// The user has quit.
    Nothing,
}

/// A program that is paused between commands. No call waits for interactive input, and none runs the program for long.
///
/// An `io::Error` from any method is a failure of the program's input or output.
pub struct Debugger<'a> {
    debuggee: Debuggee<'a>,
    language: Language,
    locations: Locations<'a>,
    /// The frame that `print` and `locals` look at; 0 is the innermost.
    selected: usize,
    /// What an empty line repeats.
    repeatable: String,
    /// The lines of the source file, if it can be read and has not changed.
    source: Option<Vec<String>>,
}

impl<'a> Debugger<'a> {
    /// Paused before the program's first instruction. `read_source` is given the file that `.source` names.
    pub fn new(
        program: &'a Program,
        options: &Options,
        input: ProgramInput<'a>,
        output: impl Write + 'a,
        start_flusher: Option<StartFlusher>,
        language: Language,
        read_source: impl FnOnce(&str) -> Option<String>,
    ) -> Self {
        let locations = Locations::new(program.code());
        let source = program.code().source_name.as_deref().and_then(read_source);
        let source = source.and_then(|text| views::matching_lines(&text, &locations));
        let recorder = Recorder::new(program.code(), input, output, start_flusher, options.max_output);
        let debuggee = Debuggee::new(program, options.limits(), recorder, Spacing::default());
        Self { debuggee, language, locations, selected: 0, repeatable: String::new(), source }
    }

    /// What to show before the first command.
    pub fn greeting(&self) -> Reply {
        Reply { text: self.line(DebuggerMessage::Greeting) + &self.location(), awaiting: Awaiting::Command }
    }

    /// Whether the program has any instruction that reads.
    pub fn may_read(&self) -> bool {
        self.locations
            .code
            .instructions
            .iter()
            .any(|instruction| matches!(instruction.action, Action::Read(_)))
    }

    /// Does one command. Of a move, it does only the start.
    pub fn execute(&mut self, line: &str) -> Reply {
        let line = if line.trim().is_empty() { self.repeatable.clone() } else { line.to_owned() };
        let command = commands::parse(&line);
        let (awaiting, is_repeatable) = match command {
            Ok(Command::Move(..) | Command::Back(_)) => (Awaiting::Resumption, true),
            Ok(Command::Run) => (Awaiting::Resumption, false),
            Ok(Command::Quit) => (Awaiting::Nothing, false),
            _ => (Awaiting::Command, false),
        };
        let answer = command.and_then(|command| self.answer(command));
        self.repeatable = if is_repeatable { line } else { String::new() };
        match answer {
            Ok(text) => Reply { text, awaiting },
            Err(error) => Reply {
                text: format!("{}\n", printable(&words(error, self.language))),
                awaiting: Awaiting::Command,
            },
        }
    }

    /// Does a slice of the move that is under way.
    pub fn resume(&mut self) -> io::Result<Reply> {
        self.debuggee.resume().map(|outcome| self.reply_to(outcome))
    }

    /// Ends the move that is under way, where it has got to.
    pub fn interrupt(&mut self) -> io::Result<Reply> {
        self.debuggee.interrupt().map(|outcome| self.reply_to(outcome))
    }

    /// Adds to [interactive](ProgramInput::Interactive) input.
    pub fn give_input(&mut self, bytes: &[u8]) {
        self.debuggee.recorder().queue().inspect(|queue| queue.give(bytes));
    }

    /// Says that no more interactive input will come in this run.
    pub fn end_input(&mut self) {
        self.debuggee.recorder().queue().inspect(|queue| queue.end());
    }

    fn answer(&mut self, command: Command<'_>) -> Answer {
        let silent = |()| String::new();
        match command {
            Command::Nothing | Command::Quit => Ok(String::new()),
            Command::Help => Ok(commands::help(self.language)),
            Command::Run => {
                let ended = self.debuggee.start_again();
                Ok(self.report_events(&ended) + &self.line(DebuggerMessage::Starting))
            }
            Command::Move(direction, motion, count) => {
                self.debuggee.start(direction, motion, count, self.selected).map(silent)
            }
            Command::Back(count) => self.debuggee.start_undo(count).map(silent),
            Command::Break { place, condition } => self.set_breakpoint(place, condition),
            Command::Watch(name) => self.set_watchpoint(name),
            Command::Delete(number) => self.debuggee.breakpoints.delete(number).map(silent),
            Command::Breakpoints => Ok(self.list_breakpoints()),
            Command::Print(expression) => self.print(expression),
            Command::Locals => Ok(self.locals()),
            Command::Globals => Ok(self.globals()),
            Command::Stack => Ok(self.stack() + "\n"),
            Command::Frame(number) => self.frame(number.unwrap_or(self.selected)),
            Command::Up => self.frame(self.selected + 1),
            Command::Down => self.frame(self.selected.checked_sub(1).ok_or(CommandError::AtInnermostFrame)?),
            Command::Backtrace => Ok(self.backtrace()),
            Command::List(line) => self.list(line),
            Command::Disassemble => Ok(self.disassemble()),
        }
    }

    fn reply_to(&mut self, outcome: Outcome) -> Reply {
        self.selected = 0;
        let (text, awaiting) = match outcome {
            Outcome::Running => return Reply { text: String::new(), awaiting: Awaiting::Resumption },
            Outcome::NeedsInput(wanted) => {
                let location = self.locations.of(self.machine().address());
                (self.line(DebuggerMessage::WaitingForInput { wanted, location }), Awaiting::Input)
            }
            Outcome::Stopped(stop, events) => (self.report(stop, &events), Awaiting::Command),
        };
        let fresh_line = if self.debuggee.recorder().take_unfinished_line() { "\n" } else { "" };
        Reply { text: fresh_line.to_owned() + &text, awaiting }
    }

    fn machine(&self) -> &Machine<'a> {
        self.debuggee.machine()
    }

    fn names(&self, function: FunctionId) -> Names<'a> {
        Names { code: self.locations.code, function }
    }

    fn parse_expression(&mut self, text: &str, function: FunctionId) -> Result<Expression, CommandError> {
        expression::parse(text, self.names(function), &mut |text| {
            self.debuggee.recorder().temporary_string(text)
        })
    }

    /// The words of a message, and a line end.
    fn line(&self, message: impl Into<Message>) -> String {
        words(message, self.language) + "\n"
    }
}
