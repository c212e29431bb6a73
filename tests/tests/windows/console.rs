//! A Windows program on a console. Wine makes one out of the terminal that it is started on.

use std::fs::File;
use std::io::{Read, Write};
use std::process::{Child, Command};
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::{Duration, Instant};

use myjs_tests::within_time_limit;
use nix::pty::{Winsize, openpty};
use nix::sys::termios::{InputFlags, LocalFlags, SetArg, tcgetattr, tcsetattr};

const TIME_LIMIT: Duration = Duration::from_secs(120);
/// Wine puts these around each write.
const HIDE_CURSOR: &str = "\x1b[?25l";
const SHOW_CURSOR: &str = "\x1b[?25h";

pub(crate) struct Console {
    keyboard: File,
    screen: Receiver<u8>,
    program: Child,
}

impl Console {
    pub(crate) fn start(command: &Command) -> Self {
        let ends = openpty(&Winsize { ws_row: 50, ws_col: 200, ws_xpixel: 0, ws_ypixel: 0 }, None).unwrap();
        // Wine makes these settings only when the program first reads. Keys that came sooner would be changed.
        let mut settings = tcgetattr(&ends.slave).unwrap();
        settings.input_flags.remove(InputFlags::ICRNL);
        settings.local_flags.remove(LocalFlags::ICANON | LocalFlags::ECHO);
        tcsetattr(&ends.slave, SetArg::TCSANOW, &settings).unwrap();
        let (keyboard, terminal) = (File::from(ends.master), || ends.slave.try_clone().unwrap());
        // Ctrl-C reaches only the programs that the terminal controls.
        let mut session = Command::new("setsid");
        session.args(["--ctty", "--wait"]).arg(command.get_program()).args(command.get_args());
        session.current_dir(command.get_current_dir().unwrap()).env("NO_COLOR", "1").env_remove("TERM");
        // On a terminal, the system would choose the language.
        session.env("MYJS_LANG", "en");
        let program = session.stdin(terminal()).stdout(terminal()).stderr(terminal()).spawn().unwrap();

        let (mut shown, (sender, screen)) = (keyboard.try_clone().unwrap(), mpsc::channel());
        thread::spawn(move || {
            let mut byte = [0];
            while shown.read_exact(&mut byte).is_ok() && sender.send(byte[0]).is_ok() {}
        });
        Self { keyboard, screen, program }
    }

    /// `word` has no spaces, because Wine may move the cursor in place of writing one.
    pub(crate) fn wait_for(&self, word: &str) {
        let (mut shown, deadline) = (Vec::new(), Instant::now() + TIME_LIMIT);
        let text =
            |shown: &[u8]| String::from_utf8_lossy(shown).replace(HIDE_CURSOR, "").replace(SHOW_CURSOR, "");
        while !text(&shown).ends_with(word) {
            match self.screen.recv_timeout(deadline.saturating_duration_since(Instant::now())) {
                Ok(byte) => shown.push(byte),
                Err(_) => panic!("expected {word:?} after {:?}", text(&shown)),
            }
        }
    }

    pub(crate) fn press(&mut self, keys: &str) {
        self.keyboard.write_all(keys.as_bytes()).unwrap();
    }

    pub(crate) fn exit_status(&mut self) -> Option<i32> {
        within_time_limit(|| self.program.wait()).unwrap().code()
    }
}

impl Drop for Console {
    /// A test that fails must not leave its program running.
    fn drop(&mut self) {
        _ = self.program.kill();
    }
}
