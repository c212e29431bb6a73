//! A code stands for one token, and for no other.

use myjs_pipeline::Choice;
use myjs_pipeline::token::TokenKind;

use super::Judge;
use crate::codes::Code;
use crate::compare::findings::doubtful;
use crate::compare::tokens::codebook::Usage;
use crate::compare::tokens::values::has_value;
use crate::messages::{Remark, Rule, TokenMistake};

impl<'a> Judge<'a> {
    pub(super) fn check_codes(&mut self) {
        self.check_split_operators();
        let (as_names, mut usages): (Vec<_>, Vec<_>) =
            self.codebook.usages().into_iter().partition(|&(kind, _)| self.codebook.is_read_as_name(kind));
        as_names.into_iter().for_each(|(kind, usage)| self.report_keyword_as_name(kind, usage));

        // Of two tokens with one code, the one that it names has the better right to it, and then the commoner.
        usages.sort_by_key(|&(kind, usage)| {
            std::cmp::Reverse((self.theirs[usage.first.theirs].named.contains(kind), usage.count))
        });
        for (index, &(kind, usage)) in usages.iter().enumerate() {
            let clashes = |&&(other_kind, other): &&(TokenKind, Usage<'_>)| {
                other.code == usage.code
                    && (has_value(kind) || has_value(other_kind) || other.attribute == usage.attribute)
            };
            if let Some(&owner) = usages[..index].iter().find(clashes) {
                self.report_shared_code((kind, usage), owner);
            }
        }
    }

    fn check_split_operators(&mut self) {
        for &kind in &self.aligned.split {
            let Some(whole) = self.program.first_token_of(kind) else { continue };
            let Some(&pair) =
                self.pairs.iter().find(|pair| self.ours[pair.ours].span.start() == whole.start())
            else {
                continue;
            };
            let in_file = self.theirs[pair.theirs]
                .span
                .to(self.theirs[(pair.theirs + 1).min(self.theirs.len() - 1)].span);
            let error = self.error_between(
                Code::TokensDiffer,
                in_file,
                whole,
                TokenMistake::Split(self.class_of(kind)),
            );
            self.slice
                .judge_lack(kind, error)
                .into_iter()
                .for_each(|error| self.findings.report_about(kind, error));
        }
    }

    fn report_keyword_as_name(&mut self, kind: TokenKind, usage: Usage<'a>) {
        let keyword = self.lexeme(usage.first.ours);
        let error =
            self.error_at(Code::WrongTokenCode, usage.first, TokenMistake::KeywordAsName(keyword.clone()));
        let Some(mut error) = self.slice.judge_lack(kind, error) else { return };
        let depends_on_edition =
            matches!(kind, TokenKind::Void | TokenKind::Float | TokenKind::Write | TokenKind::Read);
        let is_second_spelling =
            self.program.lexeme(self.ours[usage.first.ours]) != self.program.dialect().spelling(kind);
        if error.is_error()
            && (depends_on_edition && self.program.choice == Choice::Detected || is_second_spelling)
        {
            error = doubtful(error, Remark::OtherEditionsDiffer(keyword));
        }
        if error.is_error() {
            self.findings.report(error.note(Rule::KeywordsAreReserved));
        } else {
            self.findings.report_about(kind, error);
        }
    }

    fn report_shared_code(
        &mut self,
        (kind, usage): (TokenKind, Usage<'a>),
        (owner_kind, owner): (TokenKind, Usage<'a>),
    ) {
        let mistake = TokenMistake::SharedCode {
            found: self.written(usage.first.theirs),
            token: self.class_of(kind),
            owner: self.class_of(owner_kind),
        };
        let error = self
            .error_at(Code::WrongTokenCode, usage.first, mistake)
            .related(self.theirs[owner.first.theirs].span, Remark::UsualCode(self.class_of(owner_kind)));
        // `<int, >` and `<int, 5>` can be told apart, and so can `<const, 5>` and `<const, "5">`.
        let is_constant = |kind: TokenKind| kind.is_literal() || kind.is_type();
        let attribute_may_tell =
            (has_value(kind) || has_value(owner_kind)) && is_constant(kind) && is_constant(owner_kind);
        let error = if attribute_may_tell {
            doubtful(error, Remark::AttributeMayTell)
        } else {
            error.note(Rule::OneCodeEach)
        };
        if error.is_error() {
            let ours = self.ours;
            self.pairs.retain(|pair| ours[pair.ours].kind != kind);
        }
        self.findings.report_about(kind, error);
    }
}
