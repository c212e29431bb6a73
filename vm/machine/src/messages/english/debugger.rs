//! What the debugger says.

use asm_spec::Type;
use myjs_diagnostics::english::listed;

use crate::messages::debugger::{
    Arguments, CommandError, CommandHelp, DebuggerMessage, ExpressionError, Syntax,
};

pub(crate) fn debugger(message: &DebuggerMessage) -> String {
    use DebuggerMessage::*;
    match message {
        Greeting => "Paused at the start. `help` lists the commands.".into(),
        InFunction { function, location } => format!("In {function}, at {location}"),
        NextInstruction { instruction, stack } => {
            format!("Next is `{instruction}`, and the stack is {stack}")
        }
        Returned { value } => format!("Returned {value}."),
        Starting => "Running from the start.".into(),
        WaitingForInput { wanted, location } => format!(
            "The program is waiting for input: it reads {} at {location}. Ctrl-C pauses it.",
            a_value_of(*wanted)
        ),
        ReachedStart => "Reached the start of the program.".into(),
        Interrupted => "Interrupted.".into(),
        Ended => "The program has ended.".into(),
        StoppedBeforeError => "Stopped just before the instruction that fails.".into(),

        Breakpoint { number, location } => format!("Breakpoint {number} at {location}."),
        BreakpointInSeveralPlaces { number, first } => {
            format!("Breakpoint {number} at {first}, and elsewhere.")
        }
        OnlyIf { condition } => format!("It stops only if {condition}."),
        Watchpoint { number, name } => format!("Watchpoint {number} on {name}."),
        BreakpointReached { number } => format!("Breakpoint {number}."),
        ValueChanged { number, name, old, new, location } => {
            format!("Watchpoint {number} on {name}: {old} -> {new}, at {location}")
        }
        ConditionFailed { number } => format!("Breakpoint {number}. Its condition divides by zero."),
        WatchpointEnded { number } => {
            format!("Watchpoint {number} is deleted, because the program has left its variable's frame.")
        }
        NoBreakpoints => "There are no breakpoints or watchpoints.".into(),

        NoLocals => "There are no locals here.".into(),
        NoGlobals => "There are no globals.".into(),
        EmptyFrame => "This frame has no variables.".into(),
        StackOfFrame { stack } => format!("Its stack is {stack}"),
        CallAt { call, location } => format!("{call} at {location}"),
        HelpFooter => "An empty line repeats a move, and Ctrl-C pauses one.".into(),
    }
}

pub(crate) fn command_error(message: &CommandError) -> String {
    use CommandError::*;
    match message {
        UnknownCommand { word, meant: Some(meant) } => {
            format!("there is no command {word}; did you mean {meant}?")
        }
        UnknownCommand { word, meant: None } => format!("there is no command {word}; `help` lists them"),
        AmbiguousCommand { word, candidates } => format!("{word} could be {}", listed(candidates, "or")),
        UnknownTopic { word } => {
            format!("`info` cannot show {word}; try `locals`, `globals`, `frame`, `stack` or `breakpoints`")
        }
        Usage(command) => format!("usage: {}", syntax(command)),
        NotANumber { word } => format!("expected a number, found {word}"),
        AlreadyEnded => "the program has ended; `back` undoes the last move, and `run` starts again".into(),
        StoppedAtError => {
            "the program cannot get past its error; `back` undoes the last move, and `reverse-step` one line"
                .into()
        }
        ReverseFinishInMain => "the main block has no caller; use `reverse-continue`".into(),
        AtStart => "the program is at its start, so it cannot go back".into(),
        FinishInMain => "the main block has no caller; use `continue`".into(),
        NothingToUndo => "there is no move to undo".into(),
        NoBreakpoint { number } => format!("there is no breakpoint or watchpoint {number}"),
        NoCode => "there is no code there".into(),
        NoLines => "there are no lines there".into(),
        NoFunctionOrLabel { name, meant: Some(meant) } => {
            format!("there is no function or label {name}; did you mean {meant}?")
        }
        NoFunctionOrLabel { name, meant: None } => format!("there is no function or label {name}"),
        NoVariable { name, meant: Some(meant) } => {
            format!("there is no variable {name} here; did you mean {meant}?")
        }
        NoVariable { name, meant: None } => format!("there is no variable {name} here"),
        NoFrame { number, outermost } => format!("there is no frame {number}; the outermost is {outermost}"),
        AtInnermostFrame => "this is the innermost frame".into(),
        Expression(error) => expression_error(error),
    }
}

