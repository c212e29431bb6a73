//! Applies the edits that are certain, where compiling again shows that they work.

use std::collections::HashSet;
use std::hash::{BuildHasher, RandomState};

use myjs_diagnostics::{Certainty, Edit, Phase, Source};
use myjs_pipeline::{Code, Diagnostic, Options, compile, compile_again};

use crate::text::{apply, line_end};

/// How often a round may drop the fixes that failed on their own lines, and try the rest together again.
const MOST_RETRIES: usize = 4;
/// How many fixes in a row one line may need, as when loops without braces are nested.
const MOST_FOLLOW_UPS: usize = 8;
/// How many bytes may be compiled in trying fixes one by one, so that garbage cannot take long.
const TRIAL_BYTES: usize = 16 << 20;
const MOST_TRIALS: usize = 500;

/// A text after its certain edits.
#[derive(Debug)]
pub struct Fixed {
    /// Its line ends are those of the original.
    pub text: String,
    /// How many errors were fixed.
    pub count: usize,
}

/// `text` is as it was saved, with its own line ends.
///
/// A compilation shows only so many errors, and fixing one can uncover the next, so this works in rounds.
pub fn fix(file_name: &str, text: &str, options: Options) -> Fixed {
    let first = compile(&Source::new(file_name, text), options);
    let (dialect, choice) = (first.dialect(), first.choice());
    let mut version = Version {
        text: text.to_owned(),
        source: first.source().clone(),
        diagnostics: first.diagnostics().to_vec(),
        fixed: 0,
    };
    drop(first);
    let mut fixer = Fixer {
        check: &|source| compile_again(source, dialect, choice, options.strictness).diagnostics().to_vec(),
        line_end: line_end(text),
        trials_left: (TRIAL_BYTES / text.len().max(1)).min(MOST_TRIALS),
    };
    // These end the rounds even if fixes were to undo each other, or to go on adding text.
    let (hasher, mut seen) = (RandomState::new(), HashSet::new());
    while version.fixed <= text.len() && seen.insert(hasher.hash_one(&version.text)) {
        let Some(next) = fixer.round(&version) else { break };
        version = next;
    }
    Fixed { text: version.text, count: version.fixed }
}

/// The program after some rounds.
struct Version {
    text: String,
    source: Source,
    diagnostics: Vec<Diagnostic>,
    /// How many errors were fixed on the way here.
    fixed: usize,
}

impl Version {
    fn errors(&self) -> impl Iterator<Item = &Diagnostic> {
        self.diagnostics.iter().filter(|found| found.is_error())
    }

    fn line_of(&self, error: &Diagnostic) -> usize {
        self.source.line_of(error.span().start())
    }

    /// Where the last error starts, if more errors follow it unseen.
    fn cut_at(&self) -> Option<usize> {
        let was_cut = self.diagnostics.iter().any(|note| note.is(Code::TooManyMessages));
        self.errors().map(|error| error.span().start()).max().filter(|_| was_cut)
    }
}

/// An error with the edits that fix it.
#[derive(Clone, Copy)]
struct CertainFix<'a> {
    error: &'a Diagnostic,
    edits: &'a [Edit],
}

/// Why some fixes cannot be applied together.
enum Rejection {
    /// For each fix, whether its lines came out right.
    LinesStillWrong(Vec<bool>),
    NewErrorElsewhere,
}

struct Fixer<'a> {
    check: &'a dyn Fn(&Source) -> Vec<Diagnostic>,
    line_end: &'static str,
    trials_left: usize,
}

