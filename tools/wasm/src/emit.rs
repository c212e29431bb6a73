//! What a phase made of a program, as `myjsc --emit` writes it.

use myjs_coursework::phases::{Phases, Product};
use serde::{Deserialize, Serialize};

use crate::check;
use crate::program::Program;
use crate::wording::Wording;

#[derive(Deserialize)]
pub(crate) struct Request {
    program: Program,
    #[serde(with = "ProductName")]
    product: Product,
    #[serde(flatten)]
    wording: Wording,
}

/// The name of each [`Product`], as `--emit` takes it.
#[derive(Deserialize)]
#[serde(remote = "Product", rename_all = "lowercase")]
enum ProductName {
    Asm,
    Tokens,
    Symbols,
    Parse,
    Tree,
    Ast,
    Dot,
    Grammar,
    Html,
}

#[derive(Serialize)]
pub(crate) struct Reply {
    /// As much as the phase has. A program with errors has no assembly.
    text: String,
    #[serde(flatten)]
    checked: check::Reply,
}

pub(crate) fn answer(request: Request) -> Reply {
    let phases = Phases::new(request.program.compile());
    let mut bytes = Vec::new();
    phases.write(request.product, request.wording.language, &mut bytes).expect("a Vec takes any write");
    Reply {
        text: String::from_utf8_lossy(&bytes).into_owned(),
        checked: check::Reply::about(phases.compilation(), request.wording),
    }
}
