//! The English of every message.
// These make a message with no words, or one that leaves out an argument, fail the build.
#![deny(unused_variables, clippy::wildcard_enum_match_arm)]

use myjs_diagnostics::english::counted;
use myjs_diagnostics::{Language, Message};
use myjs_pipeline::messages::english::title;

use super::{Fact, Formatting, Pipeline, Renaming};

pub(super) fn pipeline(message: &Pipeline) -> String {
    message.words(Language::English)
}

pub(super) fn formatting(message: &Formatting) -> String {
    use Formatting::*;
    match message {
        NotFormatted => "this file is not formatted".into(),
        FirstDifference => "`myjsc fmt` would change it from here on".into(),
        OnlyEditions { from, to } => {
            format!("{} cannot be converted to {}; only the editions of MyJS can", title(from), title(to))
        }
        NoFloats(to) => format!("{} has no floats", title(to)),
        Reserved { name, to } => format!("{name} is a reserved word in {}", title(to)),
        RenameIt => "give it another name, and convert the file again".into(),
        BooleanIsWritten { from, to } => {
            format!("this writes a boolean, which only one of {} and {} allows", title(from), title(to))
        }
        NoReturn { function, from, to } => {
            format!("{function} has no `return`, which only one of {} and {} allows", title(from), title(to))
        }
        ListInFor(to) => format!("a `for` can declare only one name in {}", title(to)),
        ErrorsWouldChange(to) => format!("in {}, this program would not have the same errors", title(to)),
    }
}

pub(super) fn fact(message: &Fact) -> String {
    use Fact::*;
    match message {
        Global => "A global variable.".into(),
        Local { function } => format!("A local variable of {function}."),
        Parameter { function } => format!("A parameter of {function}, in its local scope."),
        Function { label } => format!("A function in the global scope, with the label {label}."),
        Storage { displacement, words } => {
            format!("Its displacement is {displacement}, and it takes {}.", counted(*words as usize, "word"))
        }
        NeverDeclared { ty } => {
            format!("It is never declared, so its first use makes it a global of type `{ty}`.")
        }
    }
}

pub(super) fn renaming(message: &Renaming) -> String {
    use Renaming::*;
    match message {
        NoName => "there is no variable or function here".into(),
        NotAName(word) => format!("{word} is not a valid name"),
        InFaultyCode { name, line } => {
            format!("an error leaves it unclear what {name} means on line {line}; fix that first")
        }
        ChangesEdition(name) => format!("with the name {name}, this file would be taken for another edition"),
        Clash(name) => {
            format!("{name} already names something else, so the program would change its meaning")
        }
    }
}
