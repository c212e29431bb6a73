//! A unified diff that `git apply` and `patch` take.
//!
//! Both compare bytes, and end a line only at LF, so the diff is of the file's own bytes, in any encoding.

use similar::udiff::UnifiedHunkHeader;
use similar::{Algorithm, ChangeTag, capture_diff_slices, group_diff_ops};

const CONTEXT_LINES: usize = 3;

/// Empty if nothing changes. `path` has `/` between its parts.
pub fn patch(path: &[u8], before: &[u8], after: &[u8]) -> Vec<u8> {
    let [old, new] =
        [before, after].map(|bytes| bytes.split_inclusive(|&byte| byte == b'\n').collect::<Vec<_>>());
    let hunks = group_diff_ops(capture_diff_slices(Algorithm::Myers, &old, &new), CONTEXT_LINES);
    let mut out = Vec::new();
    if !hunks.is_empty() {
        let name = header_name(path);
        out.extend(format!("--- {name}\n+++ {name}\n").bytes());
    }
    for hunk in hunks {
        out.extend(format!("{}\n", UnifiedHunkHeader::new(&hunk)).bytes());
        for change in hunk.iter().flat_map(|operation| operation.iter_changes(&old, &new)) {
            out.push(match change.tag() {
                ChangeTag::Equal => b' ',
                ChangeTag::Delete => b'-',
                ChangeTag::Insert => b'+',
            });
            out.extend(change.value());
            if !change.value().ends_with(b"\n") {
                out.extend(b"\n\\ No newline at end of file\n");
            }
        }
    }
    out
}

/// A tab ends a name that has spaces. One with anything odder is quoted as in C, which also keeps the header ASCII.
fn header_name(path: &[u8]) -> String {
    let is_plain = |byte: u8| matches!(byte, b' '..=b'~') && !matches!(byte, b'"' | b'\\');
    let spelt =
        |&byte: &u8| if is_plain(byte) { char::from(byte).to_string() } else { format!("\\{byte:03o}") };
    let name: String = path.iter().map(spelt).collect();
    if name.len() > path.len() || name.ends_with(' ') {
        format!("\"{name}\"")
    } else if name.contains(' ') {
        name + "\t"
    } else {
        name
    }
}
