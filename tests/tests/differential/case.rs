//! One program, run on every engine.

use std::num::NonZeroU32;

use fastrand::Rng;
use myjs_tests::{Package, Run, run_in_process};
use myvm::{Cause, Engine, Error, Options, Program};

pub(crate) struct Case<'input> {
    /// What a failing test shows.
    name: String,
    assembly: String,
    program: Program,
    input: &'input str,
}

/// How a run went on which the engines agree.
pub(crate) struct Agreement {
    /// `None` if it reached its end.
    pub(crate) cause: Option<Cause>,
    pub(crate) bytes_written: u64,
    pub(crate) was_entered_in_a_loop: bool,
}

impl<'input> Case<'input> {
    pub(crate) fn new(name: String, assembly: &str, input: &'input str) -> Self {
        // Without its `.line`s, an error names the very instruction, and not just a line of the source.
        let assembly: String =
            assembly.split_inclusive('\n').filter(|line| !line.starts_with(".line")).collect();
        let program = Program::assemble("generated.asm", assembly.clone()).unwrap();
        Self { name, assembly, program, input }
    }

    /// Panics if an engine differs from `step`.
    pub(crate) fn compare_engines(&self, options: &Options, rng: &mut Rng) -> Agreement {
        let expected = self.run(options, Engine::Step, None);
        let switching = self.run(options, Engine::Native, NonZeroU32::new(rng.u32(2..6)));
        for (engine, found) in [
            ("interpreter", &self.run(options, Engine::Interpreter, None)),
            ("native", &self.run(options, Engine::Native, None)),
            ("switching", &switching),
        ] {
            assert!(
                found.output == expected.output && error(found) == error(&expected),
                "{}\non {engine}, with {options:?}\nexpected {expected:?}\nfound {found:?}",
                self.name
            );
        }
        if let Some(package) = Package::under_test()
            && let Err(difference) = package.compare_with_step(&self.assembly, options, self.input.as_bytes())
        {
            panic!("{}\n{difference}", self.name);
        }
        Agreement {
            cause: cause(&expected),
            bytes_written: expected.output.len() as u64,
            was_entered_in_a_loop: switching.report.compiled_loops > 0,
        }
    }

    /// The smallest `--max-steps` that changes nothing.
    pub(crate) fn steps_needed(&self, options: &Options) -> u64 {
        let is_enough = |steps| {
            let mut options = options.clone();
            options.max_steps = Some(steps);
            cause(&self.run(&options, Engine::Step, None)) != Some(Cause::OutOfSteps)
        };
        let (mut too_few, mut enough) = (0, 1);
        while !is_enough(enough) {
            (too_few, enough) = (enough, 2 * enough);
        }
        while too_few + 1 < enough {
            let middle = too_few.midpoint(enough);
            (too_few, enough) = if is_enough(middle) { (too_few, middle) } else { (middle, enough) };
        }
        enough
    }

    fn run(&self, options: &Options, engine: Engine, compile_on_entry: Option<NonZeroU32>) -> Run {
        let mut options = options.clone();
        options.engine = engine;
        run_in_process(&self.program, &options, compile_on_entry, self.input.as_bytes(), None)
    }
}

fn error(run: &Run) -> Option<String> {
    run.outcome.as_ref().err().map(Error::to_string)
}

fn cause(run: &Run) -> Option<Cause> {
    run.outcome.as_ref().err().map(|error| match error {
        Error::Runtime(error) => error.cause(),
        other => panic!("{other}"),
    })
}
