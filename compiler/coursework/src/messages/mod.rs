//! Everything that this crate can say, as data. The words are in `english/` and `spanish/`.
#![allow(missing_docs, reason = "a message is described by its words")]

mod compare;
mod english;
mod exercises;
mod page;
mod spanish;

use myjs_diagnostics::{Language, Message as _, Quoted, messages};
use myjs_grammar::{Cause, Choice, Method};
use myjs_pipeline::dialect::Dialect;
use myjs_pipeline::messages::{Found, Message as Pipeline};

pub use self::compare::*;
pub use self::exercises::Exercises;
pub use self::page::PageText;

pub type Diagnostic = myjs_diagnostics::Diagnostic<Message>;
pub(crate) type Reporter = myjs_pipeline::Reporter<Message>;

messages! {
    /// A headline, a label, a note, a help, or a piece of a table.
    pub enum Message {
        Pipeline => pipeline,
        GrammarText => grammar_text,
        Doubt => doubt,
        Terminals => terminals,
        Explanation => explanation,
        Cure => cure,
        Operators => operators,
        Parsing => parsing,
        Replay => replay,
        Caption => caption,
        PageText => page_text,
        Exercises => exercises,
        TokenMistake => token_mistake,
        TableMistake => table_mistake,
        Unofficial => unofficial,
        Remark => remark,
        Rule => rule,
        Verdict => verdict,
    }
}

/// About a grammar file.
#[derive(Clone, Debug, PartialEq)]
pub enum GrammarText {
    NoProductions,
    TooLarge { productions: usize, symbols: usize },
    TerminalAndNonterminal(Quoted),
    ListedAsNonterminal,
    Undeclared(Quoted),
    HowToDeclare,
    NonterminalNeeded(Quoted),
    Unreachable { symbol: Quoted, axiom: Quoted },
    Unproductive(Quoted),
    HasNoProductions,
    NoProductionEnds,
    EmptyLanguage,
    TooLargeWithoutLeftRecursion { productions: usize },
    PrefixLeft { nonterminal: Quoted, terminal: Quoted },
    RemoveLeftRecursionToo,

    // In the arrow notation.
    UnclosedQuote,
    HowToContinue,
    DotsOrNone,
    SecondArrow,
    Ellipsis,
    UnclearBars,
    SemanticAction,
    ExpectedProduction,
    ExpectedDot,

    // In the course's format.
    MissingSection(&'static str),
    RepeatedSection,
    AxiomIsOneSymbol,
    ExpectedBrace,
    ExpectedSection,
    ExpectedProductionOrBrace,
    LeftSideIsOneSymbol,
    UnclosedProductions,
    UnclosedSymbols,
}

/// About text in a grammar file that could be read in two ways.
#[derive(Clone, Debug, PartialEq)]
pub enum Doubt {
    ReadAsTerminal(Quoted),
    HowToWriteLambda,
    HasNoRules,
    SignEndsNothing,
    BarSeparatesAlternatives,
    LambdaIsNotAlone(Quoted),
    HowToWriteRemarks,
    ReadAsComment,
    QuoteATerminal,
    ReadAsSeveral { word: Quoted, symbols: Quoted },
    ReadAsOne(Quoted),
    HowToSeparate,
    Ebnf,
    MayBeEbnf(Quoted),
    HowToAvoidEbnf,
    WrongNumber { written: Quoted, actual: usize },
    HowRulesCount,
}

/// About the tokens that a grammar's terminals stand for.
#[derive(Clone, Debug, PartialEq)]
pub enum Terminals {
    SameToken { terminal: Quoted, other: Quoted },
    ParserTakesThisOne,
    NoSuchToken { spelling: Quoted, dialect: Dialect },
    KeywordOf(Dialect),
    Unknown(Quoted),
    HowToMap(String),
    CouldBe(Vec<Quoted>),
    WithoutTerminal(Vec<Quoted>),
    Inferred { terminal: Quoted, tokens: Vec<Quoted> },
}

/// The cause of a conflict.
#[derive(Clone, Debug, PartialEq)]
pub struct Explanation {
    pub cause: Cause,
    pub nonterminal: Quoted,
}

/// What removes the cause of a conflict.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cure {
    RemovingGivesLl1,
    RemovingHelps,
    BothGiveLl1,
    FactoringGivesLl1,
    FactoringHelps,
    BreakTheCycle,
    CloseTheInnerPart,
    GiveLevels,
}

/// About a table of operators.
#[derive(Clone, Debug, PartialEq)]
pub enum Operators {
    TooMany { limit: usize },
    MixedAssociativity(Quoted),
    GiveItALevel,
    SameAsEarlier(Quoted),
    ThisOne,
    Reserved(Quoted),
    ExpectedRow,
    BadLevel,
    BadArity,
    BadPosition,
    BadInfixAssociativity,
    BadPrefixAssociativity,
    BadPostfixAssociativity,
    ExpectedOperators,
}

/// About parsing a program with a student's grammar.
#[derive(Clone, Debug, PartialEq)]
pub enum Parsing {
    TooManyStates { method: Method, limit: usize },
    LeftRecursive(Quoted),
    LeadsBackTo(Quoted),
    HowToRemoveLeftRecursion,

    Conflict { method: Method, terminal: Quoted },
    OneChoice(Choice),
    ShortestInput(String),
    NoShortestInput,
    ParserWill(Choice),

    NotAllowed(Found),
    ExpectedNothing,
    Expected(Vec<Quoted>),
    PastTheEnd,
    Looping,
    TreeTooLarge,
    TreeLimit { nodes: usize, per_token: usize },
}

/// About a student's parse file. Productions and steps are numbered from 1.
#[derive(Clone, Debug, PartialEq)]
pub enum Replay {
    ExpectedDirection,
    ExpectedNumber { last: usize, word: Quoted },
    CannotApply { number: usize, production: String, step: usize },
    LeftmostIs(Quoted),
    AlreadyComplete,
    LatestReductionsGave(Vec<Quoted>),
    EndsTooSoon,
    StillToBeExpanded(Quoted),
    NotTheAxiomAlone(Vec<Quoted>),
    Disagrees(Found),
    ParseHas { terminal: Quoted, number: usize, production: String },
    EndsBeforeThis,
}

/// A title, a heading or a cell of a table.
#[derive(Clone, Debug, PartialEq)]
pub enum Caption {
    Sets,
    Productions,
    Classes,
    Conflicts(Method),
    Causes,
    ItemSets(Method),
    Ll1Table,
    ActionTable(Method),
    GotoTable(Method),
    FirstByRounds,
    FollowByRounds,
    GlobalScope,
    FunctionScope(String),
    DialectTitle(Dialect),

    Nonterminal,
    Nullable,
    First,
    Follow,
    Number,
    Production,
    DirectorSet,
    Class,
    IsInClass,
    Token,
    ShortestInput,
    Choices,
    CauseAndCure,
    State,
    Item,
    GoesTo,
    Round(usize),

    Yes,
    No,
    NoAndTooLarge,
    NoInput,
    Accept,
    // What stands between the entries of a cell that has a conflict.
    /// In an action table, with the state to go to.
    Shift(usize),
    Or,
}

impl Caption {
    pub(crate) fn words(self, language: Language) -> String {
        Message::Caption(self).words(language)
    }
}
