//! What the debugger says.

use asm_spec::Type;
use myjs_diagnostics::spanish::listed;

use crate::messages::debugger::{
    Arguments, CommandError, CommandHelp, DebuggerMessage, ExpressionError, Syntax,
};

pub(crate) fn debugger(message: &DebuggerMessage) -> String {
    use DebuggerMessage::*;
    match message {
        Greeting => "En pausa al principio. `help` muestra las órdenes.".into(),
        InFunction { function, location } => format!("En {function} ({location})"),
        NextInstruction { instruction, stack } => {
            format!("La siguiente instrucción es `{instruction}`, y la pila es {stack}")
        }
        Returned { value } => format!("Ha devuelto {value}."),
        Starting => "Ejecutando desde el principio.".into(),
        WaitingForInput { wanted, location } => format!(
            "El programa espera datos de entrada: lee {} en {location}. Ctrl-C lo pone en pausa.",
            a_value_of(*wanted)
        ),
        ReachedStart => "Se ha llegado al principio del programa.".into(),
        Interrupted => "Ejecución interrumpida.".into(),
        Ended => "El programa ha terminado.".into(),
        StoppedBeforeError => "Detenido justo antes de la instrucción que falla.".into(),

        Breakpoint { number, location } => format!("Punto de ruptura {number} en {location}."),
        BreakpointInSeveralPlaces { number, first } => {
            format!("Punto de ruptura {number} en {first}, y en algún sitio más.")
        }
        OnlyIf { condition } => format!("Solo se detiene si {condition}."),
        Watchpoint { number, name } => format!("Punto de observación {number} sobre {name}."),
        BreakpointReached { number } => format!("Punto de ruptura {number}."),
        ValueChanged { number, name, old, new, location } => {
            format!("Punto de observación {number} sobre {name}: {old} -> {new}, en {location}")
        }
        ConditionFailed { number } => format!("Punto de ruptura {number}. Su condición divide por cero."),
        WatchpointEnded { number } => format!(
            "Se borra el punto de observación {number}, porque el programa ha salido del registro de activación de su variable."
        ),
        NoBreakpoints => "No hay puntos de ruptura ni de observación.".into(),

        NoLocals => "Aquí no hay variables locales.".into(),
        NoGlobals => "No hay variables globales.".into(),
        EmptyFrame => "Este registro de activación no tiene variables.".into(),
        StackOfFrame { stack } => format!("Su pila es {stack}"),
        CallAt { call, location } => format!("{call} en {location}"),
        HelpFooter => "Una línea vacía repite un movimiento, y Ctrl-C lo pone en pausa.".into(),
    }
}

pub(crate) fn command_error(message: &CommandError) -> String {
    use CommandError::*;
    match message {
        UnknownCommand { word, meant: Some(meant) } => format!("la orden {word} no existe; ¿querías decir {meant}?"),
        UnknownCommand { word, meant: None } => format!("la orden {word} no existe; `help` las muestra todas"),
        AmbiguousCommand { word, candidates } => format!("{word} puede ser {}", listed(candidates, "o")),
        UnknownTopic { word } => format!("`info` no puede mostrar {word}; prueba con `locals`, `globals`, `frame`, `stack` o `breakpoints`"),
        Usage(command) => format!("uso: {}", syntax(command)),
        NotANumber { word } => format!("se esperaba un número, pero se ha encontrado {word}"),
        AlreadyEnded => "el programa ha terminado; `back` deshace el último movimiento, y `run` vuelve a empezar".into(),
        StoppedAtError => "el programa no puede pasar de su error; `back` deshace el último movimiento, y `reverse-step`, una línea".into(),
        ReverseFinishInMain => "el bloque principal no tiene llamante; usa `reverse-continue`".into(),
        AtStart => "el programa está al principio, así que no puede retroceder".into(),
        FinishInMain => "el bloque principal no tiene llamante; usa `continue`".into(),
        NothingToUndo => "no hay ningún movimiento que deshacer".into(),
        NoBreakpoint { number } => format!("no hay ningún punto de ruptura ni de observación con el número {number}"),
        NoCode => "ahí no hay código".into(),
        NoLines => "ahí no hay líneas".into(),
        NoFunctionOrLabel { name, meant: Some(meant) } => format!("no hay ninguna función ni etiqueta {name}; ¿querías decir {meant}?"),
        NoFunctionOrLabel { name, meant: None } => format!("no hay ninguna función ni etiqueta {name}"),
        NoVariable { name, meant: Some(meant) } => format!("aquí no hay ninguna variable {name}; ¿querías decir {meant}?"),
        NoVariable { name, meant: None } => format!("aquí no hay ninguna variable {name}"),
        NoFrame { number, outermost } => format!("el registro de activación {number} no existe; el más externo es el {outermost}"),
        AtInnermostFrame => "este es el registro de activación más interno".into(),
        Expression(error) => expression_error(error),
    }
}

