//! A test suite for the slice of the language that a grammar describes.
//!
//! Most programs come from `templates`, which leave open whatever differs between slices. For each rule that those do
//! not use, `search` derives a program from the grammar itself. Nothing is taken on trust: `slice` has the compiler and
//! the grammar judge every program, and the answers are the compiler's own.

mod answers;
mod earley;
mod edition;
mod search;
mod slice;
mod spelling;
mod suite;
mod templates;
mod unused_rules;

use fastrand::Rng;
use myjs_diagnostics::{Language, Phase};
use myjs_grammar::ProductionId;
use myjs_pipeline::dialect::Dialect;

use self::answers::Program;
use self::search::Search;
use self::slice::Slice;
pub use self::suite::{FaultyExercise, Suite, ValidExercise};
use self::templates::Template;
use self::unused_rules::UnusedRules;
use crate::codes::Code;
use crate::messages::{Diagnostic, Exercises, Reporter};
use crate::workbench::{Analysis, GrammarFile};

/// An exercise takes a few hundred instructions. A [`Runner`] gives up on one that passes this limit.
pub const MAX_STEPS: u64 = 100_000;

/// What a suite depends on, besides the grammar.
#[derive(Clone, Copy, Debug)]
pub struct Settings {
    /// With `None`, the edition that fits the grammar best.
    pub dialect: Option<Dialect>,
    /// The same seed gives the same suite.
    pub seed: u64,
    /// That of the expected errors.
    pub language: Language,
}

/// What runs the programs. The compiler does not know the VM, so the caller provides it.
pub trait Runner {
    /// What `assembly` writes when it reads `input`. `None` if it fails, or does not end soon.
    fn run(&mut self, assembly: &str, input: &str) -> Option<String>;
}

/// Makes the suite, and gives the diagnostics about the grammar. There is no suite if one of them is an error.
pub fn make_suite(
    file: &GrammarFile,
    settings: Settings,
    runner: &mut dyn Runner,
) -> (Option<Suite>, Vec<Diagnostic>) {
    let (analysis, mut reporter) = (Analysis::new(file), Reporter::default());
    let suite = edition::slice_of(&analysis, settings.dialect, &mut reporter).and_then(|slice| {
        let valid = valid_exercises(&slice, settings, runner, &mut reporter)?;
        Some(Suite { dialect: slice.dialect(), valid, faulty: faulty_exercises(&slice, settings) })
    });
    (suite, Reporter::finish([reporter]))
}

/// Reports each rule that they do not use. `None` if there is no program but the empty one.
fn valid_exercises(
    slice: &Slice<'_>,
    settings: Settings,
    runner: &mut dyn Runner,
    reporter: &mut Reporter,
) -> Option<Vec<ValidExercise>> {
    let mut random = Rng::with_seed(settings.seed);
    let mut exercises = first_of_each_name(templates::valid(), |template| {
        let program = template.fit_valid(slice, &mut random)?;
        answers::valid(template.name, program, slice, runner)
    });
    let (unused_rules, mut search) = (UnusedRules::new(slice), Search::new(slice, random));
    let rules = (0..slice.grammar().productions.len()).map(ProductionId);
    let is_used =
        |exercises: &[ValidExercise], rule| exercises.iter().any(|exercise| exercise.rules.contains(&rule));
    for rule in rules.clone().filter(|&rule| unused_rules.proof(rule).is_none()) {
        if !is_used(&exercises, rule) {
            let name = format!("rule-{}", rule.0 + 1);
            let answer = |program: Program| answers::valid(&name, program, slice, runner);
            exercises.extend(search.find(rule, answer));
        }
    }
    if exercises.iter().all(|exercise| exercise.program.trim().is_empty()) {
        let error = Diagnostic::about_file(Code::NoExercises, Exercises::NoValidProgram(slice.dialect()));
        reporter.report(error.help(Exercises::HowToChooseEdition));
        return None;
    }
    rules
        .filter(|&rule| !is_used(&exercises, rule))
        .for_each(|rule| reporter.report(unused_rules.warning(rule)));
    Some(exercises)
}

fn faulty_exercises(slice: &Slice<'_>, settings: Settings) -> Vec<FaultyExercise> {
    let mut random = Rng::with_seed(settings.seed);
    let of_phase = |phase| {
        first_of_each_name(templates::faulty(phase), |template| {
            let text = template.fit_faulty(phase, slice, &mut random)?;
            answers::faulty(template.name, text, phase, slice, settings.language)
        })
    };
    [Phase::Lexical, Phase::Syntax, Phase::Semantic].into_iter().flat_map(of_phase).collect()
}

/// Templates that follow each other with one name are ways to write one exercise, the best first.
fn first_of_each_name<T>(templates: Vec<Template>, mut make: impl FnMut(&Template) -> Option<T>) -> Vec<T> {
    let groups = templates.chunk_by(|one, next| one.name == next.name);
    groups.filter_map(|group| group.iter().find_map(&mut make)).collect()
}

/// Draws 32 bits on every platform, so that a seed gives the same suite in a browser too.
fn pick<'a, T>(random: &mut Rng, items: &'a [T]) -> Option<&'a T> {
    items.get(random.u32(..items.len().max(1) as u32) as usize)
}
