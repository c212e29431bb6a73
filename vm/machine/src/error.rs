//! The ways in which a run can fail.

use std::{fmt, io};

use myjs_diagnostics::render::{self, Style};
use myjs_diagnostics::{IoReason, Language, Severity};

use crate::code::Code;
use crate::locations::Locations;
use crate::messages::{Location, Piped, Problem, RunMessage, words};
use crate::runtime::{Failure, StackUse, Trap};

/// Why a run did not reach `halt`.
#[derive(Debug)]
#[non_exhaustive]
pub enum Error {
    /// The program did something that the machine forbids.
    Runtime(RuntimeError),
    /// The input could not be read.
    Input(io::Error),
    /// The output could not be written.
    Output(io::Error),
}

/// A run-time error. Displaying it shows the message, the source line and the backtrace.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RuntimeError {
    pub(crate) problem: Problem,
    /// The problem in English, for [`message`](Self::message) to lend.
    message: Box<str>,
    pub(crate) location: Location,
    /// The text of that line. It is empty if the assembly does not quote it.
    line_text: Box<str>,
    /// The backtrace, and then any advice.
    pub(crate) notes: Box<[RunMessage]>,
}

/// The kind of a run-time error.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Cause {
    /// An int was divided by zero.
    DivisionByZero,
    /// An int would have wrapped, and [`Options::trap_overflow`](crate::Options::trap_overflow) is set.
    Overflow,
    /// The program needs more than [`Options::max_steps`](crate::Options::max_steps).
    OutOfSteps,
    /// Calls nest deeper than [`Options::max_depth`](crate::Options::max_depth).
    CallDepth,
    /// The active calls need more words than the call stack has.
    CallStackFull,
    /// The program reads, but the input has ended.
    EndOfInput,
    /// The input is not a value of the type that the program reads.
    BadInput,
    /// The program writes more than [`Options::max_output`](crate::Options::max_output).
    OutputLimit,
}

impl Cause {
    /// It never changes its meaning, and has a page in `asm-spec/errors.md`.
    #[cfg(feature = "json")]
    pub(crate) fn code(self) -> myjs_diagnostics::Code {
        let id = match self {
            Cause::DivisionByZero => "E0601",
            Cause::Overflow => "E0602",
            Cause::OutOfSteps => "E0603",
            Cause::CallDepth => "E0604",
            Cause::CallStackFull => "E0605",
            Cause::EndOfInput => "E0606",
            Cause::BadInput => "E0607",
            Cause::OutputLimit => "E0608",
        };
        myjs_diagnostics::Code { id, severity: Severity::Error, phase: myjs_diagnostics::Phase::Runtime }
    }
}

impl RuntimeError {
    /// What kind of error it is. Use this, and not the words of the message, to tell errors apart.
    pub fn cause(&self) -> Cause {
        match self.problem {
            Problem::DivisionByZero => Cause::DivisionByZero,
            Problem::Overflow { .. } | Problem::NegationOverflow => Cause::Overflow,
            Problem::OutOfSteps { .. } => Cause::OutOfSteps,
            Problem::TooMuchOutput { .. } => Cause::OutputLimit,
            Problem::CallsTooDeep { .. } => Cause::CallDepth,
            Problem::CallStackFull => Cause::CallStackFull,
            Problem::EndOfInput { .. } => Cause::EndOfInput,
            Problem::NotAnInt { .. }
            | Problem::NotAFloat { .. }
            | Problem::IntOutOfRange { .. }
            | Problem::FloatOutOfRange { .. }
            | Problem::LineTooLong { .. } => Cause::BadInput,
        }
    }

    /// What went wrong, such as `division by zero`.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The file and line: of the source if the assembly has `.line`s, and otherwise of the assembly.
    pub fn place(&self) -> (&str, usize) {
        (&self.location.file, self.location.line)
    }

    fn render(&self, language: Language, style: Style) -> String {
        let Self { location, line_text, .. } = self;
        let margin = " ".repeat(location.line.to_string().len());
        let mut text =
            render::headline(Severity::Error, &words(self.problem.clone(), language), language, style);
        text += &format!("{margin}--> {location}\n");
        if !line_text.is_empty() {
            text += &format!("{margin} |\n{} | {line_text}\n{margin} |\n", location.line);
        }
        text.extend(self.notes.iter().map(|note| format!("{margin} = {}\n", words(note.clone(), language))));
        text
    }
}

impl Error {
    /// Turns the addresses of an engine's failure into names and lines.
    pub(crate) fn new(failure: Failure, code: &Code, limit: StackUse, input_used_by: Option<Piped>) -> Self {
        let problem = match failure.trap {
            Trap::Input(error) => return Error::Input(error),
            Trap::Output(error) => return Error::Output(error),
            // The backtrace lacks the call that failed but has the main block, so its length is the depth wanted.
            Trap::Program(Problem::CallStackFull) if failure.backtrace.len() as u64 > limit.frames => {
                Problem::CallsTooDeep { limit: limit.frames }
            }
            Trap::Program(problem) => problem,
        };
        let (locations, address) = (Locations::new(code), failure.backtrace[0]);
        let mut notes = locations.backtrace(&failure.backtrace);
        if let (Problem::EndOfInput { .. }, Some(piped)) = (&problem, input_used_by) {
            notes.extend([RunMessage::InputWasUsed { by: piped }, RunMessage::HowToGiveInput { piped }]);
        }
        Error::Runtime(RuntimeError {
            message: words(problem.clone(), Language::English).into(),
            problem,
            location: locations.of(address),
            line_text: locations.text(address).into(),
            notes: notes.into(),
        })
    }

    pub(crate) fn headline(&self, language: Language) -> String {
        match self {
            Error::Runtime(error) => words(error.problem.clone(), language),
            Error::Input(error) => words(RunMessage::CannotRead { reason: IoReason::new(error) }, language),
            Error::Output(error) => words(RunMessage::CannotWrite { reason: IoReason::new(error) }, language),
        }
    }
}

/// The error as the command shows it, with a line end.
pub fn render_error(error: &Error, language: Language, style: Style) -> String {
    match error {
        Error::Runtime(error) => error.render(language, style),
        Error::Input(_) | Error::Output(_) => {
            render::headline(Severity::Error, &error.headline(language), language, style)
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Error::Runtime(error) => error.fmt(formatter),
            Error::Input(_) | Error::Output(_) => formatter.write_str(&self.headline(Language::English)),
        }
    }
}

impl fmt::Display for RuntimeError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.render(Language::English, Style::Plain).trim_end())
    }
}

impl std::error::Error for Error {}
impl std::error::Error for RuntimeError {}
