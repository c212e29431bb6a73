//! Any bytes, as assembly: nothing panics, and whatever is accepted behaves alike on every engine.
#![no_main]

use std::num::NonZeroU32;

use myjs_machine::{Cause, Engine, Error, Options, Program, RuntimeError};
use myjs_machine::{EngineReport, Streams, run_reporting};

const INPUT: &[u8] = b"3\n-7\n0\n2,5\nword\n";

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(program) = Program::assemble_bytes("fuzz.asm", bytes.to_vec()) else { return };
    let mut options = Options::default();
    options.max_depth = [1, 3, 50][bytes.len() % 3];
    options.trap_overflow = bytes.len().is_multiple_of(4);

    options.max_steps = Some(20_000);
    if compare_engines(&program, options.clone()) != Some(Cause::OutOfSteps) {
        // The program ends, so it can also run as the code that counts no steps.
        options.max_steps = None;
        compare_engines(&program, options);
    }
});

/// Returns why the program failed, if it did.
fn compare_engines(program: &Program, mut options: Options) -> Option<Cause> {
    options.engine = Engine::Step;
    let expected = behaviour(|output| program.run(&options, INPUT, output));
    for (engine, entry) in [(Engine::Interpreter, 0), (Engine::Native, 1), (Engine::Native, 2)] {
        options.engine = engine;
        let mut report = EngineReport::default();
        let found = behaviour(|output| {
            run_reporting(program, &options, NonZeroU32::new(entry), Streams::new(INPUT, output), &mut report)
        });
        assert_eq!((&found, report.failed_compilations), (&expected, 0), "{engine:?} {entry}");
    }
    expected.1.map(|error| error.cause())
}

// Changing bytes seldom gives assembly that verifies, so most mutations move whole lines.
libfuzzer_sys::fuzz_mutator!(|bytes: &mut [u8], size: usize, most: usize, seed: u32| {
    let mut rng = fastrand::Rng::with_seed(seed.into());
    let mut lines: Vec<&[u8]> = bytes[..size].split_inclusive(|&byte| byte == b'\n').collect();
    if lines.is_empty() || rng.u8(..4) == 0 {
        return libfuzzer_sys::fuzzer_mutate(bytes, size, most);
    }
    let [from, to] = [(); 2].map(|()| rng.usize(..lines.len()));
    let run = from..lines.len().min(from + rng.usize(1..5));
    match rng.u8(..4) {
        0 => lines.swap(from, to),
        1 => lines[to] = lines[from],
        2 => drop(lines.drain(run)),
        _ => drop(lines.splice(to..to, lines[run].to_vec())),
    }
    let mutated = lines.concat();
    let size = mutated.len().min(most).min(bytes.len());
    bytes[..size].copy_from_slice(&mutated[..size]);
    size
});

fn behaviour(run: impl FnOnce(&mut Vec<u8>) -> Result<(), Error>) -> (Vec<u8>, Option<RuntimeError>) {
    let mut output = Vec::new();
    let error = run(&mut output).err().map(|error| match error {
        Error::Runtime(error) => error,
        other => panic!("{other}"),
    });
    (output, error)
}
