//! Sessions with the debugger. Each transcript is a golden in `golden/debugger/`, with output and answers in one stream.
#![cfg(unix)]

use std::fs;
use std::process::Command;

use myjs_tests::{binaries, compare_with_golden, repository, run};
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
#[case::loop_on_one_line("loop-on-one-line", "loop.js", "run;b 1;c;c;p i")]
#[case::no_lines("no-lines", "hand.asm", "b again;c 2;frame;watch n;d 1;c;s;list;b 7;c;back")]
fn session(#[case] name: &str, #[case] file: &str, #[case] commands: &str) {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in
        [("prog.js", SOURCE), ("loop.js", ONE_LINE_LOOP), ("hand.asm", ASSEMBLY), ("input", "Ada\n2\n")]
    {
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
