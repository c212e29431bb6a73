//! Generated programs must behave alike on every engine: the same output, the same error and the same backtrace.
//!
//! Each also runs with `--max-steps`, with `--trap-overflow`, with both, and with `--max-output`.
//!
//! A case is a function of its seed. `DIFFERENTIAL_SEEDS=100000 cargo test --release --test differential` tries more.

mod assembly;
mod budgets;
mod case;
mod quiet;
mod recursion;
mod sources;

use fastrand::Rng;
use myjs_tests::assembly_of;
use myvm::{Cause, Options};

use self::case::Case;

/// Small limits make calls fail everywhere, and the largest makes the engines count words too.
const DEPTH_LIMITS: [u64; 8] = [1, 2, 3, 6, 1000, 1000, 1000, 100_000_000];

#[test]
fn well_typed_programs() {
    let tally = check_seeds(sources::program, assembly_of, &DEPTH_LIMITS, &small_numbers());
    tally.require_both_endings();
    assert!(tally.overflowed > tally.programs / 10, "{tally:?}");
}

#[test]
fn assembly_that_the_compiler_would_never_write() {
    check_seeds(assembly::program, str::to_owned, &DEPTH_LIMITS, &small_numbers()).require_both_endings();
}

#[test]
fn quiet_hot_programs() {
    // The lines differ, so that a string that is freed too early shows.
    let input: String = (0..200_000).map(|line| format!("{line}\n")).collect();
    let tally = check_seeds(quiet::program, assembly_of, &[1000, 100_000_000], &input);
    // They write only at the end, so one that fails shows nothing.
    assert!(tally.finished > tally.programs * 9 / 10, "{tally:?}");
    assert!(tally.entered_in_a_loop > tally.programs * 9 / 10, "{tally:?}");
}

#[test]
fn recursive_functions() {
    let depth_limits = [1, 2, 3, 5, 8, 11, 14, 19, 27, 1000, 1000, 1000, 1000, 100_000_000];
    check_seeds(recursion::program, assembly_of, &depth_limits, "").require_both_endings();
}

fn small_numbers() -> String {
    (0..3000).map(|line| format!("{}\n", line % 17)).collect()
}

/// How the programs ran. A generator whose programs all go the same way tests little.
#[derive(Debug, Default)]
struct Tally {
    programs: u64,
    finished: u64,
    /// How many were stopped by `--trap-overflow`.
    overflowed: u64,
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
    compile: fn(&str) -> String,
    depth_limits: &[u64],
    input: &str,
) -> Tally {
    let default = if cfg!(debug_assertions) { 30 } else { 600 };
    let programs = std::env::var("DIFFERENTIAL_SEEDS").map_or(default, |count| count.parse().unwrap());
    let mut tally = Tally { programs, ..Tally::default() };
    for seed in 0..programs {
        let mut rng = Rng::with_seed(seed);
        let text = generate(&mut rng);
        let case = Case::new(format!("seed {seed}:\n{text}"), &compile(&text), input);
        let mut options = Options::default();
        options.max_depth = pick(&mut rng, depth_limits);
        let plain = case.compare_engines(&options, &mut rng);
        tally.entered_in_a_loop += u64::from(plain.was_entered_in_a_loop);
        tally.finished += u64::from(plain.cause.is_none());

        let needed = case.steps_needed(&options);
        for budget in [needed - rng.u64(..2), rng.u64(..needed)] {
            options.max_steps = Some(budget);
            case.compare_engines(&options, &mut rng);
        }

        (options.trap_overflow, options.max_steps) = (true, None);
        tally.overflowed +=
            u64::from(case.compare_engines(&options, &mut rng).cause == Some(Cause::Overflow));
        // The last step or the last but one, where both checks may want to stop the program.
        options.max_steps = Some(case.steps_needed(&options) - rng.u64(..2));
        case.compare_engines(&options, &mut rng);

        (options.trap_overflow, options.max_steps) = (false, None);
        options.max_output = Some(rng.u64(..=plain.bytes_written));
        let cut = case.compare_engines(&options, &mut rng);
        assert_eq!(Some(cut.bytes_written), options.max_output);
        assert_eq!(cut.cause == Some(Cause::OutputLimit), cut.bytes_written < plain.bytes_written);
    }
    println!("{tally:?}");
    tally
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
