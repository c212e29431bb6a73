//! How the language is chosen, and what the commands themselves say in Spanish. `golden/spanish/` has the diagnostics.

use std::process::Command;

use myjs_tests::{myjsc, myvm, run};
use rstest::rstest;

const IN_ENGLISH: &str = "cannot read it";
const IN_SPANISH: &str = "no se puede leer: no existe el fichero";

#[rstest]
#[case::a_script_ignores_the_system("", "", IN_ENGLISH)]
#[case::the_variable("", "es", IN_SPANISH)]
#[case::the_variable_as_a_locale("", "es_MX.UTF-8", IN_SPANISH)]
#[case::a_language_that_we_lack("", "fr", IN_ENGLISH)]
#[case::the_flag("--lang es", "", IN_SPANISH)]
#[case::the_flag_before_the_variable("--lang en", "es", IN_ENGLISH)]
#[case::auto_leaves_it_to_the_variable("--lang auto", "es", IN_SPANISH)]
fn the_order_of_choosing(
    #[values(myjsc(), myvm())] mut command: Command,
    #[case] flags: &str,
    #[case] variable: &str,
    #[case] said: &str,
) {
    command.env("LANGUAGE", "es").env("MYJS_LANG", variable).args(flags.split_whitespace());
    let ending = run(command.arg("absent"), "");
    assert!(ending.messages.contains(said), "{ending:?}");
}

#[cfg(target_os = "linux")]
#[rstest]
#[case::spanish("es_ES", "", IN_SPANISH)]
#[case::a_language_that_we_lack("fr_FR", "", IN_ENGLISH)]
#[case::the_variable_before_the_system("es_ES", "en", IN_ENGLISH)]
fn a_terminal_follows_the_system(#[case] locale: &str, #[case] variable: &str, #[case] said: &str) {
    let line = format!("'{}' absent", myjsc().get_program().display());
    let mut script = Command::new("script");
    script.env("LANGUAGE", locale).env("MYJS_LANG", variable).args(["-qc", &line, "/dev/null"]);
    let shown = run(&mut script, "").output;
    assert!(shown.contains(said), "{shown}");
}

#[test]
fn run_hands_the_choice_to_the_machine() {
    let ending = run(myjsc().env("MYJS_LANG", "en").args(["--lang", "es", "--run", "-"]), "write 1 / n;");
    assert!(ending.messages.contains("división por cero"), "{ending:?}");
}

#[rstest]
#[case(myjsc(), "--chek", "no se esperaba el argumento `--chek`\n\n  ayuda: ¿querías decir `--check`?")]
#[case(myjsc(), "--check --run a.js", "`--check` no se puede usar junto con `--run`")]
#[case(myjsc(), "--emit html=a.html --check --check a.js", "`--check` no se puede usar más de una vez")]
#[case(myjsc(), "grammar", "falta el argumento `<FICHERO>`\n\nUso: myjsc grammar")]
#[case(myjsc(), "a.js b.js", "admiten varios ficheros\n\nUso: myjsc [OPCIONES]")]
#[case(myvm(), "--color x", "los valores posibles son `auto`, `always` y `never`")]
#[case(myvm(), "--max-steps x", "debe ser un número entero")]
#[case(myvm(), "--input", "falta el valor de `--input <FICHERO>`")]
fn usage_errors(#[case] mut command: Command, #[case] words: &str, #[case] said: &str) {
    let ending = run(command.env("MYJS_LANG", "es").args(words.split(' ')), "");
    assert!(ending.status == Some(2) && ending.messages.contains(said), "{ending:?}");
}

/// A new version of clap may add words of its own, or change them.
#[rstest]
#[case(myjsc(), "--help")]
#[case(myjsc(), "-h")]
#[case(myjsc(), "--man")]
#[case(myjsc(), "grammar --help")]
#[case(myjsc(), "compare -h")]
#[case(myvm(), "--help")]
#[case(myvm(), "--man")]
fn help_has_none_of_claps_english(#[case] mut command: Command, #[case] words: &str) {
    let ending = run(command.args(words.split(' ')).args(["--lang", "es"]), "");
    assert!(ending.status == Some(0) && ending.output.contains("El idioma de los mensajes"), "{ending:?}");
    for word in
        ["usage", "command", "arguments", "options", "values", "default", "synopsis", "examples", "print"]
    {
        assert!(!ending.output.to_lowercase().contains(word), "{word} in {}", ending.output);
    }
}

#[rstest]
#[case::the_locale("es-ES", "auto", "este servidor no tiene")]
#[case::a_language_that_we_lack("fr", "auto", "this server has no")]
#[case::the_flag_before_the_locale("es", "en", "this server has no")]
fn the_language_server_follows_the_editor(#[case] locale: &str, #[case] flag: &str, #[case] said: &str) {
    let messages = [
        format!(r#"{{"jsonrpc":"2.0","id":1,"method":"initialize","params":{{"locale":"{locale}"}}}}"#),
        r#"{"jsonrpc":"2.0","id":2,"method":"absent"}"#.into(),
    ];
    let input =
        messages.map(|message| format!("Content-Length: {}\r\n\r\n{message}", message.len())).concat();
    let ending = run(myjsc().args(["lsp", "--lang", flag]), input);
    assert!(ending.output.contains(said), "{ending:?}");
}

#[rstest]
fn the_flag_may_come_before_a_subcommand(#[values("--lang es", "--lang=es")] flag: &str) {
    let ending = run(myjsc().args(flag.split(' ')).args(["fmt", "-"]), "write 1");
    assert!(ending.messages.contains("se esperaba"), "{ending:?}");
}
