//! The Spanish of every message.
// These make a message with no words, or one that leaves out an argument, fail the build.
#![deny(unused_variables, clippy::wildcard_enum_match_arm)]

use myjs_diagnostics::spanish::{counted, io_reason, listed, not_text};
use myjs_pipeline::dialect::Dialect;

use super::Command;

pub(super) fn command(message: &Command) -> String {
    use Command::*;
    match message {
        Unreadable { reason } => format!("no se puede leer: {}", io_reason(reason)),
        NotText(reason) => not_text(reason),
        SaveAsPlainText => "guarda el fichero como texto sin formato".into(),
        Fixed { errors, file } => {
            format!("{} en {file}", counted(*errors, "error corregido", "errores corregidos"))
        }
        Summary { errors, warnings, file } => summary(*errors, *warnings, file),
        TryExplain { code } => format!("Para saber más sobre un error, prueba `myjsc --explain {code}`."),

        DetectedEdition { file, dialect } => format!(
            "{file} se ha leído según la edición de {dialect}; para fijar el dialecto, empieza el fichero por `// dialect: {dialect}` o por `// dialect: myjs`"
        ),
        DetectedLanguage { file, dialect } => format!(
            "{file} se ha leído como {}; para fijar el dialecto, ponle la extensión `.{dialect}`",
            dialect.language_name()
        ),

        BadDialectVariable { value } => format!(
            "MYJS_DIALECT vale {value}, que no es un dialecto; los dialectos son auto, myjs, {}",
            listed(Dialect::all(), "y")
        ),
        FileNeeded => "hace falta un FICHERO, o - para la entrada estándar".into(),
        UnknownFirstWord { word, meant } => {
            format!("no hay ningún fichero ni ninguna orden {word}; ¿querías decir {meant}?")
        }
        OneFileOnly => "solo --check, --fix y --diff admiten varios ficheros".into(),
        UnknownCode(code) => format!("el código {code} no existe; un código tiene la forma E0301"),

        WouldOverwriteInput { file } => format!("{file} es la entrada, y no se va a sobrescribir"),
        FolderNotEmpty { folder } => {
            format!("la carpeta {folder} no está vacía; indica una nueva, o una vacía")
        }
        CannotWrite { file, reason } => format!("no se puede escribir en {file}: {}", io_reason(reason)),
        CannotWriteButKept { file, reason, draft } => format!(
            "no se puede escribir en {file}: {}; su nuevo contenido está en {draft}",
            io_reason(reason)
        ),
        CannotWriteStandardOutput { reason } => {
            format!("no se puede escribir en la salida estándar: {}", io_reason(reason))
        }
        CannotEncode { file } => format!("no se puede guardar {file} en su propia codificación"),
        NoVm => "no se puede ejecutar el programa: myvm no está junto a myjsc ni en el PATH".into(),
        CannotRun { reason } => format!("no se puede ejecutar el programa: {}", io_reason(reason)),
    }
}

fn summary(errors: usize, warnings: usize, file: &str) -> String {
    let counts = [(errors, "error", "errores"), (warnings, "aviso", "avisos")]
        .into_iter()
        .filter(|&(count, ..)| count > 0);
    format!("{} en {file}", listed(counts.map(|(count, one, several)| counted(count, one, several)), "y"))
}
