//! Programs written by hand, in MyJS, with a choice wherever slices differ. They are in the `.txt` files here.
//!
//! | notation | means |
//! | --- | --- |
//! | `=== name` | A template starts. The lines before the first are remarks |
//! | `[a \| b]` | The first of these that the slice takes. It may nest, span lines, and be empty |
//! | `$name` | A phrase from `phrases.txt` |
//! | `?` before a function or a statement | It is left out if the slice does not take it. Any other must fit |
//! | `~ 1, 2` at the end of a line | Lines of input that the line reads |
//! | `<<right => wrong>>` | The mistake of a faulty program. It holds no choice |
//! | `^I`, `^M`, `^D` | A tab, a carriage return, and the end of a file that has no last line end |

mod notation;
mod phrases;

use fastrand::Rng;
use myjs_diagnostics::{Phase, Source};
use myjs_pipeline::dialect::Dialect;
use myjs_pipeline::token::TokenKind;

use self::notation::{Choice, Version, has_mistake, input_of, program_of, top_level_parts};
use self::phrases::Phrases;
use super::answers::Program;
use super::slice::{Extent, Slice, tokens_of};

pub(super) struct Template {
    pub(super) name: &'static str,
    body: &'static str,
}

pub(super) fn valid() -> Vec<Template> {
    [include_str!("features.txt"), include_str!("pitfalls.txt")].into_iter().flat_map(read).collect()
}

pub(super) fn faulty(phase: Phase) -> Vec<Template> {
    read(match phase {
        Phase::Lexical => include_str!("lexical.txt"),
        Phase::Syntax => include_str!("syntax.txt"),
        _ => include_str!("semantic.txt"),
    })
}

fn read(file: &'static str) -> Vec<Template> {
    let sections = file.split("\n=== ").skip(1).filter_map(|section| section.split_once('\n'));
    sections.map(|(name, body)| Template { name: name.trim(), body }).collect()
}

impl Template {
    pub(super) fn fit_valid(&self, slice: &Slice<'_>, random: &mut Rng) -> Option<Program> {
        let draft = self.fit(slice, random, |_| true)?;
        Some(Program { text: program_of(&draft, Version::Right, &slice.spelling), input: input_of(&draft) })
    }

    /// Without its mistake the program is valid, so the mistake is all that is wrong for the group's processor too.
    pub(super) fn fit_faulty(&self, phase: Phase, slice: &Slice<'_>, random: &mut Rng) -> Option<String> {
        let wrong = |draft: &str| program_of(draft, Version::Wrong, &slice.spelling);
        let has_one_error = |draft: &str| {
            !has_mistake(draft)
                || slice.only_error(&Source::new("", wrong(draft)), phase, Extent::Start).is_some()
        };
        self.fit(slice, random, has_one_error).map(|draft| wrong(&draft))
    }

    /// Makes the choices, one function or statement at a time. The result is a draft: the rest of the notation is still in it.
    fn fit(&self, slice: &Slice<'_>, random: &mut Rng, is_wanted: impl Fn(&str) -> bool) -> Option<String> {
        let is_valid = |draft: &str, extent| {
            slice.is_flawless(&program_of(draft, Version::Right, &slice.spelling), extent)
        };
        let mut draft = String::new();
        for part in top_level_parts(&Phrases::drawn(random).expand(self.body)) {
            let (text, is_optional) = part.strip_prefix('?').map_or((&*part, false), |text| (text, true));
            let fits = |text: &str| {
                let longer = format!("{draft}{text}");
                is_valid(&longer, Extent::Start) && is_wanted(&longer)
            };
            match first_variant(text, slice, &fits) {
                Some(variant) => draft += &variant,
                None if is_optional => {}
                None => return None,
            }
        }
        is_valid(&draft, Extent::Whole).then_some(draft)
    }
}

/// Backtracks over the choices from left to right. A token that the slice lacks ends a branch at once.
fn first_variant(text: &str, slice: &Slice<'_>, fits: &impl Fn(&str) -> bool) -> Option<String> {
    let Some(Choice { before, alternatives, after }) = Choice::first_in(text) else {
        return fits(text).then(|| text.into());
    };
    if !has_every_token(slice, before) {
        return None;
    }
    alternatives
        .iter()
        .find_map(|alternative| first_variant(&format!("{before}{alternative}{after}"), slice, fits))
}

fn has_every_token(slice: &Slice<'_>, draft: &str) -> bool {
    // An edition without `void` leaves it out.
    let is_fine = |kind| kind == TokenKind::Void || slice.has_token(kind);
    tokens_of(&notation::myjs_of(draft, Version::Right), Dialect::default())
        .iter()
        .all(|token| is_fine(token.kind))
}
