//! Sessions with the debugger. Each transcript is a golden in `golden/debugger/`, with output and answers in one stream.
#![cfg(unix)]

use std::process::Command;
use std::{fs, io};

use myjs_machine::{Awaiting, Debugger, ProgramInput};
use myjs_tests::{assembled, binaries, compare_with_golden, repository, run};
use myvm::{Options, Program};
use rstest::rstest;

const SOURCE: &str = "let int total;
let string name;
function int share(int amount, int people) {
    let float unused = 1.5;
    return amount / people;
}
read name;
write \"hello\\n\";
read n;
for (i = n; i >= 0; i--) {
    total += share(12, i);
}
";

const ONE_LINE_LOOP: &str = "for (i = 0; i < 3; i++) { write i; }\n";

const CALLS: &str = "function int twice(int n) {
    n = n + n;
    return n;
}
a = 1;
b = twice(a) + twice(5);
for (; a < 3; a++) {
    b--;
}
write b;
";

const SKIPPED_LINE: &str = "while (i < 1) {
    i++;
    if (i > 5) {
        write i;
    }
}
";

const ASSEMBLY: &str = ".version 1
.main
.local 0 int n
    push.string \"under\"
again:
    load.int local+0
    push.int 1
    add.int
    store.int local+0
    jump again
.end
";

#[rstest]
#[case::stepping("stepping", "prog.js", "n;;;s;s;;si;stack;fin;next 3;list;disas")]
#[case::looking(
    "looking",
    "prog.js",
    "b share;c;n;locals;info globals;p people;p local+2;p totl;f;up;p i;p people;up;down;bt"
)]
#[case::stopping(
    "stopping",
    "prog.js",
    "b 6;b prog.js:11;watch total;i b;c;c;c;d 2;d 7;c;b 99;b shaer;b done1"
)]
#[case::going_back("going-back", "prog.js", "back;n 5;globals;back;globals;n 5;globals;c;back 2;c")]
#[case::error("error", "prog.js", "c;locals;stack;bt;s;back;q;p total")]
#[case::commands("commands", "prog.js", "contniue;ba;print;step x;locals 1;finish")]
#[case::info_only_shows(
    "info-only-shows",
    "prog.js",
    "b 5;c;info r;info c;info n;info q;info s;info del;i b;unwatch;undo"
)]
#[case::loop_on_one_line("loop-on-one-line", "loop.js", "b 1;c;c;p i;run;p i")]
#[case::for_header("for-header", "prog.js", "b 10;c;p i;c;p i;c;p i;rc;p i;d;n;n;rn;rn;rn")]
#[case::for_with_no_start("for-with-no-start", "calls.js", "b 7;c;c;c;p a;c")]
#[case::skipped_line("skipped-line", "skip.js", "s;s;s;s;rs;rs")]
#[case::back_from_error("back-from-error", "prog.js", "c;rs;rs;rs;p i;rn;rn;p total;back 5;s;rsi;rc;rs;c")]
#[case::reversing_calls(
    "reversing-calls",
    "calls.js",
    "b 7;c;rs;p n;rs;rn;n;rs;reverse-finish;reverse-finish;c;rn;rs 9"
)]
#[case::watching_backwards("watching-backwards", "calls.js", "c;watch b;rc;p b;rc 2;c;rc;rc")]
#[case::watching_a_local(
    "watching-a-local",
    "calls.js",
    "b twice;c;d;watch n;c;fin;i b;s;watch n;rc;s;watch n;back;s;watch n;run"
)]
#[case::conditions(
    "conditions",
    "prog.js",
    "b 5 if people == 1;b 11 if 6 / i < 0;b 5 if people;b 11 if people > 1;b 5 if;b 5 6;b if(n > 0);i b;c;bt;c 2;rc"
)]
#[case::running_again("running-again", "prog.js", "b 11;r;c;run;globals;d;c;run;back;run 2")]
#[case::expressions(
    "expressions",
    "prog.js",
    "b 5;c;p amount - people - 1 * 3 % 2;p -(amount + 1) / people;p 200 * 200;p unused / 0.0;p +local+2 * 2.0;\
     p i < 3 && !false || 1 / 0 == 0;p false && 1 / 0 == 0;p name;p 'a\\tb';up;p n+i;p amount + 1"
)]
#[case::bad_expressions(
    "bad-expressions",
    "prog.js",
    "p 1 / n;p n + 1.0;p name == 'Ada';p 1 < 2 < 3;p n && true;p !n;p -name;p n = 1;p n++;p n === 1;p share(1, 2);\
     p 32768;p 1.;p 'a;p (n;p n);p n +;p * n;p n n;p n # 1;p local+9;p \x1b[31m"
)]
#[case::no_lines("no-lines", "hand.asm", "b again;c 2;frame;watch n;d 1;c;s;list;b 7;c;back")]
fn session(#[case] name: &str, #[case] file: &str, #[case] commands: &str) {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in [
        ("prog.js", SOURCE),
        ("calls.js", CALLS),
        ("skip.js", SKIPPED_LINE),
        ("loop.js", ONE_LINE_LOOP),
        ("hand.asm", ASSEMBLY),
        ("input", "Ada\n2\n"),
    ] {
        fs::write(folder.path().join(name), text).unwrap();
    }
    let program = if file.ends_with(".js") { "\"$0/myjsc\" --run" } else { "\"$0/myvm\"" };
    let mut shell = Command::new("sh");
    shell
        .args(["-c", &format!("{program} --debug --input input {file} 2>&1")])
        .arg(binaries())
        .current_dir(&folder);
    let ending = run(&mut shell, commands.replace(';', "\n"));
    assert_eq!(ending.status, Some(0), "{}", ending.output);
    compare_with_golden(&repository().join(format!("tests/golden/debugger/{name}.golden")), &ending.output)
        .unwrap_or_else(|difference| panic!("{difference}"));
}

