//! `myjsc exercises`: every file that it writes is checked again with the ordinary commands.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use myjs_tests::{Ending, files_under, myjsc, run};
use rstest::rstest;
use tempfile::TempDir;

/// Bottom-up, in MyJS, with the tokens' own spellings.
const LR_2025: &str = "
P -> P B | P F | lambda
B -> let T id ; | let T id = E ; | if ( E ) S | S | switch ( E ) '{' W '}'
W -> W case ent : C | W default : C | lambda
T -> int | float | boolean | string
S -> id = E ; | id -= E ; | id ( L ) ; | write E ; | read id ; | return ; | return E ; | break ;
L -> M | lambda
M -> E | M , E
F -> function H id ( A ) '{' C '}'
H -> T | void
A -> K | void
K -> T id | K , T id
C -> C B | lambda
E -> E && R | R
R -> R < U | U
U -> U - V | U * V | V
V -> id | id ( L ) | ( E ) | ent | real | cad | true | false
";

/// Top-down, in the 2022 edition. Only a program tells `entero` from `num`, and what `igual` is.
const LL_2022: &str = "
P -> B P | F P | eof
B -> PRlet id T pyc | PRif parAbre E parCierra S | S | PRwhile parAbre E parCierra llaveAbre C llaveCierra
T -> entero | PRboolean | PRstring
S -> id S1 | PRprint E pyc | PRinput id pyc | PRreturn X pyc
S1 -> igual E pyc | parAbre L parCierra pyc
X -> E | lambda
L -> E Q | lambda
Q -> coma E Q | lambda
F -> PRfunction id H parAbre A parCierra llaveAbre C llaveCierra
H -> T | lambda
A -> T id K | lambda
K -> coma T id K | lambda
C -> B C | lambda
E -> U R
R -> distinto U | lambda
U -> V U1
U1 -> modulo V U1 | lambda
V -> id V1 | parAbre E parCierra | num | cadena | decremento id
V1 -> parAbre L parCierra | lambda
";

/// Ambiguous, in the 2018 edition, with rules that no template foresees.
const AMBIGUOUS_2018: &str = "
P -> P B | P F | lambda
B -> var T id ; | var T id , id , id , id ; | if ( E ) '{' C '}' | S ; | for ( ; E ; -- id ) '{' C '}'
T -> int | bool | String
S -> id = E | print ( E ) | print ( E , E , E ) | prompt ( id ) | return E
F -> function T id ( A ) '{' C '}'
A -> T id | A , T id
C -> C B | lambda
E -> E / E | E > E | ! ! E | ( E ) | id | id ( E ) | id ( E , E , E , E ) | ent | cad | True
";

/// A grammar, and what the command made of it.
struct Attempt {
    folder: TempDir,
    ending: Ending,
}

impl Attempt {
    fn new(grammar: &str, flags: &[&str]) -> Self {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join("g.txt"), grammar).unwrap();
        let ending = exercises(folder.path(), flags);
        Self { folder, ending }
    }

    fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join("suite").join(name)
    }

    fn programs(&self, folder: &str) -> Vec<PathBuf> {
        let files = files_under(&self.path(folder)).into_iter();
        files.filter(|path| path.extension().is_some_and(|extension| extension == "js")).collect()
    }

    fn contents(&self) -> Vec<String> {
        files_under(&self.path("")).iter().map(|path| fs::read_to_string(path).unwrap()).collect()
    }

    /// Compiles a program from its own folder. `GRAMMAR` among the flags is the grammar.
    fn compile(&self, program: &Path, flags: &[&str], input: &str) -> Ending {
        let flags = flags.iter().map(|&flag| if flag == "GRAMMAR" { "--grammar=../../g.txt" } else { flag });
        let mut command = myjsc();
        command.current_dir(program.parent().unwrap()).arg("--message-format=short").args(flags);
        run(command.arg(program.file_name().unwrap()), input)
    }
}

fn exercises(folder: &Path, flags: &[&str]) -> Ending {
    let words = ["exercises", "--grammar=g.txt", "-o", "suite", "--message-format=short"];
    run(myjsc().current_dir(folder).args(words).args(flags), "")
}

fn beside(program: &Path, extension: &str) -> String {
    fs::read_to_string(program.with_extension(extension)).unwrap()
}

fn rule_count(grammar: &str) -> usize {
    grammar.matches(" -> ").count() + grammar.matches(" | ").count()
}

#[rstest]
#[case(LR_2025, "--dialect=2025")]
#[case(LL_2022, "--dialect=2022")]
#[case(AMBIGUOUS_2018, "--dialect=2018")]
fn the_valid_programs_have_the_right_answers_and_use_every_rule(
    #[case] grammar: &str,
    #[case] dialect: &str,
) {
    let attempt = Attempt::new(grammar, &[]);
    assert_eq!(attempt.ending, Ending::silent_success(""));
    let mut rules = BTreeSet::new();
    for program in attempt.programs("valid") {
        let emit = |flags: &[&str]| attempt.compile(&program, &[&[dialect, "--strict"], flags].concat(), "");
        let parse = emit(&["--emit=parse", "GRAMMAR"]);
        assert_eq!((parse.status, &parse.output), (Some(0), &beside(&program, "parse")), "{program:?}");
        assert_eq!(emit(&["--emit=tokens"]).output, beside(&program, "tokens"));
        assert_eq!(emit(&["--emit=symbols"]).output, beside(&program, "symbols"));
        let ran = attempt.compile(&program, &[dialect, "--run"], &beside(&program, "in"));
        assert_eq!(ran, Ending::silent_success(&beside(&program, "out")), "{program:?}");
        assert!(beside(&program, "js").lines().count() <= 60);
        rules.extend(parse.output.split_whitespace().filter_map(|word| word.parse::<usize>().ok()));
    }
    assert_eq!(rules, (1..=rule_count(grammar)).collect());
}

