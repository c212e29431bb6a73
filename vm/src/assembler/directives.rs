//! The lines that start with a dot.

use asm_spec::literal::parse_quoted;
use asm_spec::{Rule, Scope};
use myjs_console::closest;

use super::cursor::Word;
use super::{Assembler, Doubt, Part};
use crate::code::{Function, LineMark, Span, Variable, words_of};
use crate::refusal::{Fault, quoted};

const DIRECTIVES: [&str; 9] =
    [".version", ".source", ".global", ".function", ".main", ".param", ".local", ".line", ".end"];

impl<'text> Assembler<'text> {
    /// `name` is the word's text, or what a misspelt word was meant to be.
    pub(super) fn directive(&mut self, name: &str, word: Word<'text>) -> Result<(), Fault> {
        let misplaced =
            |place: &str| Fault::new(Rule::Layout, word.span, format!("`{name}` belongs {place}"));
        match name {
            ".line" if self.is_in_block() => {
                let line = self.cursor.expect("a line number")?.as_count()?;
                self.code.lines.push(LineMark {
                    address: self.next_address(),
                    line,
                    offset: word.span.start,
                });
            }
            ".source" if self.part == Part::Header && self.code.source_name.is_none() => {
                self.code.source_name = Some(self.cursor.string(parse_quoted)?);
            }
            ".global" => {
                let variable = self.variable(Scope::Global, words_of(&self.code.globals));
                self.code.globals.push(variable.inspect_err(|_| self.are_globals_doubtful = true)?);
                if self.part != Part::Header {
                    return Err(misplaced("before the first block"));
                }
            }
            ".param" | ".local" if self.is_in_block() => {
                self.frame_variable(name == ".param").inspect_err(|_| self.doubt(Doubt::Declarations))?;
                if name == ".local" && self.part <= Part::Locals {
                    self.part = Part::Locals;
                } else if self.part != Part::Parameters || self.is_in_main {
                    self.doubt(Doubt::Declarations);
                    return Err(misplaced(if name == ".local" {
                        "before its block's code"
                    } else {
                        "right after `.function`"
                    }));
                }
            }
            ".function" => {
                self.begin_block(word);
                self.function_header().inspect_err(|_| self.doubt(Doubt::Declarations))?;
            }
            ".main" => {
                self.begin_block(word);
                (self.is_in_main, self.links.has_main) = (true, true);
            }
            ".end" if self.is_in_block() => self.close_block(word.span),
            ".version" => return Err(misplaced("on the first line, and only there")),
            ".source" => return Err(misplaced("before the first block, once")),
            ".line" | ".param" | ".local" => return Err(misplaced("inside a block")),
            ".end" => return Err(Fault::new(Rule::Layout, word.span, "this `.end` has no block to close")),
            _ => {
                let meant = closest(name, DIRECTIVES);
                let fault =
                    Fault::new(Rule::Mnemonic, word.span, format!("unknown directive {}", quoted(name)));
                // Going on as if it were spelt right keeps later lines from being blamed.
                if let Some(meant) = meant {
                    let _ = self.directive(meant, word);
                }
                return Err(fault.did_you_mean(meant));
            }
        }
        Ok(())
    }

    /// `displacement type name`. A wrong displacement is reported, and the right one taken.
    fn variable(&mut self, scope: Scope, displacement: u32) -> Result<Variable, Fault> {
        let written = self.cursor.expect("a displacement, a type and a name")?;
        let is_right = written.as_count()? == displacement && displacement != u32::MAX;
        let ty = self.cursor.expect("a type and a name")?.as_type()?;
        let name = self.cursor.expect("the variable's name")?.as_name()?.span;
        // After one faulty declaration, the writer's sums and ours differ for all that follow.
        if !is_right && !self.are_declarations_doubtful(scope) {
            self.doubt(Doubt::Declarations);
            self.are_globals_doubtful |= scope == Scope::Global;
            let fault = Fault::new(
                Rule::Displacement,
                written.span,
                format!("this variable's displacement is {displacement}"),
            );
            self.report(fault.label("an int or a bool takes 1 word, a float 2 and a string 64"));
        }
        Ok(Variable { ty, displacement, name })
    }

    fn frame_variable(&mut self, is_parameter: bool) -> Result<(), Fault> {
        let variable = self.variable(Scope::Local, words_of(self.frame()))?;
        self.code.locals.push(variable);
        if let Some(function) = self.code.functions.last_mut() {
            function.variables.end += 1;
            function.parameter_count += usize::from(is_parameter);
        }
        Ok(())
    }

    pub(super) fn are_declarations_doubtful(&self, scope: Scope) -> bool {
        match scope {
            Scope::Global => self.are_globals_doubtful,
            Scope::Local => self.doubts.last() == Some(&Doubt::Declarations),
        }
    }

    /// The open block's variables.
    pub(super) fn frame(&self) -> &[Variable] {
        &self.code.locals[self.code.functions.last().map_or(0, |function| function.variables.start)..]
    }

    /// `label result [name]`.
    fn function_header(&mut self) -> Result<(), Fault> {
        let label = self.cursor.expect("the function's label and result type")?.as_name()?;
        self.define_function(label)?;
        let result = self.cursor.expect("the function's result type, or `void`")?;
        let result = if result.text == "void" { None } else { Some(result.as_type()?) };
        let name = self.cursor.word().map_or(Ok(label), Word::as_name)?;
        if let Some(function) = self.code.functions.last_mut() {
            (function.label, function.name, function.result) = (label.span, name.span, result);
        }
        Ok(())
    }

    fn begin_block(&mut self, word: Word<'_>) {
        if self.is_in_block() {
            self.report(Fault::new(Rule::Layout, word.span, "the block before this one has no `.end`"));
            self.close_block(word.span);
        }
        if self.links.has_main {
            self.report(Fault::new(Rule::Layout, word.span, "the `.main` block must be the last"));
        }
        self.open_block(word.span);
    }

    /// `label` stands for its label and name until a header gives them.
    pub(super) fn open_block(&mut self, label: Span) {
        let (start, first_variable) = (self.next_address(), self.code.locals.len());
        let variables = first_variable..first_variable;
        self.code.functions.push(Function {
            label,
            name: label,
            result: None,
            parameter_count: 0,
            variables,
            start,
            end: start,
            end_directive: label,
        });
        self.doubts.push(Doubt::None);
        self.is_in_main = false;
        self.part = Part::Parameters;
    }

    fn close_block(&mut self, end_directive: Span) {
        self.link_jumps();
        let end = self.next_address();
        if let Some(function) = self.code.functions.last_mut() {
            (function.end, function.end_directive) = (end, end_directive);
        }
        self.part = Part::BetweenBlocks;
    }
}