fn debugger<'a>(program: &'a Program, input: ProgramInput<'a>) -> Debugger<'a> {
    Debugger::new(program, &Options::default(), input, io::sink(), None, Default::default(), |_| None)
}

/// All that the debugger says until it needs something from the user.
fn answer(debugger: &mut Debugger<'_>, command: &str) -> String {
    let mut reply = debugger.execute(command);
    let mut text = reply.text;
    while reply.awaiting == Awaiting::Resumption {
        reply = debugger.resume().unwrap();
        text += &reply.text;
    }
    text
}

/// The run is several checkpoints long, and reads more strings than it takes to start the garbage collector.
#[rstest]
#[case("stepi", 9000)]
#[case("continue", 200)]
fn going_back_gives_the_states_that_going_forward_had(#[case] motion: &str, #[case] longest: usize) {
    let program = assembled(
        "let string word;
        function int sum(int n) {
            if (n == 0) return 0;
            return n + sum(n - 1);
        }
        for (i = 0; i < 9999; i++) {
            read word;
            write sum(i % 9);
        }",
    );
    let input: String = (0..9999).map(|number| format!("word {number}\n")).collect();
    let mut debugger = debugger(&program, ProgramInput::Fixed(Box::new(input.as_bytes())));
    if motion == "continue" {
        answer(&mut debugger, "break 4 if n % 3 == 2");
        answer(&mut debugger, "break 6");
    }
    let state = |debugger: &mut Debugger<'_>| {
        ["globals", "backtrace", "frame", "disassemble"].map(|view| answer(debugger, view))
    };
    let (mut random, mut trail) = (fastrand::Rng::with_seed(15), Vec::new());
    for _ in 0..80 {
        let count = random.usize(1..longest);
        trail.push((count, state(&mut debugger)));
        answer(&mut debugger, &format!("{motion} {count}"));
    }
    while let Some((count, expected)) = trail.pop() {
        answer(&mut debugger, &format!("reverse-{motion} {count}"));
        assert_eq!(state(&mut debugger), expected);
    }
}

#[test]
fn interactive_input_is_asked_for_once_in_each_run() {
    let program = assembled("read a;\nread b;\nwrite a;");
    let mut debugger = debugger(&program, ProgramInput::Interactive);
    assert!(answer(&mut debugger, "next").contains("waiting for input"));
    assert!(debugger.interrupt().unwrap().text.contains("read a;"));
    answer(&mut debugger, "next 2");
    debugger.give_input(b"1 2 3\n");
    assert!(debugger.resume().unwrap().text.contains("write a;"));
    answer(&mut debugger, "reverse-continue");
    assert!(answer(&mut debugger, "continue").contains("ended"));
    assert!(answer(&mut debugger, "run").contains("waiting for input"));
    debugger.give_input(b"4\n");
    debugger.end_input();
    assert!(debugger.resume().unwrap().text.contains("error"));
    assert_eq!(answer(&mut debugger, "print a"), "a = 4\n");
}

#[test]
fn an_expression_cannot_overflow_the_stack() {
    let program = assembled("write 1;");
    let mut debugger = debugger(&program, ProgramInput::Interactive);
    assert!(answer(&mut debugger, &format!("print {}true", "!".repeat(255))).ends_with("= false\n"));
    assert!(answer(&mut debugger, &format!("print {}", "(".repeat(100_000))).contains("at most 256 tokens"));
}
