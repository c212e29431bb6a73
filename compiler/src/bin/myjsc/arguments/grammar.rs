//! The arguments of `myjsc grammar`.

use std::path::PathBuf;

use myjs_coursework::workbench::TableFormat;
use myjs_grammar::Method;
use myjs_terminal::shared_help;

use super::common::Common;
use super::values::{lr_methods, table_formats};
use crate::messages::help;

#[derive(Debug, clap::Args)]
#[command(after_help = help::GRAMMAR_EXAMPLES, about = help::GRAMMAR_ABOUT)]
#[command(group(clap::ArgGroup::new("tables").multiple(true).conflicts_with_all(["json", "dot", "rewriting", "replay"])))]
#[command(group(clap::ArgGroup::new("rewriting").multiple(true).conflicts_with_all(["json", "dot", "replay"])))]
pub(crate) struct GrammarArguments {
    #[arg(value_name = shared_help::FILE_VALUE, help = help::GRAMMAR_FILE)]
    pub(crate) file: PathBuf,

    #[arg(short, long, value_name = help::OUT_VALUE, help = help::GRAMMAR_OUTPUT)]
    pub(crate) output: Option<PathBuf>,

    #[arg(long, group = "tables", help = help::GRAMMAR_ROUNDS)]
    pub(crate) rounds: bool,

    #[arg(long, group = "tables", help = help::GRAMMAR_LL1_TABLE)]
    pub(crate) ll1_table: bool,

    #[arg(long, group = "tables", help = help::GRAMMAR_ITEMS)]
    pub(crate) items: bool,

    #[arg(long, group = "tables", help = help::GRAMMAR_LR_TABLES)]
    pub(crate) lr_tables: bool,

    #[arg(long, help = help::GRAMMAR_DOT)]
    pub(crate) dot: bool,

    #[arg(long, value_parser = lr_methods(), value_name = help::METHOD_VALUE, help = help::GRAMMAR_METHOD)]
    pub(crate) method: Option<Method>,

    #[arg(long, default_value = "text", value_parser = table_formats(), value_name = shared_help::FORMAT_VALUE)]
    #[arg(help = help::GRAMMAR_FORMAT)]
    pub(crate) format: TableFormat,

    #[arg(long, conflicts_with_all = ["dot", "replay"], help = help::GRAMMAR_JSON)]
    pub(crate) json: bool,

    #[arg(long, group = "rewriting", help = help::GRAMMAR_REMOVE_LEFT_RECURSION)]
    pub(crate) remove_left_recursion: bool,

    #[arg(long, group = "rewriting", help = help::GRAMMAR_LEFT_FACTOR)]
    pub(crate) left_factor: bool,

    #[arg(long, group = "rewriting", help = help::GRAMMAR_OPERATORS)]
    pub(crate) operators: bool,

    #[arg(long, value_name = help::PARSE_VALUE, help = help::GRAMMAR_REPLAY)]
    pub(crate) replay: Option<PathBuf>,

    #[arg(long, value_name = shared_help::FILE_VALUE, requires = "replay", help = help::GRAMMAR_SOURCE)]
    pub(crate) source: Option<PathBuf>,

    #[command(flatten)]
    pub(crate) common: Common,
}
