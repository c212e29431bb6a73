//! The Spanish of every message.
// These make a message with no words, or one that leaves out an argument, fail the build.
#![deny(unused_variables, clippy::wildcard_enum_match_arm)]

use super::{Advice, Protocol};

pub(super) fn protocol(message: &Protocol) -> String {
    use Protocol::*;
    match message {
        NotJson { reason } => format!("el mensaje no es JSON: {reason}"),
        NotARequest => "el mensaje no es una petición, una respuesta ni una notificación".into(),
        UnknownMethod(method) => format!("este servidor no tiene el método {method}"),
        BadParameters { reason } => format!("los parámetros son incorrectos: {reason}"),
        NotInitialized => "la primera petición debe ser `initialize`".into(),
        AlreadyInitialized => "ya se ha enviado `initialize`".into(),
        ShutDown => "el servidor ya se ha detenido".into(),
        BadSetting { name, value } => {
            format!("el ajuste `myjs.{name}` no puede valer {value}, así que se ignora")
        }
    }
}

pub(super) fn advice(message: &Advice) -> String {
    match message {
        Advice::Note(words) => format!("nota: {words}"),
        Advice::Help(words) => format!("ayuda: {words}"),
    }
}
