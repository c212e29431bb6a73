//! The tables of `myjsc grammar`.

use myjs_coursework::workbench::Analysis;
use myjs_grammar::Method;
use serde::{Deserialize, Serialize};

use crate::grammar::Grammar;
use crate::wording::Wording;

/// A page takes seconds to lay out a larger table.
const MOST_CELLS: usize = 30_000;

#[derive(Deserialize)]
pub(crate) struct Request {
    grammar: Grammar,
    view: View,
    #[serde(flatten)]
    wording: Wording,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
enum View {
    Summary,
    Rounds,
    Ll1Table,
    Items,
    LrTables,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Table {
    title: String,
    /// The first is the header.
    rows: Vec<Vec<String>>,
    is_cut: bool,
}

pub(crate) fn answer(Request { grammar, view, wording }: Request) -> Result<Vec<Table>, String> {
    let (file, language) = (grammar.read(wording)?, wording.language);
    let (analysis, lr_method) =
        (Analysis::new(&file), grammar.method().filter(|&method| method != Method::Ll1));
    let tables = match view {
        View::Summary => analysis.summary(language),
        View::Rounds => Ok(analysis.rounds(language).into()),
        View::Ll1Table => Ok(vec![analysis.ll1_table(language)]),
        View::Items => analysis.item_sets(lr_method, language).map(|table| vec![table]),
        View::LrTables => analysis.lr_tables(lr_method, language).map(Vec::from),
    };
    let tables = tables.map_err(|error| wording.render(&[*error], &grammar.source()))?;
    let tables = tables.iter().map(|table| {
        let (rows, is_cut) = table.cells(MOST_CELLS);
        Table { title: table.title().to_owned(), rows, is_cut }
    });
    Ok(tables.collect())
}
