//! Runs both programs on every sample and on every case under `golden/`. `README.md` says how to add one.

use std::fs;
use std::path::Path;

use libtest_mimic::{Arguments, Failed, Trial};
use myjs_tests::{
    ENGINES, Ending, Package, compare_with_golden, difference, files_under, myjsc, myvm, repository, run,
};

const SOURCE_EXTENSIONS: [&str; 3] = ["js", "tiny", "while"];

fn main() {
    let home_of_samples = Package::under_test().map_or(repository().to_owned(), |package| package.folder);
    let samples = trials(&home_of_samples, "samples", &SOURCE_EXTENSIONS, check_sample);
    let cases =
        trials(repository(), "tests/golden", &[&SOURCE_EXTENSIONS[..], &["asm", "cfg"]].concat(), check_case);
    libtest_mimic::run(&Arguments::from_args(), samples.into_iter().chain(cases).collect()).exit();
}

fn trials(
    root: &Path,
    folder: &str,
    extensions: &[&str],
    check: fn(&Path) -> Result<(), Failed>,
) -> Vec<Trial> {
    let mut files = files_under(&root.join(folder));
    files.retain(|path| {
        extensions.iter().any(|wanted| path.extension().is_some_and(|found| found == *wanted))
    });
    assert!(!files.is_empty(), "{folder} has no cases");
    let name = |path: &Path| path.strip_prefix(root).unwrap().display().to_string();
    files.into_iter().map(|path| Trial::test(name(&path), move || check(&path))).collect()
}

/// A sample must compile and run without a message. Its assembly and output stand beside it, to be read.
fn check_sample(path: &Path) -> Result<(), Failed> {
    let compiled = compile(path);
    let ran = execute(path, &compiled.output)?;
    for (ending, extension) in [(compiled, "asm"), (ran, "out")] {
        if ending != Ending::silent_success(&ending.output) {
            return Err(transcript("it", &ending).into());
        }
        compare_with_golden(&path.with_extension(extension), &ending.output)?;
    }
    Ok(())
}

fn check_case(path: &Path) -> Result<(), Failed> {
    let seen = if path.extension().is_some_and(|extension| extension == "asm") {
        transcript("myvm", &execute(path, fs::read(path)?)?)
    } else {
        let compiled = compile(path);
        let is_runnable = compiled.status == Some(0) && compiled.output.starts_with(".version");
        let ran =
            if is_runnable { transcript("myvm", &execute(path, &compiled.output)?) } else { String::new() };
        transcript("myjsc", &compiled) + &ran
    };
    Ok(compare_with_golden(&path.with_extension("golden"), &seen)?)
}

fn compile(path: &Path) -> Ending {
    let subcommand = path.extension().is_some_and(|extension| extension == "cfg").then_some("grammar");
    run(
        myjsc()
            .current_dir(path.parent().unwrap())
            .args(subcommand)
            .args(flags(path, "myjsc"))
            .arg(path.file_name().unwrap()),
        "",
    )
}

/// Runs the assembly on every engine. They must all end alike.
fn execute(path: &Path, assembly: impl AsRef<[u8]>) -> Result<Ending, Failed> {
    let folder = tempfile::tempdir()?;
    let name = path.with_extension("asm").file_name().unwrap().to_owned();
    fs::write(folder.path().join(&name), assembly)?;
    let input = fs::read(path.with_extension("in")).unwrap_or_default();
    let endings = ENGINES.map(|engine| {
        run(
            myvm().current_dir(&folder).args(["--engine", engine]).args(flags(path, "myvm")).arg(&name),
            &input,
        )
    });
    match ENGINES.iter().zip(&endings).find(|(_, ending)| **ending != endings[0]) {
        Some((engine, odd)) => {
            let difference = difference(&transcript("myvm", &endings[0]), &transcript("myvm", odd));
            Err(format!("{engine} differs from {}\n{difference}", ENGINES[0]).into())
        }
        None => Ok(endings[0].clone()),
    }
}

/// The words after `program` in the case's `.flags` file.
fn flags(path: &Path, program: &str) -> Vec<String> {
    let text = fs::read_to_string(path.with_extension("flags")).unwrap_or_default();
    text.lines()
        .filter_map(|line| line.strip_prefix(program))
        .flat_map(str::split_whitespace)
        .map(String::from)
        .collect()
}

fn transcript(program: &str, ending: &Ending) -> String {
    let status = ending.status.map_or("a signal".to_owned(), |status| status.to_string());
    let section = |title, text: &str| match text {
        "" => String::new(),
        _ if text.ends_with('\n') => format!("--- {title}\n{text}"),
        _ => format!("--- {title}, with no last line end\n{text}\n"),
    };
    format!("=== {program} exits with {status}\n")
        + &section("output", &ending.output)
        + &section("messages", &ending.messages)
}