impl Fixer<'_> {
    /// The next version. `None` if no fix works.
    fn round(&mut self, before: &Version) -> Option<Version> {
        let mut fixes = certain_fixes(&before.diagnostics);
        for _ in 0..MOST_RETRIES {
            fixes.first()?;
            match self.attempt(before, &fixes, MOST_FOLLOW_UPS) {
                Ok(after) => return Some(after),
                Err(Rejection::LinesStillWrong(works)) => {
                    let mut works = works.into_iter();
                    fixes.retain(|_| works.next() == Some(true));
                }
                Err(Rejection::NewErrorElsewhere) => break,
            }
        }
        // It is not clear which fix is to blame, so each is kept only if it works with those kept so far.
        let (mut kept, mut best) = (Vec::new(), None);
        for fix in fixes.into_iter().take(self.trials_left) {
            self.trials_left -= 1;
            kept.push(fix);
            match self.attempt(before, &kept, MOST_FOLLOW_UPS) {
                Ok(after) => best = Some(after),
                Err(_) => _ = kept.pop(),
            }
        }
        best
    }

    /// The fixes work if their lines end with no error, and no other line has a new lexical or syntax error.
    /// Errors that are left on those lines get their own certain fixes, `follow_ups` times at most.
    fn attempt(
        &self,
        before: &Version,
        fixes: &[CertainFix<'_>],
        follow_ups: usize,
    ) -> Result<Version, Rejection> {
        let edits: Vec<Edit> = fixes
            .iter()
            .flat_map(|fix| fix.edits)
            .map(|edit| Edit::new(edit.span, edit.text.replace('\n', self.line_end)))
            .collect();
        let text = apply(&before.text, &edits);
        let source = Source::new(before.source.name(), &text);
        let after =
            Version { diagnostics: (self.check)(&source), text, source, fixed: before.fixed + fixes.len() };

        let line_now = |offset: usize| after.source.line_of(moved(offset, &edits));
        let lines_of = |edit: &Edit| {
            let first = line_now(edit.span.start());
            first..=first + edit.text.matches('\n').count()
        };
        let lines_by_fix: Vec<Vec<usize>> =
            fixes.iter().map(|fix| fix.edits.iter().flat_map(lines_of).collect()).collect();
        let blame = |errors: Vec<&Diagnostic>| {
            let wrong: Vec<usize> = errors.iter().map(|error| after.line_of(error)).collect();
            let is_clean = |lines: &Vec<usize>| !lines.iter().any(|line| wrong.contains(line));
            Rejection::LinesStillWrong(lines_by_fix.iter().map(is_clean).collect())
        };
        let edited_lines = lines_by_fix.concat();
        let (left, elsewhere): (Vec<_>, Vec<_>) =
            after.errors().partition(|error| edited_lines.contains(&after.line_of(error)));
        let beyond_help: Vec<_> =
            left.iter().copied().filter(|error| follow_ups == 0 || certain_fix(error).is_none()).collect();
        if !beyond_help.is_empty() {
            return Err(blame(beyond_help));
        }

        let is_fixed = |error: &Diagnostic| fixes.iter().any(|fix| std::ptr::eq(fix.error, error));
        let unfixed = before.errors().filter(|error| !is_fixed(error));
        let mut known: Vec<_> =
            unfixed.map(|error| (line_now(error.span().start()), error.code.phase)).collect();
        let last_seen = before.cut_at().map(line_now);
        let is_new = |error: &Diagnostic| {
            let (line, phase) = (after.line_of(error), error.code.phase);
            let was_there =
                known.iter().position(|&old| old == (line, phase)).map(|index| known.swap_remove(index));
            was_there.is_none() && phase != Phase::Semantic && last_seen.is_none_or(|last| line < last)
        };
        if elsewhere.into_iter().any(is_new) {
            return Err(Rejection::NewErrorElsewhere);
        }
        if left.is_empty() {
            return Ok(after);
        }

        let next = certain_fixes(left.iter().copied());
        self.attempt(&after, &next, follow_ups - 1).map_err(|rejection| match rejection {
            Rejection::LinesStillWrong(works) => {
                blame(next.iter().zip(works).filter(|(_, works)| !works).map(|(fix, _)| fix.error).collect())
            }
            Rejection::NewErrorElsewhere => blame(left),
        })
    }
}

fn certain_fix(error: &Diagnostic) -> Option<CertainFix<'_>> {
    let fix = error.fixes.iter().find(|fix| fix.certainty == Certainty::Certain)?;
    Some(CertainFix { error, edits: &fix.edits })
}

/// In order, and with none that overlaps the one before it.
fn certain_fixes<'a>(errors: impl IntoIterator<Item = &'a Diagnostic>) -> Vec<CertainFix<'a>> {
    let mut fixes: Vec<_> = errors.into_iter().filter_map(certain_fix).collect();
    // Where a `;` and a `}` are both missing at one place, the `;` comes first.
    fixes.sort_by_key(|fix| (fix.edits[0].span, fix.edits[0].text.ends_with('}')));
    fixes.dedup_by(|later, earlier| {
        earlier.edits.iter().any(|edit| edit.span.end() > later.edits[0].span.start())
    });
    fixes
}

/// Where the text at `offset` is after the edits.
fn moved(offset: usize, edits: &[Edit]) -> usize {
    let earlier = edits.iter().filter(|edit| edit.span.end() <= offset && edit.span.start() < offset);
    earlier.fold(offset, |offset, edit| offset + edit.text.len() - edit.span.range().len())
}
