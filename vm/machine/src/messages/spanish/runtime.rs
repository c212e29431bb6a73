//! What is said about a run: its errors and its profile.

use asm_spec::{MAX_CALL_STACK_WORDS, MAX_STRING_CHARACTERS, Type};
use myjs_diagnostics::spanish::{counted, io_reason};

use crate::messages::runtime::{Piped, Problem, ProfileMessage, RunMessage};

pub(crate) fn problem(message: &Problem) -> String {
    use Problem::*;
    match message {
        DivisionByZero => "división por cero".into(),
        Overflow { left, operator, right, exact } => {
            format!("desbordamiento: {left} {operator} {right} es {exact}, y un entero va de -32768 a 32767")
        }
        NegationOverflow => "desbordamiento: -(-32768) es 32768, y un entero va de -32768 a 32767".into(),
        OutOfSteps { limit } => format!(
            "el programa no ha terminado tras {} (--max-steps)",
            counted(*limit, "instrucción", "instrucciones")
        ),
        TooMuchOutput { limit } => {
            format!("el programa escribe más de {} (--max-output)", counted(*limit, "byte", "bytes"))
        }
        CallsTooDeep { limit } => format!(
            "hay más de {} de llamadas anidadas (--max-depth sube el límite)",
            counted(*limit, "nivel", "niveles")
        ),
        CallStackFull => format!(
            "la pila de llamadas está llena: sus registros de activación necesitan más de {MAX_CALL_STACK_WORDS} palabras"
        ),
        EndOfInput { wanted: Type::Int | Type::Bool } => {
            "se esperaba un entero en la entrada, pero la entrada se ha acabado".into()
        }
        EndOfInput { wanted: Type::Float } => {
            "se esperaba un real en la entrada, pero la entrada se ha acabado".into()
        }
        EndOfInput { wanted: Type::String } => {
            "se esperaba una línea en la entrada, pero la entrada se ha acabado".into()
        }
        NotAnInt { word } => format!("se esperaba un entero en la entrada, pero se ha encontrado {word}"),
        NotAFloat { word } => format!("se esperaba un real en la entrada, pero se ha encontrado {word}"),
        IntOutOfRange { word } => {
            format!("el dato {word} está fuera de rango: un entero va de -32768 a 32767")
        }
        FloatOutOfRange { word } => {
            format!("el dato {word} está fuera de rango: un real está dentro de ±3.4028235e+38")
        }
        LineTooLong { line } => format!(
            "la línea de entrada {line} es demasiado larga: en una cadena caben como mucho {MAX_STRING_CHARACTERS} caracteres"
        ),
    }
}

pub(crate) fn run(message: &RunMessage) -> String {
    use RunMessage::*;
    match message {
        InCall { function, location, times: 1 } => format!("en {function} ({location})"),
        InCall { function, location, times } => format!("en {function} ({location}), {times} veces"),
        MoreCalls { count } => format!("... {} más ...", counted(*count, "llamada", "llamadas")),
        TryExplain { code } => format!("Para saber más sobre este error, prueba `myvm --explain {code}`."),
        InputWasUsed { by: Piped::Assembly } => "nota: el ensamblador ha llegado por la entrada estándar, así que en ella no queda nada para el programa".into(),
        InputWasUsed { by: Piped::Source } => "nota: el código fuente ha llegado por la entrada estándar, así que en ella no queda nada para el programa".into(),
        HowToGiveInput { piped: Piped::Assembly } => "ayuda: dale al programa su entrada con `--input FICHERO`, o guarda el ensamblador en un fichero".into(),
        HowToGiveInput { piped: Piped::Source } => "ayuda: dale al programa su entrada con `--input FICHERO`, o guarda el código fuente en un fichero".into(),
        CannotRead { reason } => format!("no se puede leer la entrada del programa: {}", io_reason(reason)),
        CannotWrite { reason } => format!("no se puede escribir la salida del programa: {}", io_reason(reason)),
    }
}

pub(crate) fn profile(message: &ProfileMessage) -> String {
    use ProfileMessage::*;
    match message {
        Total { instructions } => {
            format!("{} en total", counted(*instructions, "instrucción", "instrucciones"))
        }
        FunctionColumns => "    instruc.  porc.   llamadas  función".into(),
        LineColumns => "    instruc.  porc.  línea".into(),
    }
}
