//! The English of every message.
// These make a message with no words, or one that leaves out an argument, fail the build.
#![deny(unused_variables, clippy::wildcard_enum_match_arm)]

use myjs_diagnostics::english::listed;
use myjs_diagnostics::{Language, Message, Quoted};
use myjs_grammar::Choice;
use myjs_pipeline::messages::english::{found, title};

use super::{Caption, GrammarText, Operators, Parsing, Pipeline, Replay};

pub(super) fn pipeline(message: &Pipeline) -> String {
    message.words(Language::English)
}

pub(super) fn grammar_text(message: &GrammarText) -> String {
    use GrammarText::*;
    match message {
        NoProductions => "this grammar has no rules".into(),
        TooLarge { productions, symbols } => {
            format!("a grammar has at most {productions} rules, and {symbols} symbols in all")
        }
        TerminalAndNonterminal(symbol) => format!("{symbol} is both a terminal and a nonterminal"),
        ListedAsNonterminal => "listed as a nonterminal here".into(),
        Undeclared(symbol) => format!("{symbol} is not declared"),
        HowToDeclare => {
            "list it in `Terminales` or in `NoTerminales`; symbols are separated by spaces".into()
        }
        NonterminalNeeded(symbol) => format!("{symbol} is a terminal, but only a nonterminal can stand here"),
        Unreachable { symbol, axiom } => format!("{symbol} cannot be reached from the axiom, {axiom}"),
        Unproductive(symbol) => format!("{symbol} derives no string of terminals"),
        HasNoProductions => "it has no rules".into(),
        NoProductionEnds => "each of its rules needs a symbol that never ends".into(),
        EmptyLanguage => "the axiom derives no sentence, so no rule would be left".into(),
        TooLargeWithoutLeftRecursion { productions } => {
            format!("without left recursion, the grammar would have more than {productions} rules")
        }

        BadQuotedSymbol => "this quoted symbol is empty, or is never closed".into(),
        ExpectedProduction => "expected a rule, such as `A -> a B | .`".into(),
        ExpectedDot => "expected `.` at the end of this rule".into(),

        MissingSection(name) => format!("this grammar has no `{name} = …`"),
        RepeatedSection => "this section is given twice".into(),
        AxiomIsOneSymbol => "the axiom is one nonterminal".into(),
        ExpectedBrace => "expected `{` after the `=`".into(),
        ExpectedSection => "expected `Terminales`, `NoTerminales`, `Axioma` or `Producciones`".into(),
        ExpectedProductionOrBrace => "expected a rule, such as `A -> a B`, or a `}` alone on its line".into(),
        LeftSideIsOneSymbol => "the left side of a rule is one nonterminal".into(),
        UnclosedProductions => "this section is never closed by a `}` alone on its line".into(),
        UnclosedSymbols => "this section is never closed by a `}` at the end of a line".into(),
    }
}

pub(super) fn operators(message: &Operators) -> String {
    use Operators::*;
    match message {
TooMany { limit } => format!("a table has at most {limit} operators"),
MixedAssociativity(operator) => format!("{operator} grows the other way from an operator on its level"),
GiveItALevel => "an expression with both would have two trees; give one of them a level of its own".into(),
SameAsEarlier(operator) => format!("{operator} could not be told from an earlier operator"),
ThisOne => "this one".into(),
Reserved(operator) => format!("{operator} is a symbol that the grammar needs for itself"),
ExpectedRow => "expected a level, an arity, a position, an associativity and operators, as in `1 binary infix left + -`".into(),
BadLevel => "a level is a number; a higher one binds more tightly".into(),
BadArity => "an arity is `unary` or `binary`".into(),
BadPosition => "a binary operator is `infix`, and a unary one is `prefix` or `postfix`".into(),
BadInfixAssociativity => "an infix operator's associativity is `left`, `right` or `none`".into(),
BadPrefixAssociativity => "a prefix operator's associativity is `right` if it repeats, or `none`".into(),
BadPostfixAssociativity => "a postfix operator's associativity is `left` if it repeats, or `none`".into(),
ExpectedOperators => "expected the operators".into(),
}
}

