//! The compiler and the VM as one WebAssembly module: a JSON request goes in, and a JSON reply comes out.
//!
//! Each kind of request has a file here, and its types again in `tools/module/requests.ts`.

// Only WebAssembly has a host to link with.
#[cfg(any(target_family = "wasm", clippy))]
mod abi;
mod check;
mod emit;
mod language_server;
mod program;
mod run;
mod wording;

use std::io::{Read, Write};

use myjs_server::Server;
use serde::{Deserialize, Serialize};

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
enum Request {
    LanguageServer(language_server::Request),
    Check(check::Request),
    Emit(emit::Request),
    Run(run::Request),
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
enum Reply {
    LanguageServer(language_server::Reply),
    Check(check::Reply),
    Emit(emit::Reply),
    Run(run::Reply),
    /// The request could not be read, which is a bug in the host.
    Malformed(String),
}

/// What the module remembers from one request to the next.
#[derive(Default)]
pub struct Module {
    server: Option<Server>,
}

impl Module {
    /// Answers one request. A program that it runs reads `input` and writes `output`.
    pub fn answer(&mut self, request: &[u8], input: impl Read, output: impl Write) -> Vec<u8> {
        let reply = match serde_json::from_slice(request) {
            Ok(Request::LanguageServer(request)) => {
                Reply::LanguageServer(language_server::answer(request, &mut self.server))
            }
            Ok(Request::Check(request)) => Reply::Check(check::answer(request)),
            Ok(Request::Emit(request)) => Reply::Emit(emit::answer(request)),
            Ok(Request::Run(request)) => Reply::Run(run::answer(request, input, output)),
            Err(error) => Reply::Malformed(error.to_string()),
        };
        serde_json::to_vec(&reply).expect("every reply can be written as JSON")
    }
}
