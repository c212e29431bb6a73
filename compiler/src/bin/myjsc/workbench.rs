//! `myjsc grammar`.

use std::path::{Path, PathBuf};

use clap::ValueEnum;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use myjsc::internal::{
    Analysis, GrammarFile, Method, Sheet, SheetFormat, compile_for_grammar, grammar_of_operators, replay,
    write_sheets,
};
use myjsc::{Diagnostic, Source};

use crate::arguments::Common;
use crate::messages::Messages;
use crate::output::Destination;
use crate::{Outcome, Status, Stop, read};

const EXAMPLES: &str = "\
Examples:
  myjsc grammar g.txt                                  sets, classes and conflicts
  myjsc grammar g.txt --ll1-table --format markdown    a table for a report
  myjsc grammar g.txt --remove-left-recursion --left-factor
  myjsc grammar g.txt --replay parse.txt --source prog.js";

/// Analyse, rewrite or test a grammar of your own
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
#[command(group(clap::ArgGroup::new("tables").multiple(true).conflicts_with_all(["json", "dot", "rewriting", "replay"])))]
#[command(group(clap::ArgGroup::new("rewriting").multiple(true).conflicts_with_all(["json", "dot", "replay"])))]
pub(crate) struct Arguments {
    /// The grammar, in the course's format or as `A -> a B | .`
    pub(crate) file: PathBuf,

    /// Show how FIRST and FOLLOW grow, pass by pass
    #[arg(long, group = "tables")]
    rounds: bool,

    /// Show the LL(1) table
    #[arg(long, group = "tables")]
    ll1_table: bool,

    /// Show the item sets
    #[arg(long, group = "tables")]
    items: bool,

    /// Show the action and goto tables
    #[arg(long, group = "tables")]
    lr_tables: bool,

    /// Write the automaton, or with --replay the tree, for Graphviz
    #[arg(long)]
    dot: bool,

    /// The LR method to show [default: the weakest that fits]
    #[arg(long, value_parser = PossibleValuesParser::new(["slr1", "lalr1", "lr1"]).try_map(|name| Method::from_str(&name, false)))]
    method: Option<Method>,

    /// How to write tables
    #[arg(long, default_value = "text")]
    format: SheetFormat,

    /// Write the sets and classes as one JSON object
    #[arg(long, conflicts_with_all = ["dot", "replay"])]
    json: bool,

    /// Write the grammar without left recursion
    #[arg(long, group = "rewriting")]
    remove_left_recursion: bool,

    /// Write the grammar with common prefixes factored out
    #[arg(long, group = "rewriting")]
    left_factor: bool,

    /// FILE is a table of operators; write its grammar of expressions
    #[arg(long, group = "rewriting")]
    operators: bool,

    /// Apply the rules of a parse file, and draw its tree
    #[arg(long, value_name = "PARSE")]
    replay: Option<PathBuf>,

    /// The program that the parse file should match
    #[arg(long, value_name = "FILE", requires = "replay")]
    source: Option<PathBuf>,

    #[command(flatten)]
    pub(crate) common: Common,
}

pub(crate) fn run(arguments: &Arguments, messages: &Messages) -> Outcome<()> {
    let source = read(&arguments.file, messages)?.into_source();
    let refuse = |error: Box<Diagnostic>| messages.refuse(&[*error], &source);
    let mut file = match arguments.operators {
        true => grammar_of_operators(&source).map_err(|errors| messages.refuse(&errors, &source))?,
        false => read_grammar(&source, messages)?,
    };
    if let Some(parse) = &arguments.replay {
        return show_replayed_tree(&file, &source, parse, arguments, messages);
    }
    let text = if arguments.operators || arguments.remove_left_recursion || arguments.left_factor {
        if arguments.remove_left_recursion {
            file = file.without_left_recursion().map_err(refuse)?;
        }
        if arguments.left_factor { file.left_factored() } else { file }.to_text()
    } else {
        return show(&Analysis::new(&file), arguments, |error| refuse(error).into());
    };
    Ok(Destination::StandardOutput.write(|out| out.write_all(text.as_bytes()))?)
}

pub(crate) fn read_grammar(source: &Source, messages: &Messages) -> Outcome<GrammarFile> {
    let (file, diagnostics) = GrammarFile::read(source);
    messages.diagnostics(&diagnostics, source);
    Ok(file.ok_or(Status::FaultySource)?)
}

fn show(
    analysis: &Analysis<'_>,
    arguments: &Arguments,
    refuse: impl Fn(Box<Diagnostic>) -> Stop,
) -> Outcome<()> {
    let destination = Destination::StandardOutput;
    if arguments.json {
        let json = analysis.json().map_err(refuse)?;
        destination.write(|out| out.write_all(json.as_bytes()))?;
    } else if arguments.dot {
        let drawing = analysis.drawing(arguments.method).map_err(refuse)?;
        destination.write(|out| drawing.write_dot(out))?;
    } else {
        let sheets = chosen_sheets(analysis, arguments).map_err(refuse)?;
        destination.write(|out| write_sheets(&sheets, arguments.format, out))?;
    }
    Ok(())
}

fn chosen_sheets<'a>(
    analysis: &'a Analysis<'_>,
    arguments: &Arguments,
) -> Result<Vec<Sheet<'a>>, Box<Diagnostic>> {
    let mut sheets = Vec::new();
    if arguments.rounds {
        sheets.extend(analysis.rounds());
    }
    if arguments.ll1_table {
        sheets.push(analysis.ll1_table());
    }
    if arguments.items {
        sheets.push(analysis.item_sets(arguments.method)?);
    }
    if arguments.lr_tables {
        sheets.extend(analysis.lr_tables(arguments.method)?);
    }
    if sheets.is_empty() { analysis.summary() } else { Ok(sheets) }
}

fn show_replayed_tree(
    file: &GrammarFile,
    grammar: &Source,
    parse: &Path,
    arguments: &Arguments,
    messages: &Messages,
) -> Outcome<()> {
    let parse = read(parse, messages)?.into_source();
    let program = arguments
        .source
        .as_deref()
        .map(|path| read(path, messages))
        .transpose()?
        .map(|file| file.into_source());
    let mut replayed = replay(file, &parse).map_err(|error| messages.refuse(&[*error], &parse))?;
    if let Some(program) = &program {
        let dialect = compile_for_grammar(program, &arguments.common.options(), file).dialect();
        let [about_grammar, about_program] = replayed.compare(program, dialect);
        messages.stop_at_errors(&about_grammar, grammar)?;
        messages.stop_at_errors(&about_program, program)?;
    }
    if let Some(fault) = replayed.fault.take() {
        return Err(messages.refuse(&[*fault], &parse).into());
    }
    let tree = replayed.tree();
    Ok(Destination::StandardOutput
        .write(|out| if arguments.dot { tree.write_dot(out) } else { tree.write_text(out) })?)
}
