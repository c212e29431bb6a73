//! What the pairs seen so far say of a group's codes, and how well one more pair fits that.
//!
//! A token's *signature* is its code with its attribute. For a keyword or a sign, that is what tells which token it is.

use myjs_pipeline::token::{Token, TokenKind};
use rustc_hash::FxHashMap;

use super::file::{Written, unquoted};
use super::values::{has_value, is_value_of};
use crate::compare::program::Program;
use crate::compare::slice::is_optional;

/// How unlikely a reading is. Only the order of these numbers matters much.
pub(super) type Cost = u32;

/// A pair that contradicts the earlier ones costs at least this.
pub(super) const CONFLICT: Cost = 11;
const NEW_CODE: Cost = 2;
const NEW_CODE_THAT_MEANS_SOMETHING_ELSE: Cost = 5;
const WRONG_VALUE: Cost = 3;

/// A pairing is familiar if it has one in this many votes. Without a share, each mistake would make the model laxer.
const FAMILIAR_SHARE: i32 = 4;
const KINDS: usize = TokenKind::ALL.len();

#[derive(Clone, Copy, Default)]
struct Code {
    /// Its votes for names and constants, and for keywords and signs.
    valued_votes: i32,
    fixed_votes: i32,
}

pub(super) struct Model<'a> {
    program: &'a Program,
    pub(super) ours: &'a [Token],
    pub(super) theirs: &'a [Written<'a>],
    /// For each of their tokens, the indices of its code and of its signature.
    indices: Vec<(usize, usize)>,
    codes: Vec<Code>,
    signature_votes: Vec<i32>,
    kind_votes: [i32; KINDS],
    code_pairs: FxHashMap<(TokenKind, usize), i32>,
    signature_pairs: FxHashMap<(TokenKind, usize), i32>,
}

impl<'a> Model<'a> {
    pub(super) fn new(program: &'a Program, ours: &'a [Token], theirs: &'a [Written<'a>]) -> Self {
        let (mut code_indices, mut signatures) = (FxHashMap::default(), FxHashMap::default());
        let indices = theirs.iter().map(|token| {
            let next = code_indices.len();
            let code = *code_indices.entry(token.code).or_insert(next);
            let next = signatures.len();
            (code, *signatures.entry((code, token.attribute)).or_insert(next))
        });
        Self {
            program,
            ours,
            theirs,
            indices: indices.collect(),
            codes: vec![Code::default(); code_indices.len()],
            signature_votes: vec![0; signatures.len()],
            kind_votes: [0; KINDS],
            code_pairs: FxHashMap::default(),
            signature_pairs: FxHashMap::default(),
        }
    }

    /// The cost of taking their token number `theirs` for our token number `ours`.
    pub(super) fn cost(&self, ours: usize, theirs: usize) -> Cost {
        let (kind, (code, signature)) = (self.ours[ours].kind, self.indices[theirs]);
        let is_familiar = |votes: Option<&i32>, all: i32| {
            votes.is_some_and(|&votes| votes > 0 && votes * FAMILIAR_SHARE >= all)
        };
        let (kind_votes, own_votes) = (self.kind_votes[kind as usize], self.code_pairs.get(&(kind, code)));
        let Code { valued_votes, fixed_votes } = self.codes[code];
        let is_new = kind_votes == 0;
        let conflicts = if !is_new && !is_familiar(own_votes, kind_votes) {
            true
        } else if has_value(kind) {
            is_new && valued_votes + fixed_votes > 0
        } else if self.signature_votes[signature] > 0 {
            !is_familiar(self.signature_pairs.get(&(kind, signature)), self.signature_votes[signature])
        } else if is_new {
            let is_name = self.code_pairs.get(&(TokenKind::Id, code)).is_some_and(|&votes| votes > 0);
            valued_votes > 0 && !(is_name && is_optional(kind) && !kind.is_operator())
        } else {
            // A new attribute matters only where the attribute tells several tokens apart.
            own_votes.is_some_and(|&own| own * 2 < fixed_votes)
        };
        let novelty = if is_new || conflicts { self.cost_of_new_code(ours, theirs) } else { 0 };
        Cost::from(conflicts) * CONFLICT + novelty + self.cost_of_value(ours, theirs)
    }

    pub(super) fn learn(&mut self, ours: usize, theirs: usize) {
        self.vote(ours, theirs, 1);
    }

    pub(super) fn forget(&mut self, ours: usize, theirs: usize) {
        self.vote(ours, theirs, -1);
    }

    fn vote(&mut self, ours: usize, theirs: usize, votes: i32) {
        let (kind, (code, signature)) = (self.ours[ours].kind, self.indices[theirs]);
        self.kind_votes[kind as usize] += votes;
        *self.code_pairs.entry((kind, code)).or_default() += votes;
        if has_value(kind) {
            self.codes[code].valued_votes += votes;
        } else {
            self.codes[code].fixed_votes += votes;
            self.signature_votes[signature] += votes;
            *self.signature_pairs.entry((kind, signature)).or_default() += votes;
        }
    }

    fn cost_of_new_code(&self, ours: usize, theirs: usize) -> Cost {
        let (token, written) = (self.ours[ours], self.theirs[theirs]);
        let attribute = unquoted(written.attribute).unwrap_or(written.attribute);
        let is_spelt = !attribute.is_empty() && attribute == self.program.lexeme(token);
        if is_spelt
            || written.named.contains(token.kind)
            || token.kind == TokenKind::Eof && written.named.is_empty()
        {
            0
        } else if written.named.is_empty() {
            NEW_CODE
        } else {
            NEW_CODE_THAT_MEANS_SOMETHING_ELSE
        }
    }

    fn cost_of_value(&self, ours: usize, theirs: usize) -> Cost {
        let (token, written) = (self.ours[ours], self.theirs[theirs]);
        let is_wrong = match token.kind {
            TokenKind::Id => written.value().is_none(),
            kind => has_value(kind) && !is_value_of(written.attribute, token, self.program),
        };
        Cost::from(is_wrong) * WRONG_VALUE
    }
}
