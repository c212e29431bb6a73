//! The ways in which a user says which dialect a file is in.

use std::path::Path;

use myjs_diagnostics::{Quoted, Source, Span};

use crate::codes::Code;
use crate::dialect::{Dialect, Family};
use crate::messages::{Detection, Diagnostic};

#[derive(Clone, Copy, Debug)]
pub(super) struct Pin {
    pub(super) dialect: Dialect,
    by: Means,
}

#[derive(Clone, Copy, Debug)]
enum Means {
    Flag,
    /// The name in `// dialect: 2023`.
    Comment(Span),
    Extension,
    Variable,
}

impl Pin {
    /// A note to go with errors, where it is easy to forget that another dialect than MyJS was pinned.
    pub(super) fn explanation(self) -> Option<Diagnostic> {
        let (code, dialect) = (Code::DetectedDialect, self.dialect);
        let note = match self.by {
            Means::Flag => return None,
            Means::Comment(name) => Diagnostic::new(code, name, Detection::ByComment(dialect)),
            Means::Extension => Diagnostic::about_file(code, Detection::ByExtension(dialect)),
            Means::Variable => Diagnostic::about_file(code, Detection::ByVariable(dialect)),
        };
        (dialect != Dialect::default()).then(|| note.help(Detection::HowToChoose))
    }
}

/// The pin that counts, and a warning if the file's comment names no dialect.
pub(super) fn find(
    source: &Source,
    flag: Option<Dialect>,
    variable: Option<Dialect>,
) -> (Option<Pin>, Option<Diagnostic>) {
    if let Some(dialect) = flag {
        return (Some(Pin { dialect, by: Means::Flag }), None);
    }
    let name = dialect_in_comment(source).filter(|&name| !source.slice(name).eq_ignore_ascii_case("auto"));
    let by_comment = name.and_then(|name| {
        Some(Pin {
            dialect: Dialect::named(&source.slice(name).to_ascii_lowercase())?,
            by: Means::Comment(name),
        })
    });
    let warning = name.filter(|_| by_comment.is_none()).map(|name| {
        Diagnostic::new(Code::UnknownPin, name, Detection::NoSuchDialect(Quoted::new(source.slice(name))))
            .label(Detection::CommentIsIgnored)
            .note(Detection::KnownDialects(Dialect::all().collect()))
    });
    let by_variable = variable.map(|dialect| Pin { dialect, by: Means::Variable });
    (by_comment.or_else(|| by_extension(source)).or(by_variable), warning)
}

fn by_extension(source: &Source) -> Option<Pin> {
    let family = match Path::new(source.name()).extension()?.to_ascii_lowercase().to_str()? {
        "tiny" => Family::Tiny,
        "while" => Family::While,
        _ => return None,
    };
    Some(Pin { dialect: Dialect(family), by: Means::Extension })
}

/// The name on the first line that says `dialect: NAME` and no more, in the comments before the first token.
pub fn dialect_in_comment(source: &Source) -> Option<Span> {
    let mut rest = source.text();
    let comments = std::iter::from_fn(|| {
        let (opening, after) = rest.trim_start().split_at_checked(2)?;
        let (inside, after) = match opening {
            "//" => after.split_once('\n').unwrap_or((after, "")),
            "/*" => after.split_once("*/")?,
            _ => return None,
        };
        rest = after;
        Some(inside)
    });
    let name = comments.flat_map(str::lines).find_map(|line| {
        let (key, name) = line.trim_start().trim_start_matches(['*', '/']).split_once(':')?;
        let name = name.trim();
        let is_one_word = !name.is_empty() && name.chars().all(char::is_alphanumeric);
        (key.trim().eq_ignore_ascii_case("dialect") && is_one_word).then_some(name)
    })?;
    let start = name.as_ptr().addr() - source.text().as_ptr().addr();
    Some((start..start + name.len()).into())
}
