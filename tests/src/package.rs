//! An unpacked archive, whose programs are tested in place of those built here. `tools/archives/check` sets this up.

use std::path::PathBuf;
use std::process::Command;
use std::{env, fs};

use myvm::{Engine, Options, Program};

use crate::{ENGINES, run_in_process, run_into};

const ASSEMBLY_FILE: &str = "case.asm";

/// The archive that is unpacked in the folder `MYJS_PACKAGE`.
pub struct Package {
    /// It holds both programs.
    pub folder: PathBuf,
}

impl Package {
    /// `None` in an ordinary run of the tests.
    pub fn under_test() -> Option<Self> {
        env::var_os("MYJS_PACKAGE").map(|folder| Self { folder: folder.into() })
    }

    /// Whether its programs are `.exe` files.
    pub fn is_for_windows(&self) -> bool {
        self.folder.join("myjsc.exe").exists()
    }

    /// The file of `myjsc` or of `myvm`.
    pub fn program(&self, name: &str) -> PathBuf {
        self.folder.join(name).with_extension(if self.is_for_windows() { "exe" } else { "" })
    }

    /// Starts a program through `MYJS_RUNNER`, such as Wine or qemu, if that is set.
    pub(crate) fn command(&self, name: &str) -> Command {
        let Some(runner) = env::var_os("MYJS_RUNNER") else { return Command::new(self.program(name)) };
        let mut command = Command::new(runner);
        command.arg(self.program(name));
        command
    }

    /// Every engine of its `myvm` must end as `step` does in this process.
    pub fn compare_with_step(&self, assembly: &str, options: &Options, input: &[u8]) -> Result<(), String> {
        let (status, output, error) = expected_ending(assembly, options, input);
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join(ASSEMBLY_FILE), assembly).unwrap();
        for engine in ENGINES {
            let mut command = self.command("myvm");
            command.current_dir(&folder).args(["--engine", engine, ASSEMBLY_FILE]).args(flags(options));
            command.arg("--color=never");
            // The output goes to a file, since `--max-output` may cut it where it is not UTF-8.
            let output_file = folder.path().join("output");
            let mut found = run_into(&mut command, input, fs::File::create(&output_file).unwrap());
            found.output = String::from_utf8_lossy(&fs::read(output_file).unwrap()).into_owned();
            // The command adds a line of advice after an error.
            let has_same_error =
                found.messages.starts_with(&error) && found.messages.is_empty() == error.is_empty();
            if found.status != Some(status) || found.output != output || !has_same_error {
                return Err(format!(
                    "{command:?}\nexpected {status}, {output:?}, {error:?}\nfound {found:?}"
                ));
            }
        }
        Ok(())
    }
}

/// The exit status, the output and the error.
fn expected_ending(assembly: &str, options: &Options, input: &[u8]) -> (i32, String, String) {
    let program = match Program::assemble_bytes(ASSEMBLY_FILE, assembly.into()) {
        Ok(program) => program,
        Err(errors) => return (3, String::new(), errors.to_string()),
    };
    let mut options = options.clone();
    options.engine = Engine::Step;
    let run = run_in_process(&program, &options, None, input, None);
    match run.outcome {
        Ok(()) => (0, run.output, String::new()),
        Err(error) => (1, run.output, error.to_string()),
    }
}

fn flags(options: &Options) -> impl Iterator<Item = String> {
    let flags = [
        Some(format!("--max-depth={}", options.max_depth)),
        options.max_steps.map(|steps| format!("--max-steps={steps}")),
        options.max_output.map(|bytes| format!("--max-output={bytes}")),
        options.trap_overflow.then(|| "--trap-overflow".to_owned()),
    ];
    flags.into_iter().flatten()
}
