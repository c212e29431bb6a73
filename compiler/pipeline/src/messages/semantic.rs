//! The checker's messages.

use myjs_diagnostics::Quoted;

use super::Spelling;

/// A `Spelling` is a type unless its field says otherwise. Each group is about one kind of mistake.
#[derive(Clone, Debug, PartialEq)]
pub enum Semantic {
    MismatchedTypes,
    ConditionMustBe(Spelling),
    Takes { operator: Quoted, types: Vec<Spelling> },
    TakesTwo { operator: Quoted, types: Vec<Spelling> },
    ExpectedFound { expected: Spelling, found: Spelling },
    ExpectedFoundNoValue { expected: Spelling },
    ExpectedBecauseOfThis(Spelling),
    ThisIs(Spelling),
    ThisHasNoValue,

    // Where a type comes from.
    DeclaredAs { name: Quoted, ty: Spelling },
    Returns { name: Quoted, ty: Spelling },
    ReturnsNoValue { name: Quoted },
    UndeclaredSoGlobal { name: Quoted, ty: Spelling },
    ForeignWordSoGlobal { name: Quoted, ty: Spelling },
    ReadBeforeAssigned { name: Quoted, ty: Spelling },
    TypedByFirstUse { name: Quoted, ty: Spelling },

    // What to do about a type error.
    CaseMatters { meant: String },
    WriteAsFloat,
    NoFloatToInt,
    NoConversion,
    WriteTruthValue { keyword: Spelling },
    CompareTheNumber,
    NoConcatenation { keyword: Spelling },
    NoStringComparison,
    NoBooleanComparison,
    NoChainedComparison,
    HowToWriteBoolean,
    TinyPrecedence,
    ParenthesiseArithmetic,

    Redeclared(Quoted),
    DeclaredAgainHere,
    FirstDeclaredHere,
    FirstDeclaredAsParameter,
    FirstDeclaredAsFunction,
    DeclaredByThisUse(Spelling),
    DeclareBeforeUse(Quoted),
    OnlyForRedeclaresCounter,

    Undeclared(Quoted),
    HowTinyDeclares,
    BecomesGlobal { name: Quoted, ty: Spelling },
    SimilarVariableHere(Quoted),

    VariableCalled(Quoted),
    CalledHere,
    FunctionAsVariable(Quoted),
    CanOnlyBeCalled,
    DefinedHere,

    WrongArgumentCount { name: Quoted, takes: usize, given: usize },
    ExpectedNoArguments,
    ExpectedArguments(Vec<Spelling>),
    WrongArgument { name: Quoted, number: usize },
    ParameterDeclaredAs(Spelling),

    CalledBeforeDefined(Quoted),
    DefinedLaterHere,
    DefineAboveCall,

    UnknownFunction(Quoted),
    NotDefinedInThisFile,
    SimilarFunctionHere(Quoted),
    DidYouMeanStatement { keyword: Spelling },
    OutputIsAStatement { keyword: Spelling },
    InputIsAStatement { keyword: Spelling },

    ReturnOutsideFunction,
    NothingToReturnFrom,
    ReturnsWrongType(Quoted),
    MustReturnValue(Quoted),
    ExpectedAfterThis(Spelling),
    MustReturnNothing(Quoted),
    EndTheReturn,
    DeclaredWithNoResult,
    GiveFunctionAType,

    NoReturn(Quoted),
    MayNotReturn(Quoted),
    ReturnsDefaultHere(Spelling),
    ItsResultType,

    BreakOutsideLoop,
    NothingToBreakOutOf,

    RepeatedCase(i16),
    NeverJumpsHere,
    FirstCaseWins,
    RepeatedDefault,
    SecondDefault,
    FirstDefault,

    Unreachable,
    NothingAfterThisRuns,

    IndentedButOutside,
    RunsEitherWay,
    BranchIsOneStatement,
    BracesOrLessIndentation,

    MainIsNeverCalled,
    ProgramStartsAtTheTop,
    CallMain,
    CallMainWithArguments,
}
