//! A student's grammar as a request gives it.

use myjs_coursework::workbench::GrammarFile;
use myjs_diagnostics::Source;
use myjs_grammar::Method;
use serde::Deserialize;

use crate::program::TextFile;
use crate::wording::Wording;

#[derive(Deserialize)]
pub(crate) struct Grammar {
    #[serde(flatten)]
    file: TextFile,
    method: Option<MethodName>,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(try_from = "String")]
struct MethodName(Method);

impl TryFrom<String> for MethodName {
    type Error = String;

    fn try_from(name: String) -> Result<Self, String> {
        Method::named(&name).map(Self).ok_or_else(|| format!("unknown method `{name}`"))
    }
}

impl Grammar {
    pub(crate) fn source(&self) -> Source {
        self.file.source()
    }

    pub(crate) fn method(&self) -> Option<Method> {
        self.method.map(|name| name.0)
    }

    /// The grammar, or else its errors in words.
    pub(crate) fn read(&self, wording: Wording) -> Result<GrammarFile, String> {
        let source = self.source();
        let (file, diagnostics) = GrammarFile::read(&source);
        file.ok_or_else(|| wording.render(&diagnostics, &source))
    }
}
