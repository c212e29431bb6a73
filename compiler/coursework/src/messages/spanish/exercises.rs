//! The Spanish of `myjsc exercises`.

use myjs_diagnostics::spanish::listed;
use myjs_pipeline::messages::spanish::title;

use crate::messages::Exercises;

pub(in crate::messages) fn exercises(message: &Exercises) -> String {
    use Exercises::*;
    match message {
        NotAnEdition(dialect) => format!("hay ejercicios para las ediciones de MyJS, pero no para {}", title(dialect)),
        NoValidProgram(dialect) => format!("no se ha encontrado en esta gramática ningún programa válido de {}", title(dialect)),
        HowToChooseEdition => "si la gramática es de otra edición, indícala con `--dialect`".into(),
        SeveralEditions { chosen, others } => format!("los ejercicios siguen {}, pero la gramática también encaja con {}", title(chosen), listed(others, "y")),
        UsesEveryOperator(operators) => format!("en los ejercicios representa todos estos operadores: {}", listed(operators, "y")),

        RuleCannotBeUsed { number, production } => format!("ningún programa válido puede usar la regla {number}, `{production}`"),
        NoProgramFound { number, production } => format!("no se ha encontrado ningún programa válido que use la regla {number}, `{production}`"),
        InNoDerivation => "no aparece en ninguna derivación de un programa completo".into(),
        TokenNotInEdition { terminal, dialect } => format!("{} no tiene ningún token para {terminal}", title(dialect)),
        NeverBefore(terminals) => format!("en el lenguaje, nunca aparece {} después de lo que la gramática le pone delante", listed(terminals, "ni")),
        NeverAfter(terminals) => format!("en el lenguaje, lo que la gramática pone después de {} nunca aparece ahí", listed(terminals, "o")),
        NeverEmpty(nonterminal) => format!("en el lenguaje, lo que va antes de {nonterminal} nunca está junto a lo que va después"),
        UsualCauses => "puede que quede fuera del lenguaje, que incumpla una regla de tipos o que pierda un conflicto frente a otra regla".into(),
    }
}
