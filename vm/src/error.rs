//! How a run can end badly.

use std::{fmt, io};

use asm_spec::MAX_CALL_STACK_WORDS;
use myjs_console::{Report, Severity, io_reason, without_color};

use crate::code::Code;
use crate::places::Places;
use crate::runtime::{BadInput, Cause, Failure, Piped, StackUse};

/// Why a run did not reach `halt`.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The program did something that the machine forbids.
    #[error(transparent)]
    Runtime(RuntimeError),
    /// The input could not be read.
    #[error("cannot read the program's input: {}", io_reason(.0))]
    Input(io::Error),
    /// The output could not be written.
    #[error("cannot write the program's output: {}", io_reason(.0))]
    Output(io::Error),
}

/// A run-time error. Displaying it shows the message, the source line and the backtrace.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RuntimeError {
    message: String,
    file: String,
    line: usize,
    /// What is shown under the message.
    details: String,
}

impl RuntimeError {
    /// What went wrong, such as `division by zero`.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The file and line: of the source if the assembly has `.line`s, and otherwise of the assembly.
    pub fn place(&self) -> (&str, usize) {
        (&self.file, self.line)
    }

    pub(crate) fn styled(&self) -> String {
        Report::new(Severity::Error, &self.message).render_headline() + &self.details
    }
}

impl fmt::Display for RuntimeError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(without_color(&self.styled()).trim_end())
    }
}

impl std::error::Error for RuntimeError {}

impl Error {
    pub(crate) fn new(failure: Failure, code: &Code, limit: StackUse, input_used_by: Option<Piped>) -> Self {
        let cause_of_end =
            input_used_by.filter(|_| matches!(failure.cause, Cause::BadInput(BadInput::Ended(_))));
        let message = match failure.cause {
            Cause::InputFailed(error) => return Error::Input(error),
            Cause::OutputFailed(error) => return Error::Output(error),

            Cause::DivisionByZero => "division by zero".to_owned(),
            Cause::Overflow(overflow) => format!("overflow: {overflow}, and an int is from -32768 to 32767"),
            Cause::OutOfSteps(steps) => {
                format!("the program has not ended after {steps} instructions (--max-steps)")
            }
            Cause::BadInput(bad) => bad.to_string(),
            // The backtrace has the main block, which is no call, in place of the call that failed.
            Cause::CallStackFull if failure.backtrace.len() as u64 > limit.frames => {
                format!("calls nest more than {} deep (--max-depth raises the limit)", limit.frames)
            }
            Cause::CallStackFull => {
                format!("the call stack is full: its frames need more than {MAX_CALL_STACK_WORDS} words")
            }
        };
        let places = Places::new(code);
        let (place, text) = (places.of(failure.backtrace[0]), places.text(failure.backtrace[0]));
        let margin = " ".repeat(place.line.to_string().len());
        let mut details = format!("{margin}--> {place}\n");
        if !text.is_empty() {
            details += &format!("{margin} |\n{} | {text}\n{margin} |\n", place.line);
        }
        details
            .extend(places.backtrace(&failure.backtrace).iter().map(|call| format!("{margin} = {call}\n")));
        if let Some(piped) = cause_of_end {
            let what = if piped == Piped::Assembly { "assembly" } else { "source" };
            details += &format!(
                "{margin} = note: the {what} came from standard input, so nothing is left there for the program\n\
                 {margin} = help: give the program its input with `--input FILE`, or put the {what} in a file\n"
            );
        }
        Error::Runtime(RuntimeError { message, file: place.file.to_owned(), line: place.line, details })
    }
}
