//! The rules of a tokens file, which work on pairs of tokens and on the gaps between them.

mod codes;
mod constants;
mod differences;
mod distinct_names;
mod ending;
mod format;
mod names;

use myjs_diagnostics::{Quoted, Span};
use myjs_pipeline::token::{Origin, Token, TokenKind};
use rustc_hash::FxHashSet;

use super::align::Pair;
use super::aligned::AlignedTokens;
use super::codebook::Codebook;
use super::file::Written;
use crate::codes::Code;
use crate::compare::findings::{Findings, Judgement, unless_doubtful};
use crate::compare::program::Program;
use crate::compare::slice::Slice;
use crate::messages::{Diagnostic, Remark, Rule, TokenClass, TokenMistake, Verdict};

struct Judge<'a> {
    program: &'a Program,
    slice: &'a Slice,
    aligned: &'a AlignedTokens<'a>,
    ours: &'a [Token],
    theirs: &'a [Written<'a>],
    /// The pairs that are still to be judged. A rule takes out those that it has reported.
    pairs: Vec<Pair>,
    codebook: Codebook<'a>,
    /// The program's lines with lexical errors. Each lexer gets over those in its own way, so they are not judged.
    faulty_lines: FxHashSet<usize>,
    /// From this offset of the program on, the pairs may be out of step because of such an error.
    doubtful_from: usize,
    findings: Findings<'a>,
}

impl AlignedTokens<'_> {
    /// If the file stops early, `program` learns that the other files may stop there too.
    pub(in crate::compare) fn judge(&self, program: &mut Program, slice: &Slice) -> Judgement {
        if self.file.tokens.is_empty()
            && self.end_tokens.is_empty()
            && let Some(&text) = self.file.other_text.first()
        {
            let error = Diagnostic::new(Code::WrongKindOfFile, text, TokenMistake::NotATokensFile)
                .note(Rule::TokenFormat);
            return Judgement::new(self.source, vec![error]);
        }
        let mut judge = Judge::new(self, program, slice);
        let stop = judge.check_ending();
        judge.check_differences();
        judge.check_codes();
        judge.check_constants();
        let names = judge.check_names();
        judge.check_format();

        let kinds = judge.codebook.usages().iter().filter(|(kind, _)| *kind != TokenKind::Eof).count();
        let count = self.file.tokens.len() + self.end_tokens.len();
        let mut verdict = vec![match stop {
            _ if kinds == 0 => Verdict::NothingChecked,
            Some(_) => Verdict::TokensUntilItStops { count, kinds },
            None => Verdict::Tokens { count, kinds },
        }];
        verdict.extend(names);
        verdict
            .extend(program.stop_verdict().filter(|_| stop.is_some() || !program.lexical_errors.is_empty()));
        verdict.extend(stop.is_none().then(|| judge.what_is_not_shown()));
        let judgement = judge.findings.finish(verdict);
        stop.into_iter().for_each(|offset| program.may_stop_at(offset));
        program.was_lexed_to_its_end = stop.is_none();
        judgement
    }
}

impl<'a> Judge<'a> {
    fn new(aligned: &'a AlignedTokens<'a>, program: &'a Program, slice: &'a Slice) -> Self {
        let (source, ours, theirs) = (program.source(), &aligned.ours[..], &aligned.file.tokens[..]);
        let damaged = program.tokens.list.items().iter().filter(|token| token.origin != Origin::Written);
        let faults =
            damaged.map(|token| token.span).chain(program.lexical_errors.iter().map(|error| error.span()));
        let faulty_lines: FxHashSet<_> = faults.map(|span| source.line_of(span.start())).collect();
        let mut pairs = aligned.alignment.pairs.clone();
        if !faulty_lines.is_empty() {
            pairs.retain(|pair| !faulty_lines.contains(&source.line_of(ours[pair.ours].span.start())));
        }
        let (codebook, findings) = (Codebook::learn(&pairs, ours, theirs), Findings::new(aligned.source));
        Self {
            program,
            slice,
            aligned,
            ours,
            theirs,
            pairs,
            codebook,
            faulty_lines,
            doubtful_from: usize::MAX,
            findings,
        }
    }

    fn lexeme(&self, ours: usize) -> Quoted {
        Quoted::new(self.program.lexeme(self.ours[ours]))
    }

    /// Their token, as they wrote it.
    fn written(&self, theirs: usize) -> Quoted {
        Quoted::new(self.findings.file.slice(self.theirs[theirs].span))
    }

    /// Their token, with another attribute.
    fn with_attribute(&self, theirs: usize, attribute: &str) -> Quoted {
        let token = self.theirs[theirs];
        let has_blank = self.findings.file.slice(token.span).contains(", ");
        Quoted::new(&format!("<{},{}{attribute}>", token.code, if has_blank { " " } else { "" }))
    }

    fn class(&self, ours: usize) -> TokenClass {
        self.class_of(self.ours[ours].kind)
    }

    fn class_of(&self, kind: TokenKind) -> TokenClass {
        match kind {
            TokenKind::Id => TokenClass::Names,
            TokenKind::IntLit => TokenClass::Ints,
            TokenKind::FloatLit => TokenClass::Floats,
            TokenKind::StrLit => TokenClass::Strings,
            TokenKind::Eof => TokenClass::End,
            _ => TokenClass::Fixed(Quoted::new(self.program.dialect().spelling(kind))),
        }
    }

    /// An error at their token, which shows ours too.
    fn error_at(&self, code: Code, pair: Pair, mistake: TokenMistake) -> Diagnostic {
        self.error_between(code, self.theirs[pair.theirs].span, self.ours[pair.ours].span, mistake)
    }

    fn error_between(
        &self,
        code: Code,
        in_file: Span,
        in_program: Span,
        mistake: TokenMistake,
    ) -> Diagnostic {
        let error = Diagnostic::new(code, in_file, mistake).elsewhere(
            self.program.source(),
            in_program,
            Remark::InTheProgram,
        );
        unless_doubtful(
            error,
            (in_program.start() >= self.doubtful_from).then_some(Remark::AfterLexicalError),
        )
    }

    /// The kinds of token that the group must have, and that the program lacks.
    fn what_is_not_shown(&self) -> Verdict {
        use TokenKind::*;
        let dialect = self.program.dialect();
        let is_in_slice = |&kind: &TokenKind| match kind {
            Id | IntLit | StrLit | Semi | Comma | LParen | RParen | LBrack | RBrack | Assign => true,
            FloatLit => dialect.has_keyword_for(Float) && !self.slice.may_lack(kind),
            _ => (dialect.has_keyword_for(kind) || kind.is_operator()) && !self.slice.may_lack(kind),
        };
        let shown: FxHashSet<_> = self.program.tokens.list.items().iter().map(|token| token.kind).collect();
        let unseen = TokenKind::ALL.iter().copied().filter(is_in_slice).filter(|kind| !shown.contains(kind));
        Verdict::TokensNotShown(unseen.map(|kind| self.class_of(kind)).collect())
    }
}
