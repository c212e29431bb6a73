//! `--message-format json`. `docs/diagnostics.md` lists the keys.

use serde_json::{Value, json};

use crate::{Certainty, Diagnostic, Source, Span};

/// One object on one line of ASCII.
pub fn json(diagnostic: &Diagnostic<String>, source: &Source) -> String {
    ascii_json(&json_object(diagnostic, source)) + "\n"
}

/// The object, for a caller that has more keys to add.
pub fn json_object(diagnostic: &Diagnostic<String>, source: &Source) -> Value {
    let located = |span, rest| located_in(source, span, rest);
    let place = diagnostic.place.iter().map(|label| (label, true));
    let labels = place.chain(diagnostic.related.iter().map(|label| (label, false)));
    let labels = labels.map(|(label, primary)| {
        located(label.span, json!({ "message": label.message.as_deref().unwrap_or(""), "primary": primary }))
    });
    let labels = labels.chain(diagnostic.elsewhere.iter().map(|(other, label)| {
        let message = label.message.as_deref().unwrap_or("");
        located_in(other, label.span, json!({ "message": message, "primary": false, "file": other.name() }))
    }));
    let fixes = diagnostic.fixes.iter().map(|fix| {
        let edits: Value =
            fix.edits.iter().map(|edit| located(edit.span, json!({ "text": edit.text }))).collect();
        json!({ "message": fix.message, "certain": fix.certainty == Certainty::Certain, "edits": edits })
    });
    let details = json!({
        "severity": diagnostic.code.severity.key(),
        "phase": diagnostic.code.phase.key(),
        "code": diagnostic.code.id,
        "message": diagnostic.message,
        "labels": labels.collect::<Value>(),
        "notes": ([&diagnostic.notes[..], &diagnostic.helps].concat()),
        "fixes": fixes.collect::<Value>(),
    });
    merged(json!({ "file": source.name() }), located(diagnostic.span(), details))
}

fn located_in(source: &Source, span: Span, rest: Value) -> Value {
    let (start, end) = (source.position(span.start()), source.position(span.end()));
    let place =
        json!({ "line": start.line, "column": start.column, "end_line": end.line, "end_column": end.column });
    merged(place, rest)
}

fn merged(mut first: Value, second: Value) -> Value {
    if let (Value::Object(first), Value::Object(second)) = (&mut first, second) {
        first.extend(second);
    }
    first
}

/// JSON in which no character can be a terminal's control code.
pub fn ascii_json(value: &Value) -> String {
    let mut text = String::new();
    for unit in value.to_string().encode_utf16() {
        match u8::try_from(unit) {
            Ok(byte @ b' '..=b'~') => text.push(char::from(byte)),
            _ => text += &format!("\\u{unit:04x}"),
        }
    }
    text
}
