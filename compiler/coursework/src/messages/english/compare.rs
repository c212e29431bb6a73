//! The English of `myjsc compare`.

use myjs_diagnostics::Quoted;
use myjs_diagnostics::english::{counted, listed};
use myjs_grammar::Direction;

use crate::messages::{Remark, Rule, TableMistake, TokenClass, TokenMistake, Unofficial, Verdict};

fn class(class: &TokenClass) -> String {
    match class {
        TokenClass::Names => "a name".into(),
        TokenClass::Ints => "an integer constant".into(),
        TokenClass::Floats => "a real constant".into(),
        TokenClass::Strings => "a string constant".into(),
        TokenClass::End => "the end of the file".into(),
        TokenClass::Fixed(spelling) => spelling.to_string(),
    }
}

fn table_of(function: &Option<Quoted>) -> String {
    function.as_ref().map_or("the global table".into(), |function| format!("the table of {function}"))
}

pub(in crate::messages) fn token_mistake(message: &TokenMistake) -> String {
    use TokenMistake::*;
    match message {
        NotATokensFile => "this is not a tokens file".into(),
        Empty => "this file has no tokens, but the program has some".into(),
        OtherProgram => "these tokens are not those of this program".into(),
        Diverges => "from here on, the tokens do not follow the program".into(),
        StopsEarly { next, missing } => {
            format!("the file ends before {next}, with {} still to come", counted(*missing, "token"))
        }
        SecondEnd => "the end of the file has a second token".into(),
        Missing { text, count: 1 } => format!("the token for {text} is missing"),
        Missing { text, count } => format!("the {count} tokens for {text} are missing"),
        HalfOperator { operator, written } => format!("{operator} is written as if it were {written}"),
        Extra { token, count: 1 } => format!("{token} stands for nothing in the program"),
        Extra { token, count } => {
            format!("{count} tokens, from {token} on, stand for nothing in the program")
        }
        Replaced { text, count, found } if count == found => format!("these are not the tokens for {text}"),
        Replaced { text, count, found } => {
            format!("{text} is {}, but the file has {found}", counted(*count, "token"))
        }
        Split(operator) => format!("{} is written as two tokens", class(operator)),
        WrongCode { lexeme, found } => format!("{found} is not your token for {lexeme}"),
        SharedCode { found, token, owner } => {
            format!("{found} stands for {} here, but its code also stands for {}", class(token), class(owner))
        }
        KeywordAsName(keyword) => format!("the keyword {keyword} is written as a name"),
        NoValue(constant) => format!("the token for {constant} has no value"),
        WrongValue { constant, found } => format!("the token for {constant} has the value {found}"),
        OutOfRange(constant) => format!("{constant} is a lexical error, so it should give no token"),
        NoNameAttribute(name) => format!("the token for {name} does not say which name it is"),
        WrongLexeme { name, found } => format!("the token for {name} has the lexeme {found}"),
        NumberChanges { name, found, usual } => {
            format!("{name} has the number {found} here, but {usual} elsewhere")
        }
        DeadLocalsNumber { name, number } => {
            format!("the global {name} has the number {number}, that of a local whose function has ended")
        }
        NumberShared { name, other, number } => {
            format!("{name} has the number {number}, which {other} has in the same table")
        }
    }
}

