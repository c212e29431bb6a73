//! One message to the language server, and its answers.

use myjs_diagnostics::Language;
use myjs_pipeline::Options;
use myjs_server::Server;
use serde::{Deserialize, Serialize};

use crate::wording::LanguageTag;

#[derive(Deserialize)]
pub(crate) struct Request {
    /// One JSON-RPC message, with no header.
    message: String,
    /// That of a new server, until `initialize` gives a locale.
    #[serde(with = "LanguageTag")]
    language: Language,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Reply {
    messages: Vec<String>,
    has_exited: bool,
}

/// The first message starts a server, and so does the first after an `exit`.
pub(crate) fn answer(request: Request, running: &mut Option<Server>) -> Reply {
    let server = running.get_or_insert_with(|| Server::new(Options::default(), request.language));
    let messages = server.handle(&request.message);
    let has_exited = running.take_if(|server| server.exit_status().is_some()).is_some();
    Reply { messages, has_exited }
}
