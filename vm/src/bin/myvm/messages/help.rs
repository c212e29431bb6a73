//! The words of `--help` and of the man page, in English and in Spanish.

use myjs_terminal::help_texts;

help_texts! {
    ABOUT:
        "Assembles, verifies and runs assembly for the MyJS stack machine",
        "Ensambla, verifica y ejecuta código ensamblador para la máquina de pila de MyJS";
    FILE:
        "The assembly, or - for standard input, which is also the default when it is a pipe",
        "El código ensamblador, o - para la entrada estándar, que también se usa por defecto si es una tubería";
    CHECK: "Only assemble and verify", "Solo ensambla y verifica";
    ENGINE:
        "What runs the program. With --trace, --profile or --debug, it is step",
        "Qué motor ejecuta el programa. Con --trace, --profile o --debug, es step";
    TRACE:
        "Show each instruction, with its source line and the stack after it",
        "Muestra cada instrucción, con su línea del código fuente y la pila que deja";
    PROFILE:
        "Show the calls and instructions of each function, and the hottest lines",
        "Muestra las llamadas y las instrucciones de cada función, y las líneas que más instrucciones ejecutan";
    DEBUG:
        "Start paused, and take gdb's commands from standard input",
        "Empieza en pausa, y lee órdenes de gdb de la entrada estándar";
    EXPLAIN:
        "Explain an error code, such as E0601 or operands",
        "Explica un código de error, como E0601 u operands";
    MESSAGE_FORMAT: "How to show errors", "Cómo mostrar los errores";
    EXAMPLES: "\
Examples:
  myvm prog.asm                     run what `myjsc prog.js > prog.asm` wrote
  myvm --input data.txt prog.asm    give the program a file to read
  myjsc prog.js | myvm              take the assembly from a pipe
  myvm --debug prog.asm             step through it
  myvm --max-steps 1000000 prog.asm run a program that may never end

Exit status: 0 done, 1 run-time error, 2 usage or I/O, 3 the assembly was refused.",
"\
Ejemplos:
  myvm prog.asm                     ejecuta lo que escribió `myjsc prog.js > prog.asm`
  myvm --input datos.txt prog.asm   le da al programa un fichero que leer
  myjsc prog.js | myvm              toma el ensamblador de una tubería
  myvm --debug prog.asm             lo ejecuta paso a paso
  myvm --max-steps 1000000 prog.asm ejecuta un programa que quizá no termine nunca

Código de salida: 0 correcto, 1 error de ejecución, 2 error de uso o de E/S, 3 ensamblador rechazado.";

    // The values of --engine
    ENGINE_AUTO:
        "The interpreter, and native code for whatever turns out to be hot",
        "El intérprete, y código nativo para lo que más se ejecute";
    ENGINE_STEP:
        "The stack machine, one instruction at a time",
        "La máquina de pila, instrucción a instrucción";
    ENGINE_INTERPRETER:
        "Stack code translated to register code",
        "El código de pila, traducido a código de registros";
    ENGINE_NATIVE:
        "Native code for each function when it is first called. The interpreter serves where that cannot be had",
        "Código nativo para cada función, en su primera llamada. Donde no es posible, se usa el intérprete";
}

#[cfg(test)]
mod tests {
    use clap::CommandFactory;

    use super::*;
    use crate::arguments::Arguments;

    #[test]
    fn no_help_comes_from_anywhere_else() {
        assert_eq!(SPANISH.missing_for(Arguments::command()), [""; 0]);
    }
}
