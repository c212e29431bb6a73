//! A group's names for the types. The usual ones are known, and any other is learnt by majority.

use asm_spec::Type;
use rustc_hash::FxHashMap;

use super::attribute::plain_letters;
use crate::compare::tally::Tally;

/// What the name of a type says.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Named {
    Value(Type),
    Void,
    Function,
    /// That the name has no type yet, or that finding it failed.
    Nothing,
}

const PREFIXES: &str = "tiposdedato tipodedato tipodato tipos tipo types type token cte t";

#[rustfmt::skip]
const BEGINNINGS: &[(&str, Named)] = &[
    ("ent int num", Named::Value(Type::Int)),
    ("real float flot double decimal", Named::Value(Type::Float)),
    ("log bool", Named::Value(Type::Bool)),
    ("cad str texto", Named::Value(Type::String)),
    ("vac void empty ningun nada none nulo lambda", Named::Void),
    ("fun proc", Named::Function),
    ("err undef indef unknown desconoc sintipo ident nodef", Named::Nothing),
];

/// What a word means to anybody.
pub(super) fn usual_meaning(word: &str) -> Option<Named> {
    let letters = plain_letters(word);
    let mut stems = std::iter::once(&*letters)
        .chain(PREFIXES.split(' ').filter_map(|prefix| letters.strip_prefix(prefix)));
    let meaning =
        |stem: &str| BEGINNINGS.iter().find(|(words, _)| words.split(' ').any(|word| stem.starts_with(word)));
    let found = stems.find_map(meaning).map(|&(_, named)| named);
    found.or((letters == "id").then_some(Named::Nothing))
}

/// The names in a list of types: `ent, cad`, `[ent, cad]` or `ent x cad`.
pub(super) fn names_in(list: &str) -> impl Iterator<Item = &str> {
    let words =
        list.split(|character: char| !(character.is_alphanumeric() || matches!(character, '_' | '.')));
    words.filter(|word| !matches!(*word, "" | "x" | "X"))
}

pub(super) struct TypeNames<'a> {
    meanings: FxHashMap<&'a str, Named>,
    spellings: FxHashMap<Named, &'a str>,
}

impl<'a> TypeNames<'a> {
    /// Each sample is a word, with the type that the program has in its place.
    pub(super) fn learn(samples: &[(&'a str, Named)]) -> Self {
        let mut tallies = FxHashMap::<&str, Tally<Named>>::default();
        samples.iter().for_each(|&(word, named)| tallies.entry(word).or_default().add(named));
        let meanings =
            tallies.iter().filter_map(|(&word, tally)| Some((word, usual_meaning(word).or(tally.winner())?)));
        let meanings: FxHashMap<_, _> = meanings.collect();
        let mut spellings = FxHashMap::<Named, Tally<&str>>::default();
        samples.iter().for_each(|&(word, _)| spellings.entry(meanings[word]).or_default().add(word));
        let spellings =
            spellings.iter().filter_map(|(&named, tally)| Some((named, tally.winner()?))).collect();
        Self { meanings, spellings }
    }

    pub(super) fn meaning(&self, word: &str) -> Option<Named> {
        self.meanings.get(word).copied().or_else(|| usual_meaning(word))
    }

    /// The group's own word, if the file has one.
    pub(super) fn spelling(&self, named: Named) -> Option<&'a str> {
        self.spellings.get(&named).copied()
    }
}
