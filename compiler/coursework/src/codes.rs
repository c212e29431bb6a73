//! The diagnostics about grammars. A code never changes its meaning, and each has a page in `compiler/errors.md`.

use myjs_diagnostics::codes;

codes! {
    Syntax {
        "E0401" FaultyGrammar,
        "E0406" OutsideGrammar,
        "E0407" FaultyParse,
        "E0408" ParseDisagrees,
        "E0409" FaultyOperators,
        "E0410" ParseTooLarge,
        "W0404" DoubtfulNotation,
        "W0405" RuleNumbers,
    }
    Semantic {
        "E0402" UndeclaredSymbol,
        "E0403" UnmappedTerminal,
        "E0404" LeftRecursion,
        "E0405" GrammarTooLarge,
        "E0411" NoExercises,
        "W0401" UnreachableSymbol,
        "W0402" UnproductiveSymbol,
        "W0403" Conflict,
        "W0406" UnneededTerminal,
        "W0407" PrefixLeft,
        "W0408" UnusedRule,
        "N0401" InferredTerminal,
    }
}
