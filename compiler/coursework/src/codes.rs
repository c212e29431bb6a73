//! The diagnostics about grammars and about a group's files. A code never changes its meaning, and each has a page in `compiler/errors.md`.

use myjs_diagnostics::codes;

codes! {
    Lexical {
        "E0501" WrongKindOfFile,
        "E0502" TokensDiffer,
        "E0503" WrongTokenCode,
        "E0504" WrongTokenValue,
        "E0505" WrongNameAttribute,
        "W0501" UnofficialFormat,
        "W0502" OutsideSlice,
        "W0503" PossibleMistake,
    }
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
        "E0511" MissingEntry,
        "E0512" StrayEntry,
        "E0513" WrongType,
        "E0514" WrongDisplacement,
        "E0515" WrongSignature,
        "W0401" UnreachableSymbol,
        "W0402" UnproductiveSymbol,
        "W0403" Conflict,
        "W0406" UnneededTerminal,
        "W0407" PrefixLeft,
        "W0408" UnusedRule,
        "N0401" InferredTerminal,
    }
}
