//! The Spanish of `myjsc compare`.

use myjs_diagnostics::Quoted;
use myjs_diagnostics::spanish::{counted, listed};
use myjs_grammar::Direction;

use crate::messages::{Remark, Rule, TableMistake, TokenClass, TokenMistake, Unofficial, Verdict};

fn class(class: &TokenClass) -> String {
    match class {
        TokenClass::Names => "un identificador".into(),
        TokenClass::Ints => "una constante entera".into(),
        TokenClass::Floats => "una constante real".into(),
        TokenClass::Strings => "una constante de cadena".into(),
        TokenClass::End => "el final del fichero".into(),
        TokenClass::Fixed(spelling) => spelling.to_string(),
    }
}

fn table_of(function: &Option<Quoted>) -> String {
    function.as_ref().map_or("la tabla global".into(), |function| format!("la tabla de {function}"))
}

pub(in crate::messages) fn token_mistake(message: &TokenMistake) -> String {
    use TokenMistake::*;
    match message {
        NotATokensFile => "esto no es un fichero de tokens".into(),
        Empty => "este fichero no tiene tokens, pero el programa sí".into(),
        OtherProgram => "estos tokens no son los de este programa".into(),
        Diverges => "a partir de aquí, los tokens no se corresponden con el programa".into(),
        StopsEarly { next, missing: 1 } => format!("el fichero termina antes de {next}: falta 1 token"),
        StopsEarly { next, missing } => {
            format!("el fichero termina antes de {next}: faltan {missing} tokens")
        }
        SecondEnd => "el final del fichero tiene un segundo token".into(),
        Missing { text, count: 1 } => format!("falta el token de {text}"),
        Missing { text, count } => format!("faltan los {count} tokens de {text}"),
        HalfOperator { operator, written } => format!("{operator} aparece como si fuera {written}"),
        Extra { token, count: 1 } => format!("{token} no corresponde a nada del programa"),
        Extra { token, count } => {
            format!("{count} tokens, a partir de {token}, no corresponden a nada del programa")
        }
        Replaced { text, count, found } if count == found => format!("estos no son los tokens de {text}"),
        Replaced { text, count, found } => {
            format!("{text} da {}, pero el fichero tiene {found}", counted(*count, "token", "tokens"))
        }
        Split(operator) => format!("{} aparece como dos tokens", class(operator)),
        WrongCode { lexeme, found } => format!("{found} no es tu token para {lexeme}"),
        SharedCode { found, token, owner } => format!(
            "{found} representa aquí {}, pero su código también representa {}",
            class(token),
            class(owner)
        ),
        KeywordAsName(keyword) => format!("la palabra reservada {keyword} aparece como identificador"),
        NoValue(constant) => format!("el token de {constant} no tiene valor"),
        WrongValue { constant, found } => format!("el token de {constant} tiene el valor {found}"),
        OutOfRange(constant) => {
            format!("{constant} es un error léxico, así que no debería generar ningún token")
        }
        NoNameAttribute(name) => format!("el token de {name} no indica de qué identificador se trata"),
        WrongLexeme { name, found } => format!("el token de {name} tiene el lexema {found}"),
        NumberChanges { name, found, usual } => {
            format!("{name} tiene aquí el atributo {found}, pero en otro lugar tiene {usual}")
        }
        DeadLocalsNumber { name, number } => format!(
            "el identificador global {name} tiene el número {number}, el de uno local cuya función ya ha terminado"
        ),
        NumberShared { name, other, number } => {
            format!("{name} tiene el número {number}, que es el de {other} en la misma tabla")
        }
    }
}

