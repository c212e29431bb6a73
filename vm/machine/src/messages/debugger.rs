//! What the debugger says. A value or a stack is given as it would be written in a program.

use myjs_diagnostics::Quoted;

use super::runtime::Location;

/// A line of an answer.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum DebuggerMessage {
    // Running.
    Greeting,
    InFunction {
        function: String,
        location: Location,
    },
    NextInstruction {
        instruction: String,
        stack: String,
    },
    Returned {
        value: String,
    },
    Interrupted,
    Ended,
    StoppedBeforeError,

    // Breakpoints and watchpoints.
    Breakpoint {
        number: usize,
        location: Location,
    },
    BreakpointInSeveralPlaces {
        number: usize,
        first: Location,
    },
    Watchpoint {
        number: usize,
        name: String,
    },
    BreakpointReached {
        number: usize,
    },
    ValueChanged {
        number: usize,
        name: String,
        old: String,
        new: String,
        location: Location,
    },
    NoBreakpoints,

    // Looking at the machine.
    NoLocals,
    NoGlobals,
    EmptyFrame,
    StackOfFrame {
        stack: String,
    },
    /// A line of a backtrace. `call` is such as `f(n = 1)`.
    CallAt {
        call: String,
        location: Location,
    },
    HelpFooter,
}

/// Why a command cannot be done. `meant` is a known word that is spelt almost the same.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum CommandError {
    UnknownCommand { word: Quoted, meant: Option<Quoted> },
    AmbiguousCommand { word: Quoted, candidates: Vec<Quoted> },
    Usage { syntax: String },
    NotANumber { word: Quoted },
    AlreadyStarted,
    AlreadyEnded,
    StoppedAtError,
    FinishInMain,
    NothingToUndo,
    NoBreakpoint { number: usize },
    NoCode,
    NoLines,
    NoFunctionOrLabel { name: Quoted, meant: Option<Quoted> },
    NoVariable { name: Quoted, meant: Option<Quoted> },
    NoFrame { number: usize, outermost: usize },
    AtInnermostFrame,
}

/// What `help` says that a command does.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum CommandHelp {
    Break,
    Watch,
    Delete,
    Breakpoints,
    Continue,
    Step,
    Next,
    Stepi,
    Finish,
    Back,
    Print,
    Locals,
    Globals,
    Stack,
    Frame,
    Up,
    Down,
    Backtrace,
    List,
    Disassemble,
    Help,
    Quit,
}
