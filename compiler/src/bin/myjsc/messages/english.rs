//! The English of every message.
// These make a message with no words, or one that leaves out an argument, fail the build.
#![deny(unused_variables, clippy::wildcard_enum_match_arm)]

use myjs_diagnostics::english::{counted, listed, not_text};
use myjs_pipeline::dialect::Dialect;

use super::Command;

pub(super) fn command(message: &Command) -> String {
    use Command::*;
    match message {
        Unreadable { reason } => format!("cannot read it: {reason}"),
        NotText(reason) => not_text(reason),
        SaveAsPlainText => "save the file as plain text".into(),
        Fixed { errors, file } => format!("fixed {} in {file}", counted(*errors, "error")),
        Summary { errors, warnings, file } => summary(*errors, *warnings, file),
        TryExplain { code } => format!("To learn about an error, try `myjsc --explain {code}`."),

        DetectedEdition { file, dialect } => format!(
            "{file} was read as the {dialect} edition; to pin it, start the file with `// dialect: {dialect}`, or `// dialect: myjs`"
        ),
        DetectedLanguage { file, dialect } => {
            format!("{file} was read as {}; to pin it, end its name in `.{dialect}`", dialect.language_name())
        }

        BadDialectVariable { value } => format!(
            "MYJS_DIALECT is {value}, which is no dialect; they are auto, myjs, {}",
            listed(Dialect::all(), "and")
        ),
        FileNeeded => "a FILE is needed, or - for standard input".into(),
        UnknownFirstWord { word, meant } => {
            format!("there is no file or command {word}; did you mean {meant}?")
        }
        OneFileOnly => "only --check, --fix and --diff take several files".into(),
        UnknownCode(code) => format!("there is no code {code}; a code looks like E0301"),

        WouldOverwriteInput { file } => format!("{file} is the input; it will not be overwritten"),
        FolderNotEmpty { folder } => format!("{folder} is not empty; name a new folder, or an empty one"),
        CannotWrite { file, reason } => format!("cannot write to {file}: {reason}"),
        CannotWriteButKept { file, reason, draft } => {
            format!("cannot write to {file}: {reason}; its new contents are in {draft}")
        }
        CannotWriteStandardOutput { reason } => format!("cannot write to standard output: {reason}"),
        CannotEncode { file } => format!("cannot save {file} in its own encoding"),
        NoVm => "cannot run the program: myvm is neither beside myjsc nor on PATH".into(),
        CannotRun { reason } => format!("cannot run the program: {reason}"),
    }
}

fn summary(errors: usize, warnings: usize, file: &str) -> String {
    let counts = [(errors, "error"), (warnings, "warning")].into_iter().filter(|&(count, _)| count > 0);
    format!("{} in {file}", listed(counts.map(|(count, noun)| counted(count, noun)), "and"))
}
