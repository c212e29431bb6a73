//! A constant's attribute is its value, and one that is out of range is no token.

use myjs_diagnostics::Quoted;
use myjs_pipeline::token::{Literal, TokenKind};
use rustc_hash::FxHashSet;

use super::Judge;
use crate::codes::Code;
use crate::compare::findings::{doubtful, unless_doubtful};
use crate::compare::tokens::align::Pair;
use crate::compare::tokens::file::{Written, unquoted};
use crate::compare::tokens::values::{is_same_number, is_string, is_string_but_for_escapes, is_value_of};
use crate::messages::{Diagnostic, Remark, Rule, TokenMistake, Unofficial};
use crate::phases::tokens::in_quotes;

impl Judge<'_> {
    pub(super) fn check_constants(&mut self) {
        let is_wrong = |pair: &Pair| {
            !is_value_of(self.theirs[pair.theirs].attribute, self.ours[pair.ours], self.program)
        };
        let (ours, pairs) = (self.ours, &self.pairs);
        let of_kind = |kind| pairs.iter().copied().filter(move |pair| ours[pair.ours].kind == kind);
        let is_position = |pair: Pair| self.theirs[pair.theirs].attribute.parse::<i64>().is_ok();
        let strings_are_positions = of_kind(TokenKind::StrLit).all(is_position);
        let strings = of_kind(TokenKind::StrLit).filter(|_| !strings_are_positions);
        let wrong: Vec<_> = of_kind(TokenKind::IntLit)
            .chain(of_kind(TokenKind::FloatLit))
            .chain(strings)
            .filter(is_wrong)
            .collect();
        let unofficial = of_kind(TokenKind::StrLit).filter(|pair| strings_are_positions || !is_wrong(pair));
        let unofficial =
            unofficial.map(|pair| self.theirs[pair.theirs]).filter(|token| !token.attribute.starts_with('"'));
        for token in unofficial.collect::<Vec<_>>() {
            self.findings.unofficial(token.span, Unofficial::StringQuotes);
        }
        wrong.into_iter().for_each(|pair| self.report_wrong_value(pair));
        self.check_ranges();
    }

    fn report_wrong_value(&mut self, pair: Pair) {
        let (token, written) = (self.ours[pair.ours], self.theirs[pair.theirs]);
        let (lexeme, constant) = (self.program.lexeme(token), self.lexeme(pair.ours));
        let mistake = match written.value() {
            Some(found) => TokenMistake::WrongValue { constant, found: Quoted::new(found) },
            None => TokenMistake::NoValue(constant),
        };
        let is_string = token.kind == TokenKind::StrLit;
        let value = match token.literal() {
            Some(Literal::String(id)) => &in_quotes(&self.program.tokens.strings[id]),
            _ => lexeme,
        };
        let expected = self.with_attribute(pair.theirs, value);
        let error =
            self.error_at(Code::WrongTokenValue, pair, mistake).label(Remark::Expected(vec![expected]));
        let error = match is_string
            && written.value().is_some()
            && is_string_but_for_escapes(written.attribute, lexeme)
        {
            true => doubtful(error, Remark::OnlyEscapesDiffer),
            false => error.note(Rule::AttributeIsValue),
        };
        self.findings.report_about(written.value().map(|_| token.kind), error);
    }

    /// Pairs say little round a lexical error, so this looks for the constant's very value among the tokens with no pair.
    fn check_ranges(&mut self) {
        use myjs_pipeline::Code::{FloatTooLarge, IntTooLarge, StringTooLong};
        let judged: FxHashSet<usize> = self.pairs.iter().map(|pair| pair.theirs).collect();
        let names = self.codebook.usage(TokenKind::Id).map(|usage| usage.code);
        let unjudged = self
            .theirs
            .iter()
            .enumerate()
            .filter(|(index, token)| !judged.contains(index) && Some(token.code) != names);
        let mut unjudged: Vec<Written<'_>> = unjudged.map(|(_, &token)| token).collect();
        for error in &self.program.lexical_errors {
            let lexeme = self.program.source().slice(error.span());
            let (rule, is_it): (_, &dyn Fn(&str) -> bool) = if error.is(StringTooLong) {
                (Rule::LongestString(asm_spec::MAX_STRING_CHARACTERS), &|attribute| {
                    unquoted(lexeme).is_some_and(|text| is_string(attribute, text))
                })
            } else if error.is(IntTooLarge) {
                (Rule::LargestInt(i16::MAX), &|attribute| {
                    let wrapped = lexeme.parse::<u16>().map(|value| f64::from(value.cast_signed()));
                    let is_clamped = attribute.parse() == Ok(i16::MAX)
                        && !self.program.source().text().contains(attribute);
                    attribute
                        .parse::<f64>()
                        .is_ok_and(|value| Ok(value) == lexeme.parse() || Ok(value) == wrapped)
                        || is_clamped
                })
            } else if error.is(FloatTooLarge) {
                (Rule::FloatsHaveALimit, &|attribute| is_same_number(attribute, lexeme))
            } else {
                continue;
            };
            let Some(index) = unjudged.iter().position(|token| is_it(token.attribute)) else { continue };
            let token = unjudged.remove(index);
            if token.code.to_lowercase().contains("err") {
                continue;
            }
            let mistake = Diagnostic::new(
                Code::WrongTokenValue,
                token.span,
                TokenMistake::OutOfRange(Quoted::new(lexeme)),
            );
            let mistake = mistake.elsewhere(self.program.source(), error.span(), Remark::InTheProgram);
            let reason = (token.attribute.parse() == Ok(i16::MAX)).then_some(Remark::MayStandIn);
            self.findings.report_about(error.code.id, unless_doubtful(mistake.note(rule), reason));
        }
    }
}
