//! `--diff` makes a patch that does what `--fix` does, and `--fix` has no limit.
#![cfg(unix)]

use std::fs;
use std::process::Command;

use myjs_tests::{Ending, myjsc, run};
use rstest::rstest;

const BROKEN: &str =
    "write 1\n// año más\nwrite 2;\nwrite 3;\nwrite 4;\nwrite 5;\nwrite 6;\nwrite 7;\nwrite 8";

fn utf16(text: &str) -> Vec<u8> {
    format!("\u{feff}{}", text.replace('\n', "\r\n")).encode_utf16().flat_map(u16::to_le_bytes).collect()
}

#[rstest]
#[case::plain("sub/p.js", BROKEN.into())]
#[case::spaces("a folder/my p.js", BROKEN.into())]
#[case::odd_name("sub/año \"1\"\t\\.js", BROKEN.into())]
#[case::roundabout("sub/../sub/./p.js", BROKEN.into())]
#[case::marked_with_crlf("sub/p.js", format!("\u{feff}{}", BROKEN.replace('\n', "\r\n")).into())]
#[case::cr("sub/p.js", BROKEN.replace('\n', "\r").into())]
#[case::windows_1252("sub/p.js", BROKEN.chars().map(|character| character as u8).collect())]
#[case::mixed("sub/p.js", [BROKEN.as_bytes(), b"\n// \xe9\n"].concat())]
#[case::utf16("sub/p.js", utf16(BROKEN))]
fn a_patch_does_what_fix_does(
    #[case] name: &str,
    #[case] saved: Vec<u8>,
    #[values("git apply", "patch -p1", "patch -p0")] tool: &str,
) {
    let folder = tempfile::tempdir().unwrap();
    let (path, namesake) = (folder.path().join(name), folder.path().join("p.js"));
    fs::create_dir(folder.path().join(name.split('/').next().unwrap())).unwrap();
    fs::write(&namesake, &saved).unwrap();
    fs::write(&path, &saved).unwrap();
    let mut shell = Command::new("sh");
    shell.current_dir(&folder).args(["-c", &format!(r#""$0" -q --diff "$1" | {tool} >/dev/null 2>&1"#)]);
    assert_eq!(run(shell.arg(myjsc().get_program()).arg(name), ""), Ending::silent_success(""));
    assert_eq!(fs::read(&namesake).unwrap(), saved);

    assert_eq!(run(myjsc().args(["-q", "--fix"]).arg(&namesake), ""), Ending::silent_success(""));
    assert_eq!(fs::read(&path).unwrap(), fs::read(&namesake).unwrap());
}

#[test]
fn fix_goes_on_past_the_limit_on_errors_and_past_those_that_it_cannot_fix() {
    let lines = if cfg!(debug_assertions) { 600 } else { 6000 };
    let text = |end: &str| format!("write true\n{}", format!("write 1{end}\n").repeat(lines));
    let ending = run(myjsc().args(["-q", "--fix", "-"]), text(""));
    assert_eq!((ending.status, ending.output), (Some(1), text(";")));
}

#[test]
fn advice_does_not_depend_on_how_much_program_follows() {
    for slip in ["write 1\n", "write (1;\n", "write 1 + ;\n", "let int a = 1\n", "if (true write 1;\n"] {
        let advice = |lines| {
            let text = format!("{slip}{}", "write 1;\n".repeat(lines));
            run(myjsc().args(["--check", "--message-format", "json", "-"]), text).messages
        };
        assert_eq!(advice(1000), advice(100));
    }
}

#[test]
fn colour_codes_from_a_terminal_are_removed() {
    let ending = run(myjsc().args(["-q", "--fix", "-"]), "\x1b[1;32mwrite\x1b[0m 1;\x1b[m\n");
    assert_eq!((ending.status, ending.output.as_str()), (Some(0), "write 1;\n"));
}
