//! The diagnostics about one file. A mistake that repeats is kept once, with a count.

use std::hash::{BuildHasher, Hash};
use std::mem::discriminant;

use myjs_diagnostics::{Source, Span};
use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::codes::Code;
use crate::messages::{Diagnostic, Message, Remark, Reporter, Unofficial, Verdict};

/// Of a mistake that repeats, this many later lines are named.
const LATER_LINES_SHOWN: usize = 3;

/// What there is to say about one file.
pub struct Judgement {
    /// The file that the diagnostics are about.
    pub source: Source,
    /// In the file's order.
    pub diagnostics: Vec<Diagnostic>,
    /// The sentences that say what was understood and checked. There are none if the file has errors.
    pub verdict: Vec<Message>,
}

impl Judgement {
    pub(super) fn new(source: &Source, diagnostics: Vec<Diagnostic>) -> Self {
        Self { source: source.clone(), diagnostics, verdict: Vec::new() }
    }

    /// Whether the file is wrong.
    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }
}

pub(super) struct Findings<'a> {
    pub(super) file: &'a Source,
    /// The first of each mistake, and the places where it repeats.
    found: Vec<(Diagnostic, Vec<Span>)>,
    index_of_mistake: FxHashMap<u64, usize>,
}

impl<'a> Findings<'a> {
    pub(super) fn new(file: &'a Source) -> Self {
        Self { file, found: Vec::new(), index_of_mistake: FxHashMap::default() }
    }

    /// It repeats any earlier one with the same kind of headline.
    pub(super) fn report(&mut self, diagnostic: Diagnostic) {
        self.report_about((), diagnostic);
    }

    /// It repeats an earlier one only if that also had the same `subject`.
    pub(super) fn report_about(&mut self, subject: impl Hash, diagnostic: Diagnostic) {
        let headline = match &diagnostic.message {
            Message::TokenMistake(mistake) => FxBuildHasher.hash_one(discriminant(mistake)),
            Message::TableMistake(mistake) => FxBuildHasher.hash_one(discriminant(mistake)),
            Message::Unofficial(habit) => FxBuildHasher.hash_one(discriminant(habit)),
            _ => 0,
        };
        self.report_as((discriminant(&diagnostic.message), headline, subject), diagnostic);
    }

    /// It repeats any earlier one with the same code and `cause`, whatever their headlines.
    pub(super) fn report_as(&mut self, cause: impl Hash, diagnostic: Diagnostic) {
        let mistake = FxBuildHasher.hash_one((diagnostic.code.id, cause));
        let index = *self.index_of_mistake.entry(mistake).or_insert(self.found.len());
        match self.found.get_mut(index) {
            Some((_, repeats)) => repeats.push(diagnostic.span()),
            None => self.found.push((diagnostic, Vec::new())),
        }
    }

    /// Warns of something right that the course's tools would not take.
    pub(super) fn unofficial(&mut self, span: Span, habit: Unofficial) {
        self.report(Diagnostic::new(Code::UnofficialFormat, span, habit));
    }

    pub(super) fn finish(self, verdict: Vec<Verdict>) -> Judgement {
        let mut reporter = Reporter::default();
        for (first, repeats) in self.found {
            let mut lines: Vec<_> = repeats.iter().map(|span| self.file.line_of(span.start())).collect();
            lines.sort_unstable();
            lines.dedup();
            lines.truncate(LATER_LINES_SHOWN);
            reporter.report(match repeats.len() {
                0 => first,
                more => first.note(Remark::Repeats { times: more + 1, lines }),
            });
        }
        let verdict =
            if reporter.has_errors() { Vec::new() } else { verdict.into_iter().map(Message::from).collect() };
        Judgement { verdict, ..Judgement::new(self.file, Reporter::finish([reporter])) }
    }
}

/// The same as a warning, with the reason why it may be right after all.
pub(super) fn doubtful(diagnostic: Diagnostic, reason: Remark) -> Diagnostic {
    Diagnostic { code: Code::PossibleMistake.into(), ..diagnostic }.note(reason)
}

/// An error, unless there is a reason for doubt.
pub(super) fn unless_doubtful(diagnostic: Diagnostic, reason: Option<Remark>) -> Diagnostic {
    reason.into_iter().fold(diagnostic, doubtful)
}
