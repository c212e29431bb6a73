//! What the two commands share, and their libraries must not have: files, standard error, Ctrl-C, manuals and the
//! choice of language.
//!
//! This crate is internal to `myjsc` and `myvm`. Its interface may change in any release.

mod choices;
mod control_c;
mod devices;
mod files;
mod help;
mod language;
mod manuals;
mod messages;
mod streams;
mod usage;
#[cfg(windows)]
mod windows_console;

pub use choices::{Choice, one_of, possible_values};
pub use control_c::catch_control_c;
pub use devices::Device;
pub use files::{STANDARD_STREAM, command_line, display_name, is_standard_input, read_at_most};
pub use help::Translations;
pub use language::LanguageChoice;
pub use manuals::Manuals;
pub use messages::shared_help;
pub use streams::{Color, MessageFormat, eprint_styled};
pub use usage::{exit_with_usage, parse_or_exit};
