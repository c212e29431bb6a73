//! Showing the paused machine.

use asm_spec::text::unify_line_ends;
use myjs_diagnostics::{clipped, printable};

use super::expression::DivisionByZero;
use super::{Answer, Debugger};
use crate::code::{Value, Variable};
use crate::locations::Locations;
use crate::messages::{CommandError, DebuggerMessage, ExpressionError, RunMessage};

/// How many lines `list` shows on each side.
const CONTEXT_LINES: usize = 5;
const WIDEST_LINE: usize = 160;

/// The lines of `text`, if it is the source that the assembly quotes.
pub(super) fn matching_lines(text: &str, locations: &Locations<'_>) -> Option<Vec<String>> {
    let lines: Vec<String> = unify_line_ends(text.to_owned()).lines().map(String::from).collect();
    let is_quoted = |mark| {
        let (quote, line) = (locations.quoted_by(mark), lines.get((mark.line as usize).wrapping_sub(1)));
        line.is_some_and(|line| printable(&line.replace('\t', " ")).contains(quote.trim_end_matches("...")))
    };
    let marks = &locations.code.lines;
    (!marks.is_empty() && marks.iter().copied().all(is_quoted)).then_some(lines)
}

impl Debugger<'_> {
    /// Where the selected frame is.
    pub(super) fn location(&self) -> String {
        let frame = self.machine().frame(self.selected);
        let location = self.locations.of(frame.address);
        let text = format!("{:>5}  {}\n", location.line, self.locations.text(frame.address));
        self.line(DebuggerMessage::InFunction {
            function: self.locations.function_name(frame.function),
            location,
        }) + &text
    }

    pub(super) fn next_instruction(&self) -> String {
        let stack = self.debuggee.strings().describe_all(self.machine().stack(0));
        let instruction = self.locations.instruction(self.machine().address());
        self.line(DebuggerMessage::NextInstruction { instruction, stack })
    }

    pub(super) fn describe(&self, value: Value) -> String {
        self.debuggee.strings().describe(value)
    }

    pub(super) fn print(&mut self, text: &str) -> Answer {
        let expression = self.parse_expression(text, self.machine().frame(self.selected).function)?;
        let value = expression
            .evaluate(self.machine(), self.selected)
            .map_err(|DivisionByZero| ExpressionError::DivisionByZero)?;
        Ok(format!("{} = {}\n", printable(text), self.describe(value)))
    }

    pub(super) fn locals(&self) -> String {
        let function = self.machine().frame(self.selected).function;
        self.assignments(
            self.locations.code.variables(function),
            self.machine().variables(self.selected),
            DebuggerMessage::NoLocals,
        )
    }

    pub(super) fn globals(&self) -> String {
        self.assignments(&self.locations.code.globals, self.machine().globals(), DebuggerMessage::NoGlobals)
    }

    pub(super) fn stack(&self) -> String {
        let values: Vec<_> =
            self.machine().stack(self.selected).iter().map(|&value| self.describe(value)).collect();
        format!("[{}]", values.join(", "))
    }

    /// Selects a frame, and shows its variables by displacement.
    pub(super) fn frame(&mut self, number: usize) -> Answer {
        if number > self.machine().depth() {
            return Err(CommandError::NoFrame { number, outermost: self.machine().depth() });
        }
        self.selected = number;
        let (code, function) = (self.locations.code, self.machine().frame(number).function);
        let variables = code.variables(function).iter().zip(self.machine().variables(number)).enumerate();
        let rows = variables.map(|(index, (variable, &value))| {
            // These are the names of the directives, which are the same in every language.
            let role = if index < code.function(function).parameter_count { "param" } else { "local" };
            (
                variable.displacement,
                format!(
                    "{role} {:<6} {} = {}",
                    variable.ty,
                    clipped(code.slice(variable.name), 40),
                    self.describe(value)
                ),
            )
        });
        let rows: Vec<_> = rows.collect();
        let width = rows.iter().map(|(_, row)| row.chars().count()).max().unwrap_or(0);
        let border = format!("{:>11}+-{}-+\n", "", "-".repeat(width));
        let boxes: String = rows
            .iter()
            .map(|(displacement, row)| {
                format!("{:>10} | {row:width$} |\n{border}", format!("local+{displacement}"))
            })
            .collect();
        let table = if rows.is_empty() { self.line(DebuggerMessage::EmptyFrame) } else { border + &boxes };
        let stack = self.line(DebuggerMessage::StackOfFrame { stack: self.stack() });
        Ok(format!("#{number} {}{table}{stack}", self.location()))
    }

    pub(super) fn backtrace(&self) -> String {
        const SHOWN_AT_EACH_END: usize = 10;
        let (code, depth) = (self.locations.code, self.machine().depth());
        let line = |number: usize| {
            let frame = self.machine().frame(number);
            let arguments = code.parameters(frame.function).iter().zip(self.machine().variables(number));
            let arguments: Vec<_> = arguments
                .map(|(parameter, &value)| {
                    format!("{} = {}", code.slice(parameter.name), self.describe(value))
                })
                .collect();
            let arguments =
                if number == depth { String::new() } else { format!("({})", arguments.join(", ")) };
            let call = self.locations.function_name(frame.function) + &arguments;
            format!(
                "#{number:<2} {}",
                self.line(DebuggerMessage::CallAt { call, location: self.locations.of(frame.address) })
            )
        };
        if depth <= 2 * SHOWN_AT_EACH_END {
            return (0..=depth).map(line).collect();
        }
        let gap = self.line(RunMessage::MoreCalls { count: depth + 1 - 2 * SHOWN_AT_EACH_END });
        (0..SHOWN_AT_EACH_END)
            .map(line)
            .chain([gap])
            .chain((depth + 1 - SHOWN_AT_EACH_END..=depth).map(line))
            .collect()
    }

    /// The source file if it can be read, else the lines that the assembly quotes, else the assembly itself.
    pub(super) fn list(&self, around: Option<usize>) -> Answer {
        let (code, address) = (self.locations.code, self.machine().frame(self.selected).address);
        let here = self.locations.of(address).line;
        let listing = match (&self.source, code.line_mark(address)) {
            (_, None) => numbered((1..).zip(code.text.lines()), here, around),
            (Some(source), _) => numbered((1..).zip(source), here, around),
            (None, _) => {
                let mut quoted: Vec<_> = code
                    .lines
                    .iter()
                    .map(|&mark| (mark.line as usize, self.locations.quoted_by(mark)))
                    .collect();
                quoted.sort_by_key(|&(line, _)| line);
                quoted.dedup_by_key(|&mut (line, _)| line);
                numbered(quoted.into_iter(), here, around)
            }
        };
        if listing.is_empty() { Err(CommandError::NoLines) } else { Ok(listing) }
    }

    pub(super) fn disassemble(&self) -> String {
        numbered(
            (1..).zip(self.locations.code.text.lines()),
            self.locations.assembly_line(self.machine().frame(self.selected).address),
            None,
        )
    }

    fn assignments(&self, variables: &[Variable], values: &[Value], if_none: DebuggerMessage) -> String {
        let lines = variables.iter().zip(values).map(|(variable, &value)| {
            format!("{} = {}\n", self.locations.code.slice(variable.name), self.describe(value))
        });
        if variables.is_empty() { self.line(if_none) } else { lines.collect() }
    }
}

/// The lines near `around`, or else near `here`, which has an arrow.
fn numbered(
    lines: impl Iterator<Item = (usize, impl AsRef<str>)>,
    here: usize,
    around: Option<usize>,
) -> String {
    let near = lines.filter(|(line, _)| line.abs_diff(around.unwrap_or(here)) <= CONTEXT_LINES);
    let row = |(line, text): (usize, _)| {
        let text = clipped(AsRef::<str>::as_ref(&text), WIDEST_LINE);
        format!("{}{line:>3}  {}", if line == here { "=>" } else { "  " }, printable(&text))
            .trim_end()
            .to_owned()
            + "\n"
    };
    near.map(row).collect()
}
