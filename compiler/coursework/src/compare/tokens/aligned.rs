//! A tokens file beside the program's tokens, under the reading that fits it best.

use myjs_diagnostics::Source;
use myjs_pipeline::token::{Origin, Token, TokenKind};
use rustc_hash::FxHashSet;

use super::align::{Alignment, align};
use super::codebook::Codebook;
use super::file::{self, NamedKinds, TokensFile, Written};
use super::model::{CONFLICT, Model};
use crate::compare::program::Program;
use crate::compare::slice::halves;

/// Stands for the code of every name, in a file that has each name's lexeme as its code.
pub(super) const LEXEME_AS_CODE: &str = "";
/// An operator is tried as two tokens if the file has a difference within this many tokens of its first use.
const NEAR: usize = 3;
const SHORT_PROGRAM: usize = 1000;

pub(in crate::compare) struct AlignedTokens<'a> {
    pub(super) source: &'a Source,
    /// With no token for the end, if its name showed that it was one.
    pub(super) file: TokensFile<'a>,
    pub(super) end_tokens: Vec<Written<'a>>,
    /// The program's, without the text that has lexical errors. The last is the end of the file.
    pub(super) ours: Vec<Token>,
    /// The operators that the file has as two tokens, and so `ours` too.
    pub(super) split: Vec<TokenKind>,
    pub(super) alignment: Alignment,
}

impl<'a> AlignedTokens<'a> {
    pub(in crate::compare) fn new(source: &'a Source, program: &Program) -> Self {
        let mut file = file::read(source);
        let is_end = |token: &&Written<'_>| {
            token.named.contains(TokenKind::Eof)
                || token.named.is_empty() && token.attribute.eq_ignore_ascii_case("eof")
        };
        let ends = file.tokens.iter().rev().take_while(is_end).count();
        let end_tokens = file.tokens.split_off(file.tokens.len() - ends);
        let ours = expected_tokens(program, &[]);
        let alignment = aligned(program, &ours, &file.tokens);
        let mut best = Self { source, file, end_tokens, ours, split: Vec::new(), alignment };
        if best.alignment.cost >= CONFLICT {
            best.try_lexemes_as_codes(program);
            best.try_split_operators(program);
        }
        best
    }

    pub(in crate::compare) fn keywords_read_as_names(&self) -> Vec<TokenKind> {
        let codebook = Codebook::learn(&self.alignment.pairs, &self.ours, &self.file.tokens);
        TokenKind::ALL.iter().copied().filter(|&kind| codebook.is_read_as_name(kind)).collect()
    }

    fn try_lexemes_as_codes(&mut self, program: &Program) {
        let names = self.ours.iter().filter(|token| token.kind == TokenKind::Id);
        let names: FxHashSet<&str> = names.map(|&token| program.lexeme(token)).collect();
        let codes: FxHashSet<&str> = self.file.tokens.iter().map(|token| token.code).collect();
        if names.intersection(&codes).count() < 2 {
            return;
        }
        let respelt = self.file.tokens.iter().map(|&token| match names.contains(token.code) {
            true => {
                Written { code: LEXEME_AS_CODE, attribute: token.code, named: NamedKinds::default(), ..token }
            }
            false => token,
        });
        let respelt: Vec<_> = respelt.collect();
        let alignment = aligned(program, &self.ours, &respelt);
        if alignment.cost + CONFLICT <= self.alignment.cost {
            (self.file.tokens, self.alignment) = (respelt, alignment);
        }
    }

    fn try_split_operators(&mut self, program: &Program) {
        let mut tried = FxHashSet::default();
        for token in program
            .tokens
            .list
            .items()
            .iter()
            .filter(|token| tried.insert(token.kind) && halves(**token).is_some())
        {
            let index = self.ours.partition_point(|earlier| earlier.span < token.span);
            let mut places = self.alignment.gaps.iter().map(|gap| gap.ours.start);
            let is_suspect =
                self.alignment.end.ours <= index + NEAR || places.any(|place| place.abs_diff(index) <= NEAR);
            // In a short program, a token too many may only show at the end.
            if !is_suspect && self.ours.len() > SHORT_PROGRAM {
                continue;
            }
            let split = [&self.split[..], &[token.kind]].concat();
            let ours = expected_tokens(program, &split);
            let alignment = aligned(program, &ours, &self.file.tokens);
            if alignment.cost + CONFLICT / 2 < self.alignment.cost {
                (self.ours, self.split, self.alignment) = (ours, split, alignment);
            }
        }
    }
}

fn aligned(program: &Program, ours: &[Token], theirs: &[Written<'_>]) -> Alignment {
    let required_until = program.required_until();
    align(
        Model::new(program, ours, theirs),
        ours.partition_point(|token| token.span.start() < required_until),
    )
}

fn expected_tokens(program: &Program, split: &[TokenKind]) -> Vec<Token> {
    let mut tokens = Vec::new();
    for &token in program.tokens.list.items() {
        match split.contains(&token.kind).then(|| halves(token)).flatten() {
            _ if token.origin != Origin::Written => {}
            Some(halves) => tokens.extend(halves),
            None => tokens.push(token),
        }
    }
    tokens
}
