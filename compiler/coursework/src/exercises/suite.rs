//! The exercises, and the files that hold them.

use myjs_diagnostics::Phase;
use myjs_grammar::ProductionId;
use myjs_pipeline::dialect::Dialect;

/// Programs for one grammar, each with what a correct processor makes of it.
#[derive(Clone, Debug)]
pub struct Suite {
    /// The edition that they are written in.
    pub dialect: Dialect,
    /// Those with no error.
    pub valid: Vec<ValidExercise>,
    /// Those with exactly one.
    pub faulty: Vec<FaultyExercise>,
}

/// A program that is in the grammar, is well typed, and ends.
#[derive(Clone, Debug)]
pub struct ValidExercise {
    /// What it tests, such as `recursion`.
    pub name: String,
    /// Its text.
    pub program: String,
    /// In the course's format.
    pub tokens: String,
    /// In the course's format.
    pub symbols: String,
    /// In the course's format, numbered by the grammar.
    pub parse: String,
    /// What it reads.
    pub input: String,
    /// What it then writes.
    pub output: String,
    /// The productions that its parse applies.
    pub rules: Vec<ProductionId>,
}

/// A program with exactly one error.
#[derive(Clone, Debug)]
pub struct FaultyExercise {
    /// Its mistake, such as `unclosed-string`.
    pub name: String,
    /// The phase that finds it.
    pub phase: Phase,
    /// Its text.
    pub program: String,
    /// One line: `file:line:column: error[code]: message`.
    pub error: String,
}

impl Suite {
    /// The path of each file within the suite's folder, and its text.
    pub fn files(&self) -> impl Iterator<Item = (String, &str)> {
        let valid = self.valid.iter().flat_map(|exercise| {
            let ValidExercise { name, program, tokens, symbols, parse, input, output, .. } = exercise;
            let files = [
                ("js", program),
                ("tokens", tokens),
                ("symbols", symbols),
                ("parse", parse),
                ("in", input),
                ("out", output),
            ];
            files.map(|(extension, text)| (format!("valid/{name}.{extension}"), text.as_str()))
        });
        let faulty = self.faulty.iter().flat_map(|FaultyExercise { name, phase, program, error }| {
            [("js", program), ("error", error)]
                .map(|(extension, text)| (format!("{}/{name}.{extension}", phase.key()), text.as_str()))
        });
        valid.chain(faulty)
    }
}
