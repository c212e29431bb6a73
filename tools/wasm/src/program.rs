//! A program as a request gives it: its text, and how to read it.

use myjs_diagnostics::Source;
use myjs_pipeline::dialect::Dialect;
use myjs_pipeline::{Compilation, Options, Strictness};
use serde::Deserialize;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Program {
    name: String,
    text: String,
    /// As `--dialect`: it comes before anything that the file says.
    dialect: Option<DialectName>,
    /// As `MYJS_DIALECT`: it comes after the file's own comment and extension.
    usual_dialect: Option<DialectName>,
    #[serde(default)]
    strict: bool,
}

impl Program {
    pub(crate) fn compile(self) -> Compilation {
        let options = Options {
            dialect: self.dialect.and_then(|name| name.0),
            usual_dialect: self.usual_dialect.and_then(|name| name.0),
            strictness: if self.strict { Strictness::Strict } else { Strictness::Lenient },
        };
        myjs_pipeline::compile(&Source::new(self.name, self.text), options)
    }
}

/// `None` stands for `auto`.
#[derive(Deserialize)]
#[serde(try_from = "String")]
struct DialectName(Option<Dialect>);

impl TryFrom<String> for DialectName {
    type Error = String;

    fn try_from(name: String) -> Result<Self, String> {
        match Dialect::named(&name) {
            None if name != "auto" => Err(format!("unknown dialect `{name}`")),
            dialect => Ok(Self(dialect)),
        }
    }
}
