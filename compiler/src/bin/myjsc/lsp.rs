//! `myjsc lsp`: carries messages between the standard streams and the language server.

use std::io::{self, BufRead, Read, Write};

use myjs_server::{ExitStatus, Server};
use myjs_terminal::LanguageChoice;

use crate::arguments::LspArguments;
use crate::console::Console;
use crate::status::{Outcome, Status};

const LENGTH_HEADER: &str = "content-length:";

pub(crate) fn run(arguments: &LspArguments, console: &Console) -> Outcome<()> {
    let server = Server::new(arguments.common.options()?, console.language);
    let server =
        if arguments.common.lang == LanguageChoice::Auto { server } else { server.ignoring_locale() };
    match serve(server, io::stdin().lock(), io::stdout().lock()).map_err(anyhow::Error::new)? {
        ExitStatus::Orderly => Ok(()),
        // The protocol asks for the status 1.
        ExitStatus::Abrupt => Err(Status::FaultySource.into()),
    }
}

fn serve(mut server: Server, mut input: impl BufRead, mut output: impl Write) -> io::Result<ExitStatus> {
    while let Some(message) = read_message(&mut input)? {
        for reply in server.handle(&String::from_utf8_lossy(&message)) {
            write!(output, "Content-Length: {}\r\n\r\n{reply}", reply.len())?;
        }
        output.flush()?;
        if let Some(status) = server.exit_status() {
            return Ok(status);
        }
    }
    Ok(ExitStatus::Abrupt)
}

/// `None` at the end of the input. A header with no length gives an empty message, which the server refuses.
///
/// The `lsp-server` crate is not used, because it cannot go on after a bad header, and reserves whatever length it is told.
fn read_message(input: &mut impl BufRead) -> io::Result<Option<Vec<u8>>> {
    let (mut length, mut has_header) = (0, false);
    loop {
        let mut line = Vec::new();
        if input.read_until(b'\n', &mut line)? == 0 {
            return Ok(None);
        }
        let line = String::from_utf8_lossy(&line).to_ascii_lowercase();
        if line.trim().is_empty() && has_header {
            break;
        }
        has_header |= !line.trim().is_empty();
        // What is left of a message with a wrong length stands before the next header, on its line.
        if let Some((_, value)) = line.rsplit_once(LENGTH_HEADER) {
            length = value.trim().parse().unwrap_or(0);
        }
    }
    let mut message = Vec::new();
    input.take(length).read_to_end(&mut message)?;
    Ok(Some(message))
}
