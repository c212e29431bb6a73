//! What the tests and the benchmark share: the two real programs, freshly built, and a way to run them.

mod package;
mod time_limit;

use std::io::{Seek, Write};
use std::num::NonZeroU32;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::OnceLock;
use std::time::{Duration, Instant};
use std::{env, fs};

use myjs_machine::{EngineReport, Listings, Streams, run_reporting};
use myvm::{Engine, Program};
use similar::TextDiff;

pub use self::package::Package;
pub use self::time_limit::{ending_of, within_time_limit};

/// Every value of `myvm --engine`.
pub const ENGINES: [&str; 4] = ["step", "interpreter", "native", "auto"];

/// The root of the repository.
pub fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

/// The folder that holds both programs, built from the current sources in the profile of the running test.
pub fn binaries() -> &'static Path {
    static FOLDER: OnceLock<PathBuf> = OnceLock::new();
    FOLDER.get_or_init(|| {
        // A test runs from `<target>/<profile>/deps`.
        let folder = env::current_exe().unwrap().ancestors().nth(2).unwrap().to_owned();
        let profile = if folder.ends_with("debug") { "dev".as_ref() } else { folder.file_name().unwrap() };
        let mut build = Command::new(env!("CARGO"));
        build.args(["build", "--quiet", "--bins", "--profile"]).arg(profile);
        build.arg("--target-dir").arg(folder.parent().unwrap()).current_dir(repository());
        assert!(build.status().unwrap().success(), "the programs did not build");
        folder
    })
}

/// A command that starts the compiler.
pub fn myjsc() -> Command {
    command("myjsc")
}

/// A command that starts the VM.
pub fn myvm() -> Command {
    command("myvm")
}

fn command(name: &str) -> Command {
    let mut command = match Package::under_test() {
        Some(package) => package.command(name),
        None => Command::new(binaries().join(name)),
    };
    command
        .env_remove("NO_COLOR")
        .env_remove("CLICOLOR_FORCE")
        .env_remove("MYJS_DIALECT")
        .env_remove("MYJS_LANG");
    command
}

/// How a program ended.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ending {
    /// `None` if a signal killed it.
    pub status: Option<i32>,
    /// Its standard output.
    pub output: String,
    /// Its standard error.
    pub messages: String,
}

impl Ending {
    /// A success that wrote `output` and said nothing.
    pub fn silent_success(output: &str) -> Self {
        Self { status: Some(0), output: output.to_owned(), messages: String::new() }
    }
}

/// Runs a command to its end, with `input` as its standard input.
pub fn run(command: &mut Command, input: impl AsRef<[u8]>) -> Ending {
    run_into(command, input, Stdio::piped())
}

/// The same, with its standard output sent to `output`.
pub fn run_into(command: &mut Command, input: impl AsRef<[u8]>, output: impl Into<Stdio>) -> Ending {
    let mut file = tempfile::tempfile().unwrap();
    file.write_all(input.as_ref()).unwrap();
    file.rewind().unwrap();
    ending_of(command.stdin(file).stdout(output).stderr(Stdio::piped()).spawn().unwrap())
}

/// Runs a command whose output nobody reads.
pub fn run_into_closed_pipe(command: &mut Command) -> Ending {
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    drop(child.stdout.take());
    ending_of(child)
}

/// Compiles and assembles a program that has no errors.
pub fn assembled(source: &str) -> Program {
    Program::assemble("test.asm", assembly_of(source)).unwrap()
}

/// Compiles a program that has no errors.
pub fn assembly_of(source: &str) -> String {
    let source = myjsc::Source::new("test.js", source);
    let compilation = myjsc::compile(&source, &myjsc::Options::default());
    let errors = compilation.diagnostics().iter().filter(|found| found.is_error());
    let assembly = compilation
        .assembly()
        .unwrap_or_else(|| panic!("{}", errors.map(|error| error.render(&source)).collect::<String>()));
    assembly.to_owned()
}

