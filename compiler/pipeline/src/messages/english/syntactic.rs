//! Messages about syntax errors.

use myjs_diagnostics::english::listed;

use super::{found, one_of, title};
use crate::dialect::editions::Order;
use crate::messages::{Advice, Expected, Syntactic, SyntaxFix};

pub(in crate::messages) fn syntactic(message: &Syntactic) -> String {
    use Syntactic::*;
    match message {
        Unexpected { expected, token } => {
            format!("expected {}, found {}", listed(expected.iter().map(expectation), "or"), found(token))
        }
        ExpectedSymbol(symbol) => format!("expected `{symbol}`"),
        FileEndsHere => "the file ends here".into(),
        AfterThis => "after this".into(),

        MissingSemicolon { after } => format!("expected `;` after {}", found(after)),
        CommaForSemicolon => "a statement ends with `;`, not `,`".into(),
        NameInTwoWords => "a name cannot have a space or a `-` in it".into(),
        SpareSemicolon => "this `;` ends no statement".into(),
        NoEmptyStatement => "MyJS has no empty statement".into(),
        SemicolonForBody => "expected a body, found `;`".into(),
        SemicolonInsideBody { closer } => format!("expected {}, found `;`", found(closer)),
        BodyEndsHere => "the body ends here".into(),

        MismatchedDelimiter { closer, opener } => format!("{} cannot close {}", found(closer), found(opener)),
        WrongCloser => "mismatched closing delimiter".into(),
        NeverClosed(opener) => format!("this {} is never closed", found(opener)),
        UnclosedDelimiter => "unclosed delimiter".into(),
        ExpectedCloser { closer, before } => format!("expected `{closer}` before {}", found(before)),
        ClosesOuterBlock => "by its indentation, this closes an outer block".into(),
        ClosesNothing(closer) => format!("this {} closes nothing", found(closer)),
        NoOpener(opener) => format!("there is no `{opener}` for it"),

        BranchNeedsBraces { start } => format!("a branch that starts with {} needs braces", found(start)),
        LoopNeedsBraces => "the body of a loop needs braces".into(),
        ColonForBody => "a body goes in braces, not after a colon".into(),
        NeedsParentheses(keyword) => format!("{} needs parentheses around what follows it", found(keyword)),
        CommaAfterLastParameter => "there is a comma after the last parameter".into(),
        CommaAfterLastArgument => "there is a comma after the last argument".into(),
        AssignmentInExpression => "an assignment cannot be part of an expression".into(),
        OperatorIsWritten(operator) => format!("this operator is written `{operator}`"),
        DecimalComma => "a float is written with a point, not a comma".into(),
        HalfACommentMark => "a statement cannot start with `/`".into(),
        CommentCutsStatement => "`//` starts a comment, so this statement is not finished".into(),
        AllThisIsAComment => "all this is a comment".into(),

        KeywordAsName(keyword) => format!("{} is a reserved word, so it cannot be a name", found(keyword)),
        ExpectedName => "expected a name".into(),

        NotAType(token) => format!("{} is not a type", found(token)),
        ExpectedOneOf(types) => format!("expected {}", one_of(types)),

        TypeComesFirst(dialect) => format!("in {}, the type comes before the name here", title(dialect)),
        NameComesFirst(dialect) => format!("in {}, the name comes before the type here", title(dialect)),
        TypeAfterColon => "a type is not written after a colon".into(),
        FunctionStartsWith(keyword) => format!("a function starts with `{keyword}`"),
        DeclarationStartsWith(keyword) => format!("a declaration starts with `{keyword}`"),
        UntypedVariable(name) => format!("{} is declared without a type", found(name)),
        KeywordForThis { keyword, written } => {
            format!("the word for this is `{keyword}`, not {}", found(written))
        }
        UntypedParameter(name) => format!("the parameter {} has no type", found(name)),
        NoResultType(name) => format!("the function {} has no result type", found(name)),
        NoParameterList => "this function has no parameter list".into(),
        EmptyParameterList => "a parameter list cannot be empty".into(),
        NoVoid(dialect) => format!("{} has no `void`", title(dialect)),

        NestedFunction => "a function cannot be defined inside a block".into(),
        ThisFunction => "this function".into(),
        InsideThisBlock => "is inside this block".into(),

        NestedTooDeep { limit } => format!("blocks nest more than {limit} deep, which is the limit"),
        InThisBlock => "in this block".into(),
    }
}