pub(in crate::messages) fn table_mistake(message: &TableMistake) -> String {
    use TableMistake::*;
    match message {
        TablesOfOtherProgram => {
            "estas tablas no son las de este programa: pocos de sus identificadores están en él".into()
        }
        NotATablesFile => "esto no es un fichero de tablas de símbolos".into(),
        Empty => "este fichero no tiene tablas, pero el programa tiene identificadores".into(),
        TableMissing(function) => format!("falta {}", table_of(function)),
        EntryMissing { name, function } => format!("falta {name} en {}", table_of(function)),
        NameMissing(name) => format!("falta {name} en la tabla"),
        UndeclaredIsGlobal { name, ty } => {
            format!("{name} se usa sin declarar, así que debe estar en la tabla global, con el tipo {ty}")
        }
        LocalElsewhere { name, function } => {
            format!("{name} se declara en {function}, así que debe estar en la tabla de esa función")
        }
        GlobalElsewhere(name) => {
            format!("{name} se declara fuera de toda función, así que debe estar en la tabla global")
        }
        GlobalInOtherTable(name) => {
            format!("{name} es global, pero no está en la misma tabla que los demás identificadores globales")
        }
        GlobalAlsoLocal(name) => {
            format!("{name} es global, y esta función no vuelve a declarar ese identificador")
        }
        NotOfThisScope(name) => format!("{name} no se declara en el ámbito de esta tabla"),
        InExtraTable(name) => {
            format!("{name} aparece de nuevo, en una tabla que no corresponde a ningún ámbito del programa")
        }
        ListedTwice(name) => format!("{name} aparece dos veces"),
        KeywordListed(keyword) => format!("la palabra reservada {keyword} aparece como identificador"),
        NoSuchName(name) => format!("el programa no tiene ningún identificador {name}"),
        Misspelt { found, name } => format!("{name} aparece como {found}"),
        NoType { name, expected } => format!("{name} no tiene tipo, y debería tener el tipo {expected}"),
        WrongType { name, expected, found } => {
            format!("el tipo de {name} debería ser {expected}, no {found}")
        }
        FunctionHasType { name, found } => format!("{name} es una función, pero tiene el tipo {found}"),
        NoDisplacement(name) => format!("{name} no tiene desplazamiento"),
        FirstDisplacement { name, found } => format!(
            "{name} es la primera variable de su tabla, así que su desplazamiento debería ser 0, no {found}"
        ),
        WrongDisplacement { name, found, expected } => {
            format!("el desplazamiento de {name} debería ser {expected}, no {found}")
        }
        UnfittingDisplacement { name, found } => {
            format!("el desplazamiento de {name}, {found}, no encaja con los anteriores")
        }
        WrongCount { name, expected, found } => {
            format!("{name} tiene {}, no {found}", counted(*expected, "parámetro", "parámetros"))
        }
        WrongListLength { name, expected, found } => format!(
            "{name} tiene {}, pero su entrada indica {}",
            counted(*expected, "parámetro", "parámetros"),
            counted(*found, "tipo", "tipos")
        ),
        NoParameterTypes(name) => format!("la entrada de {name} no indica los tipos de sus parámetros"),
        WrongParameterType { name, number, expected, found } => {
            format!("el tipo del parámetro {number} de {name} debería ser {expected}, no {found}")
        }
        NoResult { name, expected } => format!("la entrada de {name} no indica que devuelve {expected}"),
        WrongResult { name, expected, found } => {
            format!("el tipo de retorno de {name} debería ser {expected}, no {found}")
        }
        LabelShared { name, other } => format!("{name} tiene la misma etiqueta que {other}"),
    }
}

pub(in crate::messages) fn unofficial(message: &Unofficial) -> String {
    use Unofficial::*;
    let wanted = match message {
        OtherText => return "este texto no forma parte del formato, y se ha pasado por alto".into(),
        SeveralOnALine => "un solo token en cada línea".into(),
        NoComma => "una coma después del código, aunque no haya atributo".into(),
        CodeSpelling => "un código formado por letras y dígitos".into(),
        AttributeSpelling => {
            "que el atributo sea una palabra, un número, una cadena entre comillas dobles o nada".into()
        }
        NameAttribute => {
            "un número como atributo de un identificador: su posición en la tabla de símbolos".into()
        }
        StringQuotes => "el texto de una cadena, entre comillas dobles, como su atributo".into(),
        Heading => "que cada tabla empiece por una línea como `TABLA GLOBAL #1:`".into(),
        RepeatedNumber => "un número distinto para cada tabla".into(),
        EntrySpelling => "que cada entrada se escriba como `* LEXEMA : 'nombre'`".into(),
        AttributeName { found, official } => format!("`{official}`, no {found}"),
        ValueSpelling => "que un valor sea un entero o vaya entre comillas simples".into(),
        NoParameterCount => "un `numParam` para cada función".into(),
        NoLabel => "una `EtiqFuncion` para cada función".into(),
    };
    format!("las herramientas de la asignatura piden {wanted}")
}

