//! Generated programs must behave alike on every engine: the same output, the same error and the same backtrace.
//!
//! A case is a function of its seed. `DIFFERENTIAL_SEEDS=100000 cargo test --release --test differential` tries more.

mod assembly;
mod sources;

use std::num::NonZeroU32;

use fastrand::Rng;
use myvm::internal::run_switching;
use myvm::{Engine, Error, Options, Program};

const INPUT_LINES: usize = 3000;

#[test]
fn well_typed_programs() {
    check_seeds(|rng| {
        let source = myjsc::Source::new("generated.js", sources::program(rng));
        let compilation = myjsc::compile(&source, &myjsc::Options::default());
        let errors = compilation.diagnostics().iter().filter(|found| found.is_error());
        compilation
            .assembly()
            .unwrap_or_else(|| panic!("{}", errors.map(|error| error.render(&source)).collect::<String>()))
    });
}

#[test]
fn assembly_that_the_compiler_would_never_write() {
    check_seeds(assembly::program);
}

fn check_seeds(generate: fn(&mut Rng) -> String) {
    let default = if cfg!(debug_assertions) { 30 } else { 600 };
    let count = std::env::var("DIFFERENTIAL_SEEDS").map_or(default, |count| count.parse().unwrap());
    let input: String = (0..INPUT_LINES).map(|line| format!("{}\n", line % 17)).collect();
    let (mut finished, mut failed) = (0, 0);
    for seed in 0..count {
        let mut rng = Rng::with_seed(seed);
        let text = generate(&mut rng);
        let program = Program::assemble("generated.asm", &*text)
            .unwrap_or_else(|refusal| panic!("seed {seed}: {refusal}"));
        let mut options = Options::default();
        options.max_depth = pick(&mut rng, &[1, 2, 3, 6, 1000, 1000, 1000, 100_000_000]);

        let on = |engine| {
            let mut options = options.clone();
            options.engine = engine;
            behaviour(|output| program.run(&options, input.as_bytes(), output))
        };
        let expected = on(Engine::Step);
        let entry = NonZeroU32::new(rng.u32(2..6)).unwrap();
        let switching =
            behaviour(|output| run_switching(&program, &options, entry, input.as_bytes(), output));
        for (engine, found) in [
            ("interpreter", on(Engine::Interpreter)),
            ("native", on(Engine::Native)),
            ("switching", switching),
        ] {
            assert!(
                found == expected,
                "seed {seed}, on {engine}:\n{text}\nexpected {expected:?}\nfound {found:?}"
            );
        }
        *if expected.1.is_none() { &mut finished } else { &mut failed } += 1;
    }
    // If nearly all ended the same way, the generator would be testing little.
    assert!(finished > count / 5 && failed > count / 20, "{finished} finished and {failed} failed");
}

fn behaviour(run: impl FnOnce(&mut Vec<u8>) -> Result<(), Error>) -> (String, Option<String>) {
    let mut output = Vec::new();
    let error = run(&mut output).err().map(|error| error.to_string());
    (String::from_utf8(output).unwrap(), error)
}

fn pick<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())]
}
