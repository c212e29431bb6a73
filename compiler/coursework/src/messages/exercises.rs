//! What `myjsc exercises` can say.

use myjs_diagnostics::Quoted;
use myjs_pipeline::dialect::Dialect;

/// About a suite of exercises.
#[derive(Clone, Debug, PartialEq)]
pub enum Exercises {
    NotAnEdition(Dialect),
    NoValidProgram(Dialect),
    HowToChooseEdition,
    SeveralEditions { chosen: Dialect, others: Vec<Dialect> },
    UsesEveryOperator(Vec<Quoted>),

    RuleCannotBeUsed { number: usize, production: String },
    NoProgramFound { number: usize, production: String },
    InNoDerivation,
    TokenNotInEdition { terminal: Quoted, dialect: Dialect },
    NeverBefore(Vec<Quoted>),
    NeverAfter(Vec<Quoted>),
    NeverEmpty(Quoted),
    UsualCauses,
}