pub(super) fn parsing(message: &Parsing) -> String {
    use Parsing::*;
    match message {
        TooManyStates { method, limit } => {
            format!("the {method} automaton has more than {limit} states, which is the limit")
        }
        LeftRecursive(symbol) => format!("{symbol} is left-recursive, so a top-down parser would never stop"),
        LeadsBackTo(symbol) => format!("this can lead back to {symbol} with no token read"),
        HowToRemoveLeftRecursion => {
            "use `--method lalr1`, or rewrite the grammar with `myjsc grammar --remove-left-recursion`".into()
        }

        Conflict { method, terminal } => format!("{method} conflict on {terminal}"),
        OneChoice(choice) => choice_words(choice),
        ShortestInput(input) => format!("a shortest input that reaches it: {input}"),
        NoShortestInput => "a shortest input that reaches it: no input gets there".into(),
        ParserWill(choice) => format!("the parser will {}", choice_words(choice)),

        SameToken { terminal, other } => format!("{terminal} and {other} stand for the same token"),
        ParserTakesThisOne => "where both could come, the parser takes this one".into(),
        NoSuchToken { spelling, dialect } => format!("{spelling} is no token of {}", title(dialect)),
        KeywordOf(edition) => {
            format!("it is a word of the {edition} edition; `--dialect` says which one the program is in")
        }
        HowToMapTerminal(terminal) => {
            format!("a comment can say which token it is; for `;` that is `//// terminal {terminal} = ;`")
        }

        NotAllowed(token) => format!("the grammar does not allow {} here", found(token)),
        ExpectedNothing => "nothing can come here".into(),
        Expected(terminals) => format!("expected {}", listed(terminals, "or")),
        PastTheEnd => "its rules take the end of the file, and then ask for more".into(),
        Looping => "from here the parser goes round in circles".into(),
        TreeTooLarge => "by this grammar, the parse tree is too large".into(),
        TreeLimit { nodes, per_token } => {
            format!("the limit is {nodes} nodes, and {per_token} more for each token")
        }
    }
}

pub(super) fn replay(message: &Replay) -> String {
    use Replay::*;
    match message {
        ExpectedDirection => "a parse starts with `Descendente` or `Ascendente`".into(),
        ExpectedNumber { last, word } => format!("expected a rule's number, from 1 to {last}, found {word}"),
        CannotApply { number, production, step } => {
            format!("rule {number}, `{production}`, cannot apply at step {step}")
        }
        LeftmostIs(symbol) => format!("the leftmost nonterminal is {symbol}"),
        AlreadyComplete => "the tree is already complete".into(),
        LatestReductionsGave(symbols) => format!("the latest reductions gave {}", all_of(symbols)),
        EndsTooSoon => "the parse ends too soon".into(),
        StillToBeExpanded(symbol) => format!("{symbol} is still to be expanded"),
        NotTheAxiomAlone(symbols) => {
            format!("the reductions gave {}, and not the axiom alone", all_of(symbols))
        }
        Disagrees(token) => format!("the parse and the program disagree at {}", found(token)),
        ParseHas { terminal, number, production } => {
            format!("the parse has {terminal} here, by rule {number}, `{production}`")
        }
        EndsBeforeThis => "the parse ends before this".into(),
    }
}

pub(super) fn caption(message: &Caption) -> String {
    use Caption::*;
    match message {
        Sets => "Sets".into(),
        Productions => "Rules".into(),
        Classes => "Classes".into(),
        Conflicts(method) => format!("{method} conflicts"),
        ItemSets(method) => format!("{method} item sets"),
        Ll1Table => "LL(1) table".into(),
        ActionTable(method) => format!("{method} action table"),
        GotoTable(method) => format!("{method} goto table"),
        FirstByRounds => "FIRST after each pass over the rules, where it has changed".into(),
        FollowByRounds => "FOLLOW after each pass over the rules, where it has changed".into(),
        GlobalScope => "globals".into(),
        FunctionScope(name) => format!("function {name}"),
        DialectTitle(dialect) => title(dialect),

        Nonterminal => "nonterminal".into(),
        Nullable => "nullable".into(),
        First => "FIRST".into(),
        Follow => "FOLLOW".into(),
        Number => "number".into(),
        Production => "rule".into(),
        DirectorSet => "director set".into(),
        Class => "class".into(),
        IsInClass => "is the grammar in it?".into(),
        Token => "token".into(),
        ShortestInput => "shortest input".into(),
        Choices => "choices".into(),
        State => "state".into(),
        Item => "item".into(),
        GoesTo => "goes to".into(),
        Round(number) => format!("round {number}"),

        Yes => "yes".into(),
        No => "no".into(),
        NoAndTooLarge => "no; its automaton is too large to list the conflicts".into(),
        NoInput => "no input gets there".into(),
        Accept => "accept".into(),
        Or => " or ".into(),
    }
}

fn choice_words(choice: &Choice) -> String {
    match choice {
        Choice::Accept => "accept".into(),
        Choice::Shift(production) => format!("shift for rule {}", production.0 + 1),
        Choice::Reduce(production) => format!("reduce by rule {}", production.0 + 1),
        Choice::Expand(production) => format!("expand by rule {}", production.0 + 1),
    }
}

fn all_of(symbols: &[Quoted]) -> String {
    if symbols.is_empty() { "nothing".into() } else { listed(symbols, "and") }
}
