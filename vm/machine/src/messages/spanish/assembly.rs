//! What the assembler and the verifier say.

use asm_spec::literal::StringError;
use asm_spec::{MAX_STRING_CHARACTERS, VERSION};
use myjs_diagnostics::spanish::{counted, listed, not_text};

use crate::messages::assembly::{AssemblyMessage, Expected};

pub(crate) fn assembly(message: &AssemblyMessage) -> String {
    use AssemblyMessage::*;
    match message {
        NotText { reason } => not_text(reason),
        TooLarge { max_mebibytes } => {
            format!("el fichero ocupa más de {max_mebibytes} MiB, el límite para el código ensamblador")
        }
        ErrorCount { count, file } => {
            format!("{} en {file}; no se ha ejecutado nada", counted(*count, "error", "errores"))
        }
        TooManyErrors { limit, file } => {
            format!("el análisis se ha detenido tras {limit} errores en {file}; no se ha ejecutado nada")
        }
        DidYouMean { word } => format!("¿querías decir {word}?"),

        EmptyFile => "en este fichero no hay código ensamblador".into(),
        CompilerWroteNothing => "myjsc no escribe nada si el programa tiene errores".into(),
        NoVersion => format!("el código ensamblador empieza por `.version {VERSION}`"),
        Found { word } => format!("se ha encontrado {word}"),
        CompileItFirst => "si esto es un programa fuente, compílalo primero, o usa `myjsc --run`".into(),
        UnknownVersion { word } => format!("versión de ensamblador desconocida: {word}"),
        KnownVersion => format!("este myvm lee la versión {VERSION}"),

        EndsInsideBlock => "el fichero termina dentro de un bloque, antes de su `.end`".into(),
        NoMainBlock => "el fichero no tiene bloque `.main`".into(),
        MayBeCutShort => "¿está incompleto el fichero?".into(),
        OutsideBlock { word } => format!("{word} está fuera de todo bloque"),
        WhereCodeGoes => "el código va después de `.function` o `.main`, y antes de `.end`".into(),
        MisplacedVersion => "`.version` va en la primera línea, y solo ahí".into(),
        MisplacedSource => "`.source` va antes del primer bloque, una sola vez".into(),
        MisplacedGlobal => "`.global` va antes del primer bloque".into(),
        MisplacedParameter => "`.param` va justo después de `.function`".into(),
        MisplacedLocal => "`.local` va antes del código de su bloque".into(),
        BelongsInBlock { directive } => format!("{directive} va dentro de un bloque"),
        UnmatchedEnd => "este `.end` no tiene ningún bloque que cerrar".into(),
        PreviousBlockNotClosed => "el bloque anterior a este no tiene `.end`".into(),
        MainNotLast => "el bloque `.main` debe ser el último".into(),

        UnknownDirective { word } => format!("directiva desconocida: {word}"),
        UnknownInstruction { word } => format!("instrucción desconocida: {word}"),
        CommentSyntax => "un comentario empieza por `;`".into(),
        MissingSpace => "pon un espacio después del `:` de una etiqueta, y antes de un operando".into(),
        LogicByJumps => "`&&` y `||` se escriben con `jump.false` y `jump.true`".into(),
        MoveByLoadAndStore => "apila o carga el valor, y después almacénalo".into(),
        StepByAdding => "carga la variable, apila un 1, suma o resta, y almacena el resultado".into(),
        CompareThenJump => {
            "compara con una instrucción como `lt.int`, y después usa `jump.true` o `jump.false`".into()
        }
        WriteOneOf { mnemonics } => format!("escribe {}", listed(mnemonics, "o")),
        Unexpected { word } => format!("no se esperaba {word}"),
        NotAName { word } => format!("{word} no es un nombre"),
        NameSyntax => {
            "un nombre empieza por una letra o `_`, y sigue con letras, dígitos, `_`, `.` y `$`".into()
        }
        NotAType { word } => format!("{word} no es un tipo"),
        NotAnInt { word } => format!("{word} no es un int"),
        NotAFloat { word } => format!("{word} no es un float"),
        NotABool { word } => format!("{word} no es un bool"),
        NotACount { word } => {
            format!("se esperaba un número de 0 a 4294967295, pero se ha encontrado {word}")
        }
        NotAnAddress { word } => format!("{word} no es una dirección"),
        BadString { reason } => bad_string(*reason),

        WrongDisplacement { correct } => format!("el desplazamiento de esta variable es {correct}"),
        SizesOfTypes => "un int o un bool ocupa 1 palabra; un float, 2; y un string, 64".into(),
        WrongVariableType { address, wanted } => {
            format!("la variable que hay en `{address}` no es de tipo {wanted}")
        }
        AddressOfOtherType { address, wanted } => {
            format!("su dirección es `{address}`, pero no es de tipo {wanted}")
        }
        DeclaredHere { ty } => format!("se declara aquí como {ty}"),
        NoVariable { address } => format!("no hay ninguna variable declarada en {address}"),
        PreviousVariable { displacement } => format!("la anterior está en el desplazamiento {displacement}"),

        NoLabel { name } => format!("este bloque no tiene la etiqueta {name}"),
        NoFunction { name } => format!("la función {name} no existe"),
        DuplicateLabel { name } => format!("la etiqueta {name} se define dos veces"),
        DuplicateFunction { name } => format!("la función {name} se define dos veces"),
        FirstDefinition => "aquí se define por primera vez".into(),
        SecondDefinition => "aquí se define de nuevo".into(),
        ReturnInMain => "el bloque principal no tiene un llamante al que volver".into(),

        TakesTypes { mnemonic, types } => format!("{mnemonic} toma {types} de la pila"),
        TakesOneValue { mnemonic } => format!("{mnemonic} toma un valor de la pila"),
        TakesTwoValues { mnemonic } => format!("{mnemonic} toma dos valores de la pila"),
        StackIs { types } => format!("la pila es {types}"),
        StackEndsIn { types } => format!("la pila termina en {types}"),
        FunctionDefinedHere => "la función se define aquí".into(),
        WrongStackAtReturn { wanted } => format!("al llegar a `return`, la pila debe ser {wanted}"),
        FunctionReturns { result: Some(ty) } => format!("esta función devuelve {ty}"),
        FunctionReturns { result: None } => "esta función no devuelve nada".into(),
        StacksDiffer => "dos caminos llegan a esta etiqueta con pilas distintas".into(),
        StackFromHere { types } => format!("desde aquí llega {types}"),
        RunsOffTheEnd => "un camino se sale por el final de este bloque".into(),
        PathsMustEndIn { mnemonic } => {
            format!("todo camino debe terminar en {mnemonic}, o saltar hacia atrás")
        }
        AfterThisInstruction => "después de esta instrucción".into(),
    }
}

