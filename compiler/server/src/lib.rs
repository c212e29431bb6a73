//! The language server: it takes a message of the Language Server Protocol, and returns messages. It does no I/O, so
//! the same code serves `myjsc lsp`, the editor extension and the playground.
//!
//! The answers come from `myjs_editing::queries`. This crate only translates them.
//!
//! This crate is internal to `myjsc`. Its interface may change in any release.

mod capabilities;
mod diagnostics;
mod document;
mod messages;
mod positions;
mod requests;
mod rpc;
mod semantic_tokens;
mod server;
mod settings;

pub use self::server::{ExitStatus, Server};
