//! What the debugger says.

use myjs_diagnostics::english::listed;

use crate::messages::debugger::{CommandError, CommandHelp, DebuggerMessage};

pub(crate) fn debugger(message: &DebuggerMessage) -> String {
    use DebuggerMessage::*;
    match message {
        Greeting => "Paused at the start. `help` lists the commands.".into(),
        InFunction { function, location } => format!("In {function}, at {location}"),
        NextInstruction { instruction, stack } => {
            format!("Next is `{instruction}`, and the stack is {stack}")
        }
        Returned { value } => format!("Returned {value}."),
        Interrupted => "Interrupted.".into(),
        Ended => "The program has ended.".into(),
        StoppedBeforeError => "Stopped just before the instruction that fails.".into(),

        Breakpoint { number, location } => format!("Breakpoint {number} at {location}."),
        BreakpointInSeveralPlaces { number, first } => {
            format!("Breakpoint {number} at {first}, and elsewhere.")
        }
        Watchpoint { number, name } => format!("Watchpoint {number} on {name}."),
        BreakpointReached { number } => format!("Breakpoint {number}."),
        ValueChanged { number, name, old, new, location } => {
            format!("Watchpoint {number} on {name}: {old} -> {new}, at {location}")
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
        Usage { syntax } => format!("usage: {syntax}"),
        NotANumber { word } => format!("expected a number, found {word}"),
        AlreadyStarted => "the program has already started; `continue` runs it".into(),
        AlreadyEnded => "the program has ended; `back` undoes the last move".into(),
        StoppedAtError => "the program cannot get past its error; `back` undoes the last move".into(),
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
    }
}

pub(crate) fn command_help(message: &CommandHelp) -> String {
    use CommandHelp::*;
    match message {
        Break => "stop at a line, a function or a label".into(),
        Watch => "stop when a variable changes".into(),
        Delete => "remove breakpoint or watchpoint N, or all".into(),
        Breakpoints => "list them".into(),
        Continue => "run to the next stop".into(),
        Step => "run one line, entering calls".into(),
        Next => "run one line, passing over calls".into(),
        Stepi => "run one instruction".into(),
        Finish => "run until the function returns".into(),
        Back => "undo the last move".into(),
        Print => "show a variable, by name or as local+0".into(),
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
