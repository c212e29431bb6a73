//! Tables, as aligned text, Markdown or CSV.
//!
//! A table may run to hundreds of megabytes, so none is kept: a table makes its rows each time they are needed.

use std::borrow::Cow;
use std::io::{self, BufWriter, Write};

use csv::StringRecord;
use myjs_diagnostics::printable;

/// How tables are written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TableFormat {
    /// Aligned columns
    Text,
    /// For a report
    Markdown,
    /// For a spreadsheet
    Csv,
}

/// Takes a table's rows as they are made.
pub(super) struct Rows<'a> {
    row: StringRecord,
    consume: &'a mut dyn FnMut(&StringRecord) -> io::Result<()>,
}

impl Rows<'_> {
    pub(super) fn add(&mut self, cells: impl IntoIterator<Item = impl AsRef<str>>) -> io::Result<()> {
        self.row.clear();
        self.row.extend(cells);
        if let Cow::Owned(_) = printable(self.row.as_slice()) {
            self.row = self.row.iter().map(printable).collect();
        }
        (self.consume)(&self.row)
    }
}

type MakeRows<'a> = dyn Fn(&mut Rows<'_>) -> io::Result<()> + 'a;

/// A table with a title.
pub struct TextTable<'a> {
    title: String,
    header: StringRecord,
    make_rows: Box<MakeRows<'a>>,
}

impl<'a> TextTable<'a> {
    pub(super) fn new(
        title: impl Into<String>,
        header: impl IntoIterator<Item = impl AsRef<str>>,
        make_rows: impl Fn(&mut Rows<'_>) -> io::Result<()> + 'a,
    ) -> Self {
        Self {
            title: title.into(),
            header: header.into_iter().map(|cell| printable(cell.as_ref()).into_owned()).collect(),
            make_rows: Box::new(make_rows),
        }
    }

    /// What it is a table of.
    pub fn title(&self) -> &str {
        &self.title
    }

    /// The header, and as many whole rows as fit in `most_cells`. The flag says whether any were left out.
    pub fn cells(&self, most_cells: usize) -> (Vec<Vec<String>>, bool) {
        let owned = |row: &StringRecord| row.iter().map(String::from).collect();
        let mut rows = vec![owned(&self.header)];
        let outcome = self.each_row(|row| {
            if rows.len() * row.len() >= most_cells {
                return Err(io::ErrorKind::StorageFull.into());
            }
            rows.push(owned(row));
            Ok(())
        });
        (rows, outcome.is_err())
    }

    fn each_row(&self, mut consume: impl FnMut(&StringRecord) -> io::Result<()>) -> io::Result<()> {
        (self.make_rows)(&mut Rows { row: StringRecord::new(), consume: &mut consume })
    }

    fn write_text(&self, out: &mut impl Write) -> io::Result<()> {
        /// One very long cell must not pad every other row.
        const WIDEST_PADDING: usize = 60;
        let width_of =
            |cell: &str| if cell.is_ascii() { cell.len() } else { cell.chars().count() }.min(WIDEST_PADDING);
        let mut widths: Vec<usize> = self.header.iter().map(width_of).collect();
        self.each_row(|row| {
            for (width, cell) in widths.iter_mut().zip(row) {
                if *width < cell.len().min(WIDEST_PADDING) {
                    *width = width_of(cell).max(*width);
                }
            }
            Ok(())
        })?;
        writeln!(out, "{}", self.title)?;
        let (spaces, mut line) = (" ".repeat(WIDEST_PADDING + 2), String::new());
        let mut write_row = |row: &StringRecord| {
            line.clear();
            let mut padding = 0;
            for (cell, &width) in row.iter().zip(&widths) {
                line += &spaces[..padding + 2];
                line += cell;
                padding = width - width_of(cell);
            }
            out.write_all(line.trim_end().as_bytes())?;
            out.write_all(b"\n")
        };
        write_row(&self.header)?;
        write_row(&widths.iter().map(|&width| "-".repeat(width)).collect())?;
        self.each_row(write_row)
    }

    fn write_markdown(&self, out: &mut impl Write) -> io::Result<()> {
        let is_markup = |byte| {
            matches!(byte, b'\\' | b'`' | b'*' | b'_' | b'[' | b']' | b'<' | b'>' | b'|' | b'&' | b'~' | b'$')
        };
        writeln!(out, "### {}\n", self.title)?;
        let mut write_row = |row: &StringRecord| {
            for cell in row {
                out.write_all(b"| ")?;
                for piece in cell.as_bytes().chunk_by(|_, &next| !is_markup(next)) {
                    if is_markup(piece[0]) {
                        out.write_all(b"\\")?;
                    }
                    out.write_all(piece)?;
                }
                out.write_all(b" ")?;
            }
            out.write_all(b"|\n")
        };
        write_row(&self.header)?;
        write_row(&self.header.iter().map(|_| "---").collect())?;
        self.each_row(write_row)
    }

    fn write_csv(&self, out: &mut impl Write) -> io::Result<()> {
        // Quoting every cell also keeps a `;` from splitting one, where that is the local separator.
        let mut writer =
            csv::WriterBuilder::new().flexible(true).quote_style(csv::QuoteStyle::Always).from_writer(out);
        let mut inert = csv::ByteRecord::new();
        let mut write_row = |row: &StringRecord| {
            inert.clear();
            for cell in row {
                // A spreadsheet would run a cell such as `=` or `+ id` as a formula. The apostrophe makes it text.
                let is_formula = cell.trim_start().starts_with(['=', '+', '-', '@']);
                match is_formula {
                    true => inert.push_field(format!("'{cell}").as_bytes()),
                    false => inert.push_field(cell.as_bytes()),
                }
            }
            // The kind of a failure must survive: a closed pipe is no error.
            writer.write_byte_record(&inert).map_err(|error| match error.kind() {
                csv::ErrorKind::Io(cause) => io::Error::new(cause.kind(), cause.to_string()),
                _ => error.into(),
            })
        };
        write_row(&[&self.title].into_iter().collect())?;
        write_row(&self.header)?;
        self.each_row(write_row)?;
        writer.flush()
    }

    fn is_ascii(&self) -> io::Result<bool> {
        let mut is_ascii = self.header.as_slice().is_ascii();
        self.each_row(|row| {
            is_ascii &= row.as_slice().is_ascii();
            Ok(())
        })?;
        Ok(is_ascii)
    }
}

/// One after another, with an empty line between.
pub fn write_tables(tables: &[TextTable<'_>], format: TableFormat, out: &mut dyn Write) -> io::Result<()> {
    let mut out = BufWriter::with_capacity(1 << 16, out);
    // Excel takes a CSV file for UTF-8 only if it is marked.
    if format == TableFormat::Csv {
        for table in tables {
            if !table.is_ascii()? {
                write!(out, "\u{feff}")?;
                break;
            }
        }
    }
    for (index, table) in tables.iter().enumerate() {
        if index > 0 {
            writeln!(out)?;
        }
        match format {
            TableFormat::Text => table.write_text(&mut out)?,
            TableFormat::Markdown => table.write_markdown(&mut out)?,
            TableFormat::Csv => table.write_csv(&mut out)?,
        }
    }
    out.flush()
}
