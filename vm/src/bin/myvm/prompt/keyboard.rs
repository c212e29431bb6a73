//! Lines typed at a terminal, and Ctrl-C.

use std::io::{self, BufRead, BufReader, Stdin, Write};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use myjs_terminal::catch_control_c;
use rustyline::error::ReadlineError;
use rustyline::{Behavior, Config, DefaultEditor};

/// The values of `TERM` with which rustyline does not edit. It would prompt on standard output, and not see Ctrl-C.
const PLAIN_TERMINALS: [&str; 3] = ["dumb", "emacs", "cons25"];

pub(super) enum Typed {
    /// With its line end, unless the input ended first.
    Line(Vec<u8>),
    /// Ctrl-D.
    End,
    /// Ctrl-C.
    Interrupt,
}

pub(super) struct Keyboard {
    editor: Option<DefaultEditor>,
    /// The buffer of `Stdin` does not tell whether it is empty. One that is as large bypasses it.
    unedited: BufReader<Stdin>,
    interrupt: Arc<AtomicBool>,
}

impl Keyboard {
    pub(super) fn new() -> io::Result<Self> {
        let terminal = std::env::var("TERM").unwrap_or_default().to_ascii_lowercase();
        let config = Config::builder().auto_add_history(true).behavior(Behavior::PreferTerm).build();
        let editor =
            (!PLAIN_TERMINALS.contains(&terminal.as_str())).then(|| DefaultEditor::with_config(config));
        let editor = editor.transpose().map_err(io::Error::other)?;
        let interrupt = catch_control_c()?;
        Ok(Self { editor, unedited: BufReader::new(io::stdin()), interrupt })
    }

    /// Whether Ctrl-C has been pressed since a command was last asked for.
    pub(super) fn was_interrupted(&self) -> bool {
        self.interrupt.load(Ordering::Relaxed)
    }

    pub(super) fn command(&mut self, prompt: &str) -> io::Result<Typed> {
        self.interrupt.store(false, Ordering::Relaxed);
        if let Some(editor) = &mut self.editor {
            return edited_line(editor, prompt);
        }
        io::stderr().write_all(prompt.as_bytes())?;
        let typed = self.unedited_line()?;
        if !matches!(typed, Typed::Line(_)) {
            writeln!(io::stderr())?;
        }
        Ok(typed)
    }

    /// A line for the program. The editor would lose the rest of a paste, so it serves only where nothing else sees Ctrl-C.
    pub(super) fn input(&mut self) -> io::Result<Typed> {
        match &mut self.editor {
            Some(editor) if cfg!(not(unix)) => edited_line(editor, ""),
            _ => self.unedited_line(),
        }
    }

    fn unedited_line(&mut self) -> io::Result<Typed> {
        let mut line = Vec::new();
        while !line.ends_with(b"\n") {
            if self.was_interrupted() {
                return Ok(Typed::Interrupt);
            }
            #[cfg(unix)]
            if self.unedited.buffer().is_empty() && !is_readable_soon(self.unedited.get_ref())? {
                continue;
            }
            let mut available = self.unedited.fill_buf()?;
            match available.read_until(b'\n', &mut line)? {
                0 => break,
                length => self.unedited.consume(length),
            }
        }
        Ok(if line.is_empty() { Typed::End } else { Typed::Line(line) })
    }
}

fn edited_line(editor: &mut DefaultEditor, prompt: &str) -> io::Result<Typed> {
    match editor.readline(prompt) {
        Ok(line) => Ok(Typed::Line((line + "\n").into_bytes())),
        Err(ReadlineError::Eof) => Ok(Typed::End),
        Err(ReadlineError::Interrupted) => Ok(Typed::Interrupt),
        Err(error) => Err(io::Error::other(error)),
    }
}

/// A `read` goes on waiting after a signal, so the wait is done here. It is short, as another thread may get the signal.
#[cfg(unix)]
fn is_readable_soon(input: &Stdin) -> io::Result<bool> {
    use std::os::fd::AsFd;

    use nix::errno::Errno;
    use nix::sys::select::{FdSet, select};
    use nix::sys::time::{TimeVal, TimeValLike};

    let mut readable = FdSet::new();
    readable.insert(input.as_fd());
    match select(None, &mut readable, None, None, &mut TimeVal::milliseconds(50)) {
        Ok(count) => Ok(count > 0),
        Err(Errno::EINTR) => Ok(false),
        Err(error) => Err(error.into()),
    }
}
