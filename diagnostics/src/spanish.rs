//! What the Spanish of both programs shares. `docs/translating.md` has the glossary.

use std::fmt::Display;
use std::io::ErrorKind;

use asm_spec::text::NotText;

use crate::render::Heading;
use crate::{IoReason, english};

/// `1 error`, `2 errores`.
pub fn counted<N: Display + PartialEq + From<u8>>(count: N, one: &str, several: &str) -> String {
    format!("{count} {}", if count == N::from(1) { one } else { several })
}

/// `a, b o c`. Before the same sound, `y` becomes `e` and `o` becomes `u`: `` `float` e `int` ``.
pub fn listed(items: impl IntoIterator<Item = impl Display>, conjunction: &str) -> String {
    let items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    let last = items.last().map_or("", |last| last.trim_start_matches('`')).to_lowercase();
    let conjunction = match conjunction {
        "y" if last.starts_with('i') => "e",
        "o" if last.starts_with(['o', '8']) || last == "11" => "u",
        other => other,
    };
    english::listed(items, conjunction)
}

/// The word that starts a headline, or a line under it.
pub(crate) fn heading(heading: Heading) -> &'static str {
    match heading {
        Heading::Error => "error",
        Heading::Warning => "aviso",
        Heading::Note => "nota",
        Heading::Help => "ayuda",
    }
}

/// A rare reason stays in the system's own words.
pub fn io_reason(reason: &IoReason) -> String {
    let words = match reason.kind {
        ErrorKind::NotFound => "no existe el fichero o la carpeta",
        ErrorKind::PermissionDenied => "permiso denegado",
        ErrorKind::AlreadyExists => "ya existe",
        ErrorKind::IsADirectory => "es una carpeta",
        ErrorKind::NotADirectory => "una parte de la ruta no es una carpeta",
        ErrorKind::InvalidFilename => "el nombre no es válido, o es demasiado largo",
        ErrorKind::ReadOnlyFilesystem => "el sistema de ficheros es de solo lectura",
        ErrorKind::StorageFull => "no queda espacio en el dispositivo",
        ErrorKind::QuotaExceeded => "se ha superado la cuota de disco",
        ErrorKind::FileTooLarge => "el fichero es demasiado grande",
        ErrorKind::ResourceBusy | ErrorKind::ExecutableFileBusy => "está en uso",
        ErrorKind::BrokenPipe => "la tubería se ha cerrado",
        ErrorKind::OutOfMemory => "no hay memoria suficiente",
        _ => return reason.to_string(),
    };
    words.into()
}

/// Why a file cannot be read as text.
pub fn not_text(reason: &NotText) -> String {
    match reason {
        NotText::Pdf => "esto es un documento PDF, no un fichero de texto".into(),
        NotText::Word => {
            "esto es un documento de Word o un fichero comprimido, no un fichero de texto".into()
        }
        NotText::RichText => {
            "esto es un documento de texto enriquecido (RTF), no un fichero de texto sin formato".into()
        }
        NotText::Binary => "esto son datos binarios, no un fichero de texto".into(),
        NotText::Damaged { line } => {
            format!("este fichero está marcado como Unicode, pero la línea {line} no es texto Unicode válido")
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_conjunction_changes_before_its_own_sound() {
        assert_eq!(listed(["`float`", "`int`"], "y"), "`float` e `int`");
        assert_eq!(listed(["`int`", "`float`"], "y"), "`int` y `float`");
        assert_eq!(listed(["`if`", "`let`", "`output`"], "o"), "`if`, `let` u `output`");
        assert_eq!(listed(["`output`", "`if`"], "o"), "`output` o `if`");
        assert_eq!(listed([7, 8], "o"), "7 u 8");
    }
}
