//! What the two programs do with their flags, files and streams.
#![cfg(unix)]

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::os::unix::fs::{MetadataExt, PermissionsExt, chown, symlink};
use std::os::unix::process::CommandExt;
use std::process::{Command, Stdio};
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use myjs_tests::{
    ENGINES, Ending, ending_of, myjsc, myvm, run, run_into, run_into_closed_pipe, within_time_limit,
};
use rstest::{fixture, rstest};
use tempfile::TempDir;

const DOUBLER: &str = "write \"n? \"; read n; write n * 2;";

/// Holds `good.js`, its assembly `good.asm`, and `bad.js`.
#[fixture]
fn folder() -> TempDir {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("good.js"), DOUBLER).unwrap();
    fs::write(folder.path().join("bad.js"), "write true;").unwrap();
    assert_eq!(in_folder(myjsc(), &folder, "good.js -o good.asm", ""), Ending::silent_success(""));
    folder
}

fn in_folder(mut command: Command, folder: &TempDir, arguments: &str, input: &str) -> Ending {
    run(command.current_dir(folder).args(arguments.split_whitespace()), input)
}

fn contents(folder: &TempDir, name: &str) -> String {
    fs::read_to_string(folder.path().join(name)).unwrap()
}

#[rstest]
#[case::check(myjsc(), "--check good.js", 0, "")]
#[case::check_goes_through_every_file(myjsc(), "--check bad.js good.js absent.js", 2, "absent.js")]
#[case::several_files_need_check(myjsc(), "good.js bad.js", 2, "several files")]
#[case::flag_as_a_command(myjsc(), "run good.js", 2, "did you mean `--run`?")]
#[case::misspelt_command(myjsc(), "gramar g.txt", 2, "did you mean `grammar`?")]
#[case::quiet(myjsc(), "-q bad.js", 1, "")]
#[case::forced_colour(myjsc(), "--color always bad.js", 1, "\x1b[")]
#[case::null_device(myjsc(), "good.js -o /dev/null", 0, "")]
#[case::missing_folder(myjsc(), "good.js -o absent/out.asm", 2, "cannot write to absent/out.asm")]
#[case::source_is_a_folder(myjsc(), ".", 2, "cannot read")]
#[case::endless_source(myjsc(), "/dev/zero", 1, "larger than 64 MiB")]
#[case::verify_only(myvm(), "--check good.asm", 0, "")]
#[case::missing_assembly(myvm(), "absent.asm", 2, "absent.asm")]
#[case::missing_input(myvm(), "--input absent.txt good.asm", 2, "absent.txt")]
#[case::source_for_assembly(myvm(), "good.js", 3, "compile it first")]
#[case::empty_pipe(myvm(), "", 3, "no assembly")]
fn status_and_message(
    folder: TempDir,
    #[case] command: Command,
    #[case] arguments: &str,
    #[case] status: i32,
    #[case] said: &str,
) {
    let ending = in_folder(command, &folder, arguments, "");
    assert_eq!((ending.status, &*ending.output), (Some(status), ""), "{}", ending.messages);
    assert!(
        ending.messages.contains(said) && ending.messages.is_empty() == said.is_empty(),
        "{}",
        ending.messages
    );
}

#[rstest]
fn a_pipeline_with_an_input_file(folder: TempDir) {
    fs::write(folder.path().join("given"), "21").unwrap();
    let assembly = in_folder(myjsc(), &folder, "-", DOUBLER).output;
    assert_eq!(in_folder(myvm(), &folder, "--input given", &assembly), Ending::silent_success("n? 42"));
}

#[rstest]
fn run_keeps_standard_input_and_the_exit_status(folder: TempDir) {
    assert_eq!(in_folder(myjsc(), &folder, "--run good.js", "21"), Ending::silent_success("n? 42"));
    let failed = in_folder(myjsc(), &folder, "--run good.js", "twenty");
    assert!(failed.status == Some(1) && failed.messages.contains("good.js:1"), "{failed:?}");
}

#[rstest]
fn an_error_leaves_the_old_output(folder: TempDir) {
    let before = contents(&folder, "good.asm");
    assert_eq!(in_folder(myjsc(), &folder, "bad.js -o good.asm", "").status, Some(1));
    assert_eq!(contents(&folder, "good.asm"), before);
}