/// How a run inside the test's own process went.
#[derive(Debug)]
pub struct Run {
    /// What the program wrote. `--max-output` may have cut its last character.
    pub output: String,
    /// How it ended.
    pub outcome: Result<(), myvm::Error>,
    /// What ran it.
    pub report: EngineReport,
}

/// Runs a program in this process. It panics if a fast engine left its work to a slower one without good reason.
pub fn run_in_process(
    program: &Program,
    options: &myvm::Options,
    compile_on_entry: Option<NonZeroU32>,
    input: &[u8],
    listings: Option<Listings>,
) -> Run {
    let (mut output, mut report) = (Vec::new(), EngineReport { listings, ..EngineReport::default() });
    let outcome = within_time_limit(|| {
        run_reporting(program, options, compile_on_entry, Streams::new(input, &mut output), &mut report)
    });
    assert_eq!((report.interpreter_ran, report.failed_compilations), (options.engine != Engine::Step, 0));
    if options.engine == Engine::Native && compile_on_entry.is_none() {
        assert!(report.native_entries > 0, "no native code ran");
    }
    Run { output: String::from_utf8_lossy(&output).into_owned(), outcome, report }
}

/// The default options, but for the engine.
pub fn on_engine(engine: Engine) -> myvm::Options {
    let mut options = myvm::Options::default();
    options.engine = engine;
    options
}

/// Compares `actual` with the file at `path`, and gives their difference. With `UPDATE_GOLDENS` set it writes the file.
pub fn compare_with_golden(path: &Path, actual: &str) -> Result<(), String> {
    let expected = fs::read_to_string(path).ok();
    if expected.as_deref() == Some(actual) {
        return Ok(());
    }
    if env::var_os("UPDATE_GOLDENS").is_some() {
        return fs::write(path, actual).map_err(|error| error.to_string());
    }
    let difference = difference(expected.as_deref().unwrap_or(""), actual);
    Err(format!(
        "{} differs; if that is right, run again with UPDATE_GOLDENS=1\n{difference}",
        path.display()
    ))
}

/// A unified diff.
pub fn difference(expected: &str, actual: &str) -> String {
    TextDiff::from_lines(expected, actual).unified_diff().header("expected", "actual").to_string()
}

/// Every file under `folder`, in order.
pub fn files_under(folder: &Path) -> Vec<PathBuf> {
    let mut entries: Vec<PathBuf> =
        fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    entries.sort();
    entries.into_iter().flat_map(|path| if path.is_dir() { files_under(&path) } else { vec![path] }).collect()
}

/// The files that a page of Markdown links to, and that do not exist.
pub fn broken_links(page: &Path) -> Vec<String> {
    let text = fs::read_to_string(page).unwrap();
    let targets = text.split("](").skip(1).filter_map(|rest| rest.split([')', '#']).next());
    let is_broken = |target: &&str| !target.contains("://") && !page.with_file_name("").join(target).exists();
    targets.filter(is_broken).map(String::from).collect()
}

/// Whether a peer of the benchmarks can be started.
pub fn is_installed(program: &str) -> bool {
    Command::new(program).arg("-v").output().is_ok()
}

/// The best time of each command, as a whole process. They take turns, so that a drift in the machine's speed hits all alike.
pub fn best_times(
    contestants: &mut [(&'static str, Command)],
    input: &Path,
    rounds: usize,
) -> Vec<(&'static str, Duration)> {
    let mut best: Vec<_> = contestants.iter().map(|(who, _)| (*who, Duration::MAX)).collect();
    for _ in 0..rounds {
        for ((_, command), (_, best)) in contestants.iter_mut().zip(&mut best) {
            let start = Instant::now();
            assert!(
                command
                    .stdin(fs::File::open(input).unwrap())
                    .stdout(Stdio::null())
                    .status()
                    .unwrap()
                    .success()
            );
            *best = start.elapsed().min(*best);
        }
    }
    best
}
