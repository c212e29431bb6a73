//! The English of `myjsc exercises`.

use myjs_diagnostics::english::listed;
use myjs_pipeline::messages::english::title;

use crate::messages::Exercises;

pub(in crate::messages) fn exercises(message: &Exercises) -> String {
    use Exercises::*;
    match message {
        NotAnEdition(dialect) => {
            format!("there are exercises for the editions of MyJS, but not for {}", title(dialect))
        }
        NoValidProgram(dialect) => {
            format!("no valid program of {} was found in this grammar", title(dialect))
        }
        HowToChooseEdition => "if the grammar is for another edition, name it with `--dialect`".into(),
        SeveralEditions { chosen, others } => {
            format!(
                "the exercises are in {}, but the grammar fits {} too",
                title(chosen),
                listed(others, "and")
            )
        }
        UsesEveryOperator(operators) => {
            format!("the exercises take it for all of {}", listed(operators, "and"))
        }

        RuleCannotBeUsed { number, production } => {
            format!("no valid program can use rule {number}, `{production}`")
        }
        NoProgramFound { number, production } => {
            format!("no valid program was found that uses rule {number}, `{production}`")
        }
        InNoDerivation => "it is in no derivation of a whole program".into(),
        TokenNotInEdition { terminal, dialect } => format!("{} has no token for {terminal}", title(dialect)),
        NeverBefore(terminals) => {
            format!(
                "in the language, {} never comes after what the grammar puts before it",
                listed(terminals, "or")
            )
        }
        NeverAfter(terminals) => {
            format!(
                "in the language, what the grammar puts after {} never follows it",
                listed(terminals, "or")
            )
        }
        NeverEmpty(nonterminal) => {
            format!("in the language, what comes before {nonterminal} is never next to what comes after it")
        }
        UsualCauses => {
            "it may be outside the language, break a rule of types, or lose a conflict to another rule".into()
        }
    }
}