#[rstest]
#[case(LR_2025, "--dialect=2025", "E0101-E0108 E0201-E0216 E0301-E0309")]
#[case(LL_2022, "--dialect=2022", "E0101-E0106 E0110-E0110 E0201-E0208 E0212-E0216 E0301-E0306 E0309-E0309")]
fn the_faulty_programs_have_one_error_each_and_cover_every_kind(
    #[case] grammar: &str,
    #[case] dialect: &str,
    #[case] expected_codes: &str,
) {
    let (attempt, mut errors) = (Attempt::new(grammar, &[dialect]), String::new());
    for (folder, code) in [("lexical", "error[E01"), ("syntax", "error[E02"), ("semantic", "error[E03")] {
        for program in attempt.programs(folder) {
            let error = beside(&program, "error");
            assert!(error.lines().count() == 1 && error.contains(code), "{error}");
            assert_eq!(attempt.compile(&program, &[dialect, "--check"], "").messages, error);
            if folder != "lexical" {
                let by_grammar = attempt.compile(&program, &[dialect, "--check", "GRAMMAR"], "").messages;
                let is_refused = by_grammar.contains("E0406") || by_grammar.contains("E0403");
                assert_eq!(is_refused, folder == "syntax", "{by_grammar}");
            }
            errors += &error;
        }
    }
    for (first, last) in expected_codes.split(' ').filter_map(|range| range.split_once('-')) {
        for number in first[1..].parse::<u32>().unwrap()..=last[1..].parse().unwrap() {
            assert!(errors.contains(&format!("[E{number:04}]")), "no exercise gives E{number:04}");
        }
    }
}

#[rstest]
fn the_pitfalls_are_there_whatever_the_operators(#[values(LR_2025, LL_2022)] grammar: &str) {
    let attempt = Attempt::new(grammar, &[]);
    let text = |name: &str| beside(&attempt.path("valid").join(name), "js");
    for name in ["shadowing", "undeclared-globals", "recursion", "escapes", "block-comments", "line-comments"]
    {
        assert!(!text(name).is_empty());
    }
    assert!(text("largest-literals").contains("32767"));
    assert!(text("no-last-line-end").ends_with(';'));
}

#[test]
fn a_mistake_that_the_grammar_allows_is_no_syntax_exercise() {
    // The table shifts `write` for the first rule, so it refuses what the second derives.
    let sloppy = format!("{LR_2025}S -> id = E write ent ; | id = E Gap write id ;\nGap -> lambda\n");
    let attempt = Attempt::new(&sloppy, &[]);
    assert!(attempt.path("syntax/missing-operand.js").exists());
    assert!(!attempt.path("syntax/missing-semicolon.js").exists());
}

#[test]
fn a_rule_is_called_unusable_only_with_a_proof() {
    let grammar =
        format!("{LL_2022}V -> coma id\nV1 -> k9 id\nB -> PRreturn parAbre parCierra pyc\nZ -> id\n");
    let Ending { status, messages, .. } = Attempt::new(&grammar, &[]).ending;
    let verdicts: Vec<_> =
        messages.lines().filter_map(|line| Some(line.split_once("[W0408]: ")?.1)).collect();
    let first = rule_count(LL_2022) + 1;
    let expected = [
        format!("no valid program can use rule {first}, `V -> coma id`"),
        format!("no valid program was found that uses rule {}, `V1 -> k9 id`", first + 1),
        format!(
            "no valid program was found that uses rule {}, `B -> PRreturn parAbre parCierra pyc`",
            first + 2
        ),
        format!("no valid program can use rule {}, `Z -> id`", first + 3),
    ];
    assert_eq!((status, verdicts), (Some(0), expected.iter().map(String::as_str).collect()));
}

#[test]
fn a_terminal_for_several_operators_gets_a_warning_until_a_comment_settles_it() {
    let grammar = LL_2022.replace("distinto", "opRel");
    assert!(Attempt::new(&grammar, &[]).ending.messages.contains("which token `opRel` stands for"));
    let settled = Attempt::new(&format!("{grammar}//// terminal opRel = >\n"), &[]);
    assert_eq!(settled.ending, Ending::silent_success(""));
    assert!(!settled.contents().concat().contains("=="));
}

#[test]
fn the_seed_decides_the_files() {
    let [first, again, other] =
        ["--seed=7", "--seed=7", "--seed=8"].map(|seed| Attempt::new(LL_2022, &[seed]));
    assert_eq!(first.contents(), again.contents());
    assert_ne!(first.contents(), other.contents());
}

#[rstest]
#[case("S -> k1 S k2 | lambda", "--dialect=auto", "E0411")]
#[case(LR_2025, "--dialect=tiny", "E0411")]
#[case(LR_2025, "--dialect=2024", "E0403")]
#[case("", "--dialect=auto", "E0401")]
fn a_refusal_writes_nothing(#[case] grammar: &str, #[case] dialect: &str, #[case] code: &str) {
    let attempt = Attempt::new(grammar, &[dialect]);
    assert!(
        attempt.ending.status == Some(1) && attempt.ending.messages.contains(code),
        "{:?}",
        attempt.ending
    );
    assert!(!attempt.path("").exists());
}

#[test]
fn a_folder_that_is_not_empty_is_refused() {
    let attempt = Attempt::new("S -> write ent ;", &[]);
    let (before, again) = (attempt.contents(), exercises(attempt.folder.path(), &["--seed=2"]));
    assert!(again.status == Some(2) && again.messages.contains("is not empty"), "{again:?}");
    assert_eq!(attempt.contents(), before);
}
