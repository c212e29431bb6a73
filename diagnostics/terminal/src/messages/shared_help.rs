//! The words of `--help` that both programs use, in English and in Spanish.

use crate::help_texts;

help_texts! {
    INPUT:
        "What the program reads, in place of standard input",
        "Lo que lee el programa, en lugar de la entrada estándar";
    MAX_DEPTH: "How deep calls may nest", "Hasta qué profundidad pueden anidarse las llamadas";
    MAX_STEPS:
        "Make it an error to run more than N instructions",
        "Da un error si se ejecutan más de N instrucciones";
    MAX_OUTPUT:
        "Make it an error to write more than BYTES bytes",
        "Da un error si se escriben más de BYTES bytes";
    TRAP_OVERFLOW: "Make it an error for an int to wrap", "Da un error si un entero se desborda";
    COLOR: "When to colour messages", "Cuándo colorear los mensajes";
    LANG: "The language of messages", "El idioma de los mensajes";
    COMPLETIONS: "Print a completion script for SHELL", "Escribe un script de autocompletado para SHELL";
    MAN: "Print the man page", "Escribe la página de manual";
    LANG_AUTO:
        "That of MYJS_LANG, or else the system's on a terminal, or else English",
        "El de MYJS_LANG; si no, el del sistema en un terminal; si no, inglés";
    LANG_EN: "English", "Inglés";
    LANG_ES: "Spanish", "Español";
    COLOR_AUTO:
        "On a terminal, unless NO_COLOR is set",
        "En un terminal, salvo que NO_COLOR esté definida";
    COLOR_ALWAYS: "Wherever the messages go", "Vayan adonde vayan los mensajes";
    COLOR_NEVER: "Nowhere", "Nunca";
    FORMAT_HUMAN: "With the lines of the source", "Con las líneas del código fuente";
    FORMAT_SHORT: "One line each", "Una línea cada uno";
    FORMAT_JSON: "One JSON object on each line", "Un objeto JSON en cada línea";

    // What stands for a value
    FILE_VALUE: "FILE", "FICHERO";
    N_VALUE: "N", "N";
    BYTES_VALUE: "BYTES", "BYTES";
    CODE_VALUE: "CODE", "CÓDIGO";
    FORMAT_VALUE: "FORMAT", "FORMATO";
    WHEN_VALUE: "WHEN", "CUÁNDO";
    LANG_VALUE: "LANG", "IDIOMA";
    SHELL_VALUE: "SHELL", "SHELL";
    ENGINE_VALUE: "ENGINE", "MOTOR";
}
