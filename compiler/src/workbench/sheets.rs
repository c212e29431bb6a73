//! Tables, as aligned text, Markdown or CSV.

use myjs_console::printable;

/// How tables are written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum SheetFormat {
    /// Aligned columns
    Text,
    /// For a report
    Markdown,
    /// For a spreadsheet
    Csv,
}

/// A table with a title.
#[derive(Debug)]
pub struct Sheet {
    title: String,
    /// The first is the header.
    rows: Vec<Vec<String>>,
}

impl Sheet {
    pub(super) fn new(
        title: impl Into<String>,
        header: impl IntoIterator<Item = impl Into<String>>,
        rows: impl IntoIterator<Item = Vec<String>>,
    ) -> Self {
        let header = header.into_iter().map(Into::into).collect();
        let rows = std::iter::once(header)
            .chain(rows)
            .map(|row: Vec<String>| row.iter().map(|cell| printable(cell).into_owned()).collect());
        Self { title: title.into(), rows: rows.collect() }
    }

    fn as_text(&self) -> String {
        /// One very long cell must not pad every other row.
        const WIDEST_PADDING: usize = 60;
        let width = |column: usize| {
            self.rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0).min(WIDEST_PADDING)
        };
        let widths: Vec<usize> = (0..self.rows[0].len()).map(width).collect();
        let line = |row: &Vec<String>| {
            let cells: String =
                row.iter().zip(&widths).map(|(cell, &width)| format!("  {cell:width$}")).collect();
            cells.trim_end().to_owned() + "\n"
        };
        let rule = widths.iter().map(|&width| "-".repeat(width)).collect();
        let rows = [&self.rows[0], &rule].into_iter().chain(&self.rows[1..]);
        format!("{}\n{}", self.title, rows.map(line).collect::<String>())
    }

    fn as_markdown(&self) -> String {
        let escaped = |cell: &String| {
            cell.chars()
                .flat_map(|character| {
                    r"\`*_[]<>|&~$".contains(character).then_some('\\').into_iter().chain([character])
                })
                .collect()
        };
        let line = |cells: Vec<String>| format!("| {} |\n", cells.join(" | "));
        let mut lines: Vec<String> =
            self.rows.iter().map(|row| line(row.iter().map(escaped).collect())).collect();
        lines.insert(1, line(vec!["---".to_owned(); self.rows[0].len()]));
        format!("### {}\n\n{}", self.title, lines.concat())
    }

    fn as_csv(&self) -> String {
        // A spreadsheet would run a cell such as `=` or `+ id` as a formula. The apostrophe makes it text.
        let inert = |cell: &String| {
            if cell.trim_start().starts_with(['=', '+', '-', '@']) {
                format!("'{cell}")
            } else {
                cell.clone()
            }
        };
        // Quoting every cell also keeps a `;` from splitting one, where that is the local separator.
        let mut writer = csv::WriterBuilder::new()
            .flexible(true)
            .quote_style(csv::QuoteStyle::Always)
            .from_writer(Vec::new());
        for row in std::iter::once(&vec![self.title.clone()]).chain(&self.rows) {
            writer.write_record(row.iter().map(inert)).expect("writing to memory cannot fail");
        }
        String::from_utf8_lossy(&writer.into_inner().expect("writing to memory cannot fail")).into_owned()
    }
}

/// One after another, with an empty line between.
pub fn render_sheets(sheets: &[Sheet], format: SheetFormat) -> String {
    let render = match format {
        SheetFormat::Text => Sheet::as_text,
        SheetFormat::Markdown => Sheet::as_markdown,
        SheetFormat::Csv => Sheet::as_csv,
    };
    let text = sheets.iter().map(render).collect::<Vec<_>>().join("\n");
    // Excel takes a CSV file for UTF-8 only if it is marked.
    if format == SheetFormat::Csv && !text.is_ascii() { format!("\u{feff}{text}") } else { text }
}
