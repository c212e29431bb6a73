//! Applies the edits that are certain.

use myjs_diagnostics::{Certainty, Edit, Phase, Source};
use myjs_pipeline::{Code, Diagnostic, Options, compile};
use similar::TextDiff;

/// Fixing one error can uncover the next, and each run shows only so many.
const MOST_ROUNDS: usize = 50;
/// How many bytes may be compiled in trying edits one by one, so that garbage cannot take long.
const TRIAL_BYTES: usize = 16 << 20;

/// A text after its certain edits.
#[derive(Debug)]
pub struct Fixed {
    /// Its line ends are those of the original.
    pub text: String,
    /// How many errors were fixed.
    pub count: usize,
}

/// `text` is as it was saved, with its own line ends.
pub fn fix(file_name: &str, text: &str, options: Options) -> Fixed {
    let mut fixed = Fixed { text: text.to_owned(), count: 0 };
    let source = Source::new(file_name, text);
    // An edit must not change which language the file is taken for.
    let options = Options { dialect: Some(compile(&source, options).dialect()), ..options };
    let mut trials_left = (TRIAL_BYTES / text.len().max(1)).min(500);
    for _ in 0..MOST_ROUNDS {
        let Some((text, count)) = one_round(&fixed.text, options, &mut trials_left) else { break };
        fixed = Fixed { text, count: fixed.count + count };
    }
    fixed
}

/// A unified diff, which `patch` takes.
pub fn diff(file_name: &str, before: &str, after: &str) -> String {
    TextDiff::from_lines(before, after).unified_diff().header(file_name, file_name).to_string()
}

/// An error with the edits that fix it.
struct CertainFix<'a> {
    error: &'a Diagnostic,
    edits: &'a [Edit],
}

/// Tries all the fixes together. If that fails, tries them one by one, and keeps each that works with those kept so far.
fn one_round(text: &str, options: Options, trials_left: &mut usize) -> Option<(String, usize)> {
    let source = Source::new("", text);
    let compilation = compile(&source, options);
    let before = compilation.diagnostics();
    let fixes = before.iter().filter_map(|error| {
        Some(CertainFix {
            error,
            edits: &error.fixes.iter().find(|fix| fix.certainty == Certainty::Certain)?.edits,
        })
    });
    let mut fixes: Vec<CertainFix<'_>> = fixes.collect();
    // Where a `;` and a `}` are both missing at one place, the `;` comes first.
    fixes.sort_by_key(|fix| (fix.edits[0].span, fix.edits[0].text.ends_with('}')));
    fixes.dedup_by(|later, earlier| {
        earlier.edits.iter().any(|edit| edit.span.end() > later.edits[0].span.start())
    });
    let works = |chosen: &[&CertainFix<'_>]| {
        is_improvement(&Source::new("", apply(text, chosen)), options, before, chosen, line_end(text))
    };

    let mut chosen: Vec<&CertainFix<'_>> = fixes.iter().collect();
    if !chosen.is_empty() && !works(&chosen) {
        chosen.clear();
        for fix in fixes.iter().take(*trials_left) {
            *trials_left -= 1;
            chosen.push(fix);
            if !works(&chosen) {
                chosen.pop();
            }
        }
    }
    (!chosen.is_empty()).then(|| (apply(text, &chosen), chosen.len()))
}

/// Whether the fixes' errors are gone, with no new error of syntax anywhere, nor of any sort on their lines.
fn is_improvement(
    after: &Source,
    options: Options,
    before: &[Diagnostic],
    chosen: &[&CertainFix<'_>],
    line_end: &str,
) -> bool {
    let edits = || chosen.iter().flat_map(|fix| fix.edits);
    let moved = |offset: usize| {
        let earlier = edits().filter(|edit| edit.span.end() <= offset && edit.span.start() < offset);
        earlier.fold(offset, |offset, edit| {
            offset + edit.text.replace('\n', line_end).len() - edit.span.range().len()
        })
    };
    let line_now = |offset: usize| after.line_of(moved(offset));
    let is_chosen = |error: &Diagnostic| chosen.iter().any(|fix| std::ptr::eq(fix.error, error));
    let mut remaining: Vec<_> = before
        .iter()
        .filter(|error| !is_chosen(error))
        .map(|error| (line_now(error.span().start()), error.code.phase))
        .collect();
    let edited_lines: Vec<usize> = edits().map(|edit| line_now(edit.span.start())).collect();
    // Errors past the last that was shown were there before, unseen.
    let was_cut = before.iter().any(|note| note.is(Code::TooManyMessages));
    let last_seen = before.iter().map(|error| line_now(error.span().start())).max().filter(|_| was_cut);

    compile(after, options).diagnostics().iter().filter(|found| found.is_error()).all(|error| {
        let (line, phase) = (after.line_of(error.span().start()), error.code.phase);
        let known =
            remaining.iter().position(|&old| old == (line, phase)).map(|index| remaining.swap_remove(index));
        known.is_some()
            || last_seen.is_some_and(|last| line >= last)
            || phase == Phase::Semantic && !edited_lines.contains(&line)
    })
}

fn apply(text: &str, fixes: &[&CertainFix<'_>]) -> String {
    let (mut result, mut done, line_end) = (String::with_capacity(text.len()), 0, line_end(text));
    for edit in fixes.iter().flat_map(|fix| fix.edits) {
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