#[rstest]
fn the_source_is_never_overwritten(
    folder: TempDir,
    #[values("good.js", "./good.js", "soft", "hard")] name: &str,
) {
    symlink("good.js", folder.path().join("soft")).unwrap();
    fs::hard_link(folder.path().join("good.js"), folder.path().join("hard")).unwrap();
    assert_eq!(in_folder(myjsc(), &folder, &format!("good.js -o {name}"), "").status, Some(2));
    assert_eq!(contents(&folder, "good.js"), DOUBLER);
}

#[rstest]
fn output_goes_through_a_link_and_keeps_permissions(folder: TempDir) {
    let target = folder.path().join("target");
    symlink("target", folder.path().join("link")).unwrap();
    assert_eq!(in_folder(myjsc(), &folder, "good.js -o link", "").status, Some(0));
    fs::set_permissions(&target, fs::Permissions::from_mode(0o640)).unwrap();
    assert_eq!(in_folder(myjsc(), &folder, "good.js -o link", "").status, Some(0));
    assert!(folder.path().join("link").is_symlink());
    assert_eq!(contents(&folder, "target"), contents(&folder, "good.asm"));
    assert_eq!(target.metadata().unwrap().permissions().mode() & 0o777, 0o640);
}

#[rstest]
#[case::longer("--fix -q first", "write 1", "write 1;")]
#[case::shorter("good.js --emit parse=first", &"long".repeat(999), "Ascendente")]
fn hard_links_stay_one_file(
    folder: TempDir,
    #[case] arguments: &str,
    #[case] old: &str,
    #[case] start: &str,
) {
    fs::write(folder.path().join("first"), old).unwrap();
    fs::hard_link(folder.path().join("first"), folder.path().join("second")).unwrap();
    assert_eq!(in_folder(myjsc(), &folder, arguments, ""), Ending::silent_success(""));
    let new = contents(&folder, "second");
    assert!(new.starts_with(start) && !new.contains("long"), "{new}");
    assert_eq!(folder.path().join("first").metadata().unwrap().nlink(), 2);
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 5, "a draft was left behind");
}

/// Only root can make a file of another user's. For anyone else, this tries one of their own.
#[rstest]
#[case::by_root(None, 0o777)]
#[case::by_a_member_of_the_group(Some(1001), 0o777)]
#[case::in_a_read_only_folder(Some(1001), 0o555)]
fn a_file_keeps_its_owner_and_group(folder: TempDir, #[case] user: Option<u32>, #[case] folder_mode: u32) {
    let (path, program) = (folder.path().join("theirs.js"), folder.path().join("myjsc"));
    fs::write(&path, "write 1").unwrap();
    fs::set_permissions(&path, fs::Permissions::from_mode(0o660)).unwrap();
    let is_root = chown(&path, Some(1234), Some(4321)).is_ok();
    // Another user may not be able to reach the build's folder.
    assert_eq!(run(Command::new("cp").arg(myjsc().get_program()).arg(&program), "").status, Some(0));
    let mut command = Command::new(program);
    if let Some(user) = user.filter(|_| is_root) {
        command.uid(user).gid(4321);
    }
    let identity = || path.metadata().map(|file| (file.uid(), file.gid(), file.mode())).unwrap();
    let before = identity();
    fs::set_permissions(&folder, fs::Permissions::from_mode(folder_mode)).unwrap();
    let ending = in_folder(command, &folder, "--fix -q theirs.js", "");
    fs::set_permissions(&folder, fs::Permissions::from_mode(0o700)).unwrap();
    assert_eq!(ending, Ending::silent_success(""));
    assert_eq!((identity(), &*contents(&folder, "theirs.js")), (before, "write 1;"));
}

