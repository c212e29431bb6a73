//! Usage errors in Spanish, from the facts that clap gathers about each.

use clap::Error;
use clap::error::{ContextKind, ContextValue, ErrorKind};
use myjs_diagnostics::spanish::listed;

pub(crate) const TRY_HELP: &str = "Para más información, prueba `--help`.";

/// What is wrong with the command line.
pub(crate) fn mistake(error: &Error) -> String {
    let arguments = quoted(error, ContextKind::InvalidArg);
    let (argument, value) = (arguments.concat(), quoted(error, ContextKind::InvalidValue).concat());
    let subcommand = quoted(error, ContextKind::InvalidSubcommand).concat();
    match error.kind() {
        ErrorKind::UnknownArgument => format!("no se esperaba el argumento {argument}"),
        ErrorKind::InvalidSubcommand => format!("la orden {subcommand} no existe"),
        ErrorKind::InvalidValue | ErrorKind::ValueValidation if value.is_empty() => {
            format!("falta el valor de {argument}")
        }
        ErrorKind::InvalidValue | ErrorKind::ValueValidation => {
            format!("{value} no es un valor válido para {argument}")
        }
        ErrorKind::TooManyValues => format!("sobra el valor {value} de {argument}"),
        // clap writes a group as `<a|b>`.
        ErrorKind::MissingRequiredArgument if arguments.len() == 1 && argument.contains('|') => {
            format!("falta al menos uno de estos argumentos: {argument}")
        }
        ErrorKind::MissingRequiredArgument if arguments.len() == 1 => {
            format!("falta el argumento {argument}")
        }
        ErrorKind::MissingRequiredArgument => format!("faltan los argumentos {}", listed(arguments, "y")),
        ErrorKind::ArgumentConflict => {
            let refused = if arguments.is_empty() { subcommand } else { argument };
            match &quoted(error, ContextKind::PriorArg)[..] {
                [] => format!("{refused} no se puede usar junto con los demás argumentos"),
                [other] if *other == refused => format!("{refused} no se puede usar más de una vez"),
                others => format!("{refused} no se puede usar junto con {}", listed(others, "ni")),
            }
        }
        ErrorKind::InvalidUtf8 => "uno de los argumentos no es UTF-8 válido".into(),
        _ => "los argumentos no son válidos".into(),
    }
}

/// What may have been meant, or else what is allowed.
pub(crate) fn advice(error: &Error) -> Option<String> {
    let similar = [ContextKind::SuggestedArg, ContextKind::SuggestedSubcommand, ContextKind::SuggestedValue];
    let similar = similar.map(|kind| quoted(error, kind)).concat();
    let allowed = quoted(error, ContextKind::ValidValue);
    let is_about_a_number =
        std::error::Error::source(error).is_some_and(|cause| cause.is::<std::num::ParseIntError>());
    if !similar.is_empty() {
        Some(format!("ayuda: ¿querías decir {}?", listed(similar, "o")))
    } else if !allowed.is_empty() {
        Some(format!("ayuda: los valores posibles son {}", listed(allowed, "y")))
    } else {
        is_about_a_number.then(|| format!("ayuda: debe ser un número entero, de 0 a {}", u64::MAX))
    }
}

/// The words that the error has of one kind, each in backticks.
fn quoted(error: &Error, kind: ContextKind) -> Vec<String> {
    let words = match error.get(kind) {
        Some(ContextValue::String(word)) => std::slice::from_ref(word),
        Some(ContextValue::Strings(words)) => words,
        _ => &[],
    };
    words.iter().filter(|word| !word.is_empty()).map(|word| format!("`{word}`")).collect()
}
