//! A file goes to the end of the program, or at least to its first error.

use myjs_diagnostics::Span;

use super::Judge;
use crate::codes::Code;
use crate::compare::findings::{doubtful, unless_doubtful};
use crate::compare::slice::stopped_at;
use crate::compare::tokens::align::Pair;
use crate::compare::tokens::codebook::Codebook;
use crate::messages::{Diagnostic, Remark, Rule, TokenMistake};

impl Judge<'_> {
    /// Gives the offset in the program at which the file stops, if that is not its end.
    pub(super) fn check_ending(&mut self) -> Option<usize> {
        if let [_, second, ..] = self.aligned.end_tokens[..] {
            let mistake = Diagnostic::new(Code::TokensDiffer, second.span, TokenMistake::SecondEnd);
            self.findings.report(doubtful(mistake, Remark::Harmless));
        }
        let (end, last) = (self.aligned.alignment.end, self.ours.len() - 1);
        let has_leftovers = end.theirs < self.theirs.len();
        if !has_leftovers && end.ours >= last {
            return None;
        }
        let next = self.ours[end.ours.min(last)];
        let line = self.program.source().line_of(next.span.start());
        let first_faulty_line = self.faulty_lines.iter().copied().min();
        if first_faulty_line.is_some_and(|faulty| faulty <= line) {
            // What follows an unclosed string or comment is anybody's guess.
            if has_leftovers {
                self.doubt_after_first_lexical_error();
            }
        } else if has_leftovers {
            let mistake = if end.ours == 0 { TokenMistake::OtherProgram } else { TokenMistake::Diverges };
            self.findings.report(self.error_at(
                Code::TokensDiffer,
                Pair { ours: end.ours.min(last), ..end },
                mistake,
            ));
        } else if next.span.start() < self.program.required_until() {
            self.report_early_stop(end);
        }
        self.drop_unknown_end_token();
        Some(next.span.start())
    }

    pub(super) fn doubt_after_first_lexical_error(&mut self) {
        let first = self.program.lexical_errors.first();
        self.doubtful_from = first.map_or(usize::MAX, |error| error.span().start());
    }

    fn report_early_stop(&mut self, end: Pair) {
        let place = self.theirs.last().map_or(Span::default(), |last| last.span.just_after());
        let mistake = match self.theirs.len() {
            0 => TokenMistake::Empty,
            _ => TokenMistake::StopsEarly {
                next: self.lexeme(end.ours),
                missing: self.ours.len() - 1 - end.ours,
            },
        };
        let error = self.error_between(Code::TokensDiffer, place, self.ours[end.ours].span, mistake);
        if self.theirs.is_empty() {
            let reason = self.program.stop_verdict().map(|_| Remark::MayWriteNothing);
            return self.findings.report(unless_doubtful(error, reason));
        }
        // A parser has read one token more than it has taken, and the last in the file may be for the end.
        let near = self.ours[end.ours.saturating_sub(2)].span.start()..=self.ours[end.ours + 1].span.start();
        let novelty =
            self.slice.novelties(self.program).into_iter().rfind(|span| near.contains(&span.start()));
        self.findings.report(stopped_at(novelty, error.note(Rule::StopOnlyAtError), self.program));
    }

    /// A file that stops early may close with a token for the end or for the error, which its code does not give away.
    fn drop_unknown_end_token(&mut self) {
        let Some((last, earlier)) = self.theirs.split_last() else { return };
        if earlier.iter().all(|token| (token.code, token.attribute) != (last.code, last.attribute)) {
            self.pairs.retain(|pair| pair.theirs != earlier.len());
            self.codebook = Codebook::learn(&self.pairs, self.ours, self.theirs);
        }
    }
}
