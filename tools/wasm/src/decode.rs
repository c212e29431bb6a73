//! The text of a file, in any encoding that the commands read.

use myjs_diagnostics::Message;
use serde::{Deserialize, Serialize};

use crate::wording::Wording;

#[derive(Deserialize)]
pub(crate) struct Request {
    bytes: Vec<u8>,
    #[serde(flatten)]
    wording: Wording,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Reply {
    Text(String),
    Error(String),
}

pub(crate) fn answer(request: Request) -> Reply {
    match asm_spec::text::decode(request.bytes) {
        Ok(decoded) => Reply::Text(decoded.text),
        Err(reason) => Reply::Error(reason.words(request.wording.language)),
    }
}
