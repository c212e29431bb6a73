//! The Spanish of `--help` and of the man page.

use myjs_terminal::Translations;

pub(crate) const SPANISH_HELP: Translations = Translations { texts: TEXTS, examples: EXAMPLES };

const TEXTS: &[(&str, &str)] = &[
    ("OUT", "SALIDA"),
    ("KIND[=PATH]", "TIPO[=RUTA]"),
    ("METHOD", "MÉTODO"),
    ("DIALECT", "DIALECTO"),
    ("PROGRAM", "PROGRAMA"),
    ("PARSE", "PARSE"),
    ("DIR", "CARPETA"),
    ("Compiles MyJS to assembly for myvm", "Compila MyJS a código ensamblador para myvm"),
    (
        "The program, or - for standard input. --check, --fix and --diff take several",
        "El programa, o - para la entrada estándar. --check, --fix y --diff admiten varios",
    ),
    (
        "Write to OUT, not to standard output. On an error, assembly is not written",
        "Escribe en SALIDA, y no en la salida estándar. Si hay un error, no se escribe el ensamblador",
    ),
    ("Only report errors and warnings", "Solo informa de los errores y avisos"),
    ("Compile, then hand over to myvm", "Compila, y después cede el control a myvm"),
    (
        "Apply the edits that are certain to the file, then report what is left",
        "Aplica al fichero las correcciones seguras, y después informa de lo que queda",
    ),
    ("Show the edits that --fix would apply", "Muestra las correcciones que aplicaría --fix"),
    ("Explain an error code, such as E0301", "Explica un código de error, como E0301"),
    (
        "Accept exactly the course's language, with none of this compiler's additions",
        "Acepta exactamente el lenguaje de la asignatura, sin los añadidos de este compilador",
    ),
    ("What to write. It may be repeated", "Qué escribir. Se puede repetir"),
    ("The assembly", "El código ensamblador"),
    ("The tokens, in the course's format", "Los tokens, en el formato de la asignatura"),
    ("The symbol tables, in the course's format", "Las tablas de símbolos, en el formato de la asignatura"),
    (
        "The numbers of the rules applied, in the course's format",
        "Los números de las reglas aplicadas, en el formato de la asignatura",
    ),
    ("The parse tree, indented", "El árbol sintáctico, con sangrías"),
    ("The syntax tree, indented, with types", "El árbol de sintaxis abstracta, con sangrías y tipos"),
    ("The parse tree, for Graphviz", "El árbol sintáctico, para Graphviz"),
    (
        "The grammar that `parse` is numbered by, in the course's format",
        "La gramática con la que se numera `parse`, en el formato de la asignatura",
    ),
    ("One page that shows every phase", "Una página que muestra todas las fases"),
    (
        "Parse with this grammar too, and number the parse by it",
        "Analiza también con esta gramática, y numera el parse con ella",
    ),
    (
        "How to parse with that grammar [default: LL(1) if it fits, else the weakest LR method that does]",
        "Cómo analizar con esa gramática [por defecto: LL(1) si sirve; si no, el método LR menos potente que sirva]",
    ),
    ("Top-down", "Descendente"),
    ("Bottom-up, reducing on FOLLOW", "Ascendente, que reduce según FOLLOW"),
    ("Bottom-up, with merged lookaheads", "Ascendente, con los símbolos de anticipación fusionados"),
    ("Bottom-up, canonical", "Ascendente, canónico"),
    (
        "The language of the program. With auto: a `// dialect: NAME` comment, the extension, MYJS_DIALECT, or detection",
        "El lenguaje del programa. Con auto: un comentario `// dialect: NOMBRE`, la extensión, MYJS_DIALECT o la detección",
    ),
    (
        "Print no errors or warnings about the source; the exit status tells",
        "No muestra errores ni avisos sobre el código fuente; el código de salida indica el resultado",
    ),
    ("How to show errors and warnings", "Cómo mostrar los errores y avisos"),
    ("With --run, for myvm", "Con --run, para myvm"),
    ("What runs the program", "Qué motor ejecuta el programa"),
    ("Show each instruction as it runs", "Muestra cada instrucción al ejecutarla"),
    ("Show where the instructions were spent", "Muestra el reparto de las instrucciones ejecutadas"),
    ("Start paused, in the debugger", "Empieza en pausa, en el depurador"),
    ("Analyse, rewrite or test a grammar of your own", "Analiza, transforma o prueba tu propia gramática"),
    (
        "The grammar, in the course's format or as `A -> a B | lambda`",
        "La gramática, en el formato de la asignatura o como `A -> a B | lambda`",
    ),
    (
        "Write to this file instead of standard output",
        "Escribe en este fichero en lugar de en la salida estándar",
    ),
    ("Show how FIRST and FOLLOW grow, pass by pass", "Muestra cómo crecen FIRST y FOLLOW, pasada a pasada"),
    ("Show the LL(1) table", "Muestra la tabla LL(1)"),
    ("Show the item sets", "Muestra los conjuntos de ítems"),
    ("Show the action and goto tables", "Muestra las tablas ACCIÓN y GOTO"),
    (
        "Write the automaton, or with --replay the tree, for Graphviz",
        "Escribe el autómata, o el árbol con --replay, para Graphviz",
    ),
    (
        "The LR method to show [default: the weakest that fits]",
        "El método LR que se muestra [por defecto: el menos potente que sirva]",
    ),
    ("How to write tables", "Cómo escribir las tablas"),
    ("Aligned columns", "En columnas alineadas"),
    ("For a report", "Para una memoria"),
    ("For a spreadsheet", "Para una hoja de cálculo"),
    (
        "Write the sets and classes as one JSON object",
        "Escribe los conjuntos y las clases como un objeto JSON",
    ),
    ("Write the grammar without left recursion", "Escribe la gramática sin recursividad por la izquierda"),
    (
        "Write the grammar with common prefixes factored out",
        "Escribe la gramática factorizada por la izquierda",
    ),
    (
        "FILE is a table of operators; write its grammar of expressions",
        "FICHERO es una tabla de operadores; escribe su gramática de expresiones",
    ),
    (
        "Apply the rules of a parse file, and draw its tree",
        "Aplica las reglas de un fichero de parse, y dibuja su árbol",
    ),
    (
        "The program that the parse file should match",
        "El programa al que debe corresponder el fichero de parse",
    ),
    (
        "Check the tokens, symbol tables and parse that your own processor wrote",
        "Comprueba los tokens, las tablas de símbolos y el parse que ha escrito tu procesador",
    ),
    (
        "The program that your processor read. It may have errors",
        "El programa que ha leído tu procesador. Puede tener errores",
    ),
    ("Its tokens, with any codes", "Sus tokens, con los códigos que sean"),
    (
        "Its symbol tables, with any type names and sizes",
        "Sus tablas de símbolos, con los nombres y tamaños de tipos que sean",
    ),
    ("Its parse, numbered by your grammar", "Su parse, numerado según tu gramática"),
    (
        "Your grammar, which also tells which part of the language you implement",
        "Tu gramática, que también indica qué parte del lenguaje implementas",
    ),
    (
        "Write test programs for the part of the language that your grammar has",
        "Escribe programas de prueba para la parte del lenguaje que cubre tu gramática",
    ),
    (
        "Your grammar, in the course's format or as `A -> a B | lambda`",
        "Tu gramática, en el formato de la asignatura o como `A -> a B | lambda`",
    ),
    (
        "Chooses the names and the values. The same seed gives the same files",
        "Elige los nombres y los valores. La misma semilla da los mismos ficheros",
    ),
    (
        "The folder to write to, which must be new or empty",
        "La carpeta de destino, que debe ser nueva o estar vacía",
    ),
    (
        "Lay programs out in the usual way, or rewrite them for another edition",
        "Da a los programas el formato habitual, o los reescribe para otra edición",
    ),
    (
        "The programs, which are changed in place. With -, standard input goes to standard output",
        "Los programas, que se sobrescriben. Con -, la entrada estándar va a la salida estándar",
    ),
    ("Change nothing, and fail if a file would change", "No cambia nada, y falla si hay algo que cambiar"),
    ("The edition to rewrite them in", "La edición para la que se reescriben"),
    (
        "Be a language server for an editor, on standard input and output",
        "Actúa como servidor de lenguaje para un editor, por la entrada y la salida estándar",
    ),
];