fn expression_error(message: &ExpressionError) -> String {
    use ExpressionError::*;
    match message {
        TooLong { limit } => format!("an expression may have at most {limit} tokens"),
        BadNumber { lexeme } => {
            format!("{lexeme} is not a number; an int is like `12`, and a float is like `0.5`")
        }
        NumberTooLarge { lexeme } => {
            format!("{lexeme} is too large; an int is at most 32767, and a float at most 3.4028235e38")
        }
        UnclosedString => "the string has no closing quote".into(),
        NoOperator { lexeme } => format!("there is no operator {lexeme}"),
        Assignment => "the debugger cannot change a variable; to compare, use `==`".into(),
        SideEffect { operator } => format!("the debugger cannot change a variable, as {operator} would"),
        Call { name } => format!("the debugger cannot call {name}, or any function"),
        EndsEarly => "expected a value, found the end of the expression".into(),
        ExpectedOperand { found } => format!("expected a value, found {found}"),
        ExpectedOperator { found } => format!("expected an operator, found {found}"),
        UnclosedParenthesis => "a `(` has no `)`".into(),
        NotNeedsBoolean { found } => format!("`!` takes a boolean, not {}", a_value_of(*found)),
        SignNeedsNumber { sign, found } => {
            format!("{sign} takes an int or a float, not {}", a_value_of(*found))
        }
        NeedsBooleans { operator, left, right } => {
            format!("{operator} takes two booleans, not {} and {}", a_value_of(*left), a_value_of(*right))
        }
        NeedsNumbers { operator, left, right } => format!(
            "{operator} takes two ints or two floats, not {} and {}",
            a_value_of(*left),
            a_value_of(*right)
        ),
        ConditionNeedsBoolean { found } => {
            format!("a condition must be a boolean, not {}", a_value_of(*found))
        }
        DivisionByZero => "division by zero in the expression".into(),
    }
}

/// With MyJS's name for the type.
fn a_value_of(ty: Type) -> &'static str {
    match ty {
        Type::Int => "an int",
        Type::Float => "a float",
        Type::Bool => "a boolean",
        Type::String => "a string",
    }
}

pub(crate) fn syntax(Syntax(command, arguments): &Syntax) -> String {
    match arguments {
        Arguments::Nothing | Arguments::Ignored => command.to_string(),
        Arguments::Number => format!("{command} [N]"),
        Arguments::Line => format!("{command} [LINE]"),
        Arguments::Name => format!("{command} NAME"),
        Arguments::Expression => format!("{command} EXPR"),
        Arguments::PlaceAndCondition => format!("{command} [PLACE] [if EXPR]"),
    }
}

pub(crate) fn command_help(message: &CommandHelp) -> String {
    use CommandHelp::*;
    match message {
        Break => "stop at a line, a function or a label".into(),
        Watch => "stop when a variable changes".into(),
        Delete => "remove breakpoint or watchpoint N, or all".into(),
        Breakpoints => "list them".into(),
        Run => "start again, and run to the first stop".into(),
        Continue => "run to the next stop".into(),
        Step => "run one line, entering calls".into(),
        Next => "run one line, passing over calls".into(),
        Stepi => "run one instruction".into(),
        Finish => "run until the function returns".into(),
        ReverseContinue => "go back to the previous stop".into(),
        ReverseStep => "go back one line, entering calls".into(),
        ReverseNext => "go back one line, passing over calls".into(),
        ReverseStepi => "go back one instruction".into(),
        ReverseFinish => "go back to the call of the function".into(),
        Back => "undo the last move".into(),
        Print => "show a value, such as n, local+0 or n * 2 > total".into(),
        Locals => "show the parameters and locals".into(),
        Globals => "show the globals".into(),
        Stack => "show the values on the stack".into(),
        Frame => "draw the frame, or select and draw frame N".into(),
        Up => "select the caller's frame".into(),
        Down => "select the callee's frame".into(),
        Backtrace => "show the active calls".into(),
        List => "show the lines around here, or around LINE".into(),
        Disassemble => "show the assembly around here".into(),
        Help => "show this".into(),
        Quit => "leave".into(),
    }
}