pub(in crate::messages) fn remark(message: &Remark) -> String {
    use Remark::*;
    match message {
        InTheProgram => "en el programa".into(),
        BeforeThis => "antes de esto".into(),
        AfterThis => "después de esto".into(),
        DeclaredHere => "se declara aquí".into(),
        FirstUsedHere => "aquí se usa por primera vez".into(),
        ParserIsHere => "este es el siguiente token en ese paso".into(),
        Expected(tokens) => match &tokens[..] { [token] => format!("se esperaba {token}"), _ => format!("se esperaban {}", listed(tokens, "y")) },
        ExpectedBefore(token) => format!("se esperaba {token} antes de esto"),
        UsualCode(tokens) => format!("esto es {}", class(tokens)),
        SameName(name) => format!("esto es {name}"),
        FirstEntry => "la otra entrada".into(),
        InGlobalTable => "está en la tabla global".into(),
        InTableOf(function) => format!("está en la tabla de {function}"),
        InAnotherTable => "está en otra tabla".into(),
        TableLacks(name) => format!("en esta tabla falta {name}"),
        ComesBefore { name, ty, size } => format!("{name} va justo antes, y su tipo, {ty}, ocupa {size}"),
        ComesBeforeAndTakesRoom(name) => format!("{name} va justo antes, y ocupa espacio a partir de aquí"),
        GrammarApplies { number, production } => format!("tu gramática aplica aquí la regla {number}: {production}"),
        Repeats { times, lines } if lines.len() == 1 => format!("esto ocurre {times} veces; la siguiente, en la línea {}", lines[0]),
        Repeats { times, lines } => format!("esto ocurre {times} veces; las siguientes, en las líneas {}", listed(lines, "y")),

        LexedOtherwise(token) => format!("un analizador léxico sin {token} lo lee como otros tokens, que tu gramática admite aquí"),
        FilesMayStopHere => "aquí el programa se sale de tu parte del lenguaje, así que tus ficheros también pueden terminar aquí".into(),
        GrammarHasIt => "tu gramática tiene este token".into(),
        RightIfSliceLacksIt => "es correcto si tu parte del lenguaje no lo incluye; con `--grammar` se sabría".into(),
        RightIfItRefuses { text, line } => format!("solo es correcto si tu parte del lenguaje no incluye el {text} de la línea {line}, y tu procesador se detiene ahí"),

        Harmless => "esto no causa problemas, así que es solo un aviso".into(),
        AfterLexicalError => "el programa tiene un error léxico antes de esto, y cada analizador léxico puede recuperarse de él a su manera".into(),
        MayBeAComment => "esto puede venir de un comentario, lo que es correcto si tu parte del lenguaje no incluye esa clase de comentarios".into(),
        OtherEditionsDiffer(word) => format!("no todas las ediciones reservan {word}; indica la tuya con `--dialect`"),
        AttributeMayTell => "solo es correcto si tu analizador sintáctico distingue los dos por sus atributos".into(),
        OnlyEscapesDiffer => "solo difieren las secuencias de escape, y puede que tu fichero las muestre así".into(),
        MayBeACopy => "es correcto si la misma tabla se ha escrito dos veces".into(),
        UnknownAttribute(name) => format!("no se ha entendido el atributo {name}, que puede ser el que falta"),
        ParametersReversed => "es correcto si enumeras los parámetros del último al primero".into(),
        TableGoesDown => "esta tabla tiene desplazamientos negativos, que los grupos organizan de varias maneras".into(),
        MayWriteNothing => "es correcto si tu procesador no escribe nada cuando el programa tiene un error".into(),
        MayStandIn => "es correcto si tu analizador léxico informa del error y continúa con esto en su lugar".into(),
        MayBeDisplacements => "es correcto si el atributo de un identificador es su desplazamiento, ya que una función no ocupa espacio".into(),
        MayStopButConflicts => "el programa tiene un error, en el que el parse puede terminar; con los conflictos de la gramática, eso no se puede comprobar".into(),
    }
}

