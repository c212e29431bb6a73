//! The arguments of `myjsc exercises`.

use std::path::PathBuf;

use myjs_terminal::shared_help;

use super::common::Common;
use crate::messages::help;

#[derive(Debug, clap::Args)]
#[command(after_help = help::EXERCISES_EXAMPLES, about = help::EXERCISES_ABOUT)]
pub(crate) struct ExercisesArguments {
    #[arg(long, value_name = shared_help::FILE_VALUE, help = help::EXERCISES_GRAMMAR)]
    pub(crate) grammar: PathBuf,

    #[arg(long, value_name = shared_help::N_VALUE, default_value_t = 1, help = help::EXERCISES_SEED)]
    pub(crate) seed: u64,

    #[arg(short, long, value_name = help::DIR_VALUE, help = help::EXERCISES_OUTPUT)]
    pub(crate) output: PathBuf,

    #[command(flatten)]
    pub(crate) common: Common,
}
