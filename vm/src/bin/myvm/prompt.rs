//! `--debug`: passes commands, typed input and Ctrl-C to the debugger, and shows its replies.

mod keyboard;

use std::io::{self, BufRead, IsTerminal, Write};
use std::path::Path;

use myjs_diagnostics::{Language, printable};
use myjs_machine::{Awaiting, Debugger, ProgramInput, Reply};
use myjs_terminal::read_at_most;
use myvm::{Options, Program};

use self::keyboard::{Keyboard, Typed};
use crate::flusher;
use crate::messages::CommandMessage;

const PROMPT: &str = "(myvm) ";
const LARGEST_SOURCE: usize = 64 << 20;

/// The debugger answers on standard error, so that standard output is only the program's.
pub(crate) fn debug(
    program: &Program,
    options: &Options,
    file: Option<Box<dyn BufRead>>,
    language: Language,
) -> io::Result<()> {
    let mut keyboard = io::stdin().is_terminal().then(Keyboard::new).transpose()?;
    // A pipe holds the commands, so the program cannot read it too.
    let has_no_input = file.is_none() && keyboard.is_none();
    let input = match file {
        Some(file) => ProgramInput::Fixed(file),
        None if has_no_input => ProgramInput::Fixed(Box::new(io::empty())),
        None => ProgramInput::Interactive,
    };
    let mut debugger =
        Debugger::new(program, options, input, io::stdout(), Some(flusher::start), language, read_source);
    if has_no_input && debugger.may_read() {
        writeln!(io::stderr(), "{}", CommandMessage::DebuggerTakesTheInput.words(language))?;
    }
    let mut reply = debugger.greeting();
    loop {
        io::stderr().write_all(reply.text.as_bytes())?;
        reply = match (reply.awaiting, &mut keyboard) {
            (Awaiting::Nothing, _) => return Ok(()),
            (Awaiting::Command, keyboard) => match keyboard.as_mut().map_or_else(piped_line, typed_line)? {
                Some(line) => debugger.execute(&line),
                None => return Ok(()),
            },
            (Awaiting::Input, Some(keyboard)) => give_input(&mut debugger, keyboard)?,
            (Awaiting::Resumption, Some(keyboard)) if keyboard.was_interrupted() => interrupt(&mut debugger)?,
            (Awaiting::Resumption | Awaiting::Input, _) => debugger.resume()?,
        };
    }
}

fn give_input(debugger: &mut Debugger<'_>, keyboard: &mut Keyboard) -> io::Result<Reply> {
    match keyboard.input()? {
        Typed::Line(line) => debugger.give_input(&line),
        Typed::End => debugger.end_input(),
        Typed::Interrupt => return interrupt(debugger),
    }
    debugger.resume()
}

/// The reply starts on a new line, because the terminal has echoed `^C`.
fn interrupt(debugger: &mut Debugger<'_>) -> io::Result<Reply> {
    let reply = debugger.interrupt()?;
    Ok(Reply { text: format!("\n{}", reply.text.trim_start_matches('\n')), ..reply })
}

fn typed_line(keyboard: &mut Keyboard) -> io::Result<Option<String>> {
    loop {
        match keyboard.command(PROMPT)? {
            Typed::Line(line) => return Ok(Some(String::from_utf8_lossy(&line).into_owned())),
            Typed::End => return Ok(None),
            Typed::Interrupt => {}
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
