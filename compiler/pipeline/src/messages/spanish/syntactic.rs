//! Messages about syntax errors.

use myjs_diagnostics::spanish::listed;

use super::{found, of_found, one_of, title};
use crate::dialect::editions::Order;
use crate::messages::{Advice, Expected, Syntactic, SyntaxFix};

pub(in crate::messages) fn syntactic(message: &Syntactic) -> String {
    use Syntactic::*;
    match message {
        Unexpected { expected, token } => format!(
            "se esperaba {}, pero se ha encontrado {}",
            listed(expected.iter().map(expectation), "o"),
            found(token)
        ),
        ExpectedSymbol(symbol) => format!("se esperaba `{symbol}`"),
        FileEndsHere => "el fichero termina aquí".into(),
        AfterThis => "después de esto".into(),

        MissingSemicolon { after } => format!("se esperaba `;` después {}", of_found(after)),
        CommaForSemicolon => "una sentencia termina en `;`, no en `,`".into(),
        NameInTwoWords => "un identificador no puede contener espacios ni `-`".into(),
        SpareSemicolon => "este `;` no termina ninguna sentencia".into(),
        NoEmptyStatement => "MyJS no tiene sentencia vacía".into(),
        SemicolonForBody => "se esperaba un cuerpo, pero se ha encontrado `;`".into(),
        SemicolonInsideBody { closer } => format!("se esperaba {}, pero se ha encontrado `;`", found(closer)),
        BodyEndsHere => "el cuerpo termina aquí".into(),

        MismatchedDelimiter { closer, opener } => {
            format!("{} no puede cerrar {}", found(closer), found(opener))
        }
        WrongCloser => "este delimitador no corresponde al de apertura".into(),
        NeverClosed(opener) => format!("{} se abre y no se cierra", found(opener)),
        UnclosedDelimiter => "delimitador sin cerrar".into(),
        ExpectedCloser { closer, before } => format!("se esperaba `{closer}` antes {}", of_found(before)),
        ClosesOuterBlock => "a juzgar por su sangría, esto cierra un bloque exterior".into(),
        ClosesNothing(closer) => format!("aquí {} no cierra nada", found(closer)),
        NoOpener(opener) => format!("no tiene su `{opener}` de apertura"),

        BranchNeedsBraces { start } => format!("una rama que empieza por {} necesita llaves", found(start)),
        LoopNeedsBraces => "el cuerpo de un bucle necesita llaves".into(),
        ColonForBody => "un cuerpo va entre llaves, no después de dos puntos".into(),
        NeedsParentheses(keyword) => {
            format!("lo que va después {} debe ir entre paréntesis", of_found(keyword))
        }
        CommaAfterLastParameter => "hay una coma después del último parámetro".into(),
        CommaAfterLastArgument => "hay una coma después del último argumento".into(),
        AssignmentInExpression => "una asignación no puede formar parte de una expresión".into(),
        OperatorIsWritten(operator) => format!("este operador se escribe `{operator}`"),
        DecimalComma => "un real se escribe con punto, no con coma".into(),
        HalfACommentMark => "una sentencia no puede empezar por `/`".into(),
        CommentCutsStatement => "`//` abre un comentario, así que esta sentencia queda sin terminar".into(),
        AllThisIsAComment => "todo esto es un comentario".into(),

        KeywordAsName(keyword) => {
            format!("{} es una palabra reservada, así que no puede ser un identificador", found(keyword))
        }
        ExpectedName => "se esperaba un identificador".into(),

        NotAType(token) => format!("{} no es un tipo", found(token)),
        ExpectedOneOf(types) => format!("se esperaba {}", one_of(types)),

        TypeComesFirst(dialect) => format!("en {}, aquí el tipo va antes del nombre", title(dialect)),
        NameComesFirst(dialect) => format!("en {}, aquí el nombre va antes del tipo", title(dialect)),
        TypeAfterColon => "el tipo no se escribe después de dos puntos".into(),
        FunctionStartsWith(keyword) => format!("una función empieza por `{keyword}`"),
        DeclarationStartsWith(keyword) => format!("una declaración empieza por `{keyword}`"),
        UntypedVariable(name) => format!("{} se declara sin tipo", found(name)),
        KeywordForThis { keyword, written } => {
            format!("para esto se usa la palabra `{keyword}`, no {}", found(written))
        }
        UntypedParameter(name) => format!("el parámetro {} no tiene tipo", found(name)),
        NoResultType(name) => format!("la función {} no tiene tipo de retorno", found(name)),
        NoParameterList => "esta función no tiene lista de parámetros".into(),
        EmptyParameterList => "una lista de parámetros no puede estar vacía".into(),
        NoVoid(dialect) => format!("{} no tiene `void`", title(dialect)),

        NestedFunction => "no se puede definir una función dentro de un bloque".into(),
        ThisFunction => "esta función".into(),
        InsideThisBlock => "está dentro de este bloque".into(),

        NestedTooDeep { limit } => {
            format!("hay más de {limit} niveles de bloques anidados, que es el límite")
        }
        InThisBlock => "en este bloque".into(),
    }
}

