//! `myjsc compare`.

use myjs_coursework::compare::{self, Files, compare};
use myjs_diagnostics::Message;
use serde::{Deserialize, Serialize};

use crate::grammar::Grammar;
use crate::program::{Program, TextFile};
use crate::wording::Wording;

#[derive(Deserialize)]
pub(crate) struct Request {
    program: Program,
    tokens: Option<TextFile>,
    symbols: Option<TextFile>,
    /// It is judged only if there is a grammar.
    parse: Option<TextFile>,
    grammar: Option<Grammar>,
    #[serde(flatten)]
    wording: Wording,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Judgement {
    file: String,
    verdict: String,
    has_errors: bool,
    diagnostics: String,
}

pub(crate) fn answer(request: Request) -> Result<Vec<Judgement>, String> {
    let Request { program, tokens, symbols, parse, grammar, wording } = request;
    let [tokens, symbols, parse] = [tokens, symbols, parse].map(|file| file.as_ref().map(TextFile::source));
    let grammar =
        grammar.map(|grammar| grammar.read(wording).map(|file| (grammar.source(), file))).transpose()?;
    let grammar =
        grammar.as_ref().map(|(source, file)| compare::Grammar { source, file, parse: parse.as_ref() });
    let files = Files { tokens: tokens.as_ref(), symbols: symbols.as_ref(), grammar };
    let judgements =
        compare(&program.source(), program.options(), files).into_iter().map(|judgement| Judgement {
            file: judgement.source.name().to_owned(),
            verdict: judgement
                .verdict
                .iter()
                .map(|sentence| sentence.words(wording.language))
                .collect::<Vec<_>>()
                .join(" "),
            has_errors: judgement.has_errors(),
            diagnostics: wording.render(&judgement.diagnostics, &judgement.source),
        });
    Ok(judgements.collect())
}
