//! Diagnostics as text: for people, for editors and for graders.

use myjs_console::{Mark, Patch, Report, Severity, Suggestion, counted, listed, printable};
use serde_json::{Value, json};

use super::{Certainty, Diagnostic, Edit, Fix};
use crate::source::{Source, Span};

/// With the source drawn in, and with colour codes.
pub fn human(diagnostic: &Diagnostic, source: &Source) -> String {
    let labels = diagnostic.place.iter().chain(&diagnostic.related);
    let patch = |edit: &Edit| Patch { range: edit.span.range(), replacement: edit.text.clone() };
    let suggestion = |fix: &Fix| Suggestion {
        message: fix.message.clone(),
        patches: fix.edits.iter().map(patch).collect(),
    };
    let report = Report {
        severity: diagnostic.code.severity(),
        code: Some(diagnostic.code.id()),
        message: match diagnostic.place {
            Some(_) => diagnostic.message.clone(),
            None => format!("{}: {}", source.name(), diagnostic.message),
        },
        marks: labels.map(|label| Mark { range: label.span.range(), label: label.text.clone() }).collect(),
        notes: diagnostic.notes.clone(),
        helps: diagnostic.helps.clone(),
        suggestions: diagnostic.fixes.iter().map(suggestion).collect(),
    };
    report.render(source.name(), source.text(), source.lines()) + "\n"
}

/// The count that ends a file's diagnostics in the human format.
pub fn summary(diagnostics: &[Diagnostic], source: &Source) -> String {
    let count = |severity| diagnostics.iter().filter(|found| found.code.severity() == severity).count();
    let counts = [(count(Severity::Error), "error"), (count(Severity::Warning), "warning")];
    let counts: Vec<_> =
        counts.iter().filter(|(count, _)| *count > 0).map(|&(count, noun)| counted(count, noun)).collect();
    if counts.is_empty() {
        return String::new();
    }
    let first_error = diagnostics.iter().find(|found| found.is_error());
    let severity = if first_error.is_some() { Severity::Error } else { Severity::Warning };
    let mut text =
        Report::new(severity, format!("{} in {}", listed(&counts, "and"), source.name())).render_headline();
    if let Some(error) = first_error {
        text += &format!("To learn about an error, try `myjsc --explain {}`.\n", error.code());
    }
    text
}

/// `file:line:column: severity[code]: message`.
pub fn short(diagnostic: &Diagnostic, source: &Source) -> String {
    let (line, column) = diagnostic.line_and_column(source);
    let (severity, code) = (diagnostic.code.severity(), diagnostic.code());
    let mut text = format!("{}:{line}:{column}: {severity}[{code}]: {}", source.name(), diagnostic.message);
    if let Some(place) = diagnostic.place.as_ref().filter(|place| !place.text.is_empty()) {
        text += &format!(": {}", place.text);
    }
    printable(&text).into_owned() + "\n"
}

/// One object on one line of ASCII.
pub fn json(diagnostic: &Diagnostic, source: &Source) -> String {
    let located = |span: Span, rest: Value| {
        let (start, end) = (source.position(span.start()), source.position(span.end()));
        let place = json!({ "line": start.line, "column": start.column, "end_line": end.line, "end_column": end.column });
        merged(place, rest)
    };
    let place = diagnostic.place.iter().map(|label| (label, true));
    let labels = place.chain(diagnostic.related.iter().map(|label| (label, false)));
    let labels = labels
        .map(|(label, primary)| located(label.span, json!({ "message": label.text, "primary": primary })));
    let fixes = diagnostic.fixes.iter().map(|fix| {
        let edits: Value =
            fix.edits.iter().map(|edit| located(edit.span, json!({ "text": edit.text }))).collect();
        json!({ "message": fix.message, "certain": fix.certainty == Certainty::Certain, "edits": edits })
    });
    let details = json!({
        "severity": diagnostic.code.severity().to_string(),
        "phase": diagnostic.code.phase().to_string(),
        "code": diagnostic.code(),
        "message": diagnostic.message,
        "labels": labels.collect::<Value>(),
        "notes": ([&diagnostic.notes[..], &diagnostic.helps].concat()),
        "fixes": fixes.collect::<Value>(),
    });
    let object = merged(json!({ "file": source.name() }), located(diagnostic.span(), details));
    ascii_json(&object) + "\n"
}

fn merged(mut first: Value, second: Value) -> Value {
    if let (Value::Object(first), Value::Object(second)) = (&mut first, second) {
        first.extend(second);
    }
    first
}

/// JSON in which no character can be a terminal's control code.
pub(crate) fn ascii_json(value: &Value) -> String {
    let mut text = String::new();
    for unit in value.to_string().encode_utf16() {
        match u8::try_from(unit) {
            Ok(byte @ b' '..=b'~') => text.push(char::from(byte)),
            _ => text += &format!("\\u{unit:04x}"),
        }
    }
    text
}
