//! Messages about syntax from other languages, and about what pasting leaves in a file.

use crate::dialect::editions::Order;
use crate::messages::{Cause, Explanation};
use crate::token::TokenKind::{Int, Let, Read, Write};

pub(in crate::messages) fn explanation(Explanation { cause, dialect }: &Explanation) -> String {
    use Cause::*;
    let [variable, int, write, read] = [Let, Int, Write, Read].map(|kind| dialect.spelling(kind));
    let declaration = match dialect.edition().map(|edition| edition.variable) {
        Some(Order::NameFirst) => format!("{variable} n {int}"),
        Some(Order::TypeFirst) | None => format!("{variable} {int} n"),
    };
    match cause {
        MarkdownFence => "this is a Markdown code fence, and no part of the program".into(),
        MarkdownBold => "in Markdown this marks bold text; a comment starts with `//` or `/*`".into(),
        Caption => "this looks like a caption that was copied with the code".into(),
        LineNumber => "this looks like a line number that was copied with the code".into(),
        Bullet => "this looks like the bullet of a list that was copied with the code".into(),
        Ellipsis => "in an example, dots stand for code that was left out".into(),
        HtmlEntity => "this is an HTML entity, which comes of copying from a web page".into(),
        HtmlQuote => {
            "this is the HTML entity for a quote; write `\"` or `'` at both ends of the string".into()
        }
        HtmlTag => "this is an HTML tag, which comes of copying from a web page".into(),

        OneIntType => format!("the only type for whole numbers is `{int}`, from -32768 to 32767"),
        NoCharacters => "all text is of the type `string`, even a single character".into(),
        NoMain => {
            "a program needs no `main` and no heading; its statements run from the top of the file".into()
        }
        NoObjects => "MyJS has no objects".into(),
        NoArrays => "MyJS has no arrays".into(),
        NoModifiers => "a declaration takes no modifiers".into(),
        NoPointers => "MyJS has no pointers or references; arguments are passed by value".into(),
        NoModules => "a MyJS program is one file, and has nothing to import or include".into(),
        NoMacros => format!("MyJS has no macros; declare a variable with `{variable}`"),
        NoLineEnd => format!("`{write}` adds no line end; for one, write `\"\\n\"`"),
        NoContinue => "to skip the rest of a loop's body, put that rest under an `if`".into(),
        NoExceptions => "MyJS has no exceptions".into(),
        NoPower => "MyJS has no operator for powers, and none on bits".into(),
        NoCasts => "nothing converts one type to another".into(),
        NoRunTimeTypes => "every type is known before the program runs".into(),
        NoCoroutines => "a MyJS function always runs to its end".into(),
        NoLibrary => "MyJS has no built-in functions or constants; a program defines all that it uses".into(),
        NoNull => "a variable always has a value, which starts as zero, `false` or the empty string".into(),

        HowToWrite => format!("output is the statement `{write}`, which takes one value and no format"),
        HowToRead => {
            format!("input is the statement `{read}`, which takes the variable to fill: `{read}(name);`")
        }
        HowToBranch => "a choice is written with `if` and `else`: `if (a > b) { ... } else { ... }`".into(),
        HowToLoop => "this loop is written with `while`: `while (a > b) { ... }`".into(),
        HowToCount => {
            "MyJS has no ranges or collections; count with `for`: `for (i = 0; i < n; i++) { ... }`".into()
        }
        HowToRepeat => {
            "this loop is written `do { ... } while (a > b);`, with the condition for going on".into()
        }
        HowToSwitch => "a choice among numbers is written with `switch`, `case` and `default`".into(),
        HowToDeclare => format!("a variable is declared with `{variable}`, as in `{declaration};`"),
        HowToDefine => "a function is defined with `function`, and has its body in braces".into(),
        BodyFollowsCondition => {
            "the body comes right after the condition, in braces if it has several statements".into()
        }
        BlocksAreInBraces => "a block is in braces: it starts with `{` and ends with `}`".into(),
        EmptyBlock => "a block with nothing to do is written `{ }`".into(),
        CaseTakesAnInt => {
            "a `case` takes one whole number, written in digits; for any other test, use `if`".into()
        }
        OneValuePerCase => "a `case` takes one whole number; for several, write `case 1: case 2:`".into(),
        LogicalOperators => {
            "the logical operators are `&&`, `||` and `!`; what `!` negates may need parentheses".into()
        }
        TruthValues => "the truth values are `true` and `false`, in lower case".into(),
    }
}
