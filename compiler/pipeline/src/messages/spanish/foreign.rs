//! Messages about syntax from other languages, and about what pasting leaves in a file.

use crate::dialect::editions::Order;
use crate::messages::{Cause, Explanation};
use crate::token::TokenKind::{Int, Let, Read, Write};

pub(in crate::messages) fn explanation(Explanation { cause, dialect }: &Explanation) -> String {
    use Cause::*;
    let [variable, int, write, read] = [Let, Int, Write, Read].map(|kind| dialect.spelling(kind));
    let declaration = match dialect.edition().map(|edition| edition.variable) {
        Some(Order::NameFirst) => format!("{variable} n {int}"),
        Some(Order::TypeFirst) | None => format!("{variable} {int} n"),
    };
    match cause {
        MarkdownFence => "esto delimita un bloque de código en Markdown, y no forma parte del programa".into(),
        MarkdownBold => "en Markdown esto marca la negrita; un comentario empieza por `//` o `/*`".into(),
        Caption => "esto parece un rótulo que se ha copiado junto con el código".into(),
        LineNumber => "esto parece un número de línea que se ha copiado junto con el código".into(),
        Bullet => "esto parece la viñeta de una lista, que se ha copiado junto con el código".into(),
        Ellipsis => "en un ejemplo, los puntos suspensivos representan código que se ha omitido".into(),
        HtmlEntity => "esto es una entidad de HTML, que aparece al copiar de una página web".into(),
        HtmlQuote => r#"esta es la entidad de HTML para una comilla; escribe `"` o `'` en los dos extremos de la cadena"#.into(),
        HtmlTag => "esto es una etiqueta de HTML, que aparece al copiar de una página web".into(),

        OneIntType => format!("el único tipo para los enteros es `{int}`, de -32768 a 32767"),
        NoCharacters => "todo texto es de tipo `string`, aunque tenga un solo carácter".into(),
        NoMain => "un programa no necesita `main` ni cabecera; sus sentencias se ejecutan desde el principio del fichero".into(),
        NoObjects => "MyJS no tiene objetos".into(),
        NoArrays => "MyJS no tiene vectores".into(),
        NoModifiers => "una declaración no lleva modificadores".into(),
        NoPointers => "MyJS no tiene punteros ni referencias; los argumentos se pasan por valor".into(),
        NoModules => "un programa de MyJS es un solo fichero, y no tiene nada que importar ni incluir".into(),
        NoMacros => format!("MyJS no tiene macros; declara una variable con `{variable}`"),
        NoLineEnd => format!(r#"`{write}` no añade un salto de línea; si quieres uno, escribe `"\n"`"#),
        NoContinue => "para saltarte el resto del cuerpo de un bucle, pon ese resto dentro de un `if`".into(),
        NoExceptions => "MyJS no tiene excepciones".into(),
        NoPower => "MyJS no tiene operador de potencia ni operadores de bits".into(),
        NoCasts => "no hay conversiones entre tipos".into(),
        NoRunTimeTypes => "todos los tipos se conocen antes de ejecutar el programa".into(),
        NoCoroutines => "una función de MyJS siempre se ejecuta hasta terminar".into(),
        NoLibrary => "MyJS no tiene funciones ni constantes predefinidas; un programa define todo lo que usa".into(),
        NoNull => "una variable siempre tiene un valor, que al principio es cero, `false` o la cadena vacía".into(),

        HowToWrite => format!("la salida se hace con la sentencia `{write}`, que lleva un solo valor y ningún formato"),
        HowToRead => format!("la entrada se hace con la sentencia `{read}`, que lleva la variable donde se guarda lo leído: `{read}(nombre);`"),
        HowToBranch => "una sentencia condicional se escribe con `if` y `else`: `if (a > b) { ... } else { ... }`".into(),
        HowToLoop => "este bucle se escribe con `while`: `while (a > b) { ... }`".into(),
        HowToCount => "MyJS no tiene rangos ni colecciones; cuenta con `for`: `for (i = 0; i < n; i++) { ... }`".into(),
        HowToRepeat => "este bucle se escribe `do { ... } while (a > b);`, con la condición para continuar".into(),
        HowToSwitch => "una selección entre números se escribe con `switch`, `case` y `default`".into(),
        HowToDeclare => format!("una variable se declara con `{variable}`, como en `{declaration};`"),
        HowToDefine => "una función se define con `function`, y lleva el cuerpo entre llaves".into(),
        BodyFollowsCondition => "el cuerpo va justo después de la condición, entre llaves si tiene varias sentencias".into(),
        BlocksAreInBraces => "un bloque va entre llaves: empieza por `{` y termina en `}`".into(),
        EmptyBlock => "un bloque que no hace nada se escribe `{ }`".into(),
        CaseTakesAnInt => "un `case` lleva un solo entero, escrito con dígitos; para cualquier otra comprobación, usa `if`".into(),
        OneValuePerCase => "un `case` lleva un solo entero; para varios, escribe `case 1: case 2:`".into(),
        LogicalOperators => "los operadores lógicos son `&&`, `||` y `!`; lo que se niega con `!` puede necesitar paréntesis".into(),
        TruthValues => "los valores lógicos son `true` y `false`, en minúsculas".into(),
    }
}
