//! What is said about a run: its errors and its profile.

use asm_spec::{MAX_CALL_STACK_WORDS, MAX_STRING_CHARACTERS, Type};

use crate::messages::runtime::{Piped, Problem, ProfileMessage, RunMessage};

pub(crate) fn problem(message: &Problem) -> String {
    use Problem::*;
    match message {
        DivisionByZero => "division by zero".into(),
        Overflow { left, operator, right, exact } => {
            format!("overflow: {left} {operator} {right} is {exact}, and an int is from -32768 to 32767")
        }
        NegationOverflow => "overflow: -(-32768) is 32768, and an int is from -32768 to 32767".into(),
        OutOfSteps { limit } => format!("the program has not ended after {limit} instructions (--max-steps)"),
        TooMuchOutput { limit: 1 } => "the program writes more than 1 byte (--max-output)".into(),
        TooMuchOutput { limit } => {
            format!("the program writes more than {limit} bytes (--max-output)")
        }
        CallsTooDeep { limit } => format!("calls nest more than {limit} deep (--max-depth raises the limit)"),
        CallStackFull => {
            format!("the call stack is full: its frames need more than {MAX_CALL_STACK_WORDS} words")
        }
        EndOfInput { wanted: Type::Int | Type::Bool } => {
            "expected an int in the input, but the input has ended".into()
        }
        EndOfInput { wanted: Type::Float } => "expected a float in the input, but the input has ended".into(),
        EndOfInput { wanted: Type::String } => "expected a line in the input, but the input has ended".into(),
        NotAnInt { word } => format!("expected an int in the input, but found {word}"),
        NotAFloat { word } => format!("expected a float in the input, but found {word}"),
        IntOutOfRange { word } => format!("the input {word} is out of range: an int is from -32768 to 32767"),
        FloatOutOfRange { word } => {
            format!("the input {word} is out of range: a float is within ±3.4028235e+38")
        }
        LineTooLong { line } => format!(
            "the input line {line} is too long: a string holds at most {MAX_STRING_CHARACTERS} characters"
        ),
    }
}

pub(crate) fn run(message: &RunMessage) -> String {
    use RunMessage::*;
    match message {
        InCall { function, location, times: 1 } => format!("in {function}, at {location}"),
        InCall { function, location, times } => format!("in {function}, at {location}, {times} times"),
        MoreCalls { count } => format!("... {count} more calls ..."),
        TryExplain { code } => format!("To learn about this error, try `myvm --explain {code}`."),
        InputWasUsed { by: Piped::Assembly } => {
            "note: the assembly came from standard input, so nothing is left there for the program".into()
        }
        InputWasUsed { by: Piped::Source } => {
            "note: the source came from standard input, so nothing is left there for the program".into()
        }
        HowToGiveInput { piped: Piped::Assembly } => {
            "help: give the program its input with `--input FILE`, or put the assembly in a file".into()
        }
        HowToGiveInput { piped: Piped::Source } => {
            "help: give the program its input with `--input FILE`, or put the source in a file".into()
        }
        CannotRead { reason } => format!("cannot read the program's input: {reason}"),
        CannotWrite { reason } => format!("cannot write the program's output: {reason}"),
    }
}

pub(crate) fn profile(message: &ProfileMessage) -> String {
    use ProfileMessage::*;
    match message {
        Total { instructions } => format!("{instructions} instructions in all"),
        FunctionColumns => "instructions  share      calls  function".into(),
        LineColumns => "instructions  share  line".into(),
    }
}
