//! What the assembler and the verifier say.

use std::fmt;

use asm_spec::Type;
use asm_spec::literal::StringError;
use asm_spec::text::NotText;
use myjs_diagnostics::Quoted;

/// A headline, a label or a piece of advice of an assembly error.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum AssemblyMessage {
    // The file as a whole.
    NotText { reason: NotText },
    TooLarge { max_mebibytes: usize },
    ErrorCount { count: usize, file: String },
    TooManyErrors { limit: usize, file: String },
    DidYouMean { word: Quoted },

    // The version.
    EmptyFile,
    CompilerWroteNothing,
    NoVersion,
    Found { word: Quoted },
    CompileItFirst,
    UnknownVersion { word: Quoted },
    KnownVersion,

    // The order of the parts.
    EndsInsideBlock,
    NoMainBlock,
    MayBeCutShort,
    OutsideBlock { word: Quoted },
    WhereCodeGoes,
    MisplacedVersion,
    MisplacedSource,
    MisplacedGlobal,
    MisplacedParameter,
    MisplacedLocal,
    BelongsInBlock { directive: Quoted },
    UnmatchedEnd,
    PreviousBlockNotClosed,
    MainNotLast,

    // Words and constants.
    UnknownDirective { word: Quoted },
    UnknownInstruction { word: Quoted },
    CommentSyntax,
    MissingSpace,
    LogicByJumps,
    MoveByLoadAndStore,
    StepByAdding,
    CompareThenJump,
    WriteOneOf { mnemonics: Vec<Quoted> },
    Unexpected { word: Quoted },
    NotAName { word: Quoted },
    NameSyntax,
    NotAType { word: Quoted },
    NotAnInt { word: Quoted },
    NotAFloat { word: Quoted },
    NotABool { word: Quoted },
    NotACount { word: Quoted },
    NotAnAddress { word: Quoted },
    BadString { reason: StringError },

    // Variables.
    WrongDisplacement { correct: u32 },
    SizesOfTypes,
    WrongVariableType { address: String, wanted: Type },
    AddressOfOtherType { address: String, wanted: Type },
    DeclaredHere { ty: Type },
    NoVariable { address: Quoted },
    PreviousVariable { displacement: u32 },

    // Labels and functions.
    NoLabel { name: Quoted },
    NoFunction { name: Quoted },
    DuplicateLabel { name: Quoted },
    DuplicateFunction { name: Quoted },
    FirstDefinition,
    SecondDefinition,
    ReturnInMain,

    // The stack.
    TakesTypes { mnemonic: Quoted, types: TypeList },
    TakesOneValue { mnemonic: Quoted },
    TakesTwoValues { mnemonic: Quoted },
    StackIs { types: TypeList },
    StackEndsIn { types: TypeList },
    FunctionDefinedHere,
    WrongStackAtReturn { wanted: TypeList },
    FunctionReturns { result: Option<Type> },
    StacksDiffer,
    StackFromHere { types: TypeList },
    RunsOffTheEnd,
    PathsMustEndIn { mnemonic: Quoted },
    AfterThisInstruction,
}

/// What should stand at some place in a line.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Expected {
    Version,
    LineNumber,
    DisplacementTypeAndName,
    TypeAndName,
    VariableName,
    FunctionHeader,
    ResultType,
    TypeName,
    Int,
    IntInRange,
    Float,
    FloatInRange,
    Bool,
    Address,
    ScopeAndDisplacement,
    Label,
    IntAndLabel,
    FunctionLabel,
    LineEnd,
}

/// The types on a stack. It is displayed as `[int, bool]`, with the top last.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct TypeList {
    top_first: Vec<Type>,
}

impl TypeList {
    const MAX_SHOWN: usize = 8;

    pub(crate) fn new(top_first: impl IntoIterator<Item = Type>) -> Self {
        Self { top_first: top_first.into_iter().take(Self::MAX_SHOWN + 1).collect() }
    }
}

impl fmt::Display for TypeList {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut names: Vec<&str> = self.top_first.iter().map(|ty| ty.name()).collect();
        if let Some(extra) = names.get_mut(Self::MAX_SHOWN) {
            *extra = "...";
        }
        names.reverse();
        write!(formatter, "[{}]", names.join(", "))
    }
}
