//! The checker's messages.

use myjs_diagnostics::Quoted;
use myjs_diagnostics::spanish::{counted, listed};

use super::one_of;
use crate::messages::Semantic;

pub(in crate::messages) fn semantic(message: &Semantic) -> String {
    use Semantic::*;
    match message {
        MismatchedTypes => "tipos incompatibles".into(),
        ConditionMustBe(ty) => format!("una condición debe ser de tipo `{ty}`"),
        Takes { operator, types } => format!("el operando de {operator} debe ser de tipo {}", one_of(types)),
        TakesTwo { operator, types } => {
            format!("{operator} necesita {}", listed(types.iter().map(|ty| format!("dos `{ty}`")), "o"))
        }
        ExpectedFound { expected, found } => format!("se esperaba `{expected}`, pero es `{found}`"),
        ExpectedFoundNoValue { expected } => format!("se esperaba `{expected}`, pero no hay ningún valor"),
        ExpectedBecauseOfThis(ty) => format!("el tipo `{ty}` viene de aquí"),
        ThisIs(ty) => format!("esto es de tipo `{ty}`"),
        ThisHasNoValue => "esto no tiene valor".into(),

        DeclaredAs { name, ty } => format!("{name} se declara aquí como `{ty}`"),
        Returns { name, ty } => format!("{name} devuelve `{ty}`"),
        ReturnsNoValue { name } => format!("{name} no devuelve ningún valor"),
        UndeclaredSoGlobal { name, ty } => {
            format!("{name} no se ha declarado, así que es una variable global de tipo `{ty}`")
        }
        ForeignWordSoGlobal { name, ty } => format!(
            "en MyJS no existe {name}; como todo identificador sin declarar, es una variable global de tipo `{ty}`"
        ),
        ReadBeforeAssigned { name, ty } => {
            format!("{name} se lee antes de recibir un valor, así que es de tipo `{ty}`")
        }
        TypedByFirstUse { name, ty } => {
            format!("{name} toma el tipo `{ty}` aquí, donde aparece por primera vez")
        }

        CaseMatters { meant } => format!("se distinguen mayúsculas y minúsculas: escribe `{meant}`"),
        WriteAsFloat => "escribe el número como real".into(),
        NoFloatToInt => "no hay conversión de real a entero".into(),
        NoConversion => "no hay conversión entre enteros y reales".into(),
        WriteTruthValue { keyword } => format!("un número no es un valor lógico; escribe `{keyword}`"),
        CompareTheNumber => "para usar un número como condición, compáralo".into(),
        NoConcatenation { keyword } => format!(
            "las cadenas no se pueden concatenar; para mostrar varios trozos, usa un `{keyword}` para cada uno"
        ),
        NoStringComparison => "las cadenas no se pueden comparar".into(),
        NoBooleanComparison => {
            "un valor lógico ya es una condición; combina los valores lógicos con `&&`, `||` y `!`".into()
        }
        NoChainedComparison => "las comparaciones no se encadenan; escribe `a < b && b < c`".into(),
        HowToWriteBoolean => {
            "para mostrar un valor lógico, escribe una palabra para cada caso con un `if`".into()
        }
        TinyPrecedence => "en Tiny, `+` y `-` tienen menos precedencia que las comparaciones".into(),
        ParenthesiseArithmetic => {
            "para que la operación aritmética se haga primero, ponla entre paréntesis".into()
        }

        Redeclared(name) => format!("{name} se declara dos veces"),
        DeclaredAgainHere => "aquí se declara de nuevo".into(),
        FirstDeclaredHere => "aquí se declara por primera vez".into(),
        FirstDeclaredAsParameter => "aquí se declara por primera vez, como parámetro".into(),
        FirstDeclaredAsFunction => "aquí se declara por primera vez, como función".into(),
        DeclaredByThisUse(ty) => {
            format!("este uso es una declaración implícita, como variable global de tipo `{ty}`")
        }
        DeclareBeforeUse(name) => format!("declara {name} antes de su primer uso"),
        OnlyForRedeclaresCounter => {
            "solo un `for` posterior, y con el mismo tipo, puede volver a declarar el contador de un `for`"
                .into()
        }

        Undeclared(name) => format!("la variable {name} no está declarada"),
        HowTinyDeclares => "declárala con `num` o `bool`, antes del `&&`".into(),
        BecomesGlobal { name, ty } => {
            format!("{name} no se ha declarado, así que pasa a ser una variable global de tipo `{ty}`")
        }
        SimilarVariableHere(name) => format!("{name} se declara aquí"),

        VariableCalled(name) => format!("{name} es una variable, no una función"),
        CalledHere => "aquí se la llama".into(),
        FunctionAsVariable(name) => format!("{name} es una función, no una variable"),
        CanOnlyBeCalled => "a una función solo se la puede llamar".into(),
        DefinedHere => "se define aquí".into(),

        WrongArgumentCount { name, takes, given } => format!(
            "{name} recibe {}, pero esta llamada le pasa {given}",
            counted(*takes, "argumento", "argumentos")
        ),
        ExpectedNoArguments => "no se esperaba ningún argumento".into(),
        ExpectedArguments(types) => {
            format!("se esperaba {}", Quoted::new(&format!("({})", types.join(", "))))
        }
        WrongArgument { name, number } => format!("el argumento {number} de {name} tiene un tipo incorrecto"),
        ParameterDeclaredAs(ty) => format!("el parámetro se declara aquí como `{ty}`"),

        CalledBeforeDefined(name) => format!("se llama a {name} antes de su definición"),
        DefinedLaterHere => "se define después, aquí".into(),
        DefineAboveCall => "una función debe definirse antes de su primera llamada".into(),

        UnknownFunction(name) => format!("no hay ninguna función llamada {name}"),
        NotDefinedInThisFile => "no está definida en este fichero".into(),
        SimilarFunctionHere(name) => format!("{name} se define aquí"),
        DidYouMeanStatement { keyword } => format!("¿querías decir `{keyword}`? Lleva un solo valor"),
        OutputIsAStatement { keyword } => format!("`{keyword}` es una sentencia, y lleva un solo valor"),
        InputIsAStatement { keyword } => format!(
            "`{keyword}` es una sentencia, y lleva la variable donde se guarda lo leído: `{keyword}(nombre);`"
        ),

        ReturnOutsideFunction => "`return` fuera de una función".into(),
        NothingToReturnFrom => "aquí no hay ninguna función de la que volver".into(),
        ReturnsWrongType(name) => format!("{name} devuelve un tipo incorrecto"),
        MustReturnValue(name) => format!("{name} debe devolver un valor"),
        ExpectedAfterThis(ty) => format!("se esperaba un valor de tipo `{ty}` después de esto"),
        EndTheReturn => "si la línea siguiente es otra sentencia, termina el `return` con `;`".into(),
        MustReturnNothing(name) => format!("{name} no devuelve nada, así que su `return` no lleva valor"),
        DeclaredWithNoResult => "aquí se declara sin valor de retorno".into(),
        GiveFunctionAType => {
            "para devolver este valor, pon su tipo como tipo de retorno de la función".into()
        }

        NoReturn(name) => format!("{name} tiene tipo de retorno, pero ningún `return`"),
        MayNotReturn(name) => format!("{name} puede llegar a su final sin pasar por un `return`"),
        ReturnsDefaultHere(ty) => format!("desde aquí devuelve el valor por defecto de `{ty}`"),
        ItsResultType => "su tipo de retorno".into(),

        BreakOutsideLoop => "`break` fuera de un bucle o de un `switch`".into(),
        NothingToBreakOutOf => "aquí no hay nada de lo que salir".into(),

        RepeatedCase(value) => format!("este `switch` tiene dos casos para el valor {value}"),
        NeverJumpsHere => "el `switch` nunca salta aquí".into(),
        FirstCaseWins => "se elige el primero".into(),
        RepeatedDefault => "este `switch` tiene dos `default`".into(),
        SecondDefault => "el segundo".into(),
        FirstDefault => "el primero".into(),

        Unreachable => "este código nunca puede ejecutarse".into(),
        NothingAfterThisRuns => "no se llega a nada de lo que sigue a esta sentencia".into(),

        IndentedButOutside => {
            "esta sentencia está sangrada como si fuera parte de la rama anterior, pero queda fuera de ella"
                .into()
        }
        RunsEitherWay => "esto no depende de la condición".into(),
        BranchIsOneStatement => "sin llaves, la rama es solo esta sentencia".into(),
        BracesOrLessIndentation => {
            "pon las sentencias de la rama entre llaves, o reduce la sangría de esta".into()
        }

        MainIsNeverCalled => "nunca se llama a `main`, así que no se ejecuta".into(),
        ProgramStartsAtTheTop => "un programa ejecuta las sentencias que están fuera de sus funciones".into(),
        CallMain => "llámala al final del fichero: `main();`".into(),
        CallMainWithArguments => "llámala al final del fichero, con sus argumentos".into(),
    }
}
