//! A file goes to the end of the program, or at least to its first error.

use myjs_diagnostics::{Quoted, Span};
use myjs_pipeline::arena::Id;
use myjs_pipeline::dialect::Dialect;
use myjs_pipeline::token::TokenKind;

use super::Judge;
use crate::codes::Code;
use crate::compare::findings::doubtful;
use crate::compare::slice::{Slice, is_optional};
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
        let novelty = (end.ours.saturating_sub(2)..=end.ours + 1)
            .rev()
            .find_map(|index| self.optional_feature_at(index));
        self.findings.report(match novelty.filter(|_| !self.theirs.is_empty()) {
            Some(feature) => Diagnostic { code: Code::OutsideSlice.into(), ..error }
                .note(Remark::RightIfItRefuses(feature)),
            None => error.note(Rule::StopOnlyAtError),
        });
    }

    /// Something that a group may lack, if the program has it for the first time at this token.
    fn optional_feature_at(&self, index: usize) -> Option<Quoted> {
        let (&token, source) = (self.ours.get(index)?, self.program.source());
        let is_first = |opening: &str, offset: usize| {
            let mut comments = self.program.tokens.comments.iter();
            let strings = self.ours.iter().filter(|token| token.kind == TokenKind::StrLit);
            let is_earlier = |span: Span| span.start() < offset && source.slice(span).starts_with(opening);
            !comments.any(|&span| is_earlier(span)) && !strings.map(|token| token.span).any(is_earlier)
        };
        // No grammar tells which comments and quotes a group has.
        let own_index =
            self.program.token_from(token.span.start()).min(self.program.tokens.list.items().len() - 1);
        let comments = self.program.tokens.comments_before(Id::new(own_index)).iter();
        let openings = comments.map(|span| (span.start(), "/*".len()));
        let openings =
            openings.chain((token.kind == TokenKind::StrLit).then_some((token.span.start(), "'".len())));
        let mut openings =
            openings.filter_map(|(start, length)| Some((source.text().get(start..start + length)?, start)));
        if let Some((opening, _)) = openings.find(|&(opening, start)| is_first(opening, start)) {
            return Some(Quoted::new(opening));
        }
        let is_new = self.ours[..index].iter().all(|earlier| earlier.kind != token.kind);
        let is_initialiser =
            token.kind == TokenKind::Assign && index >= 3 && self.ours[index - 3].kind == TokenKind::Let;
        let is_reserved_elsewhere = token.kind == TokenKind::Id
            && Dialect::latest_with_keyword(self.program.lexeme(token), self.program.dialect()).is_some();
        let is_optional = is_new && is_optional(token.kind) || is_initialiser || is_reserved_elsewhere;
        (is_optional && matches!(self.slice, Slice::Unknown)).then(|| self.lexeme(index))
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
