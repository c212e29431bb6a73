//! Parsing a command line, with `--help` and usage errors in the user's language.
//!
//! clap speaks only English. Nothing is translated until it has something to say, so an ordinary start pays nothing.

use std::ffi::OsString;
use std::io::{self, Write};
use std::process;

use anstream::AutoStream;
use clap::builder::StyledStr;
use clap::error::{ContextKind, ContextValue, ErrorKind};
use clap::{Command, Error, Parser};
use myjs_diagnostics::render::{Style, headline};
use myjs_diagnostics::{Language, Severity};

use crate::help::{Purpose, Translations};
use crate::language::LanguageChoice;
use crate::messages::spanish_help::with_spanish_headings;
use crate::messages::spanish_usage::{TRY_HELP, advice, mistake};
use crate::streams::{Color, eprint_styled};

const USAGE_STATUS: i32 = 2;

/// The arguments. It exits, as clap does, after showing help or a usage error.
pub fn parse_or_exit<A: Parser>(words: &[OsString], spanish: &Translations) -> A {
    let error = match A::try_parse_from(words) {
        Ok(arguments) => return arguments,
        Err(error) => error,
    };
    let (choice, other_words) = LanguageChoice::take_from(words);
    // `--man` and `--completions` refuse every other flag, and clap cannot make an exception for `--lang`.
    let is_manual = |word: &OsString| word == "--man" || word.to_string_lossy().starts_with("--completions");
    if other_words.get(1).is_some_and(is_manual)
        && let Ok(arguments) = A::try_parse_from(&other_words)
    {
        return arguments;
    }
    match choice.language() {
        Language::English => without_guess_at_number(error).exit(),
        Language::Spanish => exit_in_spanish(A::command(), error, words, spanish),
    }
}

/// Ends with a usage error that clap could not see. `message` is in `language`.
pub fn exit_with_usage<A: Parser>(message: &str, language: Language, spanish: &Translations) -> ! {
    match language {
        Language::English => A::command().error(ErrorKind::ValueValidation, message).exit(),
        Language::Spanish => {
            refuse(message, None, Some(&spanish.apply(A::command(), Purpose::Showing).render_usage()))
        }
    }
}

fn exit_in_spanish(command: Command, error: Error, words: &[OsString], spanish: &Translations) -> ! {
    match error.kind() {
        ErrorKind::DisplayVersion => error.exit(),
        ErrorKind::DisplayHelp => {
            let help = help_for(spanish.apply(command, Purpose::Showing), words);
            // As in clap, a closed pipe is no error.
            _ = AutoStream::auto(io::stdout()).write_all(help.as_bytes());
            process::exit(0)
        }
        ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand => {
            eprint_styled(&help_for(spanish.apply(command, Purpose::Showing), words), Color::Auto);
            process::exit(USAGE_STATUS)
        }
        _ => {
            // The same error again, but with the Spanish names for the values.
            let error =
                spanish.apply(command, Purpose::Parsing).try_get_matches_from(words).err().unwrap_or(error);
            let error = without_guess_at_number(error);
            let usage = match error.get(ContextKind::Usage) {
                Some(ContextValue::StyledStr(usage)) => Some(usage),
                _ => None,
            };
            refuse(&mistake(&error), advice(&error), usage)
        }
    }
}

/// clap finds 2021 similar to 2017, but a year that is spelt alike is no better a guess than any other.
fn without_guess_at_number(mut error: Error) -> Error {
    if error.get(ContextKind::InvalidValue).is_some_and(|value| value.to_string().parse::<u64>().is_ok()) {
        error.remove(ContextKind::SuggestedValue);
    }
    error
}

/// A subcommand is always the first word.
fn help_for(command: Command, words: &[OsString]) -> String {
    let mut command = words.get(1).and_then(|word| command.find_subcommand(word)).cloned().unwrap_or(command);
    let is_long = words.iter().any(|word| word == "--help");
    let help = if is_long { command.render_long_help() } else { command.render_help() };
    with_spanish_headings(&help.ansi().to_string())
}

fn refuse(message: &str, advice: Option<String>, usage: Option<&StyledStr>) -> ! {
    let mut text = headline(Severity::Error, message, Language::Spanish, Style::Colored);
    text.extend(advice.map(|advice| format!("\n  {advice}\n")));
    text.extend(usage.map(|usage| format!("\n{}\n", with_spanish_headings(&usage.ansi().to_string()))));
    eprint_styled(&format!("{text}\n{TRY_HELP}\n"), Color::Auto);
    process::exit(USAGE_STATUS)
}
