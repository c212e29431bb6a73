//! The messages in English. A message with no words, or one that leaves out an argument, fails the build.
#![deny(unused_variables, clippy::wildcard_enum_match_arm)]

use super::CommandMessage;

pub(super) fn command(message: &CommandMessage) -> String {
    use CommandMessage::*;
    match message {
        NoFile => "name a file of assembly, or pipe one in; `myvm --help` says more".into(),
        UnknownCode(code) => {
            format!("{code} is not an error code of myvm; `myjsc --explain` has the compiler's")
        }
        CannotRead { file, reason } => format!("{file}: cannot read it: {reason}"),
        DebuggerTakesTheInput => {
            "The commands come from a pipe, so the program has no input; `--input` gives it some.".into()
        }
    }
}