pub(in crate::messages) fn table_mistake(message: &TableMistake) -> String {
    use TableMistake::*;
    match message {
        TablesOfOtherProgram => {
            "these tables are not those of this program, which has few of their names".into()
        }
        NotATablesFile => "this is not a file of symbol tables".into(),
        Empty => "this file has no tables, but the program has names".into(),
        TableMissing(function) => format!("{} is missing", table_of(function)),
        EntryMissing { name, function } => format!("{name} is missing from {}", table_of(function)),
        NameMissing(name) => format!("{name} is missing from the table"),
        UndeclaredIsGlobal { name, ty } => {
            format!(
                "{name} is used without a declaration, so it belongs in the global table, with the type {ty}"
            )
        }
        LocalElsewhere { name, function } => {
            format!("{name} is declared in {function}, so it belongs in that function's table")
        }
        GlobalElsewhere(name) => {
            format!("{name} is declared outside any function, so it belongs in the global table")
        }
        GlobalInOtherTable(name) => {
            format!("{name} is global, but is not in the same table as the other globals")
        }
        GlobalAlsoLocal(name) => format!("{name} is global, and this function does not declare it again"),
        NotOfThisScope(name) => format!("{name} is not declared in the scope of this table"),
        InExtraTable(name) => {
            format!("{name} is listed again, in a table that is for no scope of the program")
        }
        ListedTwice(name) => format!("{name} is listed twice"),
        KeywordListed(keyword) => format!("the keyword {keyword} is listed as a name"),
        NoSuchName(name) => format!("the program has no name {name}"),
        Misspelt { found, name } => format!("{name} is listed as {found}"),
        NoType { name, expected } => format!("{name} has no type, and should have {expected}"),
        WrongType { name, expected, found } => {
            format!("the type of {name} should be {expected}, not {found}")
        }
        FunctionHasType { name, found } => format!("{name} is a function, but has the type {found}"),
        NoDisplacement(name) => format!("{name} has no displacement"),
        FirstDisplacement { name, found } => {
            format!("{name} is the first variable of its table, so its displacement should be 0, not {found}")
        }
        WrongDisplacement { name, found, expected } => {
            format!("the displacement of {name} should be {expected}, not {found}")
        }
        UnfittingDisplacement { name, found } => {
            format!("the displacement of {name}, {found}, does not fit those before it")
        }
        WrongCount { name, expected, found } => {
            format!("{name} has {}, not {found}", counted(*expected, "parameter"))
        }
        WrongListLength { name, expected, found } => {
            format!(
                "{name} has {}, but its entry lists {}",
                counted(*expected, "parameter"),
                counted(*found, "type")
            )
        }
        NoParameterTypes(name) => format!("the entry of {name} does not give the types of its parameters"),
        WrongParameterType { name, number, expected, found } => {
            format!("the type of parameter {number} of {name} should be {expected}, not {found}")
        }
        NoResult { name, expected } => format!("the entry of {name} does not say that it returns {expected}"),
        WrongResult { name, expected, found } => {
            format!("the result of {name} should be {expected}, not {found}")
        }
        LabelShared { name, other } => format!("{name} has the same label as {other}"),
    }
}

pub(in crate::messages) fn unofficial(message: &Unofficial) -> String {
    use Unofficial::*;
    let wanted = match message {
        OtherText => return "this text is no part of the format, and was skipped".into(),
        SeveralOnALine => "one token on each line".into(),
        NoComma => "a comma after the code, even with no attribute".into(),
        CodeSpelling => "a code of letters and digits".into(),
        AttributeSpelling => {
            "an attribute that is a word, a number, a string in double quotes, or nothing".into()
        }
        NameAttribute => "a number as a name's attribute: its position in the symbol table".into(),
        StringQuotes => "a string's text, in double quotes, as its attribute".into(),
        Heading => "each table to start with a line such as `TABLA GLOBAL #1:`".into(),
        RepeatedNumber => "a different number for each table".into(),
        EntrySpelling => "an entry to be written as `* LEXEMA : 'name'`".into(),
        AttributeName { found, official } => format!("`{official}`, not {found}"),
        ValueSpelling => "a value that is an integer, or is in single quotes".into(),
        NoParameterCount => "a `numParam` for a function".into(),
        NoLabel => "an `EtiqFuncion` for a function".into(),
    };
    format!("the course's tools want {wanted}")
}

