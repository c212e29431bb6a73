//! Messages about syntax errors.

use super::{Found, Spelling};
use crate::dialect::Dialect;
use crate::dialect::editions::Order;

/// Each group starts with a headline. Its labels follow.
#[derive(Clone, Debug, PartialEq)]
pub enum Syntactic {
    Unexpected { expected: Vec<Expected>, token: Found },
    ExpectedSymbol(Spelling),
    FileEndsHere,
    AfterThis,

    MissingSemicolon { after: Found },
    SpareSemicolon,
    CommaForSemicolon,
    NameInTwoWords,
    NoEmptyStatement,
    SemicolonForBody,
    SemicolonInsideBody { closer: Found },
    BodyEndsHere,

    MismatchedDelimiter { closer: Found, opener: Found },
    WrongCloser,
    NeverClosed(Found),
    UnclosedDelimiter,
    ExpectedCloser { closer: Spelling, before: Found },
    ClosesOuterBlock,
    ClosesNothing(Found),
    NoOpener(Spelling),

    BranchNeedsBraces { start: Found },
    LoopNeedsBraces,
    ColonForBody,
    NeedsParentheses(Found),
    CommaAfterLastParameter,
    CommaAfterLastArgument,
    AssignmentInExpression,
    OperatorIsWritten(Spelling),
    DecimalComma,
    HalfACommentMark,
    CommentCutsStatement,
    AllThisIsAComment,

    KeywordAsName(Found),
    ExpectedName,

    NotAType(Found),
    ExpectedOneOf(Vec<Spelling>),

    TypeComesFirst(Dialect),
    NameComesFirst(Dialect),
    TypeAfterColon,
    FunctionStartsWith(Spelling),
    DeclarationStartsWith(Spelling),
    UntypedVariable(Found),
    KeywordForThis { keyword: Spelling, written: Found },
    UntypedParameter(Found),
    NoResultType(Found),
    NoParameterList,
    EmptyParameterList,
    NoVoid(Dialect),

    NestedFunction,
    ThisFunction,
    InsideThisBlock,

    NestedTooDeep { limit: usize },
    InThisBlock,
}

/// What a suggested edit does.
#[derive(Clone, Debug, PartialEq)]
pub enum SyntaxFix {
    Remove(Found),
    Add(Spelling),
    Replace { token: Found, with: Spelling },
    RemoveIt,
    AddIt,
    AddThem,
    SwapThem,
    TypeOfItsValue,
    ResultIsVoid,
    SayNoParameters,
    NoParametersIsVoid,
    LeaveVoidOut,
    CompareWithEquals,
    PutBodyInBraces,
    MoveTheType,
    CommentHasTwoSlashes,
    DivideWithOneSlash,
    BlockEndsHere,
    BlockStartsHere,
}

/// Notes and help that have no edit.
#[derive(Clone, Debug, PartialEq)]
pub enum Advice {
    WriteAType { types: Vec<Spelling>, order: Order },
    ChooseAnotherName,
    MoveFunctionOut,
    OuterBlockGoesOn,
    OnlyNumbersAreCompared,
    AssignInAStatement,
    BodyInBraces,
    TakesOneValue(Found),
    WhereElseGoes,
    OneTypePerDeclaration,
    DecimalPoint,
    BracesOnlyAroundBodies,
    ForTakesSemicolons,
    ForNeedsCondition,
    BelongsInSwitch(Found),
    VoidIsNoParameterType,
    ComparisonIsNoStatement,
    AsInEditions(Vec<&'static str>),

    // For syntax from other languages.
    NoShifts,
    NoCasts,

    // For Tiny and While.
    SemicolonSeparates(Dialect),
    SemicolonSeparatesInstructions,
    BodyIsOneInstruction,
    OperatorDoesNotChain(Dialect),
    TinyHasNoComments,
    HowWhileCommentsStart,
    ArrowAlwaysAssigns,
    WhileHasNoThen,
    NotTakesAnOperand,
}

/// A token, or a group of tokens, that could have come next.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Expected {
    Statement,
    Expression,
    Type,
    Operator,
    Assignment,
    Identifier,
    Int,
    Float,
    String,
    Function,
    EndOfFile,
    Symbol(Spelling),
}
