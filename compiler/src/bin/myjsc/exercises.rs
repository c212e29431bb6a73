//! `myjsc exercises`.

use std::fs;
use std::io::{self, ErrorKind};
use std::path::Path;
use std::process::{self, Output};

use anyhow::{Result, ensure};
use myjs_coursework::exercises::{MAX_STEPS, Runner, Settings, Suite, make_suite};
use myjs_diagnostics::english::io_reason;

use crate::arguments::ExercisesArguments;
use crate::console::Console;
use crate::messages::Command;
use crate::run::{cannot_start, find_vm};
use crate::source_file::SourceFile;
use crate::status::{Outcome, Status};
use crate::workbench::read_grammar;

pub(crate) fn run(arguments: &ExercisesArguments, console: &Console) -> Outcome<()> {
    refuse_unless_empty(&arguments.output)?;
    let options = arguments.common.options()?;
    let source = SourceFile::read(&arguments.grammar, console)?.into_source();
    let grammar = read_grammar(&source, console)?;
    let dialect = options.dialect.or(options.usual_dialect);
    let settings = Settings { dialect, seed: arguments.seed, language: console.language };
    let mut vm = Vm::default();
    let (suite, diagnostics) = make_suite(&grammar, settings, &mut vm);
    if let Some(error) = vm.failure {
        return Err(cannot_start(&error).into());
    }
    console.show(&diagnostics, &source);
    Ok(write_suite(&suite.ok_or(Status::FaultySource)?, &arguments.output)?)
}

/// Runs programs by starting `myvm`.
#[derive(Default)]
struct Vm {
    /// Why it could not be started. That is no fault of the program or of the grammar.
    failure: Option<io::Error>,
}

impl Runner for Vm {
    fn run(&mut self, assembly: &str, input: &str) -> Option<String> {
        if self.failure.is_some() {
            return None;
        }
        let ending = run_to_its_end(assembly, input).map_err(|error| self.failure = Some(error)).ok()?;
        String::from_utf8(ending.stdout).ok().filter(|_| ending.status.success())
    }
}

fn run_to_its_end(assembly: &str, input: &str) -> io::Result<Output> {
    let folder = tempfile::tempdir()?;
    let (assembly_file, input_file) = (folder.path().join("exercise.asm"), folder.path().join("exercise.in"));
    fs::write(&assembly_file, assembly)?;
    fs::write(&input_file, input)?;
    let mut vm = process::Command::new(find_vm());
    vm.arg(assembly_file).arg("--input").arg(input_file).arg(format!("--max-steps={MAX_STEPS}")).output()
}

fn write_suite(suite: &Suite, folder: &Path) -> Result<()> {
    // A path such as `new/..` only shows what it holds once it exists.
    fs::create_dir_all(folder).map_err(|error| cannot_write(folder, &error))?;
    refuse_unless_empty(folder)?;
    for (name, text) in suite.files() {
        let path = folder.join(name);
        let written =
            fs::create_dir_all(path.parent().unwrap_or(folder)).and_then(|()| fs::write(&path, text));
        written.map_err(|error| cannot_write(&path, &error))?;
    }
    Ok(())
}

fn refuse_unless_empty(folder: &Path) -> Result<()> {
    let is_empty = match fs::read_dir(folder) {
        Ok(mut entries) => entries.next().is_none(),
        Err(error) if error.kind() == ErrorKind::NotFound => true,
        Err(error) => return Err(cannot_write(folder, &error)),
    };
    ensure!(is_empty, Command::FolderNotEmpty { folder: folder.display().to_string() });
    Ok(())
}

fn cannot_write(path: &Path, error: &io::Error) -> anyhow::Error {
    anyhow::Error::new(Command::CannotWrite { file: path.display().to_string(), reason: io_reason(error) })
}
