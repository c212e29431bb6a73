//! Times compiling and loading a 280,000-line program, and starting on a tiny one, beside Lua.

use std::fs;
use std::process::Command;

use myjs_tests::{Ending, best_times, is_installed, myjsc, myvm, run};

const FUNCTIONS: usize = 20_000;
const MYJS: &str = include_str!("../benchmarks/large/function.myjs.template");
const LUA: &str = include_str!("../benchmarks/large/function.lua.template");

fn main() {
    if !is_installed("luac5.4") {
        return println!("The build benchmark needs lua5.4 and luac5.4.");
    }
    let folder = tempfile::tempdir().unwrap();
    let files = [
        ("large.js", large(MYJS, FUNCTIONS)),
        ("tenth.js", large(MYJS, FUNCTIONS / 10)),
        ("large.lua", large(LUA, FUNCTIONS)),
    ];
    let tiny = [("tiny.js", "write 1;"), ("tiny.lua", "io.write(1)"), ("nothing", "")]
        .map(|(name, text)| (name, text.to_owned()));
    files.iter().chain(&tiny).for_each(|(name, text)| fs::write(folder.path().join(name), text).unwrap());
    let with = |mut command: Command, arguments: &str| {
        command.current_dir(&folder).args(arguments.split(' '));
        command
    };
    for arguments in ["large.js -o large.asm", "tiny.js -o tiny.asm"] {
        assert_eq!(run(&mut with(myjsc(), arguments), ""), Ending::silent_success(""));
    }
    let compare = |rounds, contestants: &mut [(&'static str, Command)]| {
        let times = best_times(contestants, &folder.path().join("nothing"), rounds);
        for (who, time) in &times {
            println!(
                "{who:28}{:8.1} ms  {:5.2}",
                time.as_secs_f64() * 1000.0,
                time.div_duration_f64(times[0].1)
            );
        }
    };
    let mut on_large = [
        ("luac, 280,000 lines", with(Command::new("luac5.4"), "-o /dev/null large.lua")),
        ("myjsc, 280,000 lines", with(myjsc(), "large.js")),
        ("myjsc, 28,000 lines", with(myjsc(), "tenth.js")),
        ("myvm, 280,000 lines", with(myvm(), "large.asm")),
    ];
    compare(5, &mut on_large);
    let lua = ("lua, one statement", with(Command::new("lua5.4"), "tiny.lua"));
    compare(
        50,
        &mut [
            lua,
            ("myjsc, one statement", with(myjsc(), "tiny.js")),
            ("myvm, one statement", with(myvm(), "tiny.asm")),
        ],
    );
}

/// In a template, `@N` is the function's number, `@M` that of an earlier one, and `@a` to `@g` are constants.
fn large(template: &str, functions: usize) -> String {
    let mut rng = fastrand::Rng::with_seed(1);
    let function = |number: usize| {
        let numbered =
            template.replace("@N", &number.to_string()).replace("@M", &rng.usize(..=number).to_string());
        ('a'..='g')
            .fold(numbered, |text, letter| text.replace(&format!("@{letter}"), &rng.u8(1..100).to_string()))
    };
    (0..functions).map(function).collect()
}
