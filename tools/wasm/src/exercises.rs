//! `myjsc exercises`.

use myjs_coursework::exercises::{MAX_STEPS, Runner, Settings, make_suite};
use myjs_machine::{Engine, Options, Program};
use serde::{Deserialize, Serialize};

use crate::grammar::Grammar;
use crate::program::DialectName;
use crate::wording::Wording;

#[derive(Deserialize)]
pub(crate) struct Request {
    grammar: Grammar,
    dialect: DialectName,
    #[serde(flatten)]
    wording: Wording,
}

#[derive(Serialize)]
pub(crate) struct Reply {
    /// Each path, with its text.
    files: Vec<(String, String)>,
    warnings: String,
}

pub(crate) fn answer(Request { grammar, dialect, wording }: Request) -> Result<Reply, String> {
    let settings = Settings { dialect: dialect.0, seed: 1, language: wording.language };
    let (suite, diagnostics) = make_suite(&grammar.read(wording)?, settings, &mut Machine);
    let diagnostics = wording.render(&diagnostics, &grammar.source());
    let Some(suite) = suite else { return Err(diagnostics) };
    Ok(Reply {
        files: suite.files().map(|(path, text)| (path, text.to_owned())).collect(),
        warnings: diagnostics,
    })
}

struct Machine;

impl Runner for Machine {
    fn run(&mut self, assembly: &str, input: &str) -> Option<String> {
        let (mut options, mut output) = (Options::default(), Vec::new());
        (options.engine, options.max_steps) = (Engine::Step, Some(MAX_STEPS));
        Program::assemble("exercise.asm", assembly)
            .ok()?
            .run(&options, input.as_bytes(), &mut output)
            .ok()?;
        String::from_utf8(output).ok()
    }
}
