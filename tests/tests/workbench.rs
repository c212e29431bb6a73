//! `myjsc grammar` on the ways that people write grammars, long listings, awkward names and streams that fail.

use myjs_tests::{Ending, myjsc, run, run_into, run_into_closed_pipe};
use rstest::rstest;

/// `E -> E op E` for each operator, so that every operator is in conflict with every other.
fn ambiguous(operators: usize) -> String {
    (0..operators).map(|number| format!("E -> E op{number} E .\n")).collect::<String>() + "E -> id ."
}

/// The rules as they were read, and the messages.
fn read(grammar: &str) -> (String, String) {
    let ending = run(myjsc().args(["grammar", "-", "--format=csv", "--message-format=short"]), grammar);
    let rows =
        ending.output.lines().filter(|row| row.contains(" -> ") && row[1..].starts_with(char::is_numeric));
    let rules: Vec<_> = rows.filter_map(|row| row.split("\",\"").nth(1)).collect();
    (rules.join(" / "), ending.messages)
}

fn in_course_format(terminals: &str, rules: &str) -> String {
    format!(
        "Grupo 7\nTerminales = {{ {terminals} }}\nNo Terminales = {{S}} // one\nAxioma = S\nProducciones = {{\n{rules}\n}}"
    )
}

#[rstest]
fn each_notation_gives_the_same_rules(
    #[values(
        "S -> a , S | b | .",
        "S → a,S\n  | b\n  | ε",
        "S -> a , S |\n  b\n  | Lambda",
        "S -> a , S\n  -> b\n  -> EPSILON",
        "Gramática del grupo 7.\n-----\n1) S --> a , S // more\n2) S ⟶ b\n3) S => \u{1d706}",
        "S -> a , S (1)\nS -> b (2)\nS -> epsilon (3)",
        "S ::= “a” ',' S | b | \"\"",
        "S\n  : a ',' S\n  | b\n  | /* empty */\n  ;",
        &in_course_format("a , b lambda", "1. S -> a , S // more\n2. S -> b | Lambda"),
        &in_course_format("a, ',', b", "S ::= a , S | b | λ"),
    )]
    grammar: &str,
) {
    assert_eq!(read(grammar), ("S -> a , S / S -> b / S -> lambda".into(), String::new()));
}

#[rstest]
#[case("E -> E||id | id |= id++;", "E -> E || id / E -> id |= id ++ ;")]
#[case("<a list> ::= x<a list> | y", "<a list> -> x <a list> / <a list> -> y")]
#[case("E -> E // x | x .", "E -> E // x / E -> x")]
#[case("S -> Epsilon .\nEpsilon -> a .", "S -> Epsilon / Epsilon -> a")]
#[case("Axioma: B\nS -> a\nB -> S b", "S -> a / B -> S b")]
#[case("L -> LET x E\nE -> T\nT -> [ x ]", "L -> LET x E / E -> T / T -> [ x ]")]
#[case("S -> d S | e", "S -> d S / S -> e")]
#[case("S -> e S | e", "S -> e S / S -> e")]
fn what_only_looks_like_notation_is_a_symbol(#[case] grammar: &str, #[case] rules: &str) {
    assert_eq!(read(grammar), (rules.into(), String::new()));
}

