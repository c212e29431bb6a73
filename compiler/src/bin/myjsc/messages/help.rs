//! The words of `--help` and of the man page, in English and in Spanish.

use myjs_terminal::help_texts;

help_texts! {
    // myjsc
    ABOUT: "Compiles MyJS to assembly for myvm", "Compila MyJS a código ensamblador para myvm";
    FILES:
        "The program, or - for standard input. --check, --fix and --diff take several",
        "El programa, o - para la entrada estándar. --check, --fix y --diff admiten varios";
    OUTPUT:
        "Write to OUT, not to standard output. On an error, assembly is not written",
        "Escribe en SALIDA, y no en la salida estándar. Si hay un error, no se escribe el ensamblador";
    CHECK: "Only report errors and warnings", "Solo informa de los errores y avisos";
    RUN: "Compile, then hand over to myvm", "Compila, y después cede el control a myvm";
    FIX:
        "Apply the edits that are certain to the file, then report what is left",
        "Aplica al fichero las correcciones seguras, y después informa de lo que queda";
    DIFF: "Show the edits that --fix would apply", "Muestra las correcciones que aplicaría --fix";
    EXPLAIN: "Explain an error code, such as E0301", "Explica un código de error, como E0301";
    STRICT:
        "Accept exactly the course's language, with none of this compiler's additions",
        "Acepta exactamente el lenguaje de la asignatura, sin los añadidos de este compilador";
    EMIT: "What to write. It may be repeated", "Qué escribir. Se puede repetir";
    GRAMMAR:
        "Parse with this grammar too, and number the parse by it",
        "Analiza también con esta gramática, y numera el parse con ella";
    METHOD:
        "How to parse with that grammar [default: LL(1) if it fits, else the weakest LR method that does]",
        "Cómo analizar con esa gramática [por defecto: LL(1) si sirve; si no, el método LR menos potente que sirva]";
    EXAMPLES: "\
Examples:
  myjsc prog.js > prog.asm                   compile; `myvm prog.asm` then runs it
  myjsc --run prog.js                        compile and run
  myjsc --check *.js                         only report what is wrong
  myjsc --fix prog.js                        fix the mistakes that have one certain cure
  myjsc --emit html=prog.html prog.js        see every phase in a browser
  myjsc --emit parse --grammar g.txt prog.js the parse by your own grammar

Exit status: 0 done, 1 the source has errors, 2 usage or I/O.",
"\
Ejemplos:
  myjsc prog.js > prog.asm                   compila; después, `myvm prog.asm` lo ejecuta
  myjsc --run prog.js                        compila y ejecuta
  myjsc --check *.js                         solo informa de lo que está mal
  myjsc --fix prog.js                        corrige los errores que tienen una única solución segura
  myjsc --emit html=prog.html prog.js        muestra todas las fases en un navegador
  myjsc --emit parse --grammar g.txt prog.js da el parse según tu gramática

Código de salida: 0 correcto, 1 el código fuente tiene errores, 2 error de uso o de E/S.";

    // What the subcommands take too
    DIALECT:
        "The language of the program. With auto: a `// dialect: NAME` comment, the extension, MYJS_DIALECT, or detection",
        "El lenguaje del programa. Con auto: un comentario `// dialect: NOMBRE`, la extensión, MYJS_DIALECT o la detección";
    QUIET:
        "Print no errors or warnings about the source; the exit status tells",
        "No muestra errores ni avisos sobre el código fuente; el código de salida indica el resultado";
    MESSAGE_FORMAT: "How to show errors and warnings", "Cómo mostrar los errores y avisos";

    // What `--run` passes on
    RUN_ENGINE: "What runs the program", "Qué motor ejecuta el programa";
    RUN_TRACE: "Show each instruction as it runs", "Muestra cada instrucción al ejecutarla";
    RUN_PROFILE:
        "Show where the instructions were spent",
        "Muestra el reparto de las instrucciones ejecutadas";
    RUN_DEBUG: "Start paused, in the debugger", "Empieza en pausa, en el depurador";
    RUN_HEADING: "With --run, for myvm", "Con --run, para myvm";

    // myjsc grammar
    GRAMMAR_ABOUT:
        "Analyse, rewrite or test a grammar of your own",
        "Analiza, transforma o prueba tu propia gramática";
    GRAMMAR_FILE:
        "The grammar, in the course's format or as `A -> a B | lambda`",
        "La gramática, en el formato de la asignatura o como `A -> a B | lambda`";
    GRAMMAR_OUTPUT:
        "Write to this file instead of standard output",
        "Escribe en este fichero en lugar de en la salida estándar";
    GRAMMAR_ROUNDS:
        "Show how FIRST and FOLLOW grow, pass by pass",
        "Muestra cómo crecen FIRST y FOLLOW, pasada a pasada";
    GRAMMAR_LL1_TABLE: "Show the LL(1) table", "Muestra la tabla LL(1)";
    GRAMMAR_ITEMS: "Show the item sets", "Muestra los conjuntos de ítems";
    GRAMMAR_LR_TABLES: "Show the action and goto tables", "Muestra las tablas ACCIÓN y GOTO";
    GRAMMAR_DOT:
        "Write the automaton, or with --replay the tree, for Graphviz",
        "Escribe el autómata, o el árbol con --replay, para Graphviz";
    GRAMMAR_METHOD:
        "The LR method to show [default: the weakest that fits]",
        "El método LR que se muestra [por defecto: el menos potente que sirva]";
    GRAMMAR_FORMAT: "How to write tables", "Cómo escribir las tablas";
    GRAMMAR_JSON:
        "Write the sets and classes as one JSON object",
        "Escribe los conjuntos y las clases como un objeto JSON";
    GRAMMAR_REMOVE_LEFT_RECURSION:
        "Write the grammar without left recursion",
        "Escribe la gramática sin recursividad por la izquierda";
    GRAMMAR_LEFT_FACTOR:
        "Write the grammar with common prefixes factored out",
        "Escribe la gramática factorizada por la izquierda";
    GRAMMAR_OPERATORS:
        "FILE is a table of operators; write its grammar of expressions",
        "FICHERO es una tabla de operadores; escribe su gramática de expresiones";
    GRAMMAR_REPLAY:
        "Apply the rules of a parse file, and draw its tree",
        "Aplica las reglas de un fichero de parse, y dibuja su árbol";
    GRAMMAR_SOURCE:
        "The program that the parse file should match",
        "El programa al que debe corresponder el fichero de parse";
    GRAMMAR_EXAMPLES: "\
Examples:
  myjsc grammar g.txt                                  sets, classes and conflicts
  myjsc grammar g.txt --ll1-table --format markdown    a table for a report
  myjsc grammar g.txt --remove-left-recursion --left-factor -o ll.txt
  myjsc grammar g.txt --replay parse.txt --source prog.js",
"\
Ejemplos:
  myjsc grammar g.txt                                  conjuntos, clases y conflictos
  myjsc grammar g.txt --ll1-table --format markdown    una tabla para la memoria
  myjsc grammar g.txt --remove-left-recursion --left-factor -o ll.txt
  myjsc grammar g.txt --replay parse.txt --source prog.js";

    // myjsc compare
    COMPARE_ABOUT:
        "Check the tokens, symbol tables and parse that your own processor wrote",
        "Comprueba los tokens, las tablas de símbolos y el parse que ha escrito tu procesador";
    COMPARE_PROGRAM:
        "The program that your processor read. It may have errors",
        "El programa que ha leído tu procesador. Puede tener errores";
    COMPARE_TOKENS: "Its tokens, with any codes", "Sus tokens, con los códigos que sean";
    COMPARE_SYMBOLS:
        "Its symbol tables, with any type names and sizes",
        "Sus tablas de símbolos, con los nombres y tamaños de tipos que sean";
    COMPARE_PARSE: "Its parse, numbered by your grammar", "Su parse, numerado según tu gramática";
    COMPARE_GRAMMAR:
        "Your grammar, which also tells which part of the language you implement",
        "Tu gramática, que también indica qué parte del lenguaje implementas";
    COMPARE_EXAMPLES: "\
Examples:
  myjsc compare prog.js --tokens tokens.txt
  myjsc compare prog.js --symbols ts.txt --parse parse.txt --grammar g.txt

Exit status: 0 the files are right, 1 one has a mistake, 2 usage or I/O.",
"\
Ejemplos:
  myjsc compare prog.js --tokens tokens.txt
  myjsc compare prog.js --symbols ts.txt --parse parse.txt --grammar g.txt

Código de salida: 0 los ficheros son correctos, 1 alguno tiene un error, 2 error de uso o de E/S.";

    // myjsc exercises
    EXERCISES_ABOUT:
        "Write test programs for the part of the language that your grammar has",
        "Escribe programas de prueba para la parte del lenguaje que cubre tu gramática";
    EXERCISES_GRAMMAR:
        "Your grammar, in the course's format or as `A -> a B | lambda`",
        "Tu gramática, en el formato de la asignatura o como `A -> a B | lambda`";
    EXERCISES_SEED:
        "Chooses the names and the values. The same seed gives the same files",
        "Elige los nombres y los valores. La misma semilla da los mismos ficheros";
    EXERCISES_OUTPUT:
        "The folder to write to, which must be new or empty",
        "La carpeta de destino, que debe ser nueva o estar vacía";
    EXERCISES_EXAMPLES: "\
Examples:
  myjsc exercises --grammar g.txt -o suite             valid and faulty programs, with their answers
  myjsc exercises --grammar g.txt --seed 2 -o more     another suite for the same grammar",
"\
Ejemplos:
  myjsc exercises --grammar g.txt -o pruebas           programas correctos y erróneos, con sus soluciones
  myjsc exercises --grammar g.txt --seed 2 -o otras    otro juego de pruebas para la misma gramática";

    // myjsc fmt
    FMT_ABOUT:
        "Lay programs out in the usual way, or rewrite them for another edition",
        "Da a los programas el formato habitual, o los reescribe para otra edición";
    FMT_FILES:
        "The programs, which are changed in place. With -, standard input goes to standard output",
        "Los programas, que se sobrescriben. Con -, la entrada estándar va a la salida estándar";
    FMT_CHECK:
        "Change nothing, and fail if a file would change",
        "No cambia nada, y falla si hay algo que cambiar";
    FMT_TO: "The edition to rewrite them in", "La edición para la que se reescriben";
    FMT_EXAMPLES: "\
Examples:
  myjsc fmt *.js                     tidy the files, in place
  myjsc fmt --check *.js             only say which are not tidy
  myjsc fmt --to 2026 tests/*.js     rewrite them for another edition

Exit status: 0 done, 1 a file has a syntax error, cannot be converted or is not formatted, 2 usage or I/O.",
"\
Ejemplos:
  myjsc fmt *.js                     formatea los ficheros y los sobrescribe
  myjsc fmt --check *.js             solo dice cuáles no están formateados
  myjsc fmt --to 2026 tests/*.js     los reescribe para otra edición

Código de salida: 0 correcto, 1 un fichero tiene un error sintáctico, no se puede convertir o no está formateado,
2 error de uso o de E/S.";

    // myjsc lsp
    LSP_ABOUT:
        "Be a language server for an editor, on standard input and output",
        "Actúa como servidor de lenguaje para un editor, por la entrada y la salida estándar";

    // The values of flags
    EMIT_ASM: "The assembly", "El código ensamblador";
    EMIT_TOKENS: "The tokens, in the course's format", "Los tokens, en el formato de la asignatura";
    EMIT_SYMBOLS:
        "The symbol tables, in the course's format",
        "Las tablas de símbolos, en el formato de la asignatura";
    EMIT_PARSE:
        "The numbers of the rules applied, in the course's format",
        "Los números de las reglas aplicadas, en el formato de la asignatura";
    EMIT_TREE: "The parse tree, indented", "El árbol sintáctico, con sangrías";
    EMIT_AST:
        "The syntax tree, indented, with types",
        "El árbol de sintaxis abstracta, con sangrías y tipos";
    EMIT_DOT: "The parse tree, for Graphviz", "El árbol sintáctico, para Graphviz";
    EMIT_GRAMMAR:
        "The grammar that `parse` is numbered by, in the course's format",
        "La gramática con la que se numera `parse`, en el formato de la asignatura";
    EMIT_HTML: "One page that shows every phase", "Una página que muestra todas las fases";
    METHOD_LL1: "Top-down", "Descendente";
    METHOD_SLR1: "Bottom-up, reducing on FOLLOW", "Ascendente, que reduce según FOLLOW";
    METHOD_LALR1:
        "Bottom-up, with merged lookaheads",
        "Ascendente, con los símbolos de anticipación fusionados";
    METHOD_LR1: "Bottom-up, canonical", "Ascendente, canónico";
    TABLE_TEXT: "Aligned columns", "En columnas alineadas";
    TABLE_MARKDOWN: "For a report", "Para una memoria";
    TABLE_CSV: "For a spreadsheet", "Para una hoja de cálculo";

    // What stands for a value
    OUT_VALUE: "OUT", "SALIDA";
    KIND_VALUE: "KIND[=PATH]", "TIPO[=RUTA]";
    PARSE_VALUE: "PARSE", "PARSE";
    DIR_VALUE: "DIR", "CARPETA";
    DIALECT_VALUE: "DIALECT", "DIALECTO";
    METHOD_VALUE: "METHOD", "MÉTODO";
    PROGRAM_VALUE: "PROGRAM", "PROGRAMA";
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