pub(in crate::messages) fn syntax_fix(message: &SyntaxFix) -> String {
    use SyntaxFix::*;
    match message {
        Remove(token) => format!("remove {}", found(token)),
        Add(symbol) => format!("add `{symbol}`"),
        Replace { token, with } => format!("write `{with}` in place of {}", found(token)),
        RemoveIt => "remove it".into(),
        AddIt => "add it".into(),
        AddThem => "add them".into(),
        SwapThem => "swap them".into(),
        TypeOfItsValue => "give it the type of its value".into(),
        ResultIsVoid => "it returns no value, so its result type is `void`".into(),
        SayNoParameters => "if it takes no parameters, say so".into(),
        NoParametersIsVoid => "a function with no parameters takes `void`".into(),
        LeaveVoidOut => "here it is simply left out".into(),
        CompareWithEquals => "to compare, write `==`".into(),
        PutBodyInBraces => "put the body in braces".into(),
        MoveTheType => "write the type in its place, with no colon".into(),
        CommentHasTwoSlashes => "if this is a comment, start it with `//`".into(),
        DivideWithOneSlash => "to divide, write `/`; between ints it drops the fraction".into(),
        BlockEndsHere => "by the indentation, the block ends here".into(),
        BlockStartsHere => "by the indentation, its block starts here".into(),
    }
}

pub(in crate::messages) fn advice(message: &Advice) -> String {
    use Advice::*;
    match message {
        WriteAType { types, order } => match order {
            Order::TypeFirst => format!("write {} before the name", one_of(types)),
            Order::NameFirst => format!("write {} after the name", one_of(types)),
        },
        ChooseAnotherName => "choose another name, here and wherever it is used".into(),
        MoveFunctionOut => "move it to the top level, above the code that calls it".into(),
        OuterBlockGoesOn => "the indentation shows that the block around it goes on".into(),
        OnlyNumbersAreCompared => "only numbers are compared; a boolean is a condition by itself".into(),
        AssignInAStatement => "give each assignment a statement of its own; to compare, write `==`".into(),
        BodyInBraces => "put what it controls in braces, with no `;` before them".into(),
        TakesOneValue(keyword) => format!("{} takes one value; give each its own statement", found(keyword)),
        WhereElseGoes => {
            "an `else` comes right after the branch of an `if`; a branch of several statements needs braces"
                .into()
        }
        OneTypePerDeclaration => "one declaration has one type; start another after a `;`".into(),
        DecimalPoint => "a float is written with a point, as in `3.14`".into(),
        BracesOnlyAroundBodies => "braces go only around the body of something; a `case` takes none".into(),
        ForTakesSemicolons => "the three parts of a `for` are separated by `;`".into(),
        ForNeedsCondition => {
            "a `for` has three parts, and its condition cannot be left out; `true` makes it endless".into()
        }
        BelongsInSwitch(keyword) => format!("{} belongs directly inside a `switch`", found(keyword)),
        VoidIsNoParameterType => "`void` is a whole parameter list, never a parameter's type".into(),
        ComparisonIsNoStatement => "a comparison is no statement; to assign, write `=`".into(),
        AsInEditions(years) => match &years[..] {
            [year] => format!("the {year} edition writes it this way"),
            _ => format!(
                "the {} editions write it this way",
                listed(years.iter().map(|year| year.to_string()), "and")
            ),
        },

        NoShifts => "MyJS has no operators on bits; multiply or divide by 2".into(),
        NoCasts => "nothing converts one type to another".into(),

        SemicolonSeparates(dialect) => {
            format!("in {}, `;` stands between two things, and never after the last", dialect.language_name())
        }
        SemicolonSeparatesInstructions => {
            "`;` stands between two instructions, and never after the last".into()
        }
        BodyIsOneInstruction => "a body is one instruction; put several in `{` and `}`".into(),
        OperatorDoesNotChain(dialect) => format!(
            "in {} this operator does not chain with the one before it; use parentheses",
            dialect.language_name()
        ),
        TinyHasNoComments => "Tiny has no comments".into(),
        HowWhileCommentsStart => "a comment starts with `#`".into(),
        ArrowAlwaysAssigns => {
            "`<-` is always an assignment; to compare with a negative number, write `< -`".into()
        }
        WhileHasNoThen => "While has no `THEN`; the instruction comes right after the condition".into(),
        NotTakesAnOperand => "`not` takes only an operand; use parentheses".into(),
    }
}

fn expectation(expected: &Expected) -> String {
    match expected {
        Expected::Statement => "a statement".into(),
        Expected::Expression => "an expression".into(),
        Expected::Type => "a type".into(),
        Expected::Operator => "an operator".into(),
        Expected::Assignment => "an assignment".into(),
        Expected::Identifier => "a name".into(),
        Expected::Int => "a whole number".into(),
        Expected::Float => "a number".into(),
        Expected::String => "a string".into(),
        Expected::Function => "a function".into(),
        Expected::EndOfFile => "the end of the file".into(),
        Expected::Symbol(symbol) => format!("`{symbol}`"),
    }
}
