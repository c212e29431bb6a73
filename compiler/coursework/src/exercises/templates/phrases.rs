//! The phrases that templates share, from `phrases.txt`.

use fastrand::Rng;
use rustc_hash::FxHashMap;

use crate::exercises::pick;

/// What each `$name` stands for in one program.
pub(super) struct Phrases(FxHashMap<&'static str, &'static str>);

impl Phrases {
    /// Draws one value for each phrase that lists several.
    pub(super) fn drawn(random: &mut Rng) -> Self {
        let definitions = include_str!("phrases.txt").lines().filter_map(|line| {
            let (name, definition) = line.strip_prefix('$')?.split_once(' ')?;
            let text = match definition.strip_prefix("one of ") {
                Some(list) => *pick(random, &Vec::from_iter(list.split(", ")))?,
                None => definition.strip_prefix("is ")?,
            };
            Some((name, text))
        });
        Self(definitions.collect())
    }

    pub(super) fn expand(&self, text: &str) -> String {
        let mut pieces = text.split('$');
        let mut expanded = String::from(pieces.next().unwrap_or_default());
        for piece in pieces {
            let (name, rest) =
                piece.split_at(piece.find(|next: char| !next.is_alphabetic()).unwrap_or(piece.len()));
            expanded += &self.0.get(name).map_or_else(|| format!("${name}"), |phrase| self.expand(phrase));
            expanded += rest;
        }
        expanded
    }
}
