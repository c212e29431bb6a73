//! The messages in English. A message with no words, or one that leaves out an argument, fails the build.
#![deny(unused_variables, clippy::wildcard_enum_match_arm)]

mod assembly;
mod debugger;
mod runtime;

pub(super) use self::assembly::{assembly, expected};
pub(super) use self::debugger::{command_error, command_help, debugger, syntax};
pub(super) use self::runtime::{problem, profile, run};
