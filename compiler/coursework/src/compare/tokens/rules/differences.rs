//! Tokens that are missing, extra or written with another token's code.

use myjs_diagnostics::{Quoted, Span};
use myjs_pipeline::arena::Id;
use myjs_pipeline::dialect::Dialect;
use myjs_pipeline::token::{Token, TokenKind};

use super::Judge;
use crate::codes::Code;
use crate::compare::findings::doubtful;
use crate::compare::tokens::align::{Difference, Pair};
use crate::compare::tokens::values::{has_value, is_value_of};
use crate::messages::{Diagnostic, Remark, Rule, TokenMistake};

impl Judge<'_> {
    pub(super) fn check_differences(&mut self) {
        let differences = self.differences();
        let is_in_one = |pair: &Pair| {
            let next = differences.partition_point(|difference| difference.ours.end <= pair.ours);
            differences.get(next).is_some_and(|difference| difference.ours.contains(&pair.ours))
        };
        self.pairs.retain(|pair| !is_in_one(pair));
        for difference in &differences {
            if self.touches_faulty_line(difference) || self.is_closing_token(difference) {
                continue;
            }
            if difference.ours.len() != difference.theirs.len() {
                self.doubt_after_first_lexical_error();
            }
            match (difference.ours.len(), difference.theirs.len()) {
                (1, 1) => self
                    .report_wrong_code(Pair { ours: difference.ours.start, theirs: difference.theirs.start }),
                (_, 0) => self.report_missing(difference),
                (0, _) => self.report_extra(difference),
                _ => self.report_replaced(difference),
            }
        }
    }

    /// The gaps and the pairs with unusual codes, in order. Those that are next to each other are one mistake.
    fn differences(&self) -> Vec<Difference> {
        let gaps = &self.aligned.alignment.gaps;
        let is_beside_gap = |pair: Pair| {
            let next = gaps.partition_point(|gap| gap.ours.end < pair.ours);
            gaps.get(next).is_some_and(|gap| gap.ours.start <= pair.ours + 1)
        };
        let is_odd = |&&pair: &&Pair| {
            let (token, written) = (self.ours[pair.ours], self.theirs[pair.theirs]);
            let is_number = matches!(token.kind, TokenKind::IntLit | TokenKind::FloatLit);
            !self.codebook.usage(token.kind).is_some_and(|usage| usage.fits(written))
                || is_number && is_beside_gap(pair) && !is_value_of(written.attribute, token, self.program)
        };
        let odd = self.pairs.iter().filter(is_odd);
        let odd = odd
            .map(|pair| Difference { ours: pair.ours..pair.ours + 1, theirs: pair.theirs..pair.theirs + 1 });
        let mut all: Vec<_> = gaps.iter().cloned().chain(odd).collect();
        all.sort_by_key(|difference| (difference.ours.start, difference.theirs.start));
        all.dedup_by(|next, previous| {
            let is_adjacent = next.ours.start <= previous.ours.end;
            if is_adjacent {
                (previous.ours.end, previous.theirs.end) = (next.ours.end, next.theirs.end);
            }
            is_adjacent
        });
        all
    }

    /// The text of the program that the difference is about. For extra tokens, that is the token before them.
    fn in_program(&self, difference: &Difference) -> Span {
        let last = difference.ours.end.clamp(1, self.ours.len()) - 1;
        self.ours[difference.ours.start.min(last)].span.to(self.ours[last].span)
    }

    /// For missing tokens, the token that stands in their place.
    fn in_file(&self, difference: &Difference) -> Span {
        let after_the_last = self.theirs.last().map_or(Span::default(), |last| last.span.just_after());
        let Some(first) = self.theirs.get(difference.theirs.start) else { return after_the_last };
        first.span.to(self.theirs[difference.theirs.end.max(difference.theirs.start + 1) - 1].span)
    }

    fn touches_faulty_line(&self, difference: &Difference) -> bool {
        let line = |index: usize| self.program.source().line_of(self.ours[index].span.start());
        let first = if difference.ours.start == 0 { 1 } else { line(difference.ours.start - 1) };
        let after = difference.ours.end + usize::from(difference.ours.is_empty());
        let last = if after < self.ours.len() - 1 { line(after) } else { usize::MAX };
        self.faulty_lines.iter().any(|faulty| (first..=last).contains(faulty))
    }

    /// Whether it is only a last token, where the processor may have stopped and said so.
    fn is_closing_token(&self, difference: &Difference) -> bool {
        let may_stop = self.in_program(difference).end() >= self.program.required_until();
        may_stop && difference.theirs.start + 1 >= self.theirs.len()
    }

    /// What the group writes for one of our tokens, if the rest of the file shows it.
    fn usual_spelling(&self, ours: usize) -> Option<Quoted> {
        let token = self.ours[ours];
        let sample = self.codebook.usage(token.kind)?.first;
        match token.kind {
            TokenKind::Id if self.ours[sample.ours].identifier() != token.identifier() => {
                Some(self.with_attribute(sample.theirs, "..."))
            }
            kind if kind != TokenKind::Id && has_value(kind) => {
                Some(self.with_attribute(sample.theirs, self.program.lexeme(token)))
            }
            _ => Some(self.written(sample.theirs)),
        }
    }

    fn difference_error(&self, difference: &Difference, mistake: TokenMistake) -> Diagnostic {
        self.error_between(Code::TokensDiffer, self.in_file(difference), self.in_program(difference), mistake)
    }

    fn program_text(&self, difference: &Difference) -> Quoted {
        let words: Vec<_> =
            self.program.source().slice(self.in_program(difference)).split_whitespace().take(20).collect();
        Quoted::new(&words.join(" "))
    }

    fn report_missing(&mut self, difference: &Difference) {
        let (first, count) = (difference.ours.start, difference.ours.len());
        let kind = self.ours[first].kind;
        if let Some(operator) = self.operator_split_at(first)
            && count == 1
            && !self.slice.may_lack(operator.kind)
        {
            return self.report_half_operator(difference, operator);
        }
        let mut error = self.difference_error(
            difference,
            TokenMistake::Missing { text: self.program_text(difference), count },
        );
        if let Some(spelling) = self.usual_spelling(first).filter(|_| count == 1) {
            error = error.label(Remark::ExpectedBefore(spelling));
        }
        // A lexer that lacks an operator may report its characters and go on.
        let is_never_written = count == 1 && kind.is_operator() && self.codebook.usage(kind).is_none();
        let error = if is_never_written { self.slice.judge_lack(kind, error) } else { Some(error) };
        error.into_iter().for_each(|error| self.findings.report_about((kind, count), error));
    }

    /// The program's operator of which one of our tokens is a half.
    fn operator_split_at(&self, ours: usize) -> Option<Token> {
        let half = self.ours[ours].span;
        let whole = *self
            .program
            .tokens
            .list
            .items()
            .get(self.program.token_from(half.start() + 1).checked_sub(1)?)?;
        (whole.span != half && whole.span.to(half) == whole.span).then_some(whole)
    }

    /// For a group that has `+=`, a lone `=` is a mistake about that operator, and not a missing `+`.
    fn report_half_operator(&mut self, difference: &Difference, operator: Token) {
        let (half, lexeme) = (self.ours[difference.ours.start], self.program.lexeme(operator));
        let is_first_missing = half.span.start() == operator.span.start();
        let written = Quoted::new(if is_first_missing { &lexeme[1..] } else { &lexeme[..1] });
        let place = self.theirs.get(difference.theirs.start.saturating_sub(usize::from(!is_first_missing)));
        let error = self.error_between(
            Code::TokensDiffer,
            place.map_or_else(|| self.in_file(difference), |token| token.span),
            operator.span,
            TokenMistake::HalfOperator { operator: Quoted::new(lexeme), written },
        );
        self.findings.report_about(operator.kind, error.note(Remark::GrammarHasIt));
    }

    fn report_extra(&mut self, difference: &Difference) {
        let (first, count) = (difference.theirs.start, difference.theirs.len());
        let mut error =
            self.difference_error(difference, TokenMistake::Extra { token: self.written(first), count });
        error.elsewhere[0].1.message =
            Some(if difference.ours.start == 0 { Remark::BeforeThis } else { Remark::AfterThis }.into());
        let next =
            self.ours.get(difference.ours.start).map(|token| self.program.token_from(token.span.start()));
        let next = next.filter(|&index| index < self.program.tokens.list.items().len());
        if next.is_some_and(|index| !self.program.tokens.comments_before(Id::new(index)).is_empty())
            && count > 1
        {
            error = doubtful(error, Remark::MayBeAComment);
        }
        self.findings.report_about((self.theirs[first].code, count), error);
    }

    fn report_replaced(&mut self, difference: &Difference) {
        let (count, found) = (difference.ours.len(), difference.theirs.len());
        let mut error = self.difference_error(
            difference,
            TokenMistake::Replaced { text: self.program_text(difference), count, found },
        );
        let spellings: Option<Vec<_>> =
            difference.ours.clone().take(4).map(|ours| self.usual_spelling(ours)).collect();
        if let Some(spellings) = spellings.filter(|spellings| spellings.len() == count) {
            error = error.label(Remark::Expected(spellings));
        }
        let kinds: Vec<_> = self.ours[difference.ours.clone()].iter().map(|token| token.kind).collect();
        if let [TokenKind::Sub | TokenKind::Sum, TokenKind::IntLit | TokenKind::FloatLit] = kinds[..] {
            error = error.note(Rule::SignIsAToken);
        }
        self.findings.report_about(kinds, error);
    }

    fn report_wrong_code(&mut self, pair: Pair) {
        let (token, written) = (self.ours[pair.ours], self.theirs[pair.theirs]);
        let Some(usage) = self.codebook.usage(token.kind) else { return };
        let mistake =
            TokenMistake::WrongCode { lexeme: self.lexeme(pair.ours), found: self.written(pair.theirs) };
        let mut error = self.error_at(Code::WrongTokenCode, pair, mistake);
        if let Some(spelling) = self.usual_spelling(pair.ours) {
            error = error.label(Remark::Expected(vec![spelling]));
        }
        error = error.related(self.theirs[usage.first.theirs].span, Remark::UsualCode(self.class(pair.ours)));
        let lexeme = self.program.lexeme(token);
        let is_other_editions_keyword = token.kind == TokenKind::Id
            && Dialect::editions().flat_map(Dialect::keywords).any(|(keyword, _)| keyword == lexeme);
        let is_second_spelling =
            !has_value(token.kind) && lexeme != self.program.dialect().spelling(token.kind);
        error = if is_other_editions_keyword || is_second_spelling && token.kind != TokenKind::Eof {
            doubtful(error, Remark::OtherEditionsDiffer(self.lexeme(pair.ours)))
        } else {
            error.note(Rule::OneCodeEach)
        };
        self.findings.report_about((token.kind, written.code), error);
    }
}
