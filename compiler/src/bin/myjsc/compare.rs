//! `myjsc compare`.

use std::path::PathBuf;

use myjs_coursework::compare::{Files, Grammar, Judgement, compare};
use myjs_diagnostics::{Message, printable};

use crate::arguments::CompareArguments;
use crate::console::Console;
use crate::output::Destination;
use crate::source_file::SourceFile;
use crate::status::{Outcome, Status};
use crate::workbench::read_grammar;

pub(crate) fn run(arguments: &CompareArguments, console: &Console) -> Outcome<()> {
    let read = |path: &PathBuf| SourceFile::read(path, console).map(SourceFile::into_source);
    let read_if_given = |path: &Option<PathBuf>| path.as_ref().map(read).transpose();
    let (options, program) = (arguments.common.options()?, read(&arguments.program)?);
    let (tokens, symbols) = (read_if_given(&arguments.tokens)?, read_if_given(&arguments.symbols)?);
    let (parse, grammar) = (read_if_given(&arguments.parse)?, read_if_given(&arguments.grammar)?);
    let grammar_file = grammar.as_ref().map(|source| read_grammar(source, console)).transpose()?;
    let grammar = grammar.as_ref().zip(grammar_file.as_ref());
    let grammar = grammar.map(|(source, file)| Grammar { source, file, parse: parse.as_ref() });

    let judgements =
        compare(&program, options, Files { tokens: tokens.as_ref(), symbols: symbols.as_ref(), grammar });
    for judgement in &judgements {
        console.show(&judgement.diagnostics, &judgement.source);
        if !judgement.verdict.is_empty() && !arguments.common.quiet {
            let sentences: Vec<_> =
                judgement.verdict.iter().map(|sentence| sentence.words(console.language)).collect();
            let line = format!("{}: {}", judgement.source.name(), sentences.join(" "));
            Destination::StandardOutput.write(|out| writeln!(out, "{}", printable(&line)))?;
        }
    }
    if judgements.iter().any(Judgement::has_errors) { Err(Status::FaultySource.into()) } else { Ok(()) }
}
