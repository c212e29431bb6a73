//! What the course's tools would not read.

use myjs_diagnostics::Quoted;
use rustc_hash::FxHashSet;

use super::Judge;
use crate::messages::Unofficial;

impl Judge<'_> {
    pub(super) fn check_format(&mut self) {
        for &span in &self.file.other_text {
            self.findings.unofficial(span, Unofficial::OtherText);
        }
        let mut numbers = FxHashSet::default();
        for table in &self.file.tables {
            match table.number {
                Some(number) if !numbers.insert(number) => {
                    self.findings.unofficial(table.span, Unofficial::RepeatedNumber)
                }
                Some(_) if table.title.ends_with(':') => {}
                _ => self.findings.unofficial(table.span, Unofficial::Heading),
            }
        }
        for entry in self.file.entries() {
            if !entry.is_official {
                self.findings.unofficial(entry.span, Unofficial::EntrySpelling);
            }
            for attribute in &entry.attributes {
                let stem = attribute.name.trim_end_matches(|character: char| character.is_ascii_digit());
                if let Some(official) =
                    attribute.key.official_name().filter(|official| !official.eq_ignore_ascii_case(stem))
                {
                    let habit = Unofficial::AttributeName { found: Quoted::new(attribute.name), official };
                    self.findings.unofficial(attribute.name_span, habit);
                }
                let is_quoted = attribute.written.len() > 1
                    && attribute.written.starts_with('\'')
                    && attribute.written.ends_with('\'');
                if !is_quoted && attribute.written.parse::<i64>().is_err() {
                    self.findings.unofficial(attribute.span, Unofficial::ValueSpelling);
                }
            }
        }
    }
}
