//! Limits from both sides, and long flat things that have none.

use myjs_tests::{ENGINES, Ending, myjsc, myvm, run};
use rstest::rstest;

fn repeated(count: usize, piece: impl Fn(usize) -> String) -> String {
    (0..count).map(piece).collect()
}

fn nested_blocks(depth: usize) -> String {
    "if (true) {".repeat(depth) + "write 1;" + &"}".repeat(depth)
}

#[rstest]
#[case::deepest_blocks(nested_blocks(2000), "1")]
#[case::parentheses(format!("write {}1{};", "(1 + ".repeat(20_000), ")".repeat(20_000)), "20001")]
#[case::signs(format!("write {}1;", "- ".repeat(50_001)), "-1")]
#[case::sum(format!("write 0{};", " + 1".repeat(50_000)), "-15536")]
#[case::conjunction(format!("if (n == 0{}) write 1;", " && n < 1".repeat(20_000)), "1")]
#[case::else_ifs(repeated(10_000, |k| format!("if (n == {}) write {k}; else ", 9999 - k)) + "write 0;", "9999")]
#[case::cases(format!("read n; switch (n) {{ {} }}", repeated(20_000, |k| format!("case {k}: write {k}; break;"))), "7")]
#[case::strings(repeated(20_000, |k| format!("let string s{k} = \"{k}\";")) + "write s19999;", "19999")]
#[case::locals(format!("function void f(void) {{ {} write v300 + v9999; }} f();", repeated(10_000, |k| format!("let int v{k} = {k};"))), "10299")]
#[case::chain_of_calls("function int f0(void) { return 0; }".to_owned() + &repeated(3000, |k| format!("function int f{}(void) {{ return f{k}() + 1; }}", k + 1)) + "write f3000();", "3000")]
#[case::deepest_calls("function int f(int a, int b) { if (b > 0) return f(a, b - 1); if (a > 0) return f(a - 1, 24999); return 1; } write f(3, 24999);".to_owned(), "1")]
fn runs(#[case] source: String, #[case] output: &str) {
    let folder = tempfile::tempdir().unwrap();
    let assembly = folder.path().join("large.asm");
    assert_eq!(run(myjsc().args(["-", "-o"]).arg(&assembly), source), Ending::silent_success(""));
    for engine in ENGINES {
        assert_eq!(
            run(myvm().args(["--engine", engine]).arg(&assembly), "7"),
            Ending::silent_success(output),
            "{engine}"
        );
    }
}

/// Runs `body` until it is hot, with the int at `global+0` as zero.
fn hot_loop(body: &str) -> String {
    format!(
        "top:\n{body}load.int global+1\npush.int 1\nadd.int\ndup\nstore.int global+1\npush.int 0\nne.int\njump.true top\n"
    )
}

fn calls_that_share_a_stack(count: usize) -> String {
    format!(
        ".function f void\n{}push.int 7\nwrite.int\nreturn\n.end\n.main\n{}load.int global+0\n{}halt\n{}",
        repeated(count, |k| format!(".param {k} int p\n")),
        "push.int 1\n".repeat(count),
        repeated(count, |k| format!("case {k} L{k}\n")),
        repeated(count, |k| format!("L{k}: call f\nhalt\n")),
    )
}

fn strings_beside_reads(count: usize) -> String {
    let reads = repeated(count, |k| format!("read.string\nstore.string local+{}\n", 64 * k));
    format!(
        ".main\n{}{}push.int 7\nwrite.int\nhalt\n",
        repeated(count, |k| format!(".local {} string s\n", 64 * k)),
        hot_loop(&format!("load.int global+0\ncase 0 skip\npop\n{reads}skip:\n")),
    )
}

fn loop_with_many_exits(count: usize) -> String {
    let stores = repeated(count, |k| format!("load.int global+1\nstore.int local+{k}\n"));
    let cases = repeated(count, |k| format!("case {} X{k}\n", k + 1));
    format!(
        ".main\n{}{}push.int 7\nwrite.int\nhalt\n{}",
        repeated(count, |k| format!(".local {k} int v\n")),
        hot_loop(&format!(
            "load.int global+0\ncase 0 skip\npop\n{stores}skip: load.int global+0\n{cases}pop\n"
        )),
        repeated(count, |k| format!("X{k}: {}halt\n", "load.int local+0\nwrite.int\n".repeat(4))),
    )
}

fn recursion_under_a_deep_stack(count: usize) -> String {
    format!(
        ".function f void\nload.int global+0\ncase 0 done\npop\n{}call f\n{}done: return\n.end\n\
         .main\ncall f\npush.int 7\nwrite.int\nhalt\n",
        "push.int 1\n".repeat(count),
        "pop\n".repeat(count),
    )
}

/// Translated in the plain way, each of these would take gigabytes. Graders often set such a limit.
#[cfg(target_os = "linux")]
#[rstest]
#[case::calls(calls_that_share_a_stack(8000))]
#[case::strings(strings_beside_reads(1900))]
#[case::exits(loop_with_many_exits(1200))]
#[case::frames(recursion_under_a_deep_stack(700))]
fn runs_in_512_mib(#[case] blocks: String) {
    let assembly = format!(".version 1\n.global 0 int zero\n.global 1 int turns\n{blocks}.end\n");
    for engine in ENGINES {
        let mut limited = std::process::Command::new("sh");
        limited
            .args(["-c", r#"ulimit -v 524288 && exec "$0" --engine "$1""#])
            .arg(myvm().get_program())
            .arg(engine);
        assert_eq!(run(&mut limited, &assembly), Ending::silent_success("7"), "{engine}");
    }
}

#[rstest]
#[case::too_deep(nested_blocks(2001), "E0217")]
#[case::broken_lines("let = ( 1 , } if ;\n".repeat(5000), "stopped after 100 errors")]
#[case::one_broken_line("@ ( ".repeat(50_000), "stopped after 100 errors")]
#[case::open_delimiters("{ ( ".repeat(20_000), "E0201")]
#[case::too_much_to_close("write ".to_owned() + &"(".repeat(100_001), "E0201")]
#[case::error_after_deep_signs(format!("write {}1 1;", "- ".repeat(50_000)), "E0201")]
fn is_refused_briefly(#[case] source: String, #[case] said: &str) {
    let ending = run(myjsc().arg("-"), source);
    assert_eq!((ending.status, &*ending.output), (Some(1), ""));
    assert!(ending.messages.contains(said) && ending.messages.len() < 100_000, "{}", ending.messages);
}

/// The files are sparse, so they cost no disk.
#[rstest]
#[case::largest_source(myjsc(), 64 << 20, "binary data")]
#[case::larger_source(myjsc(), (64 << 20) + 1, "larger than 64 MiB")]
#[case::larger_assembly(myvm(), (512 << 20) + 1, "larger than 512 MiB")]
fn size_of_a_file(#[case] mut command: std::process::Command, #[case] bytes: u64, #[case] said: &str) {
    let file = tempfile::NamedTempFile::new().unwrap();
    file.as_file().set_len(bytes).unwrap();
    let ending = run(command.arg(file.path()), "");
    assert!(ending.messages.contains(said), "{ending:?}");
}

#[test]
fn two_threads_write_the_same_assembly_as_one() {
    for count in [1100, 1200] {
        let source =
            repeated(count, |n| format!("function int f{n}(void) {{ return {n}; }} write f{n}();\n"));
        let expected = myjs_tests::assembly_of(&source).replace("test.js", "<stdin>");
        assert!(run(myjsc().arg("-"), &source).output == expected);
    }
}
