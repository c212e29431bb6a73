//! The messages in Spanish. A message with no words, or one that leaves out an argument, fails the build.
#![deny(unused_variables, clippy::wildcard_enum_match_arm)]

use myjs_diagnostics::spanish::io_reason;

use super::CommandMessage;

pub(super) fn command(message: &CommandMessage) -> String {
    use CommandMessage::*;
    match message {
        NoFile => "indica un fichero de ensamblador, o pásalo por una tubería; `myvm --help` da más detalles".into(),
        UnknownCode(code) => format!("{code} no es un código de error de myvm; los del compilador están en `myjsc --explain`"),
        CannotRead { file, reason } => format!("{file}: no se puede leer: {}", io_reason(reason)),
        DebuggerTakesTheInput => "Las órdenes llegan por una tubería, así que el programa no tiene entrada; puedes dársela con `--input`.".into(),
    }
}
