//! Messages about syntax from other languages, and about what pasting leaves in a file.

use crate::dialect::Dialect;

/// A cause, told with the keywords of the program's dialect.
#[derive(Clone, Debug, PartialEq)]
pub struct Explanation {
    pub cause: Cause,
    pub dialect: Dialect,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cause {
    // What comes of pasting.
    MarkdownFence,
    MarkdownBold,
    Caption,
    LineNumber,
    Bullet,
    Ellipsis,
    HtmlEntity,
    HtmlQuote,
    HtmlTag,

    // What MyJS lacks.
    OneIntType,
    NoCharacters,
    NoMain,
    NoObjects,
    NoArrays,
    NoModifiers,
    NoPointers,
    NoModules,
    NoMacros,
    NoLineEnd,
    NoContinue,
    NoExceptions,
    NoPower,
    NoCasts,
    NoRunTimeTypes,
    NoCoroutines,
    NoLibrary,
    NoNull,

    // How MyJS says it.
    HowToWrite,
    HowToRead,
    HowToBranch,
    HowToLoop,
    HowToCount,
    HowToRepeat,
    HowToSwitch,
    HowToDeclare,
    HowToDefine,
    BodyFollowsCondition,
    BlocksAreInBraces,
    EmptyBlock,
    CaseTakesAnInt,
    OneValuePerCase,
    LogicalOperators,
    TruthValues,
}
