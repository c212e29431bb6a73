//! A program as a request gives it: its text, and how to read it.

use myjs_diagnostics::Source;
use myjs_pipeline::dialect::Dialect;
use myjs_pipeline::{Compilation, Options, Strictness};
use serde::Deserialize;

#[derive(Deserialize)]
pub(crate) struct TextFile {
    name: String,
    text: String,
}

impl TextFile {
    pub(crate) fn source(&self) -> Source {
        Source::new(&self.name, &self.text)
    }
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Program {
    #[serde(flatten)]
    file: TextFile,
    /// As `--dialect`: it comes before anything that the file says.
    dialect: Option<DialectName>,
    /// As `MYJS_DIALECT`: it comes after the file's own comment and extension.
    usual_dialect: Option<DialectName>,
    #[serde(default)]
    strict: bool,
}

impl Program {
    pub(crate) fn source(&self) -> Source {
        self.file.source()
    }

    pub(crate) fn options(&self) -> Options {
        let options = Options {
            dialect: self.dialect.and_then(|name| name.0),
            usual_dialect: self.usual_dialect.and_then(|name| name.0),
            strictness: if self.strict { Strictness::Strict } else { Strictness::Lenient },
        };
        options.with_usual_dialect_pinned(&self.source())
    }

    pub(crate) fn compile(&self) -> Compilation {
        myjs_pipeline::compile(&self.source(), self.options())
    }
}

/// `None` stands for `auto`.
#[derive(Clone, Copy, Deserialize)]
#[serde(try_from = "String")]
pub(crate) struct DialectName(pub(crate) Option<Dialect>);

impl TryFrom<String> for DialectName {
    type Error = String;

    fn try_from(name: String) -> Result<Self, String> {
        match Dialect::named(&name) {
            None if name != "auto" => Err(format!("unknown dialect `{name}`")),
            dialect => Ok(Self(dialect)),
        }
    }
}
