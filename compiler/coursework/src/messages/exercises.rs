//! What `myjsc exercises` can say.

/// About a suite of exercises.
#[derive(Clone, Debug, PartialEq)]
pub enum Exercises {
    NoValidProgram,
}
