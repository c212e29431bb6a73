//! Everything that the phases can say, as data. The words are in `english/` and `spanish/`.
//!
//! To add a message, add a variant to its phase's enum. The build then fails until both have words for it.
//! An argument is a value or a piece of the program, never a piece of a sentence, so that each language can write the
//! whole sentence its own way.

pub mod english;
mod foreign;
mod general;
mod lexical;
mod semantic;
pub mod spanish;
mod syntactic;

use myjs_diagnostics::{Certainty, Quoted, Source, Span, messages};

pub use self::foreign::{Cause, Explanation};
pub use self::general::{Addition, Detection, General};
pub use self::lexical::{Lexical, LookAlike};
pub use self::semantic::Semantic;
pub use self::syntactic::{Advice, Expected, Syntactic, SyntaxFix};
use crate::token::{Token, TokenKind};

pub type Diagnostic = myjs_diagnostics::Diagnostic<Message>;

messages! {
    /// A headline, a label, a note or a help.
    pub enum Message {
        General => general,
        Detection => detection,
        Addition => addition,
        Lexical => lexical,
        Syntactic => syntactic,
        SyntaxFix => syntax_fix,
        Advice => advice,
        Explanation => explanation,
        Semantic => semantic,
    }
}

/// A keyword, a type or an operator, as the program's dialect spells it. It is never translated.
pub type Spelling = &'static str;

/// A token of the program, as a message refers to it.
#[derive(Clone, Debug, PartialEq)]
pub enum Found {
    Lexeme(Quoted),
    EndOfFile,
}

impl Found {
    pub fn new(token: Token, source: &Source) -> Self {
        match token.kind {
            TokenKind::Eof => Found::EndOfFile,
            _ => Found::Lexeme(Quoted::new(source.slice(token.span))),
        }
    }
}

/// Offers `meant` for the word at `span`, which is probably a misspelling of it.
pub fn did_you_mean<M: From<Message>>(
    diagnostic: myjs_diagnostics::Diagnostic<M>,
    span: Span,
    meant: &str,
) -> myjs_diagnostics::Diagnostic<M> {
    diagnostic.replace(
        Certainty::Likely,
        Message::General(General::DidYouMean(Quoted::new(meant))),
        span,
        meant,
    )
}
