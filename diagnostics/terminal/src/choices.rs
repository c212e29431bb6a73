//! Flags that take one of a few named values.

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

/// A value's name, the value, and its line of `--help`.
pub type Choice<T> = (&'static str, T, &'static str);

/// Parses a name into its value.
pub fn one_of<T: Copy + Send + Sync>(choices: &'static [Choice<T>]) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(possible_values(choices)).map(|given| {
        choices.iter().find(|(name, ..)| *name == given).expect("clap accepts only the possible values").1
    })
}

/// What `--help` and the shell completions list.
pub fn possible_values<T>(choices: &'static [Choice<T>]) -> impl Iterator<Item = PossibleValue> {
    choices.iter().map(|&(name, _, help)| PossibleValue::new(name).help(help))
}
