//! The code that a group gives to each kind of token, by majority.

use myjs_pipeline::token::{Token, TokenKind};
use rustc_hash::FxHashMap;

use super::align::Pair;
use super::file::Written;
use super::values::has_value;
use crate::compare::tally::Tally;

/// How a group writes one kind of token.
#[derive(Clone, Copy)]
pub(super) struct Usage<'a> {
    pub(super) code: &'a str,
    /// For a keyword or a sign whose code is shared, the attribute that tells it apart.
    pub(super) attribute: Option<&'a str>,
    /// The first pair that is written so.
    pub(super) first: Pair,
    /// How many are.
    pub(super) count: usize,
}

impl Usage<'_> {
    pub(super) fn fits(&self, written: Written<'_>) -> bool {
        written.code == self.code && self.attribute.is_none_or(|attribute| attribute == written.attribute)
    }
}

pub(super) struct Codebook<'a>(FxHashMap<TokenKind, Usage<'a>>);

impl<'a> Codebook<'a> {
    pub(super) fn learn(pairs: &[Pair], ours: &[Token], theirs: &[Written<'a>]) -> Self {
        let mut codes = FxHashMap::<TokenKind, Tally<&str>>::default();
        pairs
            .iter()
            .for_each(|pair| codes.entry(ours[pair.ours].kind).or_default().add(theirs[pair.theirs].code));
        let uses: Tally<&str> = pairs.iter().map(|pair| theirs[pair.theirs].code).collect();
        let named: FxHashMap<_, _> = theirs.iter().map(|token| (token.code, token.named)).collect();
        let usual_code = |(&kind, tally): (&TokenKind, &Tally<&'a str>)| {
            let is_its_own = |code| tally.votes(code) == uses.votes(code);
            Some((kind, tally.winner_by(|code| (named[code].contains(kind), is_its_own(code)))?))
        };
        let codes: FxHashMap<_, _> = codes.iter().filter_map(usual_code).collect();

        let sharers: Tally<&str> =
            codes.iter().filter(|&(&kind, _)| !has_value(kind)).map(|(_, &code)| code).collect();
        let mut attributes = FxHashMap::<TokenKind, Tally<&str>>::default();
        let mut signatures = Tally::default();
        for pair in pairs {
            let (kind, written) = (ours[pair.ours].kind, theirs[pair.theirs]);
            let is_name = codes.get(&TokenKind::Id) == Some(&written.code);
            if !has_value(kind) && !is_name && written.code == codes[&kind] && sharers.votes(written.code) > 1
            {
                attributes.entry(kind).or_default().add(written.attribute);
                signatures.add((written.code, written.attribute));
            }
        }
        let usual_attribute = |kind| {
            let tally = attributes.get(&kind)?;
            tally.winner_by(|attribute| tally.votes(attribute) == signatures.votes((codes[&kind], attribute)))
        };

        let mut usages = FxHashMap::<TokenKind, Usage<'a>>::default();
        for &pair in pairs {
            let kind = ours[pair.ours].kind;
            let unused =
                || Usage { code: codes[&kind], attribute: usual_attribute(kind), first: pair, count: 0 };
            let usage = usages.entry(kind).or_insert_with(unused);
            if usage.fits(theirs[pair.theirs]) {
                usage.first = if usage.count == 0 { pair } else { usage.first };
                usage.count += 1;
            }
        }
        Self(usages)
    }

    pub(super) fn usage(&self, kind: TokenKind) -> Option<Usage<'a>> {
        self.0.get(&kind).copied()
    }

    /// In the order of their first tokens.
    pub(super) fn usages(&self) -> Vec<(TokenKind, Usage<'a>)> {
        let mut usages: Vec<_> = self.0.iter().map(|(&kind, &usage)| (kind, usage)).collect();
        usages.sort_by_key(|(_, usage)| usage.first.ours);
        usages
    }

    /// Whether it is a keyword that has the code of the names.
    pub(super) fn is_read_as_name(&self, kind: TokenKind) -> bool {
        let is_keyword = (TokenKind::True..=TokenKind::Read).contains(&kind);
        let both = self.usage(kind).zip(self.usage(TokenKind::Id));
        is_keyword && both.is_some_and(|(keyword, name)| keyword.code == name.code)
    }
}