fn expression_error(message: &ExpressionError) -> String {
    use ExpressionError::*;
    match message {
        TooLong { limit } => format!("una expresión puede tener como mucho {limit} tokens"),
        BadNumber { lexeme } => {
            format!("{lexeme} no es un número; un entero tiene la forma `12`, y un real, `0.5`")
        }
        NumberTooLarge { lexeme } => {
            format!("{lexeme} es demasiado grande; un entero vale como mucho 32767, y un real, 3.4028235e38")
        }
        UnclosedString => "a la cadena le falta la comilla de cierre".into(),
        NoOperator { lexeme } => format!("el operador {lexeme} no existe"),
        Assignment => "el depurador no puede modificar una variable; para comparar, usa `==`".into(),
        SideEffect { operator } => {
            format!("el depurador no puede modificar una variable, como haría {operator}")
        }
        Call { name } => format!("el depurador no puede llamar a {name}, ni a ninguna función"),
        EndsEarly => "se esperaba un valor, pero se ha encontrado el final de la expresión".into(),
        ExpectedOperand { found } => format!("se esperaba un valor, pero se ha encontrado {found}"),
        ExpectedOperator { found } => format!("se esperaba un operador, pero se ha encontrado {found}"),
        UnclosedParenthesis => "hay un `(` sin su `)`".into(),
        NotNeedsBoolean { found } => format!("`!` necesita un valor lógico, no {}", a_value_of(*found)),
        SignNeedsNumber { sign, found } => {
            format!("{sign} necesita un entero o un real, no {}", a_value_of(*found))
        }
        NeedsBooleans { operator, left, right } => format!(
            "{operator} necesita dos valores lógicos, no {} y {}",
            a_value_of(*left),
            a_value_of(*right)
        ),
        NeedsNumbers { operator, left, right } => format!(
            "{operator} necesita dos enteros o dos reales, no {} y {}",
            a_value_of(*left),
            a_value_of(*right)
        ),
        ConditionNeedsBoolean { found } => {
            format!("una condición debe ser un valor lógico, no {}", a_value_of(*found))
        }
        DivisionByZero => "división por cero en la expresión".into(),
    }
}

/// With the course's name for the type.
fn a_value_of(ty: Type) -> &'static str {
    match ty {
        Type::Int => "un entero",
        Type::Float => "un real",
        Type::Bool => "un valor lógico",
        Type::String => "una cadena",
    }
}

pub(crate) fn syntax(Syntax(command, arguments): &Syntax) -> String {
    match arguments {
        Arguments::Nothing | Arguments::Ignored => command.to_string(),
        Arguments::Number => format!("{command} [N]"),
        Arguments::Line => format!("{command} [LÍNEA]"),
        Arguments::Name => format!("{command} NOMBRE"),
        Arguments::Expression => format!("{command} EXPR"),
        Arguments::PlaceAndCondition => format!("{command} [LUGAR] [if EXPR]"),
    }
}

pub(crate) fn command_help(message: &CommandHelp) -> String {
    use CommandHelp::*;
    match message {
        Break => "se detiene en una línea, una función o una etiqueta".into(),
        Watch => "se detiene cuando cambia una variable".into(),
        Delete => "borra el punto de ruptura o de observación N, o todos".into(),
        Breakpoints => "los muestra".into(),
        Run => "vuelve a empezar, y ejecuta hasta la primera parada".into(),
        Continue => "ejecuta hasta la siguiente parada".into(),
        Step => "ejecuta una línea, entrando en las llamadas".into(),
        Next => "ejecuta una línea, sin entrar en las llamadas".into(),
        Stepi => "ejecuta una instrucción".into(),
        Finish => "ejecuta hasta que la función termina".into(),
        ReverseContinue => "retrocede hasta la parada anterior".into(),
        ReverseStep => "retrocede una línea, entrando en las llamadas".into(),
        ReverseNext => "retrocede una línea, sin entrar en las llamadas".into(),
        ReverseStepi => "retrocede una instrucción".into(),
        ReverseFinish => "retrocede hasta la llamada a la función".into(),
        Back => "deshace el último movimiento".into(),
        Print => "muestra un valor, como n, local+0 o n * 2 > total".into(),
        Locals => "muestra los parámetros y las variables locales".into(),
        Globals => "muestra las variables globales".into(),
        Stack => "muestra los valores de la pila".into(),
        Frame => "dibuja el registro de activación, o elige y dibuja el N".into(),
        Up => "elige el registro de activación del llamante".into(),
        Down => "elige el registro de activación de la función llamada".into(),
        Backtrace => "muestra las llamadas activas".into(),
        List => "muestra las líneas cercanas a esta, o a LÍNEA".into(),
        Disassemble => "muestra el ensamblador cercano a este punto".into(),
        Help => "muestra esta ayuda".into(),
        Quit => "sale del depurador".into(),
    }
}
