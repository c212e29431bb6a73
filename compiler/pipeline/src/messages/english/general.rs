//! Messages about a whole compilation, about its dialect, and from `--strict`.

use myjs_diagnostics::english::{counted, listed};

use super::title;
use crate::messages::{Addition, Detection, General};

pub(in crate::messages) fn general(message: &General) -> String {
    use General::*;
    match message {
        SourceTooLarge { mebibytes } => {
            format!("the file is larger than {mebibytes} MiB, the limit for a source")
        }
        UnknownDialect => "there is no such dialect".into(),
        AssemblyAsSource => "this is assembly, not a source".into(),
        RunItWithTheVm => "run it with `myvm`".into(),
        MoreWarnings { shown } => format!("only the first {shown} warnings are shown"),
        MoreErrors { shown } => format!("stopped after {shown} errors; the file has more"),
        DidYouMean(word) => format!("did you mean {word}?"),
        Use(text) => format!("use `{text}`"),
        NotInMyJs(text) => format!("MyJS has no {text}"),
        OtherEditionsKeyword { written, editions, here } => {
            format!("{written} is the {} spelling; here it is `{here}`", listed(editions, "and"))
        }
    }
}

pub(in crate::messages) fn detection(message: &Detection) -> String {
    use Detection::*;
    match message {
        OnLittleEvidence(dialect) => format!("this file was read as {}, on little evidence", title(dialect)),
        ThisPointDecided => "this one point decided against MyJS".into(),
        NotPinned(dialect) => format!("this file was read as {}, which nothing has pinned", title(dialect)),
        NotMyJs => "this is that edition's spelling, and not MyJS's".into(),
        ByComment(dialect) => format!("this file was read as {}, because of this comment", title(dialect)),
        ByVariable(dialect) => {
            format!("this file was read as {}, because of the variable MYJS_DIALECT", title(dialect))
        }
        ByExtension(dialect) => format!("this file was read as {}, because of its extension", title(dialect)),
        ByItsStart(dialect) => format!("this file was read as {}, because of how it starts", title(dialect)),
        ByScore { dialect, points, myjs_points } => format!(
            "this file was read as {}: it has {} in that spelling, and {myjs_points} in MyJS's",
            title(dialect),
            counted(*points, "construct")
        ),
        OneOfThem => "this is one of them".into(),
        IfYouMeantMyJs { written, in_myjs } => {
            format!("if you meant MyJS, it has `{in_myjs}` in place of `{written}`")
        }
        HowToChoose => "`--dialect` chooses the language; `--dialect myjs` is MyJS".into(),

        NoSuchDialect(name) => format!("there is no dialect called {name}"),
        CommentIsIgnored => "so this comment pins nothing".into(),
        KnownDialects(dialects) => format!("the dialects are myjs, {}", listed(dialects, "and")),

        LaterTiny => "this looks like a later year's Tiny, and this compiler has only that of 2018".into(),
        NotInTiny2018(word) => format!("the Tiny of 2018 has no {word}"),
        WhatTiny2018Has => {
            "it declares variables with `num` and `bool`, and after the `&&` has only assignments".into()
        }
    }
}

pub(in crate::messages) fn addition(message: &Addition) -> String {
    use Addition::*;
    match message {
        RefusedByStrict => "refused because of `--strict`".into(),

        ElseIf => "the course's language has no `else if`".into(),
        PutInnerIfInBraces => "put the inner `if` in braces".into(),
        BranchWithoutBraces => {
            "the course's language has no branch without braces in an `if` with an `else`".into()
        }
        PutItInBraces => "put it in braces".into(),

        DeclarationInFor { keyword } => format!("the course's language has no `{keyword}` inside a `for`"),
        DeclareBeforeTheLoop => "declare the variable before the loop".into(),
        DeclareCounterOnce => {
            "if an earlier loop has the same counter, declare it once and only assign it here".into()
        }

        SeveralNames { keyword } => format!("the course's language has no `{keyword}` with several names"),
        DeclareEachName => "declare each name by itself".into(),
        DeclareEachNameBeforeTheLoop => "move it before the loop, and declare each name by itself".into(),

        LargeFloat { largest } => format!("the course's language has no float literal above {largest}.0"),
        WriteAsProduct => "write it as a product".into(),
    }
}
