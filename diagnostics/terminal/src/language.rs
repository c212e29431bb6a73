//! The choice of the language of messages.

use std::env;
use std::ffi::OsString;
use std::io::{self, IsTerminal};

use clap::ValueEnum;
use myjs_diagnostics::Language;

use crate::messages::shared_help;

/// The value of `--lang`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
#[expect(missing_docs, reason = "its help describes each value")]
pub enum LanguageChoice {
    #[value(help = shared_help::LANG_AUTO)]
    Auto,
    #[value(help = shared_help::LANG_EN)]
    En,
    #[value(help = shared_help::LANG_ES)]
    Es,
}

impl LanguageChoice {
    /// The language to speak.
    pub fn language(self) -> Language {
        match self {
            Self::Auto => language_in_variable().or_else(language_of_terminal).unwrap_or_default(),
            Self::En => Language::English,
            Self::Es => Language::Spanish,
        }
    }

    /// Splits a command line into its choice and its other words. It is for one that clap does not parse to the end.
    pub(crate) fn take_from(words: &[OsString]) -> (Self, Vec<OsString>) {
        let choice_at = |index: usize| {
            let (name, length) = match words[index].to_str()?.strip_prefix("--lang")? {
                "" => (words.get(index + 1)?.to_str()?, 2),
                rest => (rest.strip_prefix('=')?, 1),
            };
            Some((Self::from_str(name, false).ok()?, index..index + length))
        };
        let flag_count = words.iter().take_while(|&word| word != "--").count();
        let (choice, taken) = (0..flag_count).find_map(choice_at).unwrap_or((Self::Auto, 0..0));
        (choice, [&words[..taken.start], &words[taken.end..]].concat())
    }
}

fn language_in_variable() -> Option<Language> {
    Language::of_locale(&env::var("MYJS_LANG").ok()?)
}

/// A script must get the same words on every machine, so only a person gets the system's language.
fn language_of_terminal() -> Option<Language> {
    Language::of_locale(&io::stderr().is_terminal().then(sys_locale::get_locale)??)
}