#[rstest]
#[case("L -> id (, id)* | (a)+", "E0401]: this is an EBNF")]
#[case("L -> id { , id } [ ; ]", "W0404]: `{` is read as a terminal, and not as EBNF")]
#[case("S -> ( a | b ) c", "W0404]: `(` is read as a terminal, and not as EBNF")]
#[case("E -> xE'\nE’ -> +xE' | λ", "W0404]: `xE'` is read as `x E'`")]
#[case("S -> a S b | aS | c", "W0404]: `aS` is read as one terminal")]
#[case("S -> a S | ?", "W0404]: `?` is read as a terminal")]
#[case("S -> a S | e", "W0404]: `e` is read as a terminal")]
#[case("S -> a S | €", "W0404]: `€` is read as a terminal")]
#[case("S -> a S | λ (anulable)", "W0404]: `λ` has other symbols beside it")]
#[case("S -> A b,\nA -> a A | λ,\nA -> c", "W0404]: `,` is read as a terminal")]
#[case("S -> b / λ", "W0404]: `/` is read as a terminal")]
#[case("S -> A b\nA -> a\nDonde S es el axioma.", "3:1: error[E0401]: expected a rule")]
#[case("E -> id | ent     (constantes)", "W0404]: `(` is read as a terminal")]
#[case("S -> a | vacio", "W0404]: `vacio` is read as a terminal")]
#[case("1. S -> a\n3. S -> b\n2. S -> c", "W0405]: this rule's number is 2")]
#[case("S a B\nB -> b", "E0401]: expected a rule")]
#[case("S -> a .\nS -> b\nS -> c .\nS -> d", "E0401]: expected `.`")]
#[case("D -> 0 | ... | 9", "E0401]: a grammar cannot leave symbols out")]
fn a_doubt_is_reported_once(#[case] grammar: &str, #[case] message: &str) {
    let (_, messages) = read(grammar);
    assert!(messages.contains(message) && messages.lines().count() == 1, "{messages}");
}

#[rstest]
#[case("E -> E + x | x", "left recursion", "`--remove-left-recursion` makes")]
#[case("S -> a b | a c", "a common prefix:", "`--left-factor` makes")]
#[case("S -> a b | T\nT -> a c", "behind a nonterminal", "`--left-factor` makes")]
#[case("S -> if S X | x\nX -> else S | λ", "dangling else", "braces")]
#[case("E -> E O E | x\nO -> + | *", "missing precedence", "--operators")]
#[case("S -> A | a\nA -> S", "a cycle", "reads a token")]
fn a_conflict_has_its_cause_and_cure(#[case] grammar: &str, #[case] cause: &str, #[case] cure: &str) {
    let output = run(myjsc().args(["grammar", "-"]), grammar).output;
    assert!(output.contains(cause) && output.contains(cure), "{output}");
}

#[test]
fn a_flag_that_would_not_help_is_not_advised() {
    let output = run(myjsc().args(["grammar", "-"]), "S -> A | B\nA -> a A b | c\nB -> a B b b | d").output;
    assert!(output.contains("behind a nonterminal") && !output.contains("--left-factor"), "{output}");
}

#[test]
fn the_output_file_is_never_the_grammar() {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, "S -> a").unwrap();
    let ending = run(myjsc().arg("grammar").arg(file.path()).arg("-o").arg(file.path()), "");
    assert_eq!((ending.status, std::fs::read_to_string(&file).unwrap()), (Some(2), "S -> a".into()));
}

#[test]
fn a_long_listing_has_every_conflict() {
    let ending = run(myjsc().args(["grammar", "-"]), ambiguous(100));
    let listings: Vec<_> = ending.output.split("\n\n").skip(3).collect();
    let counts: Vec<_> = listings.iter().map(|listing| listing.matches('•').count()).collect();
    assert_eq!(counts, [1, 10_000, 10_000, 10_000, 0]);
    let last = [
        "  op99   id op99 id • op99  shift for rule 100  E -> E op99 E\n",
        "                            reduce by rule 100  E -> E op99 E\n",
    ];
    assert!(listings[3].ends_with(last.concat().trim_end()), "{}", listings[3]);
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

#[test]
fn a_line_of_invisible_characters_in_an_operator_table_is_blank() {
    let grammar = |table: &str| run(myjsc().args(["grammar", "--operators", "-"]), table);
    let ending = grammar("\u{200b}\n1 2 infix left +\n\x1a\n");
    assert_eq!((ending.status, ending.output), (Some(0), grammar("1 2 infix left +\n").output));
}
