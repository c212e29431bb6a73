//! What `myjsc compare` can say. A `function` that is `None` means the global scope.

use myjs_diagnostics::Quoted;
use myjs_grammar::Direction;

/// The tokens that share a code.
#[derive(Clone, Debug, PartialEq)]
pub enum TokenClass {
    Names,
    Ints,
    Floats,
    Strings,
    End,
    Fixed(Quoted),
}

/// The headline of a mistake in a tokens file.
#[derive(Clone, Debug, PartialEq)]
pub enum TokenMistake {
    NotATokensFile,
    Empty,
    OtherProgram,
    Diverges,
    StopsEarly { next: Quoted, missing: usize },
    SecondEnd,
    Missing { text: Quoted, count: usize },
    HalfOperator { operator: Quoted, written: Quoted },
    Extra { token: Quoted, count: usize },
    Replaced { text: Quoted, count: usize, found: usize },
    Split(TokenClass),
    WrongCode { lexeme: Quoted, found: Quoted },
    SharedCode { found: Quoted, token: TokenClass, owner: TokenClass },
    KeywordAsName(Quoted),
    NoValue(Quoted),
    WrongValue { constant: Quoted, found: Quoted },
    OutOfRange(Quoted),
    NoNameAttribute(Quoted),
    WrongLexeme { name: Quoted, found: Quoted },
    NumberChanges { name: Quoted, found: Quoted, usual: Quoted },
    DeadLocalsNumber { name: Quoted, number: Quoted },
    NumberShared { name: Quoted, other: Quoted, number: Quoted },
}

/// The headline of a mistake in a file of symbol tables.
#[derive(Clone, Debug, PartialEq)]
pub enum TableMistake {
    NotATablesFile,
    TablesOfOtherProgram,
    Empty,
    TableMissing(Option<Quoted>),
    EntryMissing { name: Quoted, function: Option<Quoted> },
    NameMissing(Quoted),
    UndeclaredIsGlobal { name: Quoted, ty: Quoted },
    LocalElsewhere { name: Quoted, function: Quoted },
    GlobalElsewhere(Quoted),
    GlobalInOtherTable(Quoted),
    GlobalAlsoLocal(Quoted),
    NotOfThisScope(Quoted),
    InExtraTable(Quoted),
    ListedTwice(Quoted),
    KeywordListed(Quoted),
    NoSuchName(Quoted),
    Misspelt { found: Quoted, name: Quoted },
    NoType { name: Quoted, expected: Quoted },
    WrongType { name: Quoted, expected: Quoted, found: Quoted },
    FunctionHasType { name: Quoted, found: Quoted },
    NoDisplacement(Quoted),
    FirstDisplacement { name: Quoted, found: i64 },
    WrongDisplacement { name: Quoted, found: i64, expected: i64 },
    UnfittingDisplacement { name: Quoted, found: i64 },
    WrongCount { name: Quoted, expected: usize, found: i64 },
    WrongListLength { name: Quoted, expected: usize, found: usize },
    NoParameterTypes(Quoted),
    WrongParameterType { name: Quoted, number: usize, expected: Quoted, found: Quoted },
    NoResult { name: Quoted, expected: Quoted },
    WrongResult { name: Quoted, expected: Quoted, found: Quoted },
    LabelShared { name: Quoted, other: Quoted },
}

/// Something right that the course's tools do not take.
#[derive(Clone, Debug, PartialEq)]
pub enum Unofficial {
    OtherText,
    SeveralOnALine,
    NoComma,
    CodeSpelling,
    AttributeSpelling,
    NameAttribute,
    StringQuotes,
    Heading,
    RepeatedNumber,
    EntrySpelling,
    AttributeName { found: Quoted, official: &'static str },
    ValueSpelling,
    NoParameterCount,
    NoLabel,
}

/// A label, or a note about this one case.
#[derive(Clone, Debug, PartialEq)]
pub enum Remark {
    InTheProgram,
    BeforeThis,
    AfterThis,
    DeclaredHere,
    FirstUsedHere,
    ParserIsHere,
    Expected(Vec<Quoted>),
    ExpectedBefore(Quoted),
    UsualCode(TokenClass),
    SameName(Quoted),
    FirstEntry,
    InGlobalTable,
    InTableOf(Quoted),
    InAnotherTable,
    TableLacks(Quoted),
    ComesBefore { name: Quoted, ty: Quoted, size: i64 },
    ComesBeforeAndTakesRoom(Quoted),
    GrammarApplies { number: usize, production: String },
    Repeats { times: usize, lines: Vec<usize> },

    // About the slice.
    LexedOtherwise(Quoted),
    FilesMayStopHere,
    GrammarHasIt,
    RightIfSliceLacksIt,
    RightIfItRefuses { text: Quoted, line: usize },

    // Why it is only a warning.
    Harmless,
    AfterLexicalError,
    MayBeAComment,
    OtherEditionsDiffer(Quoted),
    AttributeMayTell,
    OnlyEscapesDiffer,
    MayBeACopy,
    UnknownAttribute(Quoted),
    ParametersReversed,
    TableGoesDown,
    MayStopButConflicts,
    MayWriteNothing,
    MayStandIn,
    MayBeDisplacements,
}

/// A rule of the course.
#[derive(Clone, Debug, PartialEq)]
pub enum Rule {
    TokenFormat,
    StopOnlyAtError,
    OneCodeEach,
    SignIsAToken,
    KeywordsAreReserved,
    AttributeIsValue,
    LargestInt(i16),
    LongestString(usize),
    FloatsHaveALimit,
    NameAttribute,
    NumberIsStable,
    NumberIsUnique,
    TableFormat,
    FirstDelivery,
    OneEntryEach,
    OneTableEach,
    OneGlobalTable,
    LocalsAreLocal,
    UndeclaredIsGlobal,
    VariableAttributes,
    FunctionAttributes,
    Displacement,
    LabelsDiffer,
}

/// A sentence about a file that is right: what was understood, and what this program could not show.
#[derive(Clone, Debug, PartialEq)]
pub enum Verdict {
    InTheSlice,
    NothingChecked,
    Tokens { count: usize, kinds: usize },
    TokensUntilItStops { count: usize, kinds: usize },
    NamesByNumber,
    NamesUsedOnce,
    NamesByDisplacement,
    NamesByLexeme,
    NamesAreCodes,
    TokensNotShown(Vec<TokenClass>),
    Tables { tables: usize, entries: usize },
    FirstDelivery { names: usize },
    NoAttributes,
    Sizes(Vec<(Quoted, i64)>),
    SizesNotShown(Vec<Quoted>),
    NoFunctions,
    Parse { steps: usize, direction: Direction },
    ParseStartsRight,
    RulesUsed { used: usize, of: usize },
    MayStopAtLine(usize),
}
