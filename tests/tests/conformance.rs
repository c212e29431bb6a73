//! The specification's conformance suite, and the frozen files of each released version, on every engine.

use std::collections::BTreeSet;
use std::fs;
use std::path::PathBuf;

use asm_spec::literal::parse_quoted;
use asm_spec::{Opcode, Rule};
use myjs_tests::{Package, files_under, on_engine, repository, run_in_process};
use myvm::{Engine, Error, Options, Program};
use rstest::rstest;

fn assembly_under(folder: &str) -> Vec<(PathBuf, String)> {
    let files = files_under(&repository().join(folder))
        .into_iter()
        .filter(|path| path.extension().is_some_and(|found| found == "asm"));
    let files: Vec<_> = files.map(|path| (path.clone(), fs::read_to_string(path).unwrap())).collect();
    assert!(!files.is_empty());
    files
}

/// Each comment that starts with `verb`: its line, and the rest of it.
fn expectations<'a>(text: &'a str, verb: &str) -> Vec<(usize, &'a str)> {
    text.lines()
        .zip(1..)
        .filter_map(|(line, number)| Some((number, line.rsplit_once(&format!("; {verb} "))?.1)))
        .collect()
}

fn joined_texts(text: &str, verb: &str) -> String {
    expectations(text, verb).iter().map(|(_, quoted)| parse_quoted(quoted).unwrap().0).collect()
}

fn run(program: &Program, engine: Engine, input: &[u8]) -> (String, Result<(), Error>) {
    let run = run_in_process(program, &on_engine(engine), None, input, None);
    (run.output, run.outcome)
}

#[rstest]
fn each_case_does_what_its_comments_say(
    #[values(Engine::Step, Engine::Interpreter, Engine::Native)] engine: Engine,
) {
    for (path, text) in assembly_under("asm-spec/conformance") {
        let (name, errors) = (path.display().to_string(), expectations(&text, "breaks"));
        let program = match Program::assemble_bytes(&name, text.clone().into_bytes()) {
            Ok(program) => program,
            Err(refusal) => {
                assert_eq!(refusal.breaches().collect::<Vec<_>>(), errors, "{refusal}");
                continue;
            }
        };
        assert_eq!(errors, [], "{name} was accepted");
        let (output, outcome) = run(&program, engine, joined_texts(&text, "reads").as_bytes());
        assert_eq!(output, joined_texts(&text, "writes"), "{name}");
        match (outcome, &expectations(&text, "fails")[..]) {
            (Ok(()), []) => {}
            (Err(Error::Runtime(error)), [(line, _)])
                if error.place().1 == *line && error.message().contains(&joined_texts(&text, "fails")) => {}
            (outcome, expected) => panic!("{name}: expected {expected:?}, found {outcome:?}"),
        }
    }
}

/// The other tests show that `step` is right here, so the package only has to agree with it.
#[test]
#[ignore = "needs an archive"]
fn the_package_agrees_on_each_case() {
    let package = Package::under_test().expect("MYJS_PACKAGE names an unpacked archive");
    for (path, text) in
        assembly_under("asm-spec/conformance").into_iter().chain(assembly_under("tests/frozen"))
    {
        let input =
            fs::read(path.with_extension("in")).unwrap_or_else(|_| joined_texts(&text, "reads").into());
        if let Err(difference) = package.compare_with_step(&text, &Options::default(), &input) {
            panic!("{}: {difference}", path.display());
        }
    }
}

#[test]
fn every_instruction_and_every_rule_has_a_case() {
    let (runs, refused) =
        (assembly_under("asm-spec/conformance/runs"), assembly_under("asm-spec/conformance/refused"));
    let used: BTreeSet<&str> = runs
        .iter()
        .flat_map(|(_, text)| text.lines())
        .filter_map(|line| line.split_whitespace().next())
        .collect();
    let broken: BTreeSet<&str> =
        refused.iter().flat_map(|(_, text)| expectations(text, "breaks")).map(|(_, rule)| rule).collect();
    let instructions =
        Opcode::ALL.iter().map(|opcode| opcode.mnemonic()).filter(|mnemonic| !used.contains(mnemonic));
    let rules = Rule::ALL.iter().map(|rule| rule.name()).filter(|name| !broken.contains(name));
    assert_eq!(instructions.chain(rules).collect::<Vec<_>>(), [""; 0]);
}

/// These files are never rewritten. If this fails, the change breaks assembly that a release wrote or accepted.
#[rstest]
fn frozen_files_still_run(#[values(Engine::Step, Engine::Interpreter, Engine::Native)] engine: Engine) {
    for (path, text) in assembly_under("tests/frozen") {
        let program = Program::assemble(&path.display().to_string(), text).unwrap();
        let (output, outcome) =
            run(&program, engine, &fs::read(path.with_extension("in")).unwrap_or_default());
        outcome.unwrap();
        assert_eq!(output, fs::read_to_string(path.with_extension("out")).unwrap(), "{}", path.display());
    }
}
