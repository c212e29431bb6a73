//! The Spanish of every message.
// These make a message with no words, or one that leaves out an argument, fail the build.
#![deny(unused_variables, clippy::wildcard_enum_match_arm)]

use myjs_diagnostics::spanish::counted;
use myjs_diagnostics::{Language, Message};
use myjs_pipeline::messages::spanish::title;

use super::{Fact, Formatting, Pipeline, Renaming};

pub(super) fn pipeline(message: &Pipeline) -> String {
    message.words(Language::Spanish)
}

pub(super) fn formatting(message: &Formatting) -> String {
    use Formatting::*;
    match message {
        NotFormatted => "este fichero no está formateado".into(),
        FirstDifference => "`myjsc fmt` lo cambiaría a partir de aquí".into(),
        OnlyEditions { from, to } => format!(
            "no se puede convertir de {} a {}; solo se convierte entre ediciones de MyJS",
            title(from),
            title(to)
        ),
        NoFloats(to) => format!("{} no tiene números reales", title(to)),
        Reserved { name, to } => format!("{name} es una palabra reservada en {}", title(to)),
        RenameIt => "ponle otro nombre, y vuelve a convertir el fichero".into(),
        BooleanIsWritten { from, to } => format!(
            "esto escribe un valor lógico, lo que se permite en {} o en {}, pero no en ambas",
            title(from),
            title(to)
        ),
        NoReturn { function, from, to } => format!(
            "{function} no tiene `return`, lo que se permite en {} o en {}, pero no en ambas",
            title(from),
            title(to)
        ),
        ListInFor(to) => format!("en {}, un `for` solo puede declarar una variable", title(to)),
        ErrorsWouldChange(to) => format!("en {}, este programa no tendría los mismos errores", title(to)),
    }
}

pub(super) fn fact(message: &Fact) -> String {
    use Fact::*;
    match message {
        Global => "Una variable global.".into(),
        Local { function } => format!("Una variable local de {function}."),
        Parameter { function } => format!("Un parámetro de {function}, en su ámbito local."),
        Function { label } => format!("Una función del ámbito global, con la etiqueta {label}."),
        Storage { displacement, words } => format!(
            "Su desplazamiento es {displacement}, y ocupa {}.",
            counted(*words as usize, "palabra", "palabras")
        ),
        NeverDeclared { ty } => format!(
            "No se declara nunca, así que su primer uso la convierte en una variable global de tipo `{ty}`."
        ),
    }
}

pub(super) fn renaming(message: &Renaming) -> String {
    use Renaming::*;
    match message {
        NoName => "aquí no hay ninguna variable ni función".into(),
        NotAName(word) => format!("{word} no es un identificador válido"),
        InFaultyCode { name, line } => {
            format!("por un error, no está claro qué significa {name} en la línea {line}; corrígelo primero")
        }
        ChangesEdition(name) => {
            format!("con el nombre {name}, este fichero se tomaría por uno de otra edición")
        }
        Clash(name) => {
            format!("{name} ya es el nombre de otra cosa, así que el programa cambiaría de significado")
        }
    }
}
