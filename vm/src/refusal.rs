//! Why a file of assembly was not accepted.

use std::fmt;

use asm_spec::Rule;
use myjs_console::{LineIndex, Mark, Patch, Report, Severity, Suggestion, clipped, counted, without_color};

use crate::code::Span;

/// After this many faults the assembler stops.
pub(crate) const MAX_FAULTS: usize = 100;

/// One breach of one rule.
#[derive(Clone, Debug)]
pub(crate) struct Fault {
    rule: Rule,
    report: Box<Report>,
}

impl Fault {
    #[cold]
    pub(crate) fn new(rule: Rule, span: Span, message: impl Into<String>) -> Self {
        Self::about_file(rule, message).related(span, "")
    }

    pub(crate) fn about_file(rule: Rule, message: impl Into<String>) -> Self {
        Self {
            rule,
            report: Box::new(Report { code: Some(rule.name()), ..Report::new(Severity::Error, message) }),
        }
    }

    /// Puts words beside the marked span.
    pub(crate) fn label(mut self, text: impl Into<String>) -> Self {
        if let Some(mark) = self.report.marks.first_mut() {
            mark.label = text.into();
        }
        self
    }

    pub(crate) fn related(mut self, span: Span, label: impl Into<String>) -> Self {
        self.report.marks.push(Mark { range: span.range(), label: label.into() });
        self
    }

    pub(crate) fn help(mut self, text: impl Into<String>) -> Self {
        self.report.helps.push(text.into());
        self
    }

    /// Offers `meant`, if there is one, in place of the marked span.
    pub(crate) fn did_you_mean(mut self, meant: Option<&str>) -> Self {
        if let (Some(meant), Some(mark)) = (meant, self.report.marks.first()) {
            let patches = vec![Patch { range: mark.range.clone(), replacement: meant.to_owned() }];
            self.report
                .suggestions
                .push(Suggestion { message: format!("did you mean {}?", quoted(meant)), patches });
        }
        self
    }

    fn offset(&self) -> usize {
        self.report.marks.first().map_or(0, |mark| mark.range.start)
    }
}

/// Some of the user's text, in backticks and of a length that suits a message.
pub(crate) fn quoted(text: &str) -> String {
    format!("`{}`", clipped(text, 40))
}

/// Assembly that was refused. Displaying it shows every fault, with its line.
#[derive(Clone, Debug)]
pub struct Refusal {
    breaches: Vec<(usize, Rule)>,
    /// With colour codes.
    pub(crate) styled: String,
}

impl Refusal {
    pub(crate) fn new(file_name: &str, text: &str, mut faults: Vec<Fault>) -> Self {
        faults.sort_by_key(Fault::offset);
        let summary = match faults.len() {
            count @ ..=MAX_FAULTS => format!("{} in {file_name}; nothing was run", counted(count, "error")),
            _ => format!("stopped after {MAX_FAULTS} errors in {file_name}; nothing was run"),
        };
        faults.truncate(MAX_FAULTS);
        let lines = LineIndex::new(text);
        let mut styled: String =
            faults.iter().map(|fault| fault.report.render(file_name, text, &lines) + "\n").collect();
        styled += &Report::new(Severity::Error, summary).render_headline();
        Self {
            breaches: faults.iter().map(|fault| (lines.line_of(fault.offset()), fault.rule)).collect(),
            styled,
        }
    }

    /// For a file that is no assembly at all.
    pub(crate) fn of_file(file_name: &str, reason: impl fmt::Display) -> Self {
        let fault = Fault::about_file(Rule::Text, format!("{file_name}: {reason}"));
        Self { breaches: vec![(1, fault.rule)], styled: fault.report.render_headline() }
    }

    /// The line of each fault, from 1, and the specification's name for the rule that it breaks.
    pub fn breaches(&self) -> impl Iterator<Item = (usize, &'static str)> {
        self.breaches.iter().map(|&(line, rule)| (line, rule.name()))
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(without_color(&self.styled).trim_end())
    }
}

impl std::error::Error for Refusal {}
