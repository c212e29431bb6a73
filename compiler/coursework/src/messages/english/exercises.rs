//! The English of `myjsc exercises`.

use crate::messages::Exercises;

pub(in crate::messages) fn exercises(message: &Exercises) -> String {
    use Exercises::*;
    match message {
        NoValidProgram => "no valid program was found in this grammar".into(),
    }
}