pub(in crate::messages) fn remark(message: &Remark) -> String {
    use Remark::*;
    match message {
        InTheProgram => "in the program".into(),
        BeforeThis => "before this".into(),
        AfterThis => "after this".into(),
        DeclaredHere => "declared here".into(),
        FirstUsedHere => "first used here".into(),
        ParserIsHere => "this is the next token at that step".into(),
        Expected(tokens) => format!("expected {}", listed(tokens, "and")),
        ExpectedBefore(token) => format!("expected {token} before this"),
        UsualCode(tokens) => format!("this is {}", class(tokens)),
        SameName(name) => format!("this is {name}"),
        FirstEntry => "the other entry".into(),
        InGlobalTable => "it is in the global table".into(),
        InTableOf(function) => format!("it is in the table of {function}"),
        InAnotherTable => "it is in another table".into(),
        TableLacks(name) => format!("this table lacks {name}"),
        ComesBefore { name, ty, size } => format!("{name} comes just before it, and its type, {ty}, takes {size}"),
        ComesBeforeAndTakesRoom(name) => format!("{name} comes just before it, and takes room from here on"),
        GrammarApplies { number, production } => format!("your grammar applies rule {number} here: {production}"),
        Repeats { times, lines } if lines.len() == 1 => format!("this happens {times} times, next on line {}", lines[0]),
        Repeats { times, lines } => format!("this happens {times} times, next on lines {}", listed(lines, "and")),

        LexedOtherwise(token) => format!("a lexer without {token} reads it as other tokens, which your grammar allows here"),
        FilesMayStopHere => "the program leaves your slice here, so your files may stop here too".into(),
        GrammarHasIt => "your grammar has this token".into(),
        RightIfSliceLacksIt => "that is right if your slice of the language lacks it; `--grammar` would tell".into(),
        RightIfItRefuses { text, line } => format!("that is right only if your slice lacks the {text} on line {line}, and your processor stops there"),

        Harmless => "this does no harm, so it is only a warning".into(),
        AfterLexicalError => "the program has a lexical error before this, and a lexer may get over that in any way".into(),
        MayBeAComment => "this may come from a comment, which is right if your slice lacks that kind of comment".into(),
        OtherEditionsDiffer(word) => format!("not every edition reserves {word}; `--dialect` says which is yours"),
        AttributeMayTell => "that is right only if your parser tells the two apart by their attributes".into(),
        OnlyEscapesDiffer => "only the escapes differ, which may be how your file shows them".into(),
        MayBeACopy => "that is right if the same table was written twice".into(),
        UnknownAttribute(name) => format!("the attribute {name} was not understood, and may be the one"),
        ParametersReversed => "that is right if you list the parameters from last to first".into(),
        TableGoesDown => "this table has negative displacements, which groups lay out in several ways".into(),
        MayWriteNothing => "that is right if your processor writes nothing for a program with an error".into(),
        MayStandIn => "that is right if your lexer reports the error, and goes on with this in its place".into(),
        MayBeDisplacements => "that is right if a name's attribute is its displacement, since a function takes no room".into(),
        MayStopButConflicts => {
            "the program has an error, where the parse may stop; with the grammar's conflicts, that cannot be checked".into()
        }
    }
}

