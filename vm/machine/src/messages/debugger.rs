//! What the debugger says. A value or a stack is given as it would be written in a program.

use asm_spec::Type;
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
    Starting,
    WaitingForInput {
        wanted: Type,
        location: Location,
    },
    ReachedStart,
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
    /// Follows a breakpoint's description.
    OnlyIf {
        condition: String,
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
    ConditionFailed {
        number: usize,
    },
    WatchpointEnded {
        number: usize,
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
    UnknownTopic { word: Quoted },
    Usage(Syntax),
    NotANumber { word: Quoted },
    AlreadyEnded,
    StoppedAtError,
    FinishInMain,
    ReverseFinishInMain,
    AtStart,
    NothingToUndo,
    NoBreakpoint { number: usize },
    NoCode,
    NoLines,
    NoFunctionOrLabel { name: Quoted, meant: Option<Quoted> },
    NoVariable { name: Quoted, meant: Option<Quoted> },
    NoFrame { number: usize, outermost: usize },
    AtInnermostFrame,
    Expression(ExpressionError),
}

/// What is wrong with the expression of a `print` or of a condition.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum ExpressionError {
    TooLong { limit: usize },
    BadNumber { lexeme: Quoted },
    NumberTooLarge { lexeme: Quoted },
    UnclosedString,
    NoOperator { lexeme: Quoted },
    Assignment,
    SideEffect { operator: Quoted },
    Call { name: Quoted },
    EndsEarly,
    ExpectedOperand { found: Quoted },
    ExpectedOperator { found: Quoted },
    UnclosedParenthesis,
    NotNeedsBoolean { found: Type },
    SignNeedsNumber { sign: Quoted, found: Type },
    NeedsBooleans { operator: Quoted, left: Type, right: Type },
    NeedsNumbers { operator: Quoted, left: Type, right: Type },
    ConditionNeedsBoolean { found: Type },
    DivisionByZero,
}

impl From<ExpressionError> for CommandError {
    fn from(error: ExpressionError) -> Self {
        CommandError::Expression(error)
    }
}

/// A command's name, and what follows it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Syntax(pub(crate) &'static str, pub(crate) Arguments);

/// Only a name and an expression may not be left out.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Arguments {
    Nothing,
    Number,
    Line,
    Name,
    Expression,
    PlaceAndCondition,
    /// A word is allowed, as in gdb's `help break`, and changes nothing.
    Ignored,
}

/// What `help` says that a command does.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum CommandHelp {
    Break,
    Watch,
    Delete,
    Breakpoints,
    Run,
    Continue,
    Step,
    Next,
    Stepi,
    Finish,
    ReverseContinue,
    ReverseStep,
    ReverseNext,
    ReverseStepi,
    ReverseFinish,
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
