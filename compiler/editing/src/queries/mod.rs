//! An editor's questions about a program, as plain functions of byte offsets. Nothing here knows a protocol.
//!
//! They work in half-typed code, since the parser always gives a tree. Whatever rests on a guess of error recovery is
//! left out of an answer.

mod assembly;
mod completion;
mod declarations;
mod displacements;
mod document;
mod highlight;
mod hover;
mod outline;
mod rename;
mod scope;
mod signature;

pub use self::assembly::highlight_assembly;
pub use self::completion::Completion;
pub use self::declarations::Signature;
pub use self::document::{Document, Role};
pub use self::hover::Hover;
pub use self::outline::OutlineItem;
pub use self::signature::ActiveCall;
