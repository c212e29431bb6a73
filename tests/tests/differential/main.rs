//! Generated programs must behave alike on every engine: the same output, the same error and the same backtrace.
//!
//! A case is a function of its seed. `DIFFERENTIAL_SEEDS=100000 cargo test --release --test differential` tries more.

mod assembly;
mod quiet;
mod sources;

use std::num::NonZeroU32;

use fastrand::Rng;
use myjs_tests::{Run, assembled, on_engine, run_in_process};
use myvm::{Engine, Program};

/// Small limits make calls fail everywhere, and the largest makes the engines count words too.
const DEPTH_LIMITS: [u64; 8] = [1, 2, 3, 6, 1000, 1000, 1000, 100_000_000];

#[test]
fn well_typed_programs() {
    let tally = check_seeds(sources::program, assembled, &DEPTH_LIMITS, &small_numbers());
    tally.require_both_endings();
}

#[test]
fn assembly_that_the_compiler_would_never_write() {
    let assemble = |text: &str| Program::assemble("generated.asm", text).unwrap();
    check_seeds(assembly::program, assemble, &DEPTH_LIMITS, &small_numbers()).require_both_endings();
}

#[test]
fn quiet_hot_programs() {
    // The lines differ, so that a string that is freed too early shows.
    let input: String = (0..200_000).map(|line| format!("{line}\n")).collect();
    let tally = check_seeds(quiet::program, assembled, &[1000, 100_000_000], &input);
    // They write only at the end, so one that fails shows nothing.
    assert!(tally.finished > tally.programs * 9 / 10, "{tally:?}");
    assert!(tally.entered_in_a_loop > tally.programs * 9 / 10, "{tally:?}");
}

fn small_numbers() -> String {
    (0..3000).map(|line| format!("{}\n", line % 17)).collect()
}

/// How the programs ran. A generator whose programs all go the same way tests little.
#[derive(Debug, Default)]
struct Tally {
    programs: u64,
    finished: u64,
    /// How many switched to native code in the middle of a loop.
    entered_in_a_loop: u64,
}

impl Tally {
    fn require_both_endings(&self) {
        assert!(
            self.finished > self.programs / 5 && self.programs - self.finished > self.programs / 20,
            "{self:?}"
        );
        assert!(self.entered_in_a_loop > self.programs / 5, "{self:?}");
    }
}

fn check_seeds(
    generate: fn(&mut Rng) -> String,
    load: fn(&str) -> Program,
    depth_limits: &[u64],
    input: &str,
) -> Tally {
    let default = if cfg!(debug_assertions) { 30 } else { 600 };
    let programs = std::env::var("DIFFERENTIAL_SEEDS").map_or(default, |count| count.parse().unwrap());
    let mut tally = Tally { programs, ..Tally::default() };
    for seed in 0..programs {
        let mut rng = Rng::with_seed(seed);
        let text = generate(&mut rng);
        let (program, max_depth) = (load(&text), pick(&mut rng, depth_limits));
        let on = |engine, compile_on_entry| {
            let mut options = on_engine(engine);
            options.max_depth = max_depth;
            run_in_process(&program, &options, compile_on_entry, input.as_bytes(), None)
        };
        let expected = behaviour(on(Engine::Step, None));
        let switching = on(Engine::Native, NonZeroU32::new(rng.u32(2..6)));
        tally.entered_in_a_loop += u64::from(switching.report.compiled_loops > 0);
        for (engine, run) in [
            ("interpreter", on(Engine::Interpreter, None)),
            ("native", on(Engine::Native, None)),
            ("switching", switching),
        ] {
            let found = behaviour(run);
            assert!(
                found == expected,
                "seed {seed}, on {engine}:\n{text}\nexpected {expected:?}\nfound {found:?}"
            );
        }
        tally.finished += u64::from(expected.1.is_none());
    }
    println!("{tally:?}");
    tally
}

fn behaviour(run: Run) -> (String, Option<String>) {
    (run.output, run.outcome.err().map(|error| error.to_string()))
}

fn pick<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())]
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Type {
    Int,
    Float,
    Boolean,
    String,
}

impl Type {
    fn name(self) -> &'static str {
        ["int", "float", "boolean", "string"][self as usize]
    }

    /// A statement that writes a variable of this type.
    fn show(self, name: &str) -> String {
        match self {
            Type::Boolean => format!("if ({name}) write \"t\";\n"),
            _ => format!("write {name}; write \" \";\n"),
        }
    }
}
