//! JSON-RPC: the envelope of every message.

use lsp_types::notification::Notification;
use myjs_diagnostics::{Language, Message as _};
use serde_json::{Value, json};

use crate::messages::{Message, Protocol};

pub(crate) enum Incoming {
    Request {
        id: Value,
        method: String,
        params: Value,
    },
    Notification {
        method: String,
        params: Value,
    },
    /// The server waits for no answer, so it has no use for one.
    Response,
}

/// Why a request has no result.
pub(crate) enum Failure {
    Protocol(Protocol),
    /// The request was understood, and what it asks cannot be done.
    Refused(myjs_editing::messages::Message),
}

impl From<Protocol> for Failure {
    fn from(cause: Protocol) -> Self {
        Self::Protocol(cause)
    }
}

impl From<serde_json::Error> for Failure {
    fn from(error: serde_json::Error) -> Self {
        Protocol::BadParameters { reason: error.to_string() }.into()
    }
}

impl Failure {
    pub(crate) fn words(&self, language: Language) -> String {
        match self {
            Failure::Protocol(cause) => Message::from(cause.clone()).words(language),
            Failure::Refused(cause) => cause.words(language),
        }
    }

    /// The protocol's number for it.
    fn code(&self) -> i32 {
        match self {
            Failure::Protocol(Protocol::NotJson { .. }) => -32700,
            Failure::Protocol(Protocol::NotARequest | Protocol::AlreadyInitialized | Protocol::ShutDown) => {
                -32600
            }
            Failure::Protocol(Protocol::UnknownMethod(_)) => -32601,
            Failure::Protocol(Protocol::BadParameters { .. } | Protocol::BadSetting { .. }) => -32602,
            Failure::Protocol(Protocol::NotInitialized) => -32002,
            Failure::Refused(_) => -32803,
        }
    }
}

/// The error comes with the message's id, or with null if it has none.
pub(crate) fn read(text: &str) -> Result<Incoming, (Value, Protocol)> {
    let mut object = match serde_json::from_str(text) {
        Ok(Value::Object(object)) => object,
        Ok(_) => return Err((Value::Null, Protocol::NotARequest)),
        Err(error) => return Err((Value::Null, Protocol::NotJson { reason: error.to_string() })),
    };
    let params = object.remove("params").unwrap_or_default();
    match (object.remove("id"), object.remove("method")) {
        (Some(id), Some(Value::String(method))) => Ok(Incoming::Request { id, method, params }),
        (None, Some(Value::String(method))) => Ok(Incoming::Notification { method, params }),
        (_, None) if object.contains_key("result") || object.contains_key("error") => Ok(Incoming::Response),
        (id, _) => Err((id.unwrap_or_default(), Protocol::NotARequest)),
    }
}

pub(crate) fn response(id: Value, outcome: Result<Value, Failure>, language: Language) -> String {
    let mut response = json!({ "jsonrpc": "2.0", "id": id });
    match outcome {
        Ok(result) => response["result"] = result,
        Err(failure) => {
            response["error"] = json!({ "code": failure.code(), "message": failure.words(language) })
        }
    }
    response.to_string()
}

pub(crate) fn notification<N: Notification>(params: N::Params) -> String {
    json!({ "jsonrpc": "2.0", "method": N::METHOD, "params": params }).to_string()
}

/// A request with no parameters, whose answer does not matter.
pub(crate) fn request(id: u64, method: &str) -> String {
    json!({ "jsonrpc": "2.0", "id": id, "method": method }).to_string()
}
