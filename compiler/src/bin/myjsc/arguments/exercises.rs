//! The arguments of `myjsc exercises`.

use std::path::PathBuf;

use super::common::Common;

const EXAMPLES: &str = "\
Examples:
  myjsc exercises --grammar g.txt -o suite             valid and faulty programs, with their answers
  myjsc exercises --grammar g.txt --seed 2 -o more     another suite for the same grammar";

/// Write test programs for the part of the language that your grammar has
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct ExercisesArguments {
    /// Your grammar, in the course's format or as `A -> a B | lambda`
    #[arg(long, value_name = "FILE")]
    pub(crate) grammar: PathBuf,

    /// Chooses the names and the values. The same seed gives the same files
    #[arg(long, value_name = "N", default_value_t = 1)]
    pub(crate) seed: u64,

    /// The folder to write to, which must be new or empty
    #[arg(short, long, value_name = "DIR")]
    pub(crate) output: PathBuf,

    #[command(flatten)]
    pub(crate) common: Common,
}
