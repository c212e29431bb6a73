//! The arguments of `myjsc grammar`.

use std::path::PathBuf;

use myjs_coursework::workbench::TableFormat;
use myjs_grammar::Method;

use super::common::Common;
use super::values::{lr_methods, table_formats};

const EXAMPLES: &str = "\
Examples:
  myjsc grammar g.txt                                  sets, classes and conflicts
  myjsc grammar g.txt --ll1-table --format markdown    a table for a report
  myjsc grammar g.txt --remove-left-recursion --left-factor -o ll.txt
  myjsc grammar g.txt --replay parse.txt --source prog.js";

/// Analyse, rewrite or test a grammar of your own
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
#[command(group(clap::ArgGroup::new("tables").multiple(true).conflicts_with_all(["json", "dot", "rewriting", "replay"])))]
#[command(group(clap::ArgGroup::new("rewriting").multiple(true).conflicts_with_all(["json", "dot", "replay"])))]
pub(crate) struct GrammarArguments {
    /// The grammar, in the course's format or as `A -> a B | lambda`
    pub(crate) file: PathBuf,

    /// Write to this file instead of standard output
    #[arg(short, long, value_name = "OUT")]
    pub(crate) output: Option<PathBuf>,

    /// Show how FIRST and FOLLOW grow, pass by pass
    #[arg(long, group = "tables")]
    pub(crate) rounds: bool,

    /// Show the LL(1) table
    #[arg(long, group = "tables")]
    pub(crate) ll1_table: bool,

    /// Show the item sets
    #[arg(long, group = "tables")]
    pub(crate) items: bool,

    /// Show the action and goto tables
    #[arg(long, group = "tables")]
    pub(crate) lr_tables: bool,

    /// Write the automaton, or with --replay the tree, for Graphviz
    #[arg(long)]
    pub(crate) dot: bool,

    /// The LR method to show [default: the weakest that fits]
    #[arg(long, value_parser = lr_methods())]
    pub(crate) method: Option<Method>,

    /// How to write tables
    #[arg(long, default_value = "text", value_parser = table_formats())]
    pub(crate) format: TableFormat,

    /// Write the sets and classes as one JSON object
    #[arg(long, conflicts_with_all = ["dot", "replay"])]
    pub(crate) json: bool,

    /// Write the grammar without left recursion
    #[arg(long, group = "rewriting")]
    pub(crate) remove_left_recursion: bool,

    /// Write the grammar with common prefixes factored out
    #[arg(long, group = "rewriting")]
    pub(crate) left_factor: bool,

    /// FILE is a table of operators; write its grammar of expressions
    #[arg(long, group = "rewriting")]
    pub(crate) operators: bool,

    /// Apply the rules of a parse file, and draw its tree
    #[arg(long, value_name = "PARSE")]
    pub(crate) replay: Option<PathBuf>,

    /// The program that the parse file should match
    #[arg(long, value_name = "FILE", requires = "replay")]
    pub(crate) source: Option<PathBuf>,

    #[command(flatten)]
    pub(crate) common: Common,
}
