//! Everything that the machine says to a person, as data. Each language has a module that puts words to it.
//!
//! A message is a whole sentence or a whole label, and no argument holds words of ours.

mod assembly;
mod debugger;
mod english;
mod runtime;
mod spanish;

use myjs_diagnostics::{Language, Message as _, messages};

pub(crate) use self::assembly::{AssemblyMessage, Expected, TypeList};
pub(crate) use self::debugger::{
    Arguments, CommandError, CommandHelp, DebuggerMessage, ExpressionError, Syntax,
};
pub use self::runtime::Piped;
pub(crate) use self::runtime::{Location, Problem, ProfileMessage, RunMessage};

messages! {
    pub(crate) enum Message {
        AssemblyMessage => assembly,
        Expected => expected,
        Problem => problem,
        RunMessage => run,
        ProfileMessage => profile,
        DebuggerMessage => debugger,
        CommandError => command_error,
        CommandHelp => command_help,
        Syntax => syntax,
    }
}

/// The words of a message, with no line end.
pub(crate) fn words(message: impl Into<Message>, language: Language) -> String {
    message.into().words(language)
}
