//! `myjsc fmt` on the samples, and `myjsc lsp` on its real streams. The test with Neovim needs `cargo test --test editors -- --ignored`.

use std::fs;
use std::process::Command;

use myjs_tests::{Ending, files_under, myjsc, repository, run};

fn framed(message: &str) -> String {
    format!("Content-Length: {}\r\n\r\n{message}", message.len())
}

#[test]
fn the_samples_are_formatted() {
    let mut programs = files_under(&repository().join("samples"));
    programs.retain(|path| {
        path.extension().is_some_and(|found| found == "js" || found == "tiny" || found == "while")
    });
    assert_eq!(run(myjsc().args(["fmt", "--check"]).args(programs), ""), Ending::silent_success(""));
}

#[test]
fn the_server_goes_on_after_a_bad_header() {
    let input = [
        &framed(r#"{"id":1,"method":"initialize","params":{}}"#),
        "Content-Length: many\r\n\r\n{}",
        &framed(r#"{"id":2,"method":"shutdown"}"#),
        &framed(r#"{"method":"exit"}"#),
    ];
    let ending = run(myjsc().args(["lsp", "--stdio"]), input.concat());
    assert!(ending.output.contains("-32700"), "{ending:?}");
    assert!(ending.output.ends_with(&framed(r#"{"jsonrpc":"2.0","id":2,"result":null}"#)), "{ending:?}");
    assert_eq!(ending.status, Some(0));
}

#[test]
#[ignore = "needs Neovim"]
fn neovim_fixes_renames_and_formats() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("mi año.myjs");
    fs::write(&file, "let int n;\r\nwrite \"😀\";  write n\r\n").unwrap();
    let mut neovim = Command::new("nvim");
    neovim
        .args(["--headless", "--clean", "-n", "-S"])
        .arg(repository().join("tests/tests/neovim.lua"))
        .arg(&file);
    let ending = run(neovim.env("MYJSC", myjsc().get_program()).env("XDG_CACHE_HOME", folder.path()), "");
    let hover = "```myjs\nlet int n\n```\n\nA global variable. Its displacement is 0, and it takes 1 word.";
    assert_eq!(ending.output, format!("E0205\n{hover}\n"), "{ending:?}");
    assert_eq!(fs::read_to_string(file).unwrap(), "let int count;\r\nwrite \"😀\";\r\nwrite count;\r\n");
}