/// The file cannot be opened for reading, as on macOS. Root could open it anyway, so root runs this as another user.
#[rstest]
fn output_to_a_redirected_stream_is_appended(
    folder: TempDir,
    #[values("/dev/stdout >>log", "/dev/stderr 2>>log", "/dev/fd/3 3>>log")] output: &str,
) {
    let (log, permit) = (folder.path().join("log"), fs::Permissions::from_mode);
    fs::write(&log, "before\n").unwrap();
    assert_eq!(run(Command::new("cp").arg(myjsc().get_program()).arg(folder.path()), "").status, Some(0));
    let mut shell = Command::new("sh");
    if chown(&log, Some(1001), None).is_ok() {
        shell.uid(1001);
    }
    fs::set_permissions(&folder, permit(0o777)).unwrap();
    fs::set_permissions(&log, permit(0o200)).unwrap();
    let ending = run(shell.current_dir(&folder).args(["-c", &format!("./myjsc good.js -o {output}")]), "");
    assert_eq!(ending, Ending::silent_success(""));
    fs::set_permissions(&log, permit(0o600)).unwrap();
    assert_eq!(contents(&folder, "log"), format!("before\n{}", contents(&folder, "good.asm")));
}

#[rstest]
fn a_prompt_appears_before_the_read_waits(folder: TempDir) {
    for engine in ENGINES {
        let mut command = myvm();
        command.current_dir(&folder).args(["--engine", engine, "good.asm"]);
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let mut prompt = [0; 3];
        within_time_limit(|| child.stdout.as_mut().unwrap().read_exact(&mut prompt).unwrap());
        child.stdin.as_mut().unwrap().write_all(b"4\n").unwrap();
        assert_eq!((&prompt, &*ending_of(child).output), (b"n? ", "8"));
    }
}

/// The first writes go out at once, and later ones by a thread, so both are tried.
#[rstest]
fn output_appears_while_the_program_computes(
    folder: TempDir,
    #[values(1, 100, 20_000)] writes: usize,
    #[values("--engine=step", "--engine=interpreter", "--engine=native", "--engine=auto", "--profile")] flag: &str,
) {
    let source = format!("for (i = 0; i < {writes}; i++) {{ write \"ab\"; }} while (true) {{ }}");
    in_folder(myjsc(), &folder, "- -o endless.asm", &source);
    let mut child =
        myvm().current_dir(&folder).args([flag, "endless.asm"]).stdout(Stdio::piped()).spawn().unwrap();
    let (mut pipe, (sender, receiver)) = (child.stdout.take().unwrap(), mpsc::channel());
    thread::spawn(move || sender.send(io::read_to_string(pipe.by_ref().take(2 * writes as u64)).unwrap()));
    let output = receiver.recv_timeout(Duration::from_secs(60));
    child.kill().unwrap();
    assert_eq!((output, ending_of(child).status), (Ok("ab".repeat(writes)), None));
}

#[rstest]
#[case::assembly(myvm(), "", "good.asm", Some("assembly"))]
#[case::assembly_by_name(myvm(), "-", "good.asm", Some("assembly"))]
#[case::source(myjsc(), "--run -", "good.js", Some("source"))]
#[case::empty_input_file(myvm(), "--input /dev/null", "good.asm", None)]
#[case::empty_input(myvm(), "good.asm", "/dev/null", None)]
fn a_read_after_a_piped_program_points_to_the_input_flag(
    folder: TempDir,
    #[case] command: Command,
    #[case] arguments: &str,
    #[case] piped: &str,
    #[case] blamed: Option<&str>,
) {
    let Ending { status, messages, .. } = in_folder(command, &folder, arguments, &contents(&folder, piped));
    assert!(status == Some(1) && messages.contains("the input has ended"), "{messages}");
    assert_eq!(messages.contains("--input"), blamed.is_some(), "{messages}");
    assert!(blamed.is_none_or(|what| messages.contains(&format!("the {what} came from"))), "{messages}");
}

#[rstest]
fn a_closed_pipe_ends_the_run_quietly(folder: TempDir) {
    in_folder(myjsc(), &folder, "- -o chatty.asm", "while (true) { write 1; }");
    for engine in ENGINES {
        let mut command = myvm();
        command.current_dir(&folder).args(["--engine", engine, "chatty.asm"]);
        assert_eq!(run_into_closed_pipe(&mut command), Ending::silent_success(""));
    }
}

#[cfg(target_os = "linux")]
#[rstest]
#[case(myjsc(), "good.js")]
#[case(myvm(), "good.asm")]
fn a_full_disk_is_an_error(folder: TempDir, #[case] mut command: Command, #[case] file: &str) {
    let ending = run_into(command.current_dir(&folder).arg(file), "1", File::create("/dev/full").unwrap());
    assert!(ending.status == Some(2) && ending.messages.contains("No space left"), "{ending:?}");
}