pub(in crate::messages) fn rule(message: &Rule) -> String {
    use Rule::*;
    match message {
        TokenFormat => "a tokens file has one `<code, attribute>` on each line".into(),
        StopOnlyAtError => "a file may stop only where the program has an error".into(),
        OneCodeEach => {
            "a code, with its attribute if it is shared, always stands for the same token and for no other"
                .into()
        }
        SignIsAToken => "a sign is an operator, and no part of the constant".into(),
        KeywordsAreReserved => "a keyword has a token of its own, and no entry in a symbol table".into(),
        AttributeIsValue => "a constant's attribute is its value".into(),
        LargestInt(largest) => format!("an integer constant is at most {largest}"),
        LongestString(characters) => format!("a string holds at most {characters} characters"),
        FloatsHaveALimit => "a real constant must fit in 32 bits".into(),
        NameAttribute => "a name's attribute is its position in the symbol table".into(),
        NumberIsStable => "a name's number stays the same throughout its scope".into(),
        NumberIsUnique => "no two names of one scope have the same number".into(),
        TableFormat => {
            "a table starts with a line such as `TABLA GLOBAL #1:`, and an entry with `* LEXEMA : 'name'`"
                .into()
        }
        FirstDelivery => {
            "the table has no types, so it is judged as a first delivery, which lists each name once".into()
        }
        OneEntryEach => "each name has one entry, in the table of its scope".into(),
        OneTableEach => {
            "the program has one table, and each function has another for its parameters and variables".into()
        }
        OneGlobalTable => {
            "there is one global table, for the functions and all the variables outside them".into()
        }
        LocalsAreLocal => {
            "a function's parameters and variables are in its own table, and in no other".into()
        }
        UndeclaredIsGlobal => {
            "a name that is never declared is a global integer, even inside a function".into()
        }
        VariableAttributes => "a variable's entry has its type and its displacement".into(),
        FunctionAttributes => {
            "a function's entry has the number and the types of its parameters, its result and its label"
                .into()
        }
        Displacement => {
            "a displacement is the sum of the sizes of the variables before it in its table".into()
        }
        LabelsDiffer => "each function has a label of its own".into(),
    }
}

pub(in crate::messages) fn verdict(message: &Verdict) -> String {
    use Verdict::*;
    const MOST_CLASSES_SHOWN: usize = 4;
    match message {
        InTheSlice => "Your grammar allows this program.".into(),
        Tokens { count, kinds } => {
            format!("Right: {} of {}.", counted(*count, "token"), counted(*kinds, "kind"))
        }
        TokensUntilItStops { count, kinds } => {
            format!("Right as far as it goes: {} of {}.", counted(*count, "token"), counted(*kinds, "kind"))
        }
        NamesByNumber => "Each name keeps a number of its own.".into(),
        NamesUsedOnce => "Names have numbers, but none is used twice to show that it keeps its own.".into(),
        NamesByDisplacement => "A name's attribute is taken for its displacement.".into(),
        NamesByLexeme => "A name's attribute is its lexeme.".into(),
        NamesAreCodes => "A name's code is its lexeme.".into(),
        TokensNotShown(classes) if classes.is_empty() => {
            "One program cannot show how lexical errors are handled.".into()
        }
        TokensNotShown(classes) => {
            let more = classes.len().saturating_sub(MOST_CLASSES_SHOWN);
            let shown = classes.iter().take(MOST_CLASSES_SHOWN).map(class);
            format!(
                "This program does not show {}.",
                listed(shown.chain((more > 0).then(|| format!("{more} more"))), "or")
            )
        }
        Tables { tables, entries } => {
            format!("Right: {} with {}.", counted(*tables, "table"), counted(*entries, "name"))
        }
        FirstDelivery { names } => {
            format!(
                "Right as a first delivery: {}, each listed once. It has no types to check.",
                counted(*names, "name")
            )
        }
        NothingChecked => "There was nothing to check.".into(),
        NoAttributes => "It has no types or displacements to check.".into(),
        Sizes(sizes) => {
            format!("Sizes: {}.", listed(sizes.iter().map(|(ty, size)| format!("{size} for {ty}")), "and"))
        }
        SizesNotShown(types) => format!("This program does not show the size of {}.", listed(types, "or")),
        NoFunctions => "It has no function, so local tables are untested.".into(),
        Parse { steps, direction: Direction::TopDown } => {
            format!("Right: a leftmost derivation in {}.", counted(*steps, "step"))
        }
        Parse { steps, direction: Direction::BottomUp } => {
            format!("Right: {}.", counted(*steps, "reduction"))
        }
        ParseStartsRight => "Right as far as it must go.".into(),
        RulesUsed { used, of } => {
            format!("This program uses {used} of the grammar's {}.", counted(*of, "rule"))
        }
        MayStopAtLine(line) => {
            format!("A processor may refuse line {line} of the program, so less is checked from there on.")
        }
    }
}
