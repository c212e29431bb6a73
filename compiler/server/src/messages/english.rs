//! The English of every message.
// These make a message with no words, or one that leaves out an argument, fail the build.
#![deny(unused_variables, clippy::wildcard_enum_match_arm)]

use super::{Advice, Protocol};

pub(super) fn protocol(message: &Protocol) -> String {
    use Protocol::*;
    match message {
        NotJson { reason } => format!("the message is not JSON: {reason}"),
        NotARequest => "the message is no request, response or notification".into(),
        UnknownMethod(method) => format!("this server has no method {method}"),
        BadParameters { reason } => format!("the parameters are wrong: {reason}"),
        NotInitialized => "the first request must be `initialize`".into(),
        AlreadyInitialized => "`initialize` has been sent already".into(),
        ShutDown => "the server has been shut down".into(),
        BadSetting { name, value } => {
            format!("the setting `myjs.{name}` cannot be {value}, so it is ignored")
        }
    }
}

pub(super) fn advice(message: &Advice) -> String {
    match message {
        Advice::Note(words) => format!("note: {words}"),
        Advice::Help(words) => format!("help: {words}"),
    }
}
