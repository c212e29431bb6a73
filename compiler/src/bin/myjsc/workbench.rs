//! `myjsc grammar`.

use std::path::Path;

use myjs_coursework::Diagnostic;
use myjs_coursework::workbench::{
    Analysis, GrammarFile, TextTable, compile_for_grammar, grammar_of_operators, replay, write_tables,
};
use myjs_diagnostics::{Language, Source};

use crate::arguments::GrammarArguments;
use crate::console::Console;
use crate::output::Destination;
use crate::source_file::SourceFile;
use crate::status::{Outcome, Status, Stop};

pub(crate) fn run(arguments: &GrammarArguments, console: &Console) -> Outcome<()> {
    let inputs = [Some(&*arguments.file), arguments.replay.as_deref(), arguments.source.as_deref()];
    let destination =
        Destination::new(arguments.output.as_deref(), &Vec::from_iter(inputs.into_iter().flatten()))?;
    let source = SourceFile::read(&arguments.file, console)?.into_source();
    let refuse = |error: Box<Diagnostic>| console.refuse(&[*error], &source);
    let mut file = match arguments.operators {
        true => grammar_of_operators(&source).map_err(|errors| console.refuse(&errors, &source))?,
        false => read_grammar(&source, console)?,
    };
    if let Some(parse) = &arguments.replay {
        return show_replayed_tree(&file, &source, parse, arguments, &destination, console);
    }
    let text = if arguments.operators || arguments.remove_left_recursion || arguments.left_factor {
        if arguments.remove_left_recursion {
            file = file.without_left_recursion().map_err(refuse)?;
        }
        if arguments.left_factor {
            let (factored, warnings) = file.left_factored();
            console.show(&warnings, &source);
            file = factored;
        }
        file.to_text()
    } else {
        return show(&Analysis::new(&file), arguments, &destination, console.language, |error| {
            refuse(error).into()
        });
    };
    Ok(destination.write(|out| out.write_all(text.as_bytes()))?)
}

pub(crate) fn read_grammar(source: &Source, console: &Console) -> Outcome<GrammarFile> {
    let (file, diagnostics) = GrammarFile::read(source);
    console.show(&diagnostics, source);
    Ok(file.ok_or(Status::FaultySource)?)
}

fn show(
    analysis: &Analysis<'_>,
    arguments: &GrammarArguments,
    destination: &Destination<'_>,
    language: Language,
    refuse: impl Fn(Box<Diagnostic>) -> Stop,
) -> Outcome<()> {
    if arguments.json {
        let json = analysis.json().map_err(refuse)?;
        destination.write(|out| out.write_all(json.as_bytes()))?;
    } else if arguments.dot {
        let diagram = analysis.diagram(arguments.method).map_err(refuse)?;
        destination.write(|out| diagram.write_dot(out))?;
    } else {
        let tables = chosen_tables(analysis, arguments, language).map_err(refuse)?;
        destination.write(|out| write_tables(&tables, arguments.format, out))?;
    }
    Ok(())
}

fn chosen_tables<'a>(
    analysis: &'a Analysis<'_>,
    arguments: &GrammarArguments,
    language: Language,
) -> Result<Vec<TextTable<'a>>, Box<Diagnostic>> {
    let mut tables = Vec::new();
    if arguments.rounds {
        tables.extend(analysis.rounds(language));
    }
    if arguments.ll1_table {
        tables.push(analysis.ll1_table(language));
    }
    if arguments.items {
        tables.push(analysis.item_sets(arguments.method, language)?);
    }
    if arguments.lr_tables {
        tables.extend(analysis.lr_tables(arguments.method, language)?);
    }
    if tables.is_empty() { analysis.summary(language) } else { Ok(tables) }
}

fn show_replayed_tree(
    file: &GrammarFile,
    grammar: &Source,
    parse: &Path,
    arguments: &GrammarArguments,
    destination: &Destination<'_>,
    console: &Console,
) -> Outcome<()> {
    let parse = SourceFile::read(parse, console)?.into_source();
    let program = arguments
        .source
        .as_deref()
        .map(|path| SourceFile::read(path, console))
        .transpose()?
        .map(|file| file.into_source());
    let mut replayed = replay(file, &parse).map_err(|error| console.refuse(&[*error], &parse))?;
    if let Some(program) = &program {
        let dialect = compile_for_grammar(program, arguments.common.options()?, file).dialect();
        let [about_grammar, about_program] = replayed.compare(program, dialect);
        console.stop_at_errors(&about_grammar, grammar)?;
        console.stop_at_errors(&about_program, program)?;
    }
    if let Some(error) = replayed.error.take() {
        return Err(console.refuse(&[*error], &parse).into());
    }
    let tree = replayed.tree();
    Ok(destination.write(|out| if arguments.dot { tree.write_dot(out) } else { tree.write_text(out) })?)
}
