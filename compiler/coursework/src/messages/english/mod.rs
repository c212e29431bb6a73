//! The English of every message.
// These make a message with no words, or one that leaves out an argument, fail the build.
#![deny(unused_variables, clippy::wildcard_enum_match_arm)]

mod compare;
mod exercises;
mod page;

use myjs_diagnostics::english::listed;
use myjs_diagnostics::{Language, Message, Quoted};
use myjs_grammar::{Cause, Choice};
use myjs_pipeline::messages::english::{found, title};

pub(super) use self::compare::{remark, rule, table_mistake, token_mistake, unofficial, verdict};
pub(super) use self::exercises::exercises;
pub(super) use self::page::page_text;
use super::{
    Caption, Cure, Doubt, Explanation, GrammarText, Operators, Parsing, Pipeline, Replay, Terminals,
};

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
        PrefixLeft { nonterminal, terminal } => {
            format!("a common prefix is left: two rules of {nonterminal} can still start with {terminal}")
        }
        RemoveLeftRecursionToo => "it is left-recursive, so add `--remove-left-recursion`".into(),

        UnclosedQuote => "this quote is never closed".into(),
        ExpectedProduction => "expected a rule, such as `A -> a B | lambda`".into(),
        HowToContinue => "another alternative starts with `|`, and a comment with `//`".into(),
        DotsOrNone => "end every rule with a dot, or none; a dot that is a terminal goes in quotes".into(),
        SecondArrow => "this rule already has an arrow; start a new line, or put a terminal in quotes".into(),
        Ellipsis => "a grammar cannot leave symbols out; write each one, or put a terminal in quotes".into(),
        UnclearBars => "this could be an operator or the end of an alternative; add spaces or quotes".into(),
        SemanticAction => {
            "this looks like a semantic action; leave it out, or put a terminal in quotes".into()
        }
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

pub(super) fn doubt(message: &Doubt) -> String {
    use Doubt::*;
    match message {
        ReadAsTerminal(word) => format!("{word} is read as a terminal"),
        HowToWriteLambda => "for the empty string, write `lambda`; for a terminal, put it in quotes".into(),
        HasNoRules => "it has no rules".into(),
        BarSeparatesAlternatives => "to separate alternatives, write `|`".into(),
        LambdaIsNotAlone(lambda) => format!("{lambda} has other symbols beside it, so this alternative is not empty"),
        HowToWriteRemarks => "if the rest is a remark, start it with `//`".into(),
        SignEndsNothing => "if it only ends each rule, leave it out; if not, put it in quotes".into(),
        ReadAsComment => "this is read as a comment, since it follows `//`".into(),
        QuoteATerminal => "if the sign is a terminal, put it in quotes".into(),
        ReadAsSeveral { word, symbols } => format!("{word} is read as {symbols}, and other words likewise"),
        ReadAsOne(word) => format!("{word} is read as one terminal"),
        HowToSeparate => "put spaces between symbols, and quotes around a word that is one terminal".into(),
        Ebnf => "this is an EBNF repetition or option, and only plain rules can be analysed".into(),
        MayBeEbnf(sign) => format!("{sign} is read as a terminal, and not as EBNF"),
        HowToAvoidEbnf => {
            "give the part a nonterminal: `R -> x R | lambda` repeats `x`, and `R -> x | lambda` makes it optional".into()
        }
        WrongNumber { written, actual } => format!("this rule's number is {actual}, and not {written}"),
        HowRulesCount => "rules are numbered from 1 in the order written, each alternative by itself".into(),
    }
}

pub(super) fn terminals(message: &Terminals) -> String {
    use Terminals::*;
    match message {
        SameToken { terminal, other } => format!("{terminal} and {other} stand for the same token"),
        ParserTakesThisOne => "where both could come, the parser takes this one".into(),
        NoSuchToken { spelling, dialect } => format!("{spelling} is no token of {}", title(dialect)),
        KeywordOf(edition) => {
            format!("it is a word of the {edition} edition; `--dialect` says which one the program is in")
        }
        Unknown(terminal) => format!("it is not clear which token {terminal} stands for"),
        HowToMap(terminal) => {
            format!(
                "say so in a comment, with the token in place of the dots: `//// terminal {terminal} = ...`"
            )
        }
        CouldBe(tokens) => {
            format!("the program parses in several ways; in some, it is {}", listed(tokens, "or"))
        }
        WithoutTerminal(tokens) => {
            format!("in the program, no terminal is known for {}", listed(tokens, "or"))
        }
        Inferred { terminal, tokens } => {
            format!(
                "{terminal} is taken for {}, the only reading that fits the program",
                listed(tokens, "and")
            )
        }
    }
}

pub(super) fn explanation(Explanation { cause, nonterminal }: &Explanation) -> String {
    match cause {
        Cause::Cycle => format!("a cycle: {nonterminal} derives just itself, so the grammar is ambiguous"),
        Cause::LeftRecursion => {
            format!("left recursion: a rule of {nonterminal} can start with {nonterminal}")
        }
        Cause::CommonPrefix => format!("a common prefix: rules of {nonterminal} start with the same symbol"),
        Cause::HiddenPrefix => {
            format!(
                "a common prefix behind a nonterminal: rules of {nonterminal} can start with the same token"
            )
        }
        Cause::DanglingElse => {
            format!(
                "an ambiguity like the dangling else: the optional ending in {nonterminal} fits an inner rule or an outer one"
            )
        }
        Cause::MissingPrecedence => {
            format!(
                "a missing precedence or associativity: the operators of {nonterminal} can group either way"
            )
        }
    }
}

pub(super) fn cure(message: &Cure) -> String {
    use Cure::*;
    match message {
        RemovingGivesLl1 => "`--remove-left-recursion` makes the grammar LL(1)",
        RemovingHelps => "`--remove-left-recursion` removes the recursion, but the result is not yet LL(1)",
        BothGiveLl1 => "`--remove-left-recursion --left-factor` makes the grammar LL(1)",
        FactoringGivesLl1 => "`--left-factor` makes the grammar LL(1)",
        FactoringHelps => "`--left-factor` factors it out, but the result is not yet LL(1)",
        BreakTheCycle => "rewrite the rules so that each way back to it reads a token",
        CloseTheInnerPart => "require braces around the inner part, or end the whole with a closing word",
        GiveLevels => {
            "give each level of precedence its own nonterminal; `--operators` writes such rules from a table"
        }
    }
    .into()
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
        Causes => "Known causes".into(),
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
        CauseAndCure => "cause and cure".into(),
        State => "state".into(),
        Item => "item".into(),
        GoesTo => "goes to".into(),
        Round(number) => format!("round {number}"),

        Yes => "yes".into(),
        No => "no".into(),
        NoAndTooLarge => "no; its automaton is too large to list the conflicts".into(),
        NoInput => "no input gets there".into(),
        Accept => "accept".into(),
        Shift(state) => format!("s{state}"),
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
