//! Applies the edits that are certain.

use similar::TextDiff;

use crate::compilation::{Options, compile};
use crate::diagnostic::{Certainty, Code, Diagnostic, Edit, Phase};
use crate::source::Source;

/// Mending one error can uncover the next, and each run shows only so many.
const MOST_ROUNDS: usize = 50;
/// How many bytes may be compiled in trying edits one by one, so that garbage cannot take long.
const TRIAL_BYTES: usize = 16 << 20;

/// A text after its certain edits.
#[derive(Debug)]
pub struct Mended {
    /// Its line ends are those of the original.
    pub text: String,
    /// How many errors were mended.
    pub count: usize,
}

/// `text` is as it was saved, with its own line ends.
pub fn mend(file_name: &str, text: &str, options: &Options) -> Mended {
    let mut mended = Mended { text: text.to_owned(), count: 0 };
    let source = Source::new(file_name, text);
    // An edit must not change which language the file is taken for.
    let options = Options { dialect: Some(compile(&source, options).dialect()), ..options.clone() };
    let mut trials_left = (TRIAL_BYTES / text.len().max(1)).min(500);
    for _ in 0..MOST_ROUNDS {
        let Some((text, count)) = one_round(&mended.text, &options, &mut trials_left) else { break };
        mended = Mended { text, count: mended.count + count };
    }
    mended
}

/// A unified diff, which `patch` takes.
pub fn diff(file_name: &str, before: &str, after: &str) -> String {
    TextDiff::from_lines(before, after).unified_diff().header(file_name, file_name).to_string()
}

/// An error with the edits that mend it.
struct Remedy<'a> {
    error: &'a Diagnostic,
    edits: &'a [Edit],
}

/// Tries all the remedies together, and if that fails, finds those that can join the ones before them.
fn one_round(text: &str, options: &Options, trials_left: &mut usize) -> Option<(String, usize)> {
    let source = Source::new("", text);
    let compilation = compile(&source, options);
    let before = compilation.diagnostics();
    let remedies = before.iter().filter_map(|error| {
        Some(Remedy {
            error,
            edits: &error.fixes.iter().find(|fix| fix.certainty == Certainty::Certain)?.edits,
        })
    });
    let mut remedies: Vec<Remedy<'_>> = remedies.collect();
    // Where a `;` and a `}` are both missing at one place, the `;` comes first.
    remedies.sort_by_key(|remedy| (remedy.edits[0].span, remedy.edits[0].text.ends_with('}')));
    remedies.dedup_by(|later, earlier| {
        earlier.edits.iter().any(|edit| edit.span.end() > later.edits[0].span.start())
    });
    let works = |chosen: &[&Remedy<'_>]| {
        is_improvement(&Source::new("", apply(text, chosen)), options, before, chosen, line_end(text))
    };

    let mut chosen: Vec<&Remedy<'_>> = remedies.iter().collect();
    if !chosen.is_empty() && !works(&chosen) {
        chosen.clear();
        for remedy in remedies.iter().take(*trials_left) {
            *trials_left -= 1;
            chosen.push(remedy);
            if !works(&chosen) {
                chosen.pop();
            }
        }
    }
    (!chosen.is_empty()).then(|| (apply(text, &chosen), chosen.len()))
}

/// Whether the remedies' errors are gone, with no new error of syntax anywhere, nor of any sort on their lines.
fn is_improvement(
    after: &Source,
    options: &Options,
    before: &[Diagnostic],
    chosen: &[&Remedy<'_>],
    line_end: &str,
) -> bool {
    let edits = || chosen.iter().flat_map(|remedy| remedy.edits);
    let moved = |offset: usize| {
        let earlier = edits().filter(|edit| edit.span.end() <= offset && edit.span.start() < offset);
        earlier.fold(offset, |offset, edit| {
            offset + edit.text.replace('\n', line_end).len() - edit.span.range().len()
        })
    };
    let line_now = |offset: usize| after.line_of(moved(offset));
    let is_chosen = |error: &Diagnostic| chosen.iter().any(|remedy| std::ptr::eq(remedy.error, error));
    let mut remaining: Vec<_> = before
        .iter()
        .filter(|error| !is_chosen(error))
        .map(|error| (line_now(error.span().start()), error.code.phase()))
        .collect();
    let edited_lines: Vec<usize> = edits().map(|edit| line_now(edit.span.start())).collect();
    // Errors past the last that was shown were there before, unseen.
    let was_cut = before.iter().any(|note| note.code == Code::TooManyMessages);
    let last_seen = before.iter().map(|error| line_now(error.span().start())).max().filter(|_| was_cut);

    compile(after, options).diagnostics().iter().filter(|found| found.is_error()).all(|error| {
        let (line, phase) = (after.line_of(error.span().start()), error.code.phase());
        let known =
            remaining.iter().position(|&old| old == (line, phase)).map(|index| remaining.swap_remove(index));
        known.is_some()
            || last_seen.is_some_and(|last| line >= last)
            || phase == Phase::Semantic && !edited_lines.contains(&line)
    })
}

fn apply(text: &str, remedies: &[&Remedy<'_>]) -> String {
    let (mut result, mut done, line_end) = (String::with_capacity(text.len()), 0, line_end(text));
    for edit in remedies.iter().flat_map(|remedy| remedy.edits) {
        result += &text[done..edit.span.start().max(done)];
        result += &edit.text.replace('\n', line_end);
        done = edit.span.end().max(done);
    }
    result + &text[done..]
}

/// The file's first line end.
fn line_end(text: &str) -> &'static str {
    match text.find(['\r', '\n']).map(|at| &text.as_bytes()[at..]) {
        Some([b'\r', b'\n', ..]) => "\r\n",
        Some([b'\r', ..]) => "\r",
        _ => "\n",
    }
}
