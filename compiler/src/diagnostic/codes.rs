//! Every kind of diagnostic. A code never changes its meaning, and each has a page in `errors.md`.

use std::fmt;

use myjs_console::Severity;

macro_rules! codes {
    ($($phase:ident { $($id:literal $name:ident,)+ })+) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum Code {
            $($($name,)+)+
        }

        impl Code {
            #[cfg(test)]
            pub(crate) const ALL: &[Code] = &[$($(Code::$name,)+)+];

            pub(crate) fn id(self) -> &'static str {
                match self {
                    $($(Code::$name => $id,)+)+
                }
            }

            pub(crate) fn phase(self) -> Phase {
                match self {
                    $($(Code::$name)|+ => Phase::$phase,)+
                }
            }
        }
    };
}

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
        "E0213" JavaScriptHabit,
        "E0214" MissingBraces,
        "E0215" WrongOrder,
        "E0216" OtherEdition,
        "E0217" NestedTooDeep,
        "E0218" NotInTheCourse,
        "W0201" CloseDetection,
        "N0201" DetectedDialect,
        "E0401" FaultyGrammar,
        "E0406" OutsideGrammar,
        "E0407" FaultyParse,
        "E0408" ParseDisagrees,
        "E0409" FaultyOperators,
        "E0410" ParseTooLarge,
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
        "E0402" UndeclaredSymbol,
        "E0403" UnmappedTerminal,
        "E0404" LeftRecursion,
        "E0405" GrammarTooLarge,
        "W0401" UnreachableSymbol,
        "W0402" UnproductiveSymbol,
        "W0403" Conflict,
    }
}

impl Code {
    pub(crate) fn severity(self) -> Severity {
        match self.id().as_bytes()[0] {
            b'E' => Severity::Error,
            b'W' => Severity::Warning,
            _ => Severity::Note,
        }
    }
}

/// The part of the compiler that found a fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Phase {
    Lexical,
    Syntax,
    Semantic,
}

impl fmt::Display for Phase {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(match self {
            Phase::Lexical => "lexical",
            Phase::Syntax => "syntax",
            Phase::Semantic => "semantic",
        })
    }
}
