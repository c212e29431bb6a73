//! What every change to a text needs.

use myjs_diagnostics::Edit;

/// `edits` are in order.
pub(crate) fn apply(text: &str, edits: &[Edit]) -> String {
    let (mut result, mut done) = (String::with_capacity(text.len()), 0);
    for edit in edits {
        result += &text[done..edit.span.start().max(done)];
        result += &edit.text;
        done = edit.span.end().max(done);
    }
    result + &text[done..]
}

/// The file's first line end.
pub fn line_end(text: &str) -> &'static str {
    match text.find(['\r', '\n']).map(|at| &text.as_bytes()[at..]) {
        Some([b'\r', b'\n', ..]) => "\r\n",
        Some([b'\r', ..]) => "\r",
        _ => "\n",
    }
}
