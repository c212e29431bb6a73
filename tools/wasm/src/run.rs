//! Runs a program on the interpreter, with the host's input and output.

use std::io::{BufReader, ErrorKind, Read, Write};

use myjs_machine::{EngineReport, Error, Options, Streams, render_error, render_refusal, run_reporting};
use serde::{Deserialize, Serialize};

use crate::program::Program;
use crate::wording::Wording;

#[derive(Deserialize)]
pub(crate) struct Request {
    code: Code,
    #[serde(flatten)]
    wording: Wording,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Code {
    Source(Program),
    Assembly { name: String, text: String },
}

#[derive(Serialize)]
#[serde(tag = "outcome", rename_all = "camelCase")]
pub(crate) enum Reply {
    Finished,
    /// It has errors, so it never started.
    Refused {
        errors: String,
    },
    /// It stopped at a run-time error.
    Failed {
        errors: String,
    },
    /// It reads, and the host has no input yet. The host can run it again when it has more.
    NeedsInput,
}

pub(crate) fn answer(request: Request, input: impl Read, output: impl Write) -> Reply {
    let Request { code, wording } = request;
    let program = match code.assemble(wording) {
        Ok(program) => program,
        Err(errors) => return Reply::Refused { errors },
    };
    let mut streams = Streams::new(BufReader::new(input), output);
    // There are no threads here. With a flusher that cannot start, the machine passes on every write at once, so a
    // program that writes and then loops for ever still shows what it wrote.
    streams.start_flusher = Some(|_| false);
    match run_reporting(&program, &Options::default(), None, streams, &mut EngineReport::default()) {
        Ok(()) => Reply::Finished,
        Err(Error::Input(error)) if error.kind() == ErrorKind::WouldBlock => Reply::NeedsInput,
        Err(error) => Reply::Failed { errors: render_error(&error, wording.language, wording.style()) },
    }
}

impl Code {
    /// The verified program, or else its errors in words.
    pub(crate) fn assemble(self, wording: Wording) -> Result<myjs_machine::Program, String> {
        let (name, assembly) = match self {
            Code::Assembly { name, text } => (name, text.into_bytes()),
            Code::Source(program) => {
                let compilation = program.compile();
                let source = compilation.source();
                let checked =
                    compilation.checked().ok_or_else(|| wording.render(compilation.diagnostics(), source))?;
                let mut assembly = Vec::new();
                myjs_pipeline::generate(checked, &mut assembly).expect("a Vec takes any write");
                (source.name().to_owned(), assembly)
            }
        };
        myjs_machine::Program::assemble_bytes(&name, assembly)
            .map_err(|refusal| render_refusal(&refusal, wording.language, wording.style()))
    }
}