const EXAMPLES: &[(&str, &str)] = &[
("myjsc", "\
Ejemplos:
  myjsc prog.js > prog.asm                   compila; después, `myvm prog.asm` lo ejecuta
  myjsc --run prog.js                        compila y ejecuta
  myjsc --check *.js                         solo informa de lo que está mal
  myjsc --fix prog.js                        corrige los errores que tienen una única solución segura
  myjsc --emit html=prog.html prog.js        muestra todas las fases en un navegador
  myjsc --emit parse --grammar g.txt prog.js da el parse según tu gramática

Código de salida: 0 correcto, 1 el código fuente tiene errores, 2 error de uso o de E/S."),
("grammar", "\
Ejemplos:
  myjsc grammar g.txt                                  conjuntos, clases y conflictos
  myjsc grammar g.txt --ll1-table --format markdown    una tabla para la memoria
  myjsc grammar g.txt --remove-left-recursion --left-factor -o ll.txt
  myjsc grammar g.txt --replay parse.txt --source prog.js"),
("compare", "\
Ejemplos:
  myjsc compare prog.js --tokens tokens.txt
  myjsc compare prog.js --symbols ts.txt --parse parse.txt --grammar g.txt

Código de salida: 0 los ficheros son correctos, 1 alguno tiene un error, 2 error de uso o de E/S."),
("exercises", "\
Ejemplos:
  myjsc exercises --grammar g.txt -o pruebas           programas correctos y erróneos, con sus soluciones
  myjsc exercises --grammar g.txt --seed 2 -o otras    otro juego de pruebas para la misma gramática"),
("fmt", "\
Ejemplos:
  myjsc fmt *.js                     formatea los ficheros y los sobrescribe
  myjsc fmt --check *.js             solo dice cuáles no están formateados
  myjsc fmt --to 2026 tests/*.js     los reescribe para otra edición

Código de salida: 0 correcto, 1 un fichero tiene un error sintáctico, no se puede convertir o no está formateado,
2 error de uso o de E/S."),
];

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
