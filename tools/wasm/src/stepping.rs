//! The debugger, for a page that draws the machine. No request runs the program for long.

use std::io::Write;

use myjs_machine::{Awaiting, Debugger, Direction, Motion, Options, Picture, ProgramInput};
use serde::{Deserialize, Serialize};

use crate::run::Code;
use crate::wording::Wording;

/// The debugger's slices are short, so a request does many.
const SLICES_PER_REQUEST: usize = 64;

#[derive(Deserialize)]
pub(crate) struct StartRequest {
    code: Code,
    #[serde(flatten)]
    wording: Wording,
}

#[derive(Deserialize)]
#[serde(tag = "action", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub(crate) enum Request {
    Move {
        direction: Direction,
        motion: Motion,
        source_breakpoints: Vec<usize>,
        assembly_breakpoints: Vec<usize>,
    },
    Resume,
    Interrupt,
    /// With no text, the input ends.
    Input {
        text: Option<String>,
    },
}

#[derive(Serialize)]
pub(crate) struct Reply {
    awaiting: Awaiting,
    /// What `myvm --debug` would say.
    text: String,
    picture: Picture,
}

/// The program is never freed, since the debugger borrows it from one request to the next. So a host starts each
/// session in a new instance of the module.
pub(crate) fn start(
    request: StartRequest,
    output: impl Write + 'static,
    session: &mut Option<Debugger<'static>>,
) -> Result<Reply, String> {
    let program = Box::leak(Box::new(request.code.assemble(request.wording)?));
    let (options, language) = (Options::default(), request.wording.language);
    let debugger = session.insert(Debugger::new(
        program,
        &options,
        ProgramInput::Interactive,
        output,
        None,
        language,
        |_| None,
    ));
    Ok(Reply { awaiting: Awaiting::Command, text: String::new(), picture: debugger.picture() })
}

pub(crate) fn answer(request: Request, debugger: &mut Debugger<'_>) -> Reply {
    let (mut awaiting, mut text) = (Awaiting::Resumption, String::new());
    match &request {
        Request::Move { direction, motion, source_breakpoints, assembly_breakpoints } => {
            debugger.break_only_at(source_breakpoints, assembly_breakpoints);
            awaiting = debugger.start_move(*direction, *motion);
        }
        Request::Input { text: Some(text) } => debugger.give_input(text.as_bytes()),
        Request::Input { text: None } => debugger.end_input(),
        Request::Resume | Request::Interrupt => {}
    }
    for _ in 0..SLICES_PER_REQUEST {
        if awaiting != Awaiting::Resumption {
            break;
        }
        let reply = if let Request::Interrupt = request { debugger.interrupt() } else { debugger.resume() };
        myjs_machine::Reply { awaiting, text } = reply.expect("the host takes any write");
    }
    Reply { awaiting, text, picture: debugger.picture() }
}
