//! Messages about a whole compilation, about its dialect, and from `--strict`.

use myjs_diagnostics::Quoted;

use super::Spelling;
use crate::dialect::Dialect;

/// What belongs to no one phase.
#[derive(Clone, Debug, PartialEq)]
pub enum General {
    SourceTooLarge { mebibytes: usize },
    UnknownDialect,
    AssemblyAsSource,
    RunItWithTheVm,
    MoreWarnings { shown: usize },
    MoreErrors { shown: usize },
    DidYouMean(Quoted),
    Use(String),
    NotInMyJs(Quoted),
    OtherEditionsKeyword { written: Quoted, editions: Vec<Dialect>, here: Spelling },
}

/// How the dialect was chosen.
#[derive(Clone, Debug, PartialEq)]
pub enum Detection {
    OnLittleEvidence(Dialect),
    ThisPointDecided,
    NotPinned(Dialect),
    NotMyJs,
    ByComment(Dialect),
    ByVariable(Dialect),
    ByExtension(Dialect),
    ByItsStart(Dialect),
    ByScore { dialect: Dialect, points: usize, myjs_points: usize },
    OneOfThem,
    IfYouMeantMyJs { written: Spelling, in_myjs: Spelling },
    HowToChoose,

    NoSuchDialect(Quoted),
    CommentIsIgnored,
    KnownDialects(Vec<Dialect>),

    LaterTiny,
    NotInTiny2018(Quoted),
    WhatTiny2018Has,
}

/// What this compiler accepts and the course's language lacks.
#[derive(Clone, Debug, PartialEq)]
pub enum Addition {
    RefusedByStrict,

    ElseIf,
    PutInnerIfInBraces,
    BranchWithoutBraces,
    PutItInBraces,

    DeclarationInFor { keyword: String },
    DeclareBeforeTheLoop,
    DeclareCounterOnce,

    SeveralNames { keyword: String },
    DeclareEachName,
    DeclareEachNameBeforeTheLoop,

    LargeFloat { largest: f64 },
    WriteAsProduct,
}
