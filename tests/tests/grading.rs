//! What a grader's script relies on.

use std::fs;

use myjs_tests::{ENGINES, myjsc, myvm, run};
use rstest::rstest;
use serde_json::{Value, json};

#[rstest]
#[case("write 1 / n;", &[], "E0601")]
#[case("write 200 * 200;", &["--trap-overflow"], "E0602")]
#[case("while (true) { }", &["--max-steps=9"], "E0603")]
#[case("f();", &["--max-depth=0"], "E0604")]
#[case("read n; read n;", &[], "E0606")]
#[case("read n; read n; read n;", &["--input=p.js"], "E0607")]
#[case("while (true) { write 1; }", &["--max-output=9"], "E0608")]
fn a_run_time_error_has_a_code_and_a_page(#[case] source: &str, #[case] flags: &[&str], #[case] code: &str) {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("p.js"), format!("function void f(void) {{ }} let int n;\n{source}"))
        .unwrap();
    let ending =
        run(myjsc().current_dir(&folder).args(["--run", "--message-format=json", "p.js"]).args(flags), "1");
    let error: Value = serde_json::from_str(ending.messages.lines().last().unwrap()).unwrap();
    assert_eq!((ending.status, &error["code"], &error["phase"]), (Some(1), &json!(code), &json!("runtime")));
    assert_eq!(error["backtrace"], json!([{ "function": "<main>", "file": "p.js", "line": 2, "times": 1 }]));
    for mut program in [myjsc(), myvm()] {
        assert!(run(program.args(["--explain", code]), "").output.contains(code));
    }
}

/// The limits fall on both sides of the output's buffer, and a second thread flushes it meanwhile.
#[rstest]
fn max_output_cuts_at_the_very_byte(#[values(0, 1, 32_768, 32_769, 3_000_001)] limit: usize) {
    for engine in ENGINES {
        let flags = ["--run", "-", &format!("--max-output={limit}"), "--engine", engine];
        let ending = run(myjsc().args(flags), r#"while (true) { write "abcdefghijk"; }"#);
        assert_eq!(ending.status, Some(1));
        assert!(ending.output == "abcdefghijk".repeat(limit / 11 + 1)[..limit], "{engine}");
    }
}

#[cfg(unix)]
fn grade(files: &[(&str, &str)], variables: &[(&str, &str)]) -> myjs_tests::Ending {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).and_then(|()| fs::write(path, text)).unwrap();
    }
    let mut shell = std::process::Command::new("sh");
    let path = format!("{}:{}", myjs_tests::binaries().display(), std::env::var("PATH").unwrap());
    shell.arg(myjs_tests::repository().join("samples/grading/grade.sh")).args(["in", "cases"]);
    run(shell.current_dir(&folder).env("PATH", path).env("LC_ALL", "C").envs(variables.iter().copied()), "")
}

#[cfg(unix)]
#[test]
fn the_script_keeps_odd_names_as_text() {
    let files = [
        ("in/=1+1.js", "write 1;"),
        ("in/a \"b\", $(c).js", "write 2;"),
        ("in/-o", "\nwrite 1 / 0;"),
        ("in/report.pdf", "%PDF-1.7\n"),
        ("cases/one.out", "1"),
    ];
    let expected = r#"submission,case,verdict,code,line
"'-o","one",run-time-error,E0601,2
"'=1+1.js","one",pass,,
"a ""b"", $(c).js","one",wrong-output,,
"report.pdf","one",compile-error,E0002,1
"#;
    assert_eq!(grade(&files, &[]), myjs_tests::Ending::silent_success(expected));
}

#[cfg(unix)]
#[rstest]
#[case("in/a.js", &[("MYJS_DIALECT", "2027")], "2027")]
#[case("in/a.js", &[("MYJSC_FLAGS", "--dialect 2027")], "2027")]
#[case("in/ana/a.js", &[], "\"ana\" is a folder")]
fn the_script_blames_no_student_for_its_settings(
    #[case] submission: &str,
    #[case] variables: &[(&str, &str)],
    #[case] said: &str,
) {
    let ending = grade(&[(submission, "write 1;"), ("cases/one.out", "1")], variables);
    assert_eq!((ending.status, &*ending.output), (Some(2), "submission,case,verdict,code,line\n"));
    assert!(ending.messages.contains(said), "{ending:?}");
}

#[cfg(unix)]
#[test]
fn the_script_warns_of_an_output_that_no_program_can_write() {
    let ending = grade(&[("in/a.js", "write 1;"), ("cases/one.out", "1\r\n")], &[]);
    assert!(ending.messages.contains("one.out has CRLF"), "{ending:?}");
}

#[test]
fn run_names_no_temporary_file() {
    let missing = run(myjsc().args(["--run", "-", "--message-format=json", "--input=absent.in"]), "");
    assert!(missing.messages.starts_with(r#"{"file":"absent.in","#), "{missing:?}");
    let empty = run(myjsc().args(["--run", "-", "--message-format=short", "--max-steps=0"]), "");
    assert!(empty.messages.starts_with("<assembly>:"), "{empty:?}");
}
