//! What the assembler and the verifier say.

use asm_spec::literal::StringError;
use asm_spec::{MAX_STRING_CHARACTERS, VERSION};
use myjs_diagnostics::english::{counted, listed, not_text};

use crate::messages::assembly::{AssemblyMessage, Expected};

pub(crate) fn assembly(message: &AssemblyMessage) -> String {
    use AssemblyMessage::*;
    match message {
        NotText { reason } => not_text(reason),
        TooLarge { max_mebibytes } => {
            format!("the file is larger than {max_mebibytes} MiB, the limit for assembly")
        }
        ErrorCount { count, file } => format!("{} in {file}; nothing was run", counted(*count, "error")),
        TooManyErrors { limit, file } => format!("stopped after {limit} errors in {file}; nothing was run"),
        DidYouMean { word } => format!("did you mean {word}?"),

        EmptyFile => "there is no assembly in this file".into(),
        CompilerWroteNothing => "myjsc writes nothing for a program with errors".into(),
        NoVersion => format!("assembly starts with `.version {VERSION}`"),
        Found { word } => format!("found {word}"),
        CompileItFirst => "if this is a source program, compile it first, or use `myjsc --run`".into(),
        UnknownVersion { word } => format!("unknown assembly version {word}"),
        KnownVersion => format!("this myvm reads version {VERSION}"),

        EndsInsideBlock => "the file ends inside a block, before its `.end`".into(),
        NoMainBlock => "the file has no `.main` block".into(),
        MayBeCutShort => "was the file cut short?".into(),
        OutsideBlock { word } => format!("{word} is outside any block"),
        WhereCodeGoes => "code goes after `.function` or `.main`, and before `.end`".into(),
        MisplacedVersion => "`.version` belongs on the first line, and only there".into(),
        MisplacedSource => "`.source` belongs before the first block, once".into(),
        MisplacedGlobal => "`.global` belongs before the first block".into(),
        MisplacedParameter => "`.param` belongs right after `.function`".into(),
        MisplacedLocal => "`.local` belongs before its block's code".into(),
        BelongsInBlock { directive } => format!("{directive} belongs inside a block"),
        UnmatchedEnd => "this `.end` has no block to close".into(),
        PreviousBlockNotClosed => "the block before this one has no `.end`".into(),
        MainNotLast => "the `.main` block must be the last".into(),

        UnknownDirective { word } => format!("unknown directive {word}"),
        UnknownInstruction { word } => format!("unknown instruction {word}"),
        CommentSyntax => "a comment starts with `;`".into(),
        MissingSpace => "put a space after a label's `:`, and before an operand".into(),
        LogicByJumps => "`&&` and `||` are written with `jump.false` and `jump.true`".into(),
        MoveByLoadAndStore => "push or load the value, and then store it".into(),
        StepByAdding => "load the variable, push 1, add or subtract, and store it".into(),
        CompareThenJump => {
            "compare with an instruction such as `lt.int`, and then use `jump.true` or `jump.false`".into()
        }
        WriteOneOf { mnemonics } => format!("write {}", listed(mnemonics, "or")),
        Unexpected { word } => format!("unexpected {word}"),
        NotAName { word } => format!("{word} is not a name"),
        NameSyntax => "a name is a letter or `_`, then letters, digits, `_`, `.` and `$`".into(),
        NotAType { word } => format!("{word} is not a type"),
        NotAnInt { word } => format!("{word} is not an int"),
        NotAFloat { word } => format!("{word} is not a float"),
        NotABool { word } => format!("{word} is not a bool"),
        NotACount { word } => format!("expected a number from 0 to 4294967295, found {word}"),
        NotAnAddress { word } => format!("{word} is not an address"),
        BadString { reason } => bad_string(*reason),

        WrongDisplacement { correct } => format!("this variable's displacement is {correct}"),
        SizesOfTypes => "an int or a bool takes 1 word, a float 2 and a string 64".into(),
        WrongVariableType { address, wanted } => format!("the variable at `{address}` is no {wanted}"),
        AddressOfOtherType { address, wanted } => {
            format!("its address is `{address}`, but it is no {wanted}")
        }
        DeclaredHere { ty } => format!("declared as {ty} here"),
        NoVariable { address } => format!("no variable is declared at {address}"),
        PreviousVariable { displacement } => format!("the one before it is at {displacement}"),

        NoLabel { name } => format!("this block has no label {name}"),
        NoFunction { name } => format!("there is no function {name}"),
        DuplicateLabel { name } => format!("the label {name} is defined twice"),
        DuplicateFunction { name } => format!("the function {name} is defined twice"),
        FirstDefinition => "first defined here".into(),
        SecondDefinition => "defined again here".into(),
        ReturnInMain => "the main block has no caller to return to".into(),

        TakesTypes { mnemonic, types } => format!("{mnemonic} takes {types} from the stack"),
        TakesOneValue { mnemonic } => format!("{mnemonic} takes a value from the stack"),
        TakesTwoValues { mnemonic } => format!("{mnemonic} takes two values from the stack"),
        StackIs { types } => format!("the stack is {types}"),
        StackEndsIn { types } => format!("the stack ends in {types}"),
        FunctionDefinedHere => "the function is defined here".into(),
        WrongStackAtReturn { wanted } => format!("at `return` the stack must be {wanted}"),
        FunctionReturns { result: Some(ty) } => format!("this function returns {ty}"),
        FunctionReturns { result: None } => "this function returns nothing".into(),
        StacksDiffer => "two paths reach this label with different stacks".into(),
        StackFromHere { types } => format!("from here it is {types}"),
        RunsOffTheEnd => "a path runs off the end of this block".into(),
        PathsMustEndIn { mnemonic } => format!("every path must end in {mnemonic}, or jump back"),
        AfterThisInstruction => "after this instruction".into(),
    }
}

pub(crate) fn expected(message: &Expected) -> String {
    use Expected::*;
    match message {
        Version => "expected a version number".into(),
        LineNumber => "expected a line number".into(),
        DisplacementTypeAndName => "expected a displacement, a type and a name".into(),
        TypeAndName => "expected a type and a name".into(),
        VariableName => "expected the variable's name".into(),
        FunctionHeader => "expected the function's label and result type".into(),
        ResultType => "expected the function's result type, or `void`".into(),
        TypeName => "expected `int`, `float`, `bool` or `string`".into(),
        Int => "expected an int".into(),
        IntInRange => "expected a whole number from -32768 to 32767".into(),
        Float => "expected a float".into(),
        FloatInRange => "expected a number within ±3.4028235e38".into(),
        Bool => "expected `true` or `false`".into(),
        Address => "expected an address, such as `global+0` or `local+0`".into(),
        ScopeAndDisplacement => "expected `global+` or `local+` and a displacement".into(),
        Label => "expected a label".into(),
        IntAndLabel => "expected an int and a label".into(),
        FunctionLabel => "expected a function's label".into(),
        LineEnd => "expected the end of the line, or `;` and a comment".into(),
    }
}

fn bad_string(reason: StringError) -> String {
    match reason {
        StringError::NotQuoted => "expected a string in double quotes".into(),
        StringError::Unclosed => "this string is never closed".into(),
        StringError::Escape => {
            r#"unknown escape in this string; the escapes are \n \t \r \\ \" and \u{hex}, of a Unicode character"#.into()
        }
        StringError::Control => r"control character in this string; write it as \u{hex}".into(),
        StringError::TooLong(length) => {
            format!("this string has {length} characters; a string holds at most {MAX_STRING_CHARACTERS}")
        }
    }
}
