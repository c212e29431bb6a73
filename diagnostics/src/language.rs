//! The languages that messages are written in.

use asm_spec::text::NotText;

/// A human language. Every [`Message`] matches on it, so a new one fails the build until all are translated.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Language {
    /// What the libraries' `Display` and `message()` give.
    #[default]
    English,
}

/// Something to say to a person, held as data until it is shown.
pub trait Message {
    /// The whole sentence, or the whole label.
    fn words(&self, language: Language) -> String;
}

impl Message for NotText {
    fn words(&self, language: Language) -> String {
        match language {
            Language::English => crate::english::not_text(self),
        }
    }
}

/// Makes one enum of several enums of messages, each with the function that gives its words.
///
/// `Lexical => lexical` needs `fn lexical(&Lexical) -> String` in the module `english`, which must be in scope. That
/// module should deny `unused_variables` and `clippy::wildcard_enum_match_arm`, so that a message with no words, or
/// one that leaves out an argument, fails the build.
#[macro_export]
macro_rules! messages {
    ($(#[$attribute:meta])* $visibility:vis enum $name:ident { $($group:ident => $function:ident,)+ }) => {
        $(#[$attribute])*
        #[derive(Clone, Debug, PartialEq)]
        #[allow(missing_docs, reason = "each variant is named after the type that it holds")]
        $visibility enum $name {
            $($group($group),)+
        }

        impl $crate::Message for $name {
            fn words(&self, language: $crate::Language) -> String {
                match self {
                    $(Self::$group(message) => match language {
                        $crate::Language::English => english::$function(message),
                    },)+
                }
            }
        }

        $(impl From<$group> for $name {
            fn from(message: $group) -> Self {
                Self::$group(message)
            }
        })+
    };
}
