//! How a program's dialect is chosen.

use std::fs;

use myjs_tests::{Ending, myjsc, run};
use rstest::rstest;

/// Runs `myjsc` on a file called `name`, with `MYJS_DIALECT` set to `variable`.
fn compile(name: &str, text: &str, flags: &str, variable: &str) -> Ending {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join(name), text).unwrap();
    run(
        myjsc().current_dir(&folder).env("MYJS_DIALECT", variable).args(flags.split_whitespace()).arg(name),
        "",
    )
}

#[rstest]
#[case::nothing("", "", "", "2025")]
#[case::variable("", "", "2019", "2019")]
#[case::variable_as_typed("", "", " MyJS ", "2025")]
#[case::comment_before_variable("// dialect: 2023\n", "", "2019", "2023")]
#[case::flag_before_comment("// dialect: 2023\n", "--dialect 2020", "1999", "2020")]
#[case::auto_pins_nothing("// dialect: 2023\n", "--dialect auto", "", "2023")]
#[case::in_a_header("// Group 7\r\n/**\r\n * Dialect : 2022\r\n */", "", "", "2022")]
#[case::after_a_token("x = 2; // dialect: 2023\n", "", "", "2025")]
#[case::in_a_sentence("// dialect: 2023 was last year's\n", "", "", "2025")]
fn the_first_pin_counts(
    #[case] start: &str,
    #[case] flags: &str,
    #[case] variable: &str,
    #[case] dialect: &str,
) {
    let ending = compile("p.js", &format!("{start}x = 1;"), flags, variable);
    assert!(
        ending.output.contains(&format!("; dialect {dialect}\n")) && ending.messages.is_empty(),
        "{ending:?}"
    );
}

#[test]
fn an_extension_comes_before_the_variable() {
    assert!(compile("p.while", "x <- 1", "", "2025").output.contains("; dialect while\n"));
}

#[rstest]
#[case::wrong_variable("x = 1;", "1999", 2, "MYJS_DIALECT is `1999`")]
#[case::errors_under_the_variable("write 1;", "2023", 1, "because of the variable MYJS_DIALECT")]
#[case::errors_under_a_comment("// dialect: 2023\nwrite 1;", "", 1, "because of this comment")]
fn a_pin_that_may_be_the_cause_is_named(
    #[case] text: &str,
    #[case] variable: &str,
    #[case] status: i32,
    #[case] said: &str,
) {
    let ending = compile("p.js", text, "--check", variable);
    assert!(ending.status == Some(status) && ending.messages.contains(said), "{ending:?}");
}

#[rstest]
#[case::detected("", "", "write a;")]
#[case::pinned_by_the_variable("", "2024", "output a;")]
#[case::pinned_by_a_comment("// dialect: 2024\n", "", "output a;")]
fn fix_respells_only_for_a_pinned_edition(#[case] comment: &str, #[case] variable: &str, #[case] line: &str) {
    let text = format!("{comment}var int a = 1;\nvar int b = 2\nvar int c = 3;\nwrite a;\n");
    let fixed = run(myjsc().env("MYJS_DIALECT", variable).args(["--fix", "-"]), text).output;
    assert_eq!(fixed, format!("{comment}var int a = 1;\nvar int b = 2;\nvar int c = 3;\n{line}\n"));
}

/// `script` gives the compiler a terminal.
#[cfg(target_os = "linux")]
#[rstest]
#[case::detected("", true)]
#[case::pinned("--dialect 2021", false)]
fn only_a_terminal_is_told_of_a_detected_edition(#[case] flags: &str, #[case] is_told: bool) {
    let text = "let int a = 3;\nprint(a);\nprint(a + 1);\n";
    assert_eq!(compile("p.js", text, &format!("--check {flags}"), ""), Ending::silent_success(""));
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, text).unwrap();
    let line = format!("'{}' --check {flags} '{}'", myjsc().get_program().display(), file.path().display());
    let shown = run(
        std::process::Command::new("script").env_remove("MYJS_DIALECT").env("MYJS_LANG", "en").args([
            "-qc",
            &line,
            "/dev/null",
        ]),
        "",
    )
    .output;
    assert_eq!(
        (shown.contains("`// dialect: 2021`"), shown.lines().count()),
        (is_told, usize::from(is_told)),
        "{shown}"
    );
}
