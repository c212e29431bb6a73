//! The lexer's messages.

use asm_spec::literal::float_text;

use super::title;
use crate::messages::{Lexical, LookAlike};

pub(in crate::messages) fn lexical(message: &Lexical) -> String {
    use Lexical::*;
    match message {
        IntTooLarge { int } => format!("este número es demasiado grande para `{int}`"),
        LargestInt(largest) => format!("el máximo es {largest}"),
        MinusIsNoPartOfIt => {
            "el signo menos no forma parte del número; para -32768, escribe `(-32767 - 1)`".into()
        }
        LargeNumbersNeedFloat => "un `int` tiene 16 bits; los números mayores necesitan un `float`".into(),

        FloatTooLarge { float } => format!("este número es demasiado grande para `{float}`"),
        LargestFloat(largest) => format!("el máximo es {}", float_text(*largest)),

        NoDigitsBeforePoint => "un real necesita dígitos antes del punto".into(),
        NoDigitsAfterPoint => "un real necesita dígitos después del punto".into(),
        AddZero => "añade un cero".into(),

        NotANumber(text) => format!("{text} no es un número"),
        NoExponents => "los números no llevan exponente".into(),
        WriteInFull => "escríbelo con todas sus cifras".into(),
        NumbersAreDecimal => "los números se escriben en base diez".into(),
        WriteInDecimal => "escríbelo en base diez".into(),
        OnePointAtMost => "un número tiene como mucho un punto, y no lleva separador de miles".into(),
        OnlyDigits => {
            "un número solo tiene dígitos, y un identificador no puede empezar por un dígito".into()
        }
        NoSuffixes => "los números no llevan un sufijo que indique su tipo".into(),

        NoFloats(dialect) => format!("{} no tiene números reales", title(dialect)),
        OnlyIntsHere => "aquí un número solo tiene dígitos".into(),

        StringTooLong => "esta cadena es demasiado larga".into(),
        StringLength { length, limit } => {
            format!("tiene {length} caracteres; en una cadena caben como mucho {limit}")
        }

        UnclosedString => "esta cadena no se cierra".into(),
        LineEndsBeforeQuote(quote) => format!("la línea termina sin la `{quote}` de cierre"),
        CloseString => "ciérrala".into(),

        MarkdownCode => {
            "las comillas invertidas marcan el código en Markdown, y no forman parte del programa".into()
        }
        RemoveBackticks => "quita las comillas invertidas".into(),
        TemplateString => "MyJS no tiene plantillas de cadena".into(),
        WriteEachValue => "escribe el texto y cada valor con su propia sentencia".into(),
        CurlyQuotes => "esta cadena está entre comillas tipográficas".into(),
        CurlyQuotesComeFromEditors => {
            "los procesadores de texto y las diapositivas las ponen en lugar de las rectas".into()
        }
        UseStraightQuotes => "usa comillas rectas".into(),

        ControlInString => "carácter de control en una cadena".into(),
        ThisIsATab => "esto es un tabulador".into(),
        WriteAsEscape => "escríbelo como una secuencia de escape".into(),
        ThisIsCodePoint(character) => format!("esto es {}", code_point(character)),

        UnknownEscape(text) => format!("secuencia de escape desconocida: {text}"),
        StaysAsTwoCharacters => "esto se queda como dos caracteres".into(),
        KnownEscapes => r#"las secuencias de escape son `\n`, `\t`, `\\`, `\"` y `\'`"#.into(),
        DoubleTheBackslash => "para obtener una barra invertida, escribe dos".into(),

        UnclosedComment => "este comentario no se cierra".into(),
        RestIsComment => "desde aquí hasta el final del fichero, todo es un comentario".into(),
        CloseComment => "ciérralo con `*/`".into(),

        IllegalCharacter(character) => illegal_character(character),
        LooksLike { what, meant } => format!("esto es {}, no `{meant}`", look_alike(what)),
        Write(meant) => format!("escribe `{meant}`"),
        ThisIsACurlyQuote => "esto es una comilla tipográfica; las cadenas llevan comillas rectas".into(),
        ThisIsAnAccent => "esto es un acento, no una comilla".into(),
        NoUseFor(dialect) => format!("{} no usa este carácter", dialect.language_name()),
        NoUseOutsideStrings => "MyJS no usa este carácter fuera de las cadenas".into(),

        InvisibleCharacter(character) => format!("carácter invisible {}", code_point(character)),
        UseOrdinarySpace => "usa un espacio normal".into(),
        RemoveIt => "quítalo".into(),

        IllegalInName { name, character } => {
            format!("el identificador {name} no puede contener `{character}`")
        }
        LegalInNames => {
            "un identificador solo tiene letras de la `a` a la `z` y de la `A` a la `Z`, dígitos y `_`".into()
        }
        Rename(name) => format!("cambia el nombre por {name}, aquí y en todos sus usos"),
        CodePointOf(character) => format!("`{character}` es {}", code_point(character)),

        Ligature(word) => format!("{word} tiene una ligadura, es decir, varias letras en un solo carácter"),
        DecimalApostrophe => "un real se escribe con punto, no con apóstrofo".into(),
        ColourCode => "esto es un código de color, copiado de un terminal".into(),
        LigaturesComeFromPdfs => "las ligaduras aparecen al copiar de un PDF".into(),
        SpellItOut(word) => format!("escribe {word}, letra a letra"),

        AlreadyExact(operator) => {
            format!("no hay conversiones, así que `{operator}` ya compara de forma estricta")
        }
        NoBitOperators => "MyJS no tiene operadores de bits".into(),
        WriteItTwice => "para valores lógicos, escríbelo dos veces".into(),
        MultiplyInALoop => "multiplica, en un bucle si hace falta".into(),
        NoArrowFunctions => "define las funciones con `function`; para comparar, escribe `>=`".into(),
        NoConditionalOperator => "en MyJS no existe `? :`".into(),
        ChooseWithIf => "elige con `if` y `else`".into(),
        StartsNoComment => "esto no abre un comentario".into(),
        HowCommentsStart => "un comentario empieza por `//`".into(),
        NoArrays => "MyJS no tiene vectores, y las cadenas no se pueden indexar".into(),
        NoObjects => "MyJS no tiene objetos, propiedades ni métodos".into(),
        UseForEachValue(keyword) => format!("usa `{keyword}`, una vez por cada valor"),

        NotInWhile(text) => format!("en While no existe {text}"),
        WhileAssignsWithArrow => "una asignación se escribe `<-`, y una comparación, `==`".into(),
    }
}

fn look_alike(what: &LookAlike) -> &'static str {
    match what {
        LookAlike::GreekQuestionMark => "un signo de interrogación griego",
        LookAlike::FullWidthSemicolon => "un punto y coma de ancho completo",
        LookAlike::TypographicComma => "una coma tipográfica",
        LookAlike::FullWidthParenthesis => "un paréntesis de ancho completo",
        LookAlike::FullWidthEquals => "un signo igual de ancho completo",
        LookAlike::Dash => "una raya",
        LookAlike::TypographicMinus => "un signo menos tipográfico",
        LookAlike::MultiplicationSign => "un signo de multiplicar",
        LookAlike::DivisionSign => "un signo de dividir",
        LookAlike::MathematicalSign => "un signo matemático",
    }
}

fn illegal_character(character: &char) -> String {
    match character {
        '!'..='~' => format!("carácter no permitido: `{character}`"),
        _ if character.is_control() => format!("carácter no permitido: {}", code_point(character)),
        _ => format!("carácter no permitido: `{character}` ({})", code_point(character)),
    }
}

fn code_point(character: &char) -> String {
    format!("U+{:04X}", u32::from(*character))
}
