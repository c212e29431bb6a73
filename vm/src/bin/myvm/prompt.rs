//! `--debug`: where the debugger's commands come from.

use std::io::{self, BufRead, IsTerminal, Write};
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use myjs_diagnostics::{Language, printable};
use myjs_machine::{Debugger, Streams};
use myjs_terminal::read_at_most;
use myvm::{Options, Program};
use rustyline::error::ReadlineError;
use rustyline::{Behavior, Config, DefaultEditor};

use crate::flusher;
use crate::messages::CommandMessage;

const PROMPT: &str = "(myvm) ";
const LARGEST_SOURCE: usize = 64 << 20;

/// The debugger answers on standard error, so that standard output is only the program's.
pub(crate) fn debug(
    program: &Program,
    options: &Options,
    input: Option<Box<dyn BufRead>>,
    language: Language,
) -> io::Result<()> {
    let interrupt = Arc::new(AtomicBool::new(false));
    let mut editor = io::stdin().is_terminal().then(editor).transpose()?;
    if editor.is_some() {
        signal_hook::flag::register(signal_hook::consts::SIGINT, Arc::clone(&interrupt))?;
    }
    // A pipe holds the commands, so the program cannot read it too.
    let has_no_input = input.is_none() && editor.is_none();
    let input = input.unwrap_or_else(|| {
        if editor.is_some() { Box::new(io::stdin().lock()) } else { Box::new(io::empty()) }
    });

    let streams = Streams { start_flusher: Some(flusher::start), ..Streams::new(input, io::stdout()) };
    let mut debugger = Debugger::new(program, options, streams, language, &interrupt, read_source);
    if has_no_input && debugger.may_read() {
        writeln!(io::stderr(), "{}", CommandMessage::DebuggerTakesTheInput.words(language))?;
    }
    let mut answer = Some(debugger.greeting());
    while let Some(text) = answer {
        io::stderr().write_all(text.as_bytes())?;
        let line = editor.as_mut().map_or_else(piped_line, typed_line)?;
        answer = line.map_or(Ok(None), |line| debugger.execute(&line))?;
    }
    Ok(())
}

fn editor() -> io::Result<DefaultEditor> {
    DefaultEditor::with_config(
        Config::builder().auto_add_history(true).behavior(Behavior::PreferTerm).build(),
    )
    .map_err(io::Error::other)
}

fn typed_line(editor: &mut DefaultEditor) -> io::Result<Option<String>> {
    loop {
        match editor.readline(PROMPT) {
            Ok(line) => return Ok(Some(line)),
            Err(ReadlineError::Eof) => return Ok(None),
            Err(ReadlineError::Interrupted) => {}
            Err(error) => return Err(io::Error::other(error)),
        }
    }
}

/// The line is echoed, so that the transcript looks as if it had been typed.
fn piped_line() -> io::Result<Option<String>> {
    const LONGEST_LINE: u64 = 4096;
    let mut bytes = Vec::new();
    if io::Read::take(io::stdin().lock(), LONGEST_LINE).read_until(b'\n', &mut bytes)? == 0 {
        return Ok(None);
    }
    let line = String::from_utf8_lossy(&bytes).trim_start_matches('\u{feff}').trim_end().to_owned();
    writeln!(io::stderr(), "{PROMPT}{}", printable(&line))?;
    Ok(Some(line))
}

fn read_source(name: &str) -> Option<String> {
    let path = Some(Path::new(name)).filter(|path| path.is_file())?;
    Some(asm_spec::text::decode(read_at_most(path, LARGEST_SOURCE).ok()??).ok()?.text)
}
