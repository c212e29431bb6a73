//! The command without a subcommand: one file through the compiler.

use std::path::Path;

use myjs_coursework::phases::Phases;
use myjs_coursework::workbench::compile_for_grammar;

use crate::arguments::Arguments;
use crate::console::Console;
use crate::source_file::SourceFile;
use crate::status::Outcome;
use crate::{emit, fix, run, workbench};

pub(crate) fn compile_file(path: &Path, arguments: &Arguments, console: &Console) -> Outcome<()> {
    let (options, file) = (arguments.options()?, SourceFile::read(path, console)?);
    if arguments.diff {
        fix::show(path, &file, options)?;
    }
    let source = if arguments.fix { fix::apply(path, file, options, console)? } else { file.into_source() };
    let phases = match &arguments.grammar {
        None => Phases::new(myjs_pipeline::compile(&source, options)),
        Some(path) => {
            let text = SourceFile::read(path, console)?.into_source();
            let grammar = workbench::read_grammar(&text, console)?;
            let mut phases = Phases::new(compile_for_grammar(&source, options, &grammar));
            console.stop_at_errors(&phases.use_grammar(grammar, arguments.method), &text)?;
            phases
        }
    };
    console.name_detected_dialect(phases.compilation());
    let verdict = console.stop_at_errors(phases.diagnostics(), &source);
    if let Some(program) = phases.checked().filter(|_| arguments.run) {
        match run::hand_over(program, arguments)? {}
    }
    if !arguments.only_checks() {
        let inputs: Vec<&Path> = std::iter::once(path).chain(arguments.grammar.as_deref()).collect();
        emit::write_products(&phases, arguments, &inputs, console.language)?;
        // The process ends now. Freeing a large program piece by piece would only take time.
        std::mem::forget(phases);
    }
    Ok(verdict?)
}
