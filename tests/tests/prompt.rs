//! The debugger's prompt on a terminal with `TERM=dumb`, as inside Emacs.
#![cfg(unix)]

use std::fs::{self, File};
use std::io::{Read, Write};
use std::process::{Child, Stdio};

use myjs_tests::{myvm, within_time_limit};
use nix::sys::signal::{Signal, kill};
use nix::unistd::Pid;

const ASSEMBLY: &str = ".version 1
.global 0 int n
.main
    read.int
    store.int global+0
    halt
.end";

struct Terminal {
    keyboard: File,
    debugger: Child,
}

impl Terminal {
    fn wait_for(&mut self, text: &str) {
        let (answers, mut said) = (self.debugger.stderr.as_mut().unwrap(), Vec::new());
        while !said.ends_with(text.as_bytes()) {
            let count = within_time_limit(|| answers.take(1).read_to_end(&mut said)).unwrap();
            assert!(count > 0, "expected {text:?} after {:?}", String::from_utf8_lossy(&said));
        }
    }

    fn enter(&mut self, line: &str, answer: &str) {
        writeln!(self.keyboard, "{line}").unwrap();
        self.wait_for(answer);
    }

    fn press_control_c(&mut self, answer: &str) {
        kill(Pid::from_raw(self.debugger.id().cast_signed()), Signal::SIGINT).unwrap();
        self.wait_for(answer);
    }
}

impl Drop for Terminal {
    /// A test that fails must not leave the debugger running.
    fn drop(&mut self) {
        _ = self.debugger.kill();
    }
}

#[test]
fn control_c_pauses_a_read() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("wait.asm"), ASSEMBLY).unwrap();
    let ends = nix::pty::openpty(None, None).unwrap();
    let mut command = myvm();
    command.args(["--debug", "wait.asm"]).current_dir(&folder).env("TERM", "dumb");
    let debugger = command.stdin(ends.slave).stderr(Stdio::piped()).spawn().unwrap();
    let mut terminal = Terminal { keyboard: ends.master.into(), debugger };

    terminal.wait_for("(myvm) ");
    terminal.enter("continue", "waiting for input");
    terminal.press_control_c("read.int\n(myvm) ");
    terminal.enter("step 2", "waiting for input");
    terminal.enter("7", "halt\n(myvm) ");
    terminal.enter("print n", "n = 7\n(myvm) ");
    terminal.enter("quit", "");
    assert!(within_time_limit(|| terminal.debugger.wait()).unwrap().success());
}
