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
#[serde(rename_all = "lowercase")]
enum MethodName {
    Ll1,
    Slr1,
    Lalr1,
    Lr1,
}

impl Grammar {
    pub(crate) fn source(&self) -> Source {
        self.file.source()
    }

    pub(crate) fn method(&self) -> Option<Method> {
        self.method.map(|name| match name {
            MethodName::Ll1 => Method::Ll1,
            MethodName::Slr1 => Method::Slr1,
            MethodName::Lalr1 => Method::Lalr1,
            MethodName::Lr1 => Method::Lr1,
        })
    }

    /// The grammar, or else its errors in words.
    pub(crate) fn read(&self, wording: Wording) -> Result<GrammarFile, String> {
        let source = self.source();
        let (file, diagnostics) = GrammarFile::read(&source);
        file.ok_or_else(|| wording.render(&diagnostics, &source))
    }
}
