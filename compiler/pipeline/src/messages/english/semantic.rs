//! The checker's messages.

use myjs_diagnostics::Quoted;
use myjs_diagnostics::english::{counted, listed};

use super::one_of;
use crate::messages::Semantic;

pub(in crate::messages) fn semantic(message: &Semantic) -> String {
    use Semantic::*;
    match message {
        MismatchedTypes => "mismatched types".into(),
        ConditionMustBe(ty) => format!("a condition must be `{ty}`"),
        Takes { operator, types } => format!("{operator} takes {}", one_of(types)),
        TakesTwo { operator, types } => {
            format!("{operator} takes {}", listed(types.iter().map(|ty| format!("two `{ty}`s")), "or"))
        }
        ExpectedFound { expected, found } => format!("expected `{expected}`, found `{found}`"),
        ExpectedFoundNoValue { expected } => format!("expected `{expected}`, found no value"),
        ExpectedBecauseOfThis(ty) => format!("expected `{ty}` because of this"),
        ThisIs(ty) => format!("this is `{ty}`"),
        ThisHasNoValue => "this has no value".into(),

        DeclaredAs { name, ty } => format!("{name} is declared as `{ty}` here"),
        Returns { name, ty } => format!("{name} returns `{ty}`"),
        ReturnsNoValue { name } => format!("{name} returns no value"),
        UndeclaredSoGlobal { name, ty } => format!("{name} is not declared, so it is a global `{ty}`"),
        ForeignWordSoGlobal { name, ty } => {
            format!("MyJS has no {name}; like any undeclared name, it is a global `{ty}`")
        }
        ReadBeforeAssigned { name, ty } => format!("{name} is read before it is assigned, so it is `{ty}`"),
        TypedByFirstUse { name, ty } => format!("{name} became `{ty}` here, where it first appears"),

        CaseMatters { meant } => format!("case matters: write `{meant}`"),
        WriteAsFloat => "write the number as a float".into(),
        NoFloatToInt => "nothing converts a float to an int".into(),
        NoConversion => "nothing converts between ints and floats".into(),
        WriteTruthValue { keyword } => format!("a number is no truth value; write `{keyword}`"),
        CompareTheNumber => "to test a number, compare it".into(),
        NoConcatenation { keyword } => {
            format!("strings cannot be joined; to show several pieces, give each its own `{keyword}`")
        }
        NoStringComparison => "strings cannot be compared".into(),
        NoBooleanComparison => {
            "a boolean is a condition by itself; combine booleans with `&&`, `||` and `!`".into()
        }
        NoChainedComparison => "comparisons do not chain; write `a < b && b < c`".into(),
        HowToWriteBoolean => "to show a boolean, write a word for each case with an `if`".into(),
        TinyPrecedence => "in Tiny, `+` and `-` bind more loosely than comparisons do".into(),
        ParenthesiseArithmetic => "to do the arithmetic first, put it in parentheses".into(),

        Redeclared(name) => format!("{name} is declared twice"),
        DeclaredAgainHere => "declared again here".into(),
        FirstDeclaredHere => "first declared here".into(),
        FirstDeclaredAsParameter => "first declared here, as a parameter".into(),
        FirstDeclaredAsFunction => "first declared here, as a function".into(),
        DeclaredByThisUse(ty) => format!("this use declared it implicitly, as a global `{ty}`"),
        DeclareBeforeUse(name) => format!("declare {name} before its first use"),
        OnlyForRedeclaresCounter => {
            "only a later `for`, with the same type, may declare the counter of a `for` again".into()
        }

        Undeclared(name) => format!("{name} is not declared"),
        HowTinyDeclares => "declare it with `num` or `bool`, before the `&&`".into(),
        BecomesGlobal { name, ty } => format!("{name} is not declared, so it becomes a global `{ty}`"),
        SimilarVariableHere(name) => format!("{name} is declared here"),

        VariableCalled(name) => format!("{name} is a variable, not a function"),
        CalledHere => "called here".into(),
        FunctionAsVariable(name) => format!("{name} is a function, not a variable"),
        CanOnlyBeCalled => "a function can only be called".into(),
        DefinedHere => "defined here".into(),

        WrongArgumentCount { name, takes, given } => {
            format!("{name} takes {}, but this call gives {given}", counted(*takes, "argument"))
        }
        ExpectedNoArguments => "expected no arguments".into(),
        ExpectedArguments(types) => format!("expected {}", Quoted::new(&format!("({})", types.join(", ")))),
        WrongArgument { name, number } => format!("argument {number} of {name} has the wrong type"),
        ParameterDeclaredAs(ty) => format!("the parameter is declared as `{ty}` here"),

        CalledBeforeDefined(name) => format!("{name} is called before it is defined"),
        DefinedLaterHere => "defined later, here".into(),
        DefineAboveCall => "a function must be defined above its first call".into(),

        UnknownFunction(name) => format!("there is no function called {name}"),
        NotDefinedInThisFile => "not defined in this file".into(),
        SimilarFunctionHere(name) => format!("{name} is defined here"),
        DidYouMeanStatement { keyword } => format!("did you mean `{keyword}`? It takes one value"),
        OutputIsAStatement { keyword } => format!("`{keyword}` is a statement, and takes one value"),
        InputIsAStatement { keyword } => {
            format!("`{keyword}` is a statement, and takes the variable to fill: `{keyword}(name);`")
        }

        ReturnOutsideFunction => "`return` outside a function".into(),
        NothingToReturnFrom => "there is no function here to return from".into(),
        ReturnsWrongType(name) => format!("{name} returns the wrong type"),
        MustReturnValue(name) => format!("{name} must return a value"),
        ExpectedAfterThis(ty) => format!("expected `{ty}` after this"),
        EndTheReturn => "if the next line is another statement, end the `return` with `;`".into(),
        MustReturnNothing(name) => format!("{name} has no result, so its `return` takes no value"),
        DeclaredWithNoResult => "declared with no result here".into(),
        GiveFunctionAType => "to return this value, give the function its type".into(),

        NoReturn(name) => format!("{name} has a result type but no `return`"),
        MayNotReturn(name) => format!("{name} can reach its end without a `return`"),
        ReturnsDefaultHere(ty) => format!("from here it returns the default `{ty}`"),
        ItsResultType => "its result type".into(),

        BreakOutsideLoop => "`break` outside a loop or `switch`".into(),
        NothingToBreakOutOf => "there is nothing here to break out of".into(),

        RepeatedCase(value) => format!("this `switch` has two cases for {value}"),
        NeverJumpsHere => "the `switch` never jumps here".into(),
        FirstCaseWins => "the first one wins".into(),
        RepeatedDefault => "this `switch` has two `default`s".into(),
        SecondDefault => "the second".into(),
        FirstDefault => "the first".into(),

        Unreachable => "this code can never run".into(),
        NothingAfterThisRuns => "nothing after this statement is reached".into(),

        IndentedButOutside => {
            "this statement is indented like part of the branch above, but is outside it".into()
        }
        RunsEitherWay => "this does not depend on the condition".into(),
        BranchIsOneStatement => "without braces, the branch is only this statement".into(),
        BracesOrLessIndentation => {
            "put the statements of the branch in braces, or indent this one less".into()
        }

        MainIsNeverCalled => "`main` is never called, so it does not run".into(),
        ProgramStartsAtTheTop => "a program runs the statements that are outside its functions".into(),
        CallMain => "call it at the end of the file: `main();`".into(),
        CallMainWithArguments => "call it at the end of the file, with its arguments".into(),
    }
}