pub(in crate::messages) fn syntax_fix(message: &SyntaxFix) -> String {
    use SyntaxFix::*;
    match message {
        Remove(token) => format!("quita {}", found(token)),
        Add(symbol) => format!("añade `{symbol}`"),
        Replace { token, with } => format!("escribe `{with}` en lugar {}", of_found(token)),
        RemoveIt => "quita esto".into(),
        AddIt => "añade lo que falta".into(),
        AddThem => "añade los que faltan".into(),
        SwapThem => "intercámbialos".into(),
        TypeOfItsValue => "dale el tipo de su valor".into(),
        ResultIsVoid => "no devuelve ningún valor, así que su tipo de retorno es `void`".into(),
        SayNoParameters => "si no tiene parámetros, indícalo".into(),
        NoParametersIsVoid => "una función sin parámetros lleva `void`".into(),
        LeaveVoidOut => "aquí simplemente se omite".into(),
        CompareWithEquals => "para comparar, escribe `==`".into(),
        PutBodyInBraces => "pon el cuerpo entre llaves".into(),
        MoveTheType => "escribe el tipo en su sitio, sin los dos puntos".into(),
        CommentHasTwoSlashes => "si esto es un comentario, empiézalo por `//`".into(),
        DivideWithOneSlash => "para dividir, escribe `/`; con enteros descarta los decimales".into(),
        BlockEndsHere => "a juzgar por la sangría, el bloque termina aquí".into(),
        BlockStartsHere => "a juzgar por la sangría, su bloque empieza aquí".into(),
    }
}

pub(in crate::messages) fn advice(message: &Advice) -> String {
    use Advice::*;
    match message {
        WriteAType { types, order } => match order {
            Order::TypeFirst => format!("escribe {} antes del nombre", one_of(types)),
            Order::NameFirst => format!("escribe {} después del nombre", one_of(types)),
        },
        ChooseAnotherName => "elige otro nombre, aquí y en todos sus usos".into(),
        MoveFunctionOut => "llévala al nivel superior, antes del código que la llama".into(),
        OuterBlockGoesOn => "la sangría indica que el bloque que lo rodea continúa".into(),
        OnlyNumbersAreCompared => "solo se comparan números; un valor lógico ya es una condición".into(),
        AssignInAStatement => {
            "pon cada asignación en su propia sentencia; para comparar, escribe `==`".into()
        }
        BodyInBraces => "pon entre llaves lo que controla, sin `;` delante de ellas".into(),
        TakesOneValue(keyword) => {
            format!("{} lleva un solo valor; usa una sentencia para cada uno", found(keyword))
        }
        WhereElseGoes => {
            "un `else` va justo después de la rama de un `if`; una rama de varias sentencias necesita llaves"
                .into()
        }
        OneTypePerDeclaration => "una declaración tiene un solo tipo; empieza otra después de un `;`".into(),
        DecimalPoint => "un real se escribe con punto, como en `3.14`".into(),
        BracesOnlyAroundBodies => "las llaves solo rodean el cuerpo de algo; un `case` no las lleva".into(),
        ForTakesSemicolons => "las tres partes de un `for` se separan con `;`".into(),
        ForNeedsCondition => {
            "un `for` tiene tres partes, y su condición no se puede omitir; con `true` es un bucle infinito"
                .into()
        }
        BelongsInSwitch(keyword) => format!("{} debe ir directamente dentro de un `switch`", found(keyword)),
        VoidIsNoParameterType => {
            "`void` es una lista de parámetros completa, nunca el tipo de un parámetro".into()
        }
        ComparisonIsNoStatement => "una comparación no es una sentencia; para asignar, escribe `=`".into(),
        AsInEditions(years) => match &years[..] {
            [year] => format!("así se escribe en la edición de {year}"),
            _ => format!("así se escribe en las ediciones de {}", listed(years, "y")),
        },

        NoShifts => "MyJS no tiene operadores de bits; multiplica o divide por 2".into(),
        NoCasts => "no hay conversiones entre tipos".into(),

        SemicolonSeparates(dialect) => format!(
            "en {}, el `;` va entre dos elementos, y nunca después del último",
            dialect.language_name()
        ),
        SemicolonSeparatesInstructions => {
            "el `;` va entre dos instrucciones, y nunca después de la última".into()
        }
        BodyIsOneInstruction => {
            "un cuerpo es una sola instrucción; si son varias, ponlas entre `{` y `}`".into()
        }
        OperatorDoesNotChain(dialect) => format!(
            "en {} este operador no se encadena con el anterior; usa paréntesis",
            dialect.language_name()
        ),
        TinyHasNoComments => "Tiny no tiene comentarios".into(),
        HowWhileCommentsStart => "un comentario empieza por `#`".into(),
        ArrowAlwaysAssigns => {
            "`<-` siempre es una asignación; para comparar con un número negativo, escribe `< -`".into()
        }
        WhileHasNoThen => "While no tiene `THEN`; la instrucción va justo después de la condición".into(),
        NotTakesAnOperand => "`not` solo se aplica a un operando; usa paréntesis".into(),
    }
}

fn expectation(expected: &Expected) -> String {
    match expected {
        Expected::Statement => "una sentencia".into(),
        Expected::Expression => "una expresión".into(),
        Expected::Type => "un tipo".into(),
        Expected::Operator => "un operador".into(),
        Expected::Assignment => "una asignación".into(),
        Expected::Identifier => "un identificador".into(),
        Expected::Int => "un número entero".into(),
        Expected::Float => "un número".into(),
        Expected::String => "una cadena".into(),
        Expected::Function => "una función".into(),
        Expected::EndOfFile => "el final del fichero".into(),
        Expected::Symbol(symbol) => format!("`{symbol}`"),
    }
}
