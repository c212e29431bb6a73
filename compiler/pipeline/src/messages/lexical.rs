//! The lexer's messages.

use myjs_diagnostics::Quoted;

use super::Spelling;
use crate::dialect::Dialect;

/// Each group starts with a headline. Its labels, notes and fixes follow.
#[derive(Clone, Debug, PartialEq)]
pub enum Lexical {
    IntTooLarge { int: Spelling },
    LargestInt(i16),
    MinusIsNoPartOfIt,
    LargeNumbersNeedFloat,

    FloatTooLarge { float: Spelling },
    LargestFloat(f32),

    NoDigitsBeforePoint,
    NoDigitsAfterPoint,
    AddZero,

    NotANumber(Quoted),
    NoExponents,
    WriteInFull,
    NumbersAreDecimal,
    WriteInDecimal,
    OnePointAtMost,
    OnlyDigits,
    NoSuffixes,

    NoFloats(Dialect),
    OnlyIntsHere,

    StringTooLong,
    StringLength { length: usize, limit: usize },

    UnclosedString,
    LineEndsBeforeQuote(char),
    CloseString,

    MarkdownCode,
    RemoveBackticks,
    TemplateString,
    WriteEachValue,
    CurlyQuotes,
    CurlyQuotesComeFromEditors,
    UseStraightQuotes,

    ControlInString,
    ThisIsATab,
    WriteAsEscape,
    ThisIsCodePoint(char),

    UnknownEscape(Quoted),
    StaysAsTwoCharacters,
    KnownEscapes,
    DoubleTheBackslash,

    UnclosedComment,
    RestIsComment,
    CloseComment,

    IllegalCharacter(char),
    LooksLike { what: LookAlike, meant: Spelling },
    Write(Spelling),
    ThisIsACurlyQuote,
    ThisIsAnAccent,
    NoUseFor(Dialect),
    NoUseOutsideStrings,

    InvisibleCharacter(char),
    ColourCode,
    DecimalApostrophe,
    UseOrdinarySpace,
    RemoveIt,

    IllegalInName { name: Quoted, character: char },
    LegalInNames,
    Rename(Quoted),
    CodePointOf(char),

    Ligature(Quoted),
    LigaturesComeFromPdfs,
    SpellItOut(Quoted),

    // For symbols of other languages.
    AlreadyExact(Spelling),
    NoBitOperators,
    WriteItTwice,
    MultiplyInALoop,
    NoArrowFunctions,
    NoConditionalOperator,
    ChooseWithIf,
    StartsNoComment,
    HowCommentsStart,
    NoArrays,
    NoObjects,
    UseForEachValue(Spelling),

    NotInWhile(Quoted),
    WhileAssignsWithArrow,
}

/// A character that looks like one of the language's symbols.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum LookAlike {
    GreekQuestionMark,
    FullWidthSemicolon,
    TypographicComma,
    FullWidthParenthesis,
    FullWidthEquals,
    Dash,
    TypographicMinus,
    MultiplicationSign,
    DivisionSign,
    MathematicalSign,
}
