//! The Spanish of `--help` and of the man page.

use myjs_terminal::Translations;

pub(crate) const SPANISH_HELP: Translations = Translations { texts: TEXTS, examples: EXAMPLES };

const TEXTS: &[(&str, &str)] = &[
    (
        "Assembles, verifies and runs assembly for the MyJS stack machine",
        "Ensambla, verifica y ejecuta código ensamblador para la máquina de pila de MyJS",
    ),
    (
        "The assembly, or - for standard input, which is also the default when it is a pipe",
        "El código ensamblador, o - para la entrada estándar, que también se usa por defecto si es una tubería",
    ),
    ("Only assemble and verify", "Solo ensambla y verifica"),
    (
        "What runs the program. With --trace, --profile or --debug, it is step",
        "Qué motor ejecuta el programa. Con --trace, --profile o --debug, es step",
    ),
    (
        "The interpreter, and native code for whatever turns out to be hot",
        "El intérprete, y código nativo para lo que más se ejecute",
    ),
    ("The stack machine, one instruction at a time", "La máquina de pila, instrucción a instrucción"),
    ("Stack code translated to register code", "El código de pila, traducido a código de registros"),
    (
        "Native code for each function when it is first called. The interpreter serves where that cannot be had",
        "Código nativo para cada función, en su primera llamada. Donde no es posible, se usa el intérprete",
    ),
    (
        "Show each instruction, with its source line and the stack after it",
        "Muestra cada instrucción, con su línea del código fuente y la pila que deja",
    ),
    (
        "Show the calls and instructions of each function, and the hottest lines",
        "Muestra las llamadas y las instrucciones de cada función, y las líneas que más instrucciones ejecutan",
    ),
    (
        "Start paused, and take gdb's commands from standard input",
        "Empieza en pausa, y lee órdenes de gdb de la entrada estándar",
    ),
    ("Explain an error code, such as E0601 or operands", "Explica un código de error, como E0601 u operands"),
    ("How to show errors", "Cómo mostrar los errores"),
];

const EXAMPLES: &[(&str, &str)] = &[(
    "myvm",
    "\
Ejemplos:
  myvm prog.asm                     ejecuta lo que escribió `myjsc prog.js > prog.asm`
  myvm --input datos.txt prog.asm   le da al programa un fichero que leer
  myjsc prog.js | myvm              toma el ensamblador de una tubería
  myvm --debug prog.asm             lo ejecuta paso a paso
  myvm --max-steps 1000000 prog.asm ejecuta un programa que quizá no termine nunca

Código de salida: 0 correcto, 1 error de ejecución, 2 error de uso o de E/S, 3 ensamblador rechazado.",
)];

#[cfg(test)]
mod tests {
    use clap::CommandFactory;

    use super::*;
    use crate::arguments::Arguments;

    #[test]
    fn all_help_is_translated() {
        assert_eq!(SPANISH_HELP.missing_for(Arguments::command()), [""; 0]);
    }
}
