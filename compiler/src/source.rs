//! A program's text.

/// A program's text, with the name that messages and the assembly give it.
#[derive(Clone, Debug)]
pub struct Source(pub(crate) myjs_diagnostics::Source);

impl Source {
    /// The most bytes that a source file may have: 64 MiB.
    pub const MAX_BYTES: usize = myjs_pipeline::MAX_SOURCE_BYTES;

    /// Lines may end in LF, CRLF or CR.
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Self {
        Self(myjs_diagnostics::Source::new(name, text))
    }

    /// The name that was given.
    pub fn name(&self) -> &str {
        self.0.name()
    }
}
