//! The Spanish of the help that both programs share.

/// The words that clap and its writer of man pages put around ours, and give no way to change.
const HEADINGS: &[(&str, &str)] = &[
    ("Usage:", "Uso:"),
    ("Commands:", "Órdenes:"),
    ("Arguments:", "Argumentos:"),
    ("Options:", "Opciones:"),
    ("Possible values:", "Valores posibles:"),
    ("[possible values: ", "[valores posibles: "),
    ("[default: ", "[por defecto: "),
    ("[OPTIONS]", "[OPCIONES]"),
    ("<COMMAND>", "<ORDEN>"),
    ("subcommands", "orden"),
    (" NAME\n", " NOMBRE\n"),
    (" SYNOPSIS\n", " SINOPSIS\n"),
    (" OPTIONS\n", " OPCIONES\n"),
    (" EXAMPLES\n", " EJEMPLOS\n"),
];

/// Translates what is left in English after a translated command has been rendered.
pub(crate) fn with_spanish_headings(text: &str) -> String {
    HEADINGS.iter().fold(text.into(), |text, (english, spanish)| text.replace(english, spanish))
}

pub(crate) const SHARED_HELP: &[(&str, &str)] = &[
    ("FILE", "FICHERO"),
    ("CODE", "CÓDIGO"),
    ("FORMAT", "FORMATO"),
    ("WHEN", "CUÁNDO"),
    ("LANG", "IDIOMA"),
    ("ENGINE", "MOTOR"),
    ("SHELL", "SHELL"),
    ("BYTES", "BYTES"),
    ("N", "N"),
    ("Print help", "Muestra la ayuda"),
    ("Print help (see more with '--help')", "Muestra la ayuda (con '--help', completa)"),
    ("Print help (see a summary with '-h')", "Muestra la ayuda (con '-h', resumida)"),
    ("Print version", "Muestra la versión"),
    ("Print a completion script for SHELL", "Escribe un script de autocompletado para SHELL"),
    ("Print the man page", "Escribe la página de manual"),
    ("When to colour messages", "Cuándo colorear los mensajes"),
    ("On a terminal, unless NO_COLOR is set", "En un terminal, salvo que NO_COLOR esté definida"),
    ("Wherever the messages go", "Vayan adonde vayan los mensajes"),
    ("Nowhere", "Nunca"),
    ("With the lines of the source", "Con las líneas del código fuente"),
    ("One line each", "Una línea cada uno"),
    ("One JSON object on each line", "Un objeto JSON en cada línea"),
    ("The language of messages", "El idioma de los mensajes"),
    (
        "That of MYJS_LANG, or else the system's on a terminal, or else English",
        "El de MYJS_LANG; si no, el del sistema en un terminal; si no, inglés",
    ),
    ("English", "Inglés"),
    ("Spanish", "Español"),
    (
        "What the program reads, in place of standard input",
        "Lo que lee el programa, en lugar de la entrada estándar",
    ),
    ("How deep calls may nest", "Hasta qué profundidad pueden anidarse las llamadas"),
    ("Make it an error to run more than N instructions", "Da un error si se ejecutan más de N instrucciones"),
    ("Make it an error to write more than BYTES bytes", "Da un error si se escriben más de BYTES bytes"),
    ("Make it an error for an int to wrap", "Da un error si un entero se desborda"),
];
