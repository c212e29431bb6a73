//! What is wrong with a program, as `myjsc --check` shows it.

use myjs_pipeline::Compilation;
use serde::{Deserialize, Serialize};

use crate::program::Program;
use crate::wording::Wording;

#[derive(Deserialize)]
pub(crate) struct Request {
    program: Program,
    #[serde(flatten)]
    wording: Wording,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Reply {
    /// The one that the program was read as.
    dialect: String,
    has_errors: bool,
    diagnostics: String,
}

pub(crate) fn answer(request: Request) -> Reply {
    Reply::about(&request.program.compile(), request.wording)
}

impl Reply {
    pub(crate) fn about(compilation: &Compilation, wording: Wording) -> Self {
        let diagnostics = wording.render(compilation.diagnostics(), compilation.source());
        Self::new(compilation, compilation.has_errors(), diagnostics)
    }

    pub(crate) fn new(compilation: &Compilation, has_errors: bool, diagnostics: String) -> Self {
        Self { dialect: compilation.dialect().to_string(), has_errors, diagnostics }
    }
}
