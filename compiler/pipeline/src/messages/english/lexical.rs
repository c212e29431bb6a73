//! The lexer's messages.

use asm_spec::literal::float_text;

use super::title;
use crate::messages::{Lexical, LookAlike};

pub(in crate::messages) fn lexical(message: &Lexical) -> String {
    use Lexical::*;
    match message {
        IntTooLarge { int } => format!("this number is too large for `{int}`"),
        LargestInt(largest) => format!("the largest is {largest}"),
        MinusIsNoPartOfIt => "the minus is not part of the number; for -32768, write `(-32767 - 1)`".into(),
        LargeNumbersNeedFloat => "an `int` has 16 bits; larger numbers need a `float`".into(),

        FloatTooLarge { float } => format!("this number is too large for `{float}`"),
        LargestFloat(largest) => format!("the largest is {}", float_text(*largest)),

        NoDigitsBeforePoint => "a float needs digits before its point".into(),
        NoDigitsAfterPoint => "a float needs digits after its point".into(),
        AddZero => "add a zero".into(),

        NotANumber(text) => format!("{text} is not a number"),
        NoExponents => "a number has no exponent".into(),
        WriteInFull => "write it in full".into(),
        NumbersAreDecimal => "numbers are decimal".into(),
        WriteInDecimal => "write it in decimal".into(),
        OnePointAtMost => "a number has one point at most, and nothing between its thousands".into(),
        OnlyDigits => "a number has only digits, and a name cannot start with one".into(),
        NoSuffixes => "a number has no suffix for its type".into(),

        NoFloats(dialect) => format!("{} has no floats", title(dialect)),
        OnlyIntsHere => "a number here is only digits".into(),

        StringTooLong => "this string is too long".into(),
        StringLength { length, limit } => format!("{length} characters; a string holds at most {limit}"),

        UnclosedString => "this string is never closed".into(),
        LineEndsBeforeQuote(quote) => format!("the line ends before a closing `{quote}`"),
        CloseString => "close it".into(),

        MarkdownCode => "backticks mark code in Markdown, and are no part of the program".into(),
        RemoveBackticks => "remove the backticks".into(),
        TemplateString => "MyJS has no template strings".into(),
        WriteEachValue => "write the text and each value with a statement of its own".into(),
        CurlyQuotes => "this string is in curly quotes".into(),
        CurlyQuotesComeFromEditors => "word processors and slides put them in place of straight ones".into(),
        UseStraightQuotes => "use straight quotes".into(),

        ControlInString => "control character in a string".into(),
        ThisIsATab => "this is a tab".into(),
        WriteAsEscape => "write it as an escape".into(),
        ThisIsCodePoint(character) => format!("this is {}", code_point(character)),

        UnknownEscape(text) => format!("unknown escape {text}"),
        StaysAsTwoCharacters => "this stays as two characters".into(),
        KnownEscapes => r#"the escapes are `\n`, `\t`, `\\`, `\"` and `\'`"#.into(),
        DoubleTheBackslash => "for a backslash, write two".into(),

        UnclosedComment => "this comment is never closed".into(),
        RestIsComment => "everything from here to the end of the file is a comment".into(),
        CloseComment => "close it with `*/`".into(),

        IllegalCharacter(character) => illegal_character(character),
        LooksLike { what, meant } => format!("this is {}, not `{meant}`", look_alike(what)),
        Write(meant) => format!("write `{meant}`"),
        ThisIsACurlyQuote => "this is a curly quote; strings take straight ones".into(),
        ThisIsAnAccent => "this is an accent, not a quote".into(),
        NoUseFor(dialect) => format!("{} has no use for this character", dialect.language_name()),
        NoUseOutsideStrings => "MyJS has no use for this character outside a string".into(),

        InvisibleCharacter(character) => format!("invisible character {}", code_point(character)),
        UseOrdinarySpace => "use an ordinary space".into(),
        RemoveIt => "remove it".into(),

        IllegalInName { name, character } => format!("the name {name} cannot have `{character}` in it"),
        LegalInNames => "a name has only the letters `a` to `z` and `A` to `Z`, digits and `_`".into(),
        Rename(name) => format!("call it {name}, here and wherever it is used"),
        CodePointOf(character) => format!("`{character}` is {}", code_point(character)),

        Ligature(word) => format!("{word} has a ligature, which is several letters in one character"),
        DecimalApostrophe => "a float is written with a point, not an apostrophe".into(),
        ColourCode => "this is a colour code, copied from a terminal".into(),
        LigaturesComeFromPdfs => "ligatures come of copying from a PDF".into(),
        SpellItOut(word) => format!("write {word}, letter by letter"),

        AlreadyExact(operator) => format!("nothing converts, so `{operator}` is already exact"),
        NoBitOperators => "MyJS has no operators on bits".into(),
        WriteItTwice => "for booleans, write it twice".into(),
        MultiplyInALoop => "multiply, in a loop if need be".into(),
        NoArrowFunctions => "define a function with `function`; to compare, write `>=`".into(),
        NoConditionalOperator => "MyJS has no `? :`".into(),
        ChooseWithIf => "choose with `if` and `else`".into(),
        StartsNoComment => "this starts no comment".into(),
        HowCommentsStart => "a comment starts with `//`".into(),
        NoArrays => "MyJS has no arrays, and a string has no index".into(),
        NoObjects => "MyJS has no objects, properties or methods".into(),
        UseForEachValue(keyword) => format!("use `{keyword}`, once for each value"),

        NotInWhile(text) => format!("While has no {text}"),
        WhileAssignsWithArrow => "an assignment is written `<-`, and a comparison `==`".into(),
    }
}

fn look_alike(what: &LookAlike) -> &'static str {
    match what {
        LookAlike::GreekQuestionMark => "a Greek question mark",
        LookAlike::FullWidthSemicolon => "a full-width semicolon",
        LookAlike::TypographicComma => "a typographic comma",
        LookAlike::FullWidthParenthesis => "a full-width parenthesis",
        LookAlike::FullWidthEquals => "a full-width equals sign",
        LookAlike::Dash => "a dash",
        LookAlike::TypographicMinus => "a typographic minus",
        LookAlike::MultiplicationSign => "a multiplication sign",
        LookAlike::DivisionSign => "a division sign",
        LookAlike::MathematicalSign => "a mathematical sign",
    }
}

fn illegal_character(character: &char) -> String {
    match character {
        '!'..='~' => format!("illegal character `{character}`"),
        _ if character.is_control() => format!("illegal character {}", code_point(character)),
        _ => format!("illegal character `{character}` ({})", code_point(character)),
    }
}

fn code_point(character: &char) -> String {
    format!("U+{:04X}", u32::from(*character))
}
