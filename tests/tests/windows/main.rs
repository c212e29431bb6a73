//! What the programs do differently on Windows, under Wine. `tools/archives/check` runs these.
#![cfg(target_os = "linux")]

mod console;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use myjs_tests::{Ending, Package, files_under, myjsc, myvm, run};
use rstest::{fixture, rstest};
use tempfile::TempDir;

use self::console::Console;

const CONTROL_C: &str = "\x03";
const GREETER: &str = r#"let string name; write "¿Quién?"; read name; write "«"; write name; write "»";"#;

/// The DLLs that every Windows since 10 has. MinGW's own, such as `libwinpthread-1.dll`, are not among them.
const SYSTEM_DLLS: [&str; 11] = [
    "advapi32",
    "api-ms-win-core-",
    "bcrypt",
    "gdi32",
    "kernel32",
    "msvcrt",
    "ntdll",
    "shell32",
    "user32",
    "userenv",
    "ws2_32",
];

/// Holds `greet.js` and its assembly, `greet.asm`.
#[fixture]
fn folder() -> TempDir {
    assert!(Package::under_test().is_some_and(|package| package.is_for_windows()));
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("greet.js"), GREETER).unwrap();
    assert_eq!(
        run(&mut in_folder(myjsc(), &folder, "greet.js -o greet.asm"), ""),
        Ending::silent_success("")
    );
    folder
}

fn in_folder(mut command: Command, folder: &TempDir, arguments: &str) -> Command {
    command.current_dir(folder).args(arguments.split_whitespace());
    command
}

#[rstest]
#[ignore = "needs Wine"]
fn the_programs_need_only_the_systems_dlls(#[values("myjsc", "myvm")] name: &str) {
    let program = Package::under_test().unwrap().program(name);
    let headers =
        run(Command::new("x86_64-w64-mingw32-objdump").arg("-p").arg(program), "").output.to_lowercase();
    let dlls: Vec<&str> = headers.lines().filter_map(|line| line.trim().strip_prefix("dll name: ")).collect();
    let is_systems = |dll: &&str| SYSTEM_DLLS.iter().any(|start| dll.starts_with(start));
    assert!(!dlls.is_empty() && dlls.iter().all(is_systems), "{dlls:?}");
}

#[rstest]
#[case::check(myjsc(), "--check *.js", 1, &["one.js", "dós.js"])]
#[case::subcommand(myjsc(), "fmt --check ???.js", 1, &["one.js", "dós.js"])]
#[case::no_match(myjsc(), "--check *.tiny", 2, &["*.tiny"])]
#[case::vm(myvm(), "--check *.asm", 0, &[])]
#[ignore = "needs Wine"]
fn wildcards_are_expanded(
    folder: TempDir,
    #[case] command: Command,
    #[case] arguments: &str,
    #[case] status: i32,
    #[case] blamed: &[&str],
) {
    for name in ["one.js", "dós.js"] {
        fs::write(folder.path().join(name), "write 1 +;").unwrap();
    }
    let ending = run(&mut in_folder(command, &folder, arguments), "");
    assert!(
        ending.status == Some(status) && blamed.iter().all(|name| ending.messages.contains(name)),
        "{ending:?}"
    );
}

#[rstest]
#[ignore = "needs Wine"]
fn the_null_device_is_no_file(
    folder: TempDir,
    #[values("greet.js -o NUL", "greet.js --emit tokens=nul", r"greet.js -o \\.\NUL", "--check NUL")]
    arguments: &str,
) {
    assert_eq!(run(&mut in_folder(myjsc(), &folder, arguments), ""), Ending::silent_success(""));
    assert_eq!(files_under(folder.path()).len(), 2);
}

#[rstest]
#[case::run(myjsc(), "--run greet.js")]
#[case::console_by_name(myvm(), "--input CON greet.asm")]
#[ignore = "needs Wine"]
fn accents_are_shown_and_typed(folder: TempDir, #[case] command: Command, #[case] arguments: &str) {
    let mut console = Console::start(&in_folder(command, &folder, arguments));
    console.wait_for("¿Quién?");
    console.press("Íñigo€\r");
    console.wait_for("«Íñigo€»");
    assert_eq!(console.exit_status(), Some(0));
}

#[rstest]
#[case::message("--check año.js", "año.js")]
#[case::console_by_name("greet.js --emit tokens -o CON", "¿Quién?")]
#[ignore = "needs Wine"]
fn the_compiler_shows_accents(folder: TempDir, #[case] arguments: &str, #[case] word: &str) {
    Console::start(&in_folder(myjsc(), &folder, arguments)).wait_for(word);
}

#[rstest]
#[ignore = "needs Wine"]
fn control_c_under_run_goes_to_the_program_and_leaves_no_file(folder: TempDir) {
    // Other tests have temporary files too, so this one's is known by the source that it names.
    fs::write(folder.path().join("endless.js"), r#"write 6 * 707; write "\n"; while (true) { }"#).unwrap();
    let start = |arguments| Console::start(&in_folder(myjsc(), &folder, arguments));

    let mut console = start("--run endless.js");
    console.wait_for("4242");
    let assembly = temporary_assembly_of("endless.js");
    console.press(CONTROL_C);
    console.exit_status();
    assert!(!assembly.exists());

    let mut console = start("--run --debug endless.js");
    console.wait_for("(myvm)");
    let assembly = temporary_assembly_of("endless.js");
    console.press("continue\r");
    console.wait_for("4242");
    console.press(CONTROL_C);
    console.wait_for("(myvm)");
    console.press("quit\r");
    assert_eq!((console.exit_status(), assembly.exists()), (Some(0), false));
}

fn temporary_assembly_of(source: &str) -> PathBuf {
    let users = Path::new(&env::var_os("WINEPREFIX").unwrap()).join("drive_c/users");
    let folders = fs::read_dir(users).unwrap().map(|user| user.unwrap().path().join("Temp"));
    let mut files = folders.filter(|folder| folder.is_dir()).flat_map(|folder| files_under(&folder));
    files.find(|file| fs::read_to_string(file).is_ok_and(|text| text.contains(source))).unwrap()
}
