//! The compiler and the VM as one WebAssembly module: a JSON request goes in, and a JSON reply comes out.
//!
//! Each kind of request has a file here, and its types again in `tools/module/requests.ts`.

// Only WebAssembly has a host to link with.
#[cfg(any(target_family = "wasm", clippy))]
mod abi;
mod check;
mod compare;
mod decode;
mod emit;
mod exercises;
mod grammar;
mod language_server;
mod program;
mod run;
mod stepping;
mod wording;
mod workbench;

use std::io::{Read, Write};

use myjs_machine::Debugger;
use myjs_pipeline::dialect::Dialect;
use myjs_server::Server;
use serde::{Deserialize, Serialize};

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
enum Request {
    LanguageServer(language_server::Request),
    Check(check::Request),
    Emit(emit::Request),
    Run(run::Request),
    StartStepping(stepping::StartRequest),
    Step(stepping::Request),
    Workbench(workbench::Request),
    Compare(compare::Request),
    Exercises(exercises::Request),
    Decode(decode::Request),
    Dialects {},
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
enum Reply {
    LanguageServer(language_server::Reply),
    Check(check::Reply),
    Emit(emit::Reply),
    Run(run::Reply),
    /// In these, an error is the diagnostics that left nothing to show, in words.
    StartStepping(Result<stepping::Reply, String>),
    Workbench(Result<Vec<workbench::Table>, String>),
    Compare(Result<Vec<compare::Judgement>, String>),
    Exercises(Result<exercises::Reply, String>),
    Step(stepping::Reply),
    Decode(decode::Reply),
    Dialects(Vec<String>),
    /// The request could not be read, which is a bug in the host.
    Malformed(String),
}

/// What the module remembers from one request to the next.
#[derive(Default)]
pub struct Module {
    server: Option<Server>,
    debugger: Option<Debugger<'static>>,
}

impl Module {
    /// Answers one request. A program that it runs reads `input` and writes `output`.
    pub fn answer(&mut self, request: &[u8], input: impl Read, output: impl Write + 'static) -> Vec<u8> {
        let reply = match serde_json::from_slice(request) {
            Ok(Request::LanguageServer(request)) => {
                Reply::LanguageServer(language_server::answer(request, &mut self.server))
            }
            Ok(Request::Check(request)) => Reply::Check(check::answer(request)),
            Ok(Request::Emit(request)) => Reply::Emit(emit::answer(request)),
            Ok(Request::Run(request)) => Reply::Run(run::answer(request, input, output)),
            Ok(Request::StartStepping(request)) => {
                Reply::StartStepping(stepping::start(request, output, &mut self.debugger))
            }
            Ok(Request::Step(request)) => match &mut self.debugger {
                Some(debugger) => Reply::Step(stepping::answer(request, debugger)),
                None => Reply::Malformed("`step` before `startStepping`".into()),
            },
            Ok(Request::Workbench(request)) => Reply::Workbench(workbench::answer(request)),
            Ok(Request::Compare(request)) => Reply::Compare(compare::answer(request)),
            Ok(Request::Exercises(request)) => Reply::Exercises(exercises::answer(request)),
            Ok(Request::Decode(request)) => Reply::Decode(decode::answer(request)),
            Ok(Request::Dialects {}) => {
                Reply::Dialects(Dialect::all().map(|dialect| dialect.to_string()).collect())
            }
            Err(error) => Reply::Malformed(error.to_string()),
        };
        serde_json::to_vec(&reply).expect("every reply can be written as JSON")
    }
}
