//! Why the system refused to read or write.

use std::{fmt, io};

/// An [`io::Error`] that a message can hold. Displaying it gives the system's own words.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IoReason {
    pub(crate) kind: io::ErrorKind,
    system_words: String,
}

impl IoReason {
    /// Leaves out the error's number.
    pub fn new(error: &io::Error) -> Self {
        let text = error.to_string();
        Self { kind: error.kind(), system_words: text.split(" (os error").next().unwrap_or_default().into() }
    }
}

impl fmt::Display for IoReason {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.system_words)
    }
}