pub(in crate::messages) fn rule(message: &Rule) -> String {
    use Rule::*;
    match message {
        TokenFormat => "un fichero de tokens tiene un `<código, atributo>` en cada línea".into(),
        StopOnlyAtError => "un fichero solo puede interrumpirse donde el programa tiene un error".into(),
        OneCodeEach => "un código, junto con su atributo si es compartido, representa siempre el mismo token y ningún otro".into(),
        SignIsAToken => "el signo es un operador, y no forma parte de la constante".into(),
        KeywordsAreReserved => "una palabra reservada tiene su propio token, y no tiene entrada en ninguna tabla de símbolos".into(),
        AttributeIsValue => "el atributo de una constante es su valor".into(),
        LargestInt(largest) => format!("una constante entera vale como mucho {largest}"),
        LongestString(characters) => format!("en una cadena caben como mucho {characters} caracteres"),
        FloatsHaveALimit => "una constante real debe caber en 32 bits".into(),
        NameAttribute => "el atributo de un identificador es su posición en la tabla de símbolos".into(),
        NumberIsStable => "el número de un identificador es el mismo en todo su ámbito".into(),
        NumberIsUnique => "dos identificadores de un mismo ámbito nunca tienen el mismo número".into(),
        TableFormat => "una tabla empieza por una línea como `TABLA GLOBAL #1:`, y una entrada, por `* LEXEMA : 'nombre'`".into(),
        FirstDelivery => "la tabla no tiene tipos, así que se evalúa como una primera entrega, en la que cada identificador aparece una vez".into(),
        OneEntryEach => "cada identificador tiene una sola entrada, en la tabla de su ámbito".into(),
        OneTableEach => "el programa tiene una tabla, y cada función tiene otra para sus parámetros y variables".into(),
        OneGlobalTable => "hay una sola tabla global, para las funciones y todas las variables que están fuera de ellas".into(),
        LocalsAreLocal => "los parámetros y las variables de una función están en su propia tabla, y en ninguna otra".into(),
        UndeclaredIsGlobal => "un identificador que nunca se declara es una variable global entera, incluso dentro de una función".into(),
        VariableAttributes => "la entrada de una variable tiene su tipo y su desplazamiento".into(),
        FunctionAttributes => "la entrada de una función tiene el número y los tipos de sus parámetros, su tipo de retorno y su etiqueta".into(),
        Displacement => "un desplazamiento es la suma de los tamaños de las variables anteriores de su tabla".into(),
        LabelsDiffer => "cada función tiene su propia etiqueta".into(),
    }
}

pub(in crate::messages) fn verdict(message: &Verdict) -> String {
    use Verdict::*;
    const MOST_CLASSES_SHOWN: usize = 4;
    match message {
        InTheSlice => "Tu gramática admite este programa.".into(),
        Tokens { count, kinds } => format!("Correcto: {} de {}.", counted(*count, "token", "tokens"), counted(*kinds, "clase", "clases")),
        TokensUntilItStops { count, kinds } => format!("Correcto hasta donde llega: {} de {}.", counted(*count, "token", "tokens"), counted(*kinds, "clase", "clases")),
        NamesByNumber => "Cada identificador conserva su propio número.".into(),
        NamesUsedOnce => "Los identificadores tienen número, pero ninguno se usa dos veces, así que no se ve si lo conservan.".into(),
        NamesByDisplacement => "Se entiende que el atributo de un identificador es su desplazamiento.".into(),
        NamesByLexeme => "El atributo de un identificador es su lexema.".into(),
        NamesAreCodes => "El código de un identificador es su lexema.".into(),
        TokensNotShown(classes) if classes.is_empty() => "Un solo programa no permite ver cómo se tratan los errores léxicos.".into(),
        TokensNotShown(classes) => {
            let more = match classes.len().saturating_sub(MOST_CLASSES_SHOWN) {
                0 => None,
                1 => Some("otra clase de token".into()),
                more => Some(format!("otras {more} clases de token")),
            };
            let shown = classes.iter().take(MOST_CLASSES_SHOWN).map(class);
            format!("Queda sin probar lo que no aparece en este programa: {}.", listed(shown.chain(more), "y"))
        }
        Tables { tables, entries } => format!("Correcto: {} con {}.", counted(*tables, "tabla", "tablas"), counted(*entries, "identificador", "identificadores")),
        FirstDelivery { names } => format!("Correcto como primera entrega: {}, sin repeticiones. No tiene tipos que comprobar.", counted(*names, "identificador", "identificadores")),
        NothingChecked => "No había nada que comprobar.".into(),
        NoAttributes => "No tiene tipos ni desplazamientos que comprobar.".into(),
        Sizes(sizes) => format!("Tamaños: {}.", listed(sizes.iter().map(|(ty, size)| format!("{size} para {ty}")), "y")),
        SizesNotShown(types) => format!("Este programa no permite ver el tamaño de {}.", listed(types, "ni")),
        NoFunctions => "No tiene funciones, así que las tablas locales quedan sin probar.".into(),
        Parse { steps, direction: Direction::TopDown } => format!("Correcto: una derivación por la izquierda en {}.", counted(*steps, "paso", "pasos")),
        Parse { steps, direction: Direction::BottomUp } => format!("Correcto: {}.", counted(*steps, "reducción", "reducciones")),
        ParseStartsRight => "Correcto hasta donde debe llegar.".into(),
        RulesUsed { used, of } => format!("La gramática tiene {}, y este programa usa {used}.", counted(*of, "regla", "reglas")),
        MayStopAtLine(line) => format!("Un procesador puede rechazar la línea {line} del programa, así que a partir de ahí se comprueba menos."),
    }
}
