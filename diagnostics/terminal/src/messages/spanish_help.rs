//! The Spanish of what clap adds to the help.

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

/// The help of the flags that clap adds.
pub(crate) const BUILT_IN_FLAGS: &[(&str, &str)] = &[
    ("Print help", "Muestra la ayuda"),
    ("Print help (see more with '--help')", "Muestra la ayuda (con '--help', completa)"),
    ("Print help (see a summary with '-h')", "Muestra la ayuda (con '-h', resumida)"),
    ("Print version", "Muestra la versión"),
];
