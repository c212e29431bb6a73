//! Errors as the command shows them, in the format that was asked for.

use myjs_diagnostics::render::{Format, Style, ascii_json, headline, json_object};
use myjs_diagnostics::{Code, Diagnostic, Language, Phase, Severity, Source, printable};
use serde_json::json;

use crate::error::{Error, RuntimeError, render_error};
use crate::messages::{RunMessage, words};
use crate::refusal::{Refusal, render_refusal};

/// The compiler's code for a file that cannot be read or written.
const UNREADABLE: Code = Code { id: "E0001", severity: Severity::Error, phase: Phase::Lexical };

/// Each error of the assembly. For a person, their count and a way to learn more follow.
pub fn format_refusal(refusal: &Refusal, language: Language, format: Format) -> String {
    match (format, refusal.errors.first()) {
        (Format::Human(style), Some(first)) => {
            render_refusal(refusal, language, style) + &advice(first.code, language)
        }
        _ => refusal
            .errors
            .iter()
            .map(|error| format.render(&error.in_words(language), &refusal.source, language))
            .collect(),
    }
}

/// The error that ended a run of the assembly in `file`.
pub fn format_error(error: &Error, file: &str, language: Language, format: Format) -> String {
    let Error::Runtime(fault) = error else {
        return format_failure(error.headline(language), file, language, format);
    };
    let (code, message) = (fault.cause().code(), error.headline(language));
    match format {
        Format::Human(style) => render_error(error, language, style) + &advice(code, language),
        // The assembly gives only the line, so the column is always the first.
        Format::Short => format!("{}:1: error[{}]: {}\n", fault.location, code.id, printable(&message)),
        Format::Json => runtime_json(fault, Diagnostic::about_file(code, message), language),
    }
}

/// A failure of input or output, which is no fault of the program.
pub fn format_failure(message: String, file: &str, language: Language, format: Format) -> String {
    match format {
        Format::Human(style) => headline(Severity::Error, &message, language, style),
        Format::Short => headline(Severity::Error, &message, language, Style::Plain),
        Format::Json => {
            format.render(&Diagnostic::about_file(UNREADABLE, message), &Source::new(file, ""), language)
        }
    }
}

fn advice(code: Code, language: Language) -> String {
    words(RunMessage::TryExplain { code: code.id }, language) + "\n"
}

fn runtime_json(fault: &RuntimeError, mut diagnostic: Diagnostic<String>, language: Language) -> String {
    let (mut backtrace, mut omitted_calls) = (Vec::new(), 0);
    for note in &fault.notes {
        match note {
            RunMessage::InCall { function, location, times } => {
                backtrace.push(json!({ "function": function, "file": *location.file, "line": location.line, "times": times }));
            }
            RunMessage::MoreCalls { count } => omitted_calls += count,
            _ => diagnostic.notes.push(words(note.clone(), language)),
        }
    }
    let mut object = json_object(&diagnostic, &Source::new(&*fault.location.file, ""));
    (object["line"], object["end_line"]) = (fault.location.line.into(), fault.location.line.into());
    (object["backtrace"], object["omitted_calls"]) = (backtrace.into(), omitted_calls.into());
    ascii_json(&object) + "\n"
}
