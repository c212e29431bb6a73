//! Every kind of diagnostic. A code never changes its meaning, and each has a page in `compiler/errors.md`.

use myjs_diagnostics::codes;

codes! {
    Lexical {
        "E0001" Unreadable,
        "E0002" NotText,
        "E0003" TooLarge,
        "E0101" IllegalCharacter,
        "E0102" UnclosedComment,
        "E0103" UnclosedString,
        "E0104" ControlInString,
        "E0105" StringTooLong,
        "E0106" IntTooLarge,
        "E0107" FloatTooLarge,
        "E0108" FloatWithoutDecimals,
        "E0109" MalformedNumber,
        "E0110" NoFloats,
        "W0101" UnknownEscape,
    }
    Syntax {
        "E0201" UnexpectedToken,
        "E0202" MismatchedDelimiter,
        "E0203" UnclosedDelimiter,
        "E0204" KeywordAsName,
        "E0205" MissingSemicolon,
        "E0206" TrailingCommaInParameters,
        "E0207" TrailingCommaInCall,
        "E0208" MissingType,
        "E0209" MissingResultType,
        "E0210" MissingParameterList,
        "E0211" EmptyParameterList,
        "E0212" NestedFunction,
        "E0213" OtherLanguage,
        "E0214" MissingBraces,
        "E0215" WrongOrder,
        "E0216" OtherEdition,
        "E0217" NestedTooDeep,
        "E0218" NotInTheCourse,
        "W0201" CloseDetection,
        "N0201" DetectedDialect,
    }
    Semantic {
        "E0301" MismatchedTypes,
        "E0302" WrongResult,
        "E0303" Redeclared,
        "E0304" UnknownFunction,
        "E0305" WrongCall,
        "E0306" ReturnOutsideFunction,
        "E0307" BreakOutsideLoop,
        "E0308" SecondDefault,
        "E0309" FunctionAsVariable,
        "E0310" NoReturn,
        "E0311" Undeclared,
        "W0301" MayNotReturn,
        "W0302" RepeatedCase,
        "W0303" Unreachable,
        "W0304" LikelyTypo,
        "W0305" DeadWrongResult,
        "N0301" TooManyMessages,
    }
}
