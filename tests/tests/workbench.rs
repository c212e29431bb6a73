//! `myjsc grammar` on long listings, awkward names and streams that fail.

use myjs_tests::{Ending, myjsc, run, run_into, run_into_closed_pipe};
use rstest::rstest;

/// `E -> E op E` for each operator, so that every operator is in conflict with every other.
fn ambiguous(operators: usize) -> String {
    (0..operators).map(|number| format!("E -> E op{number} E .\n")).collect::<String>() + "E -> id ."
}

#[test]
fn a_long_listing_has_every_conflict() {
    let ending = run(myjsc().args(["grammar", "-"]), ambiguous(100));
    let listings: Vec<_> = ending.output.split("\n\n").skip(3).collect();
    let counts: Vec<_> = listings.iter().map(|listing| listing.matches('•').count()).collect();
    assert_eq!(counts, [1, 10_000, 10_000, 10_000]);
    let last = [
        "  op99   id op99 id • op99  shift for rule 100  E -> E op99 E\n",
        "                            reduce by rule 100  E -> E op99 E\n",
    ];
    assert!(listings[3].ends_with(&last.concat()), "{}", listings[3]);
}

/// LR(1) has a copy of a state for each subset of the `b`s that may follow, but LALR(1) already has a shift in conflict.
#[test]
fn the_classes_are_given_when_only_a_listing_needs_too_many_states() {
    let levels = (0..15).map(|n| format!("S{n} -> a S{0} B{n} | c S{0} .\nB{n} -> b{n} | .\n", n + 1));
    let ending = run(myjsc().args(["grammar", "-"]), levels.collect::<String>() + "S15 -> S15 S15 | x .");
    let titles: Vec<_> = ending.output.lines().filter(|line| line.ends_with(") conflicts")).collect();
    assert_eq!(titles, ["LL(1) conflicts", "SLR(1) conflicts", "LALR(1) conflicts"]);
    assert!(ending.output.contains("LR(1)    no; its automaton is too large to list the conflicts\n"));
    assert_eq!(ending.status, Some(0));
}

#[test]
fn a_terminal_that_is_a_space_stays_in_the_rounds() {
    let ending = run(myjsc().args(["grammar", "-", "--rounds", "--format", "csv"]), r#"S -> " " S | ."#);
    assert_eq!(ending.output.lines().nth(2), Some(r#""S","  lambda","""#));
}

#[rstest]
fn a_name_cannot_command_the_terminal(
    #[values("", "--rounds", "--ll1-table", "--items --method lr1", "--lr-tables", "--dot --method lr1")]
    view: &str,
    #[values("text", "markdown", "csv")] format: &str,
) {
    let grammar = "S -> S \"a\u{1b}c\" S | \"b\u{202e}\" | .";
    let ending =
        run(myjsc().args(["grammar", "-", "--format", format]).args(view.split_whitespace()), grammar);
    assert!(ending.output.contains("a␛c") && !ending.output.contains(['\u{1b}', '\u{202e}']), "{ending:?}");
    assert_eq!(ending.output.starts_with('\u{feff}'), format == "csv" && !view.starts_with("--dot"));
}

/// The listing is longer than a pipe holds, so the writer meets the closed end whichever process is quicker.
#[rstest]
fn a_closed_pipe_ends_a_listing_quietly(
    #[values("--format=text", "--format=markdown", "--format=csv", "--dot")] flag: &str,
) {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, ambiguous(60)).unwrap();
    let mut command = myjsc();
    command.args(["grammar", flag]).arg(file.path());
    assert_eq!(run_into_closed_pipe(&mut command), Ending::silent_success(""));
}

#[cfg(target_os = "linux")]
#[rstest]
fn a_full_disk_is_an_error(
    #[values("--format=text", "--format=markdown", "--format=csv", "--dot")] flag: &str,
    #[values(1, 60)] operators: usize,
) {
    let full = std::fs::File::create("/dev/full").unwrap();
    let ending = run_into(myjsc().args(["grammar", "-", flag]), ambiguous(operators), full);
    assert!(ending.status == Some(2) && ending.messages.contains("No space left"), "{ending:?}");
}