#[rstest]
#[case::utf16_with_crlf(|text: &str| format!("\u{feff}{}", text.replace('\n', "\r\n")).encode_utf16().flat_map(u16::to_le_bytes).collect())]
#[case::windows_1252_with_cr(|text: &str| text.replace('\n', "\r").chars().map(|character| character as u8).chain([0x1a]).collect())]
fn fix_keeps_the_encoding_and_the_line_ends(folder: TempDir, #[case] saved: fn(&str) -> Vec<u8>) {
    let path = folder.path().join("mistakes.js");
    fs::write(&path, saved("if (true) {\n    write \"año\"\nwrite 2;\n")).unwrap();
    assert_eq!(in_folder(myjsc(), &folder, "--fix -q mistakes.js", ""), Ending::silent_success(""));
    assert_eq!(fs::read(&path).unwrap(), saved("if (true) {\n    write \"año\";\n}\nwrite 2;\n"));
}

#[rstest]
#[case::placeholder("write 1 + ;")]
#[case::one_of_several("write f(1 2);")]
#[case::would_not_be_well_typed("function void f(int a, int b) { }\nf(1, );")]
fn fix_leaves_alone_what_is_not_certain(folder: TempDir, #[case] text: &str) {
    let ending = in_folder(myjsc(), &folder, "--fix -", text);
    assert_eq!((ending.status, &*ending.output), (Some(1), text));
}

#[rstest]
fn in_json_even_a_missing_file_is_json(folder: TempDir) {
    let ending = in_folder(myjsc(), &folder, "--message-format json absent.js", "");
    assert!(
        ending.messages.starts_with(r#"{"file":"absent.js""#) && ending.messages.contains("E0001"),
        "{ending:?}"
    );
}

#[rstest]
fn explain_prints_one_page(folder: TempDir) {
    let page = in_folder(myjsc(), &folder, "--explain e0205", "").output;
    assert!(page.starts_with("# E0205: missing semicolon") && !page.contains("E0206"), "{page}");
    assert_eq!(in_folder(myjsc(), &folder, "--explain E205", "").output, page);
    assert_eq!(in_folder(myjsc(), &folder, "--explain E9999", "").status, Some(2));
}

#[rstest]
fn each_program_describes_itself(#[values(myjsc, myvm)] program: fn() -> Command) {
    for (flags, wanted) in [
        ("--version", env!("CARGO_PKG_VERSION")),
        ("--help", "Examples:"),
        ("--man", ".TH my"),
        ("--completions bash", "--max-steps"),
    ] {
        let ending = run(program().args(flags.split(' ')), "");
        assert!(ending.status == Some(0) && ending.output.contains(wanted), "{flags}: {ending:?}");
    }
}

#[rstest]
fn products_go_to_their_own_files(folder: TempDir) {
    let ending =
        in_folder(myjsc(), &folder, "bad.js --emit tokens=t --emit asm=good.asm --emit parse=p -q", "");
    assert_eq!((ending.status, &*ending.output), (Some(1), ""));
    assert_eq!(contents(&folder, "t"), "<Write, >\n<True, >\n<Semi, >\n");
    assert!(
        contents(&folder, "p").starts_with("Ascendente") && contents(&folder, "good.asm").contains("good.js")
    );
}

/// The grammar that is written out is the one that the parse is numbered by.
#[rstest]
fn the_compilers_grammar_reads_back(folder: TempDir) {
    assert_eq!(in_folder(myjsc(), &folder, "--emit grammar=own.txt", ""), Ending::silent_success(""));
    let own = in_folder(myjsc(), &folder, "--emit parse good.js", "").output;
    assert_eq!(
        in_folder(myjsc(), &folder, "--emit parse --grammar own.txt good.js", ""),
        Ending::silent_success(&own)
    );
}

#[rstest]
fn only_a_word_gets_a_similar_value(#[values(("en", "similar"), ("es", "querías"))] language: (&str, &str)) {
    let is_guessed_at = |given: &str| {
        run(myjsc().args(["--lang", language.0, "--dialect", given, "-"]), "").messages.contains(language.1)
    };
    assert_eq!((is_guessed_at("2017"), is_guessed_at("tini")), (false, true));
}
