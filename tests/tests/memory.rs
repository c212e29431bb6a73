//! Every `--emit` takes at most 100 times its source's size in memory, even where each byte is a token.
#![cfg(target_os = "linux")]

use std::io::{self, Read};
use std::process::Stdio;
use std::{fs, thread};

use myjs_tests::{ending_of, myjsc, run};
use rstest::rstest;

const SIZE: usize = if cfg!(debug_assertions) { 100_000 } else { 600_000 };
/// What the program itself and its allocator take, whatever the source.
const FIXED_BYTES: usize = 24 << 20;

/// The peak is read as the output comes, since the compiler cannot end while its pipe is full.
fn peak_bytes(kind: &str, source: &str) -> usize {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, source).unwrap();
    let mut child = myjsc().args(["--emit", kind]).arg(file.path()).stdout(Stdio::piped()).spawn().unwrap();
    let (mut pipe, status) = (child.stdout.take().unwrap(), format!("/proc/{}/status", child.id()));
    let watcher = thread::spawn(move || {
        let mut peak = None;
        while io::copy(&mut pipe.by_ref().take(1 << 16), &mut io::sink()).unwrap() > 0 {
            let status = fs::read_to_string(&status).unwrap_or_default();
            let kilobytes = status.split_once("VmHWM:").and_then(|(_, rest)| rest.split_whitespace().next());
            peak = kilobytes.map(|number| 1024 * number.parse::<usize>().unwrap()).or(peak);
        }
        peak.expect("the output is larger than a pipe")
    });
    assert_eq!(ending_of(child).status, Some(0));
    watcher.join().unwrap()
}

#[rstest]
#[case::parentheses(format!("write {}1{};", "(-".repeat(SIZE / 3), ")".repeat(SIZE / 3)))]
#[case::statements("a=1;".repeat(SIZE / 4))]
fn in_proportion(
    #[case] source: String,
    #[values("asm", "tokens", "parse", "tree", "ast", "dot", "html")] kind: &str,
) {
    let peak = peak_bytes(kind, &source);
    assert!(peak < FIXED_BYTES + 100 * source.len(), "{peak} bytes");
}

/// Each token takes 201 nodes, so the limit is passed at about the 5,400th.
#[rstest]
#[case(5000, "")]
#[case(6000, "E0410")]
fn a_grammar_with_long_chains_meets_a_limit(#[case] tokens: usize, #[case] said: &str) {
    let chain: String = (0..198).map(|level| format!("A{level} -> A{} .\n", level + 1)).collect();
    let grammar = tempfile::NamedTempFile::new().unwrap();
    fs::write(&grammar, format!("S -> A0 S | .\n{chain}A198 -> id | = | ; .")).unwrap();
    let ending = run(
        myjsc().args(["--emit", "parse", "-", "--grammar"]).arg(grammar.path()),
        "a=a;".repeat(tokens / 4),
    );
    assert_eq!(
        (ending.output.is_empty(), ending.status),
        (!said.is_empty(), Some(i32::from(!said.is_empty())))
    );
    assert!(ending.messages.contains(said), "{}", ending.messages);
}