pub(crate) fn expected(message: &Expected) -> String {
    use Expected::*;
    match message {
        Version => "se esperaba un número de versión".into(),
        LineNumber => "se esperaba un número de línea".into(),
        DisplacementTypeAndName => "se esperaban un desplazamiento, un tipo y un nombre".into(),
        TypeAndName => "se esperaban un tipo y un nombre".into(),
        VariableName => "se esperaba el nombre de la variable".into(),
        FunctionHeader => "se esperaban la etiqueta y el tipo de retorno de la función".into(),
        ResultType => "se esperaba el tipo de retorno de la función, o `void`".into(),
        TypeName => "se esperaba `int`, `float`, `bool` o `string`".into(),
        Int => "se esperaba un int".into(),
        IntInRange => "se esperaba un número entero de -32768 a 32767".into(),
        Float => "se esperaba un float".into(),
        FloatInRange => "se esperaba un número dentro del rango ±3.4028235e38".into(),
        Bool => "se esperaba `true` o `false`".into(),
        Address => "se esperaba una dirección, como `global+0` o `local+0`".into(),
        ScopeAndDisplacement => "se esperaba `global+` o `local+`, y un desplazamiento".into(),
        Label => "se esperaba una etiqueta".into(),
        IntAndLabel => "se esperaban un int y una etiqueta".into(),
        FunctionLabel => "se esperaba la etiqueta de una función".into(),
        LineEnd => "se esperaba el final de la línea, o `;` y un comentario".into(),
    }
}

fn bad_string(reason: StringError) -> String {
    match reason {
        StringError::NotQuoted => "se esperaba una cadena entre comillas dobles".into(),
        StringError::Unclosed => "esta cadena no se cierra".into(),
        StringError::Escape => r#"secuencia de escape desconocida en esta cadena; las válidas son \n \t \r \\ \" y \u{hex}, de un carácter Unicode"#.into(),
        StringError::Control => r"carácter de control en esta cadena; escríbelo como \u{hex}".into(),
        StringError::TooLong(length) => format!("esta cadena tiene {length} caracteres; en una cadena caben como mucho {MAX_STRING_CHARACTERS}"),
    }
}
