//! The lines that start with a dot.

use asm_spec::literal::parse_quoted;
use asm_spec::{Rule, Scope};
use myjs_diagnostics::{Quoted, Span, closest};

use super::cursor::Word;
use super::{Assembler, Broken, Part};
use crate::assembly_error::{AssemblyResult, did_you_mean, error};
use crate::code::{Function, LineMark, Variable, words_of};
use crate::messages::{AssemblyMessage as Message, Expected};

const DIRECTIVES: [&str; 9] =
    [".version", ".source", ".global", ".function", ".main", ".param", ".local", ".line", ".end"];

impl<'text> Assembler<'text> {
    /// `name` is the word's text, or what a misspelt word was meant to be.
    pub(super) fn directive(&mut self, name: &str, word: Word<'text>) -> AssemblyResult<()> {
        let misplaced = |message: Message| Err(error(Rule::Layout, word.span, message).into());
        match name {
            ".line" if self.is_in_block() => {
                let line = self.cursor.expect(Expected::LineNumber)?.as_count()?;
                self.code.lines.push(LineMark {
                    address: self.next_address(),
                    line,
                    offset: word.span.start() as u32,
                });
            }
            ".source" if self.part == Part::Header && self.code.source_name.is_none() => {
                self.code.source_name = Some(self.cursor.string(parse_quoted)?);
            }
            ".global" => {
                let variable = self.variable(Scope::Global, words_of(&self.code.globals));
                self.code.globals.push(variable.inspect_err(|_| self.are_globals_broken = true)?);
                if self.part != Part::Header {
                    return misplaced(Message::MisplacedGlobal);
                }
            }
            ".param" | ".local" if self.is_in_block() => {
                self.frame_variable(name == ".param")
                    .inspect_err(|_| self.mark_broken(Broken::Declarations))?;
                if name == ".local" && self.part <= Part::Locals {
                    self.part = Part::Locals;
                } else if self.part != Part::Parameters || self.is_in_main {
                    self.mark_broken(Broken::Declarations);
                    return misplaced(if name == ".local" {
                        Message::MisplacedLocal
                    } else {
                        Message::MisplacedParameter
                    });
                }
            }
            ".function" => {
                self.begin_block(word);
                self.function_header().inspect_err(|_| self.mark_broken(Broken::Declarations))?;
            }
            ".main" => {
                self.begin_block(word);
                (self.is_in_main, self.labels.has_main) = (true, true);
            }
            ".end" if self.is_in_block() => self.close_block(word.span),
            ".version" => return misplaced(Message::MisplacedVersion),
            ".source" => return misplaced(Message::MisplacedSource),
            ".line" | ".param" | ".local" => {
                return misplaced(Message::BelongsInBlock { directive: Quoted::new(name) });
            }
            ".end" => return misplaced(Message::UnmatchedEnd),
            _ => {
                let meant = closest(name, DIRECTIVES);
                let error =
                    error(Rule::Mnemonic, word.span, Message::UnknownDirective { word: Quoted::new(name) });
                // It is read as if it were spelt right, so that later lines get no false errors.
                if let Some(meant) = meant {
                    let _ = self.directive(meant, word);
                }
                return Err(did_you_mean(error, meant).into());
            }
        }
        Ok(())
    }

    /// `displacement type name`. A wrong displacement is reported, and the right one is used.
    fn variable(&mut self, scope: Scope, displacement: u32) -> AssemblyResult<Variable> {
        let written = self.cursor.expect(Expected::DisplacementTypeAndName)?;
        let is_right = written.as_count()? == displacement && displacement != u32::MAX;
        let ty = self.cursor.expect(Expected::TypeAndName)?.as_type()?;
        let name = self.cursor.expect(Expected::VariableName)?.as_name()?.span;
        // Only the first wrong displacement is reported, because it makes all the later ones wrong too.
        if !is_right && !self.are_declarations_broken(scope) {
            self.mark_broken(Broken::Declarations);
            self.are_globals_broken |= scope == Scope::Global;
            let error =
                error(Rule::Displacement, written.span, Message::WrongDisplacement { correct: displacement });
            self.report(error.label(Message::SizesOfTypes));
        }
        Ok(Variable { ty, displacement, name })
    }

    fn frame_variable(&mut self, is_parameter: bool) -> AssemblyResult<()> {
        let variable = self.variable(Scope::Local, words_of(self.frame()))?;
        self.code.locals.push(variable);
        if let Some(function) = self.code.functions.last_mut() {
            function.variables.end += 1;
            function.parameter_count += usize::from(is_parameter);
        }
        Ok(())
    }

    pub(super) fn are_declarations_broken(&self, scope: Scope) -> bool {
        match scope {
            Scope::Global => self.are_globals_broken,
            Scope::Local => self.broken.last() == Some(&Broken::Declarations),
        }
    }

    /// The open block's variables.
    pub(super) fn frame(&self) -> &[Variable] {
        &self.code.locals[self.code.functions.last().map_or(0, |function| function.variables.start)..]
    }

    /// `label result [name]`.
    fn function_header(&mut self) -> AssemblyResult<()> {
        let label = self.cursor.expect(Expected::FunctionHeader)?.as_name()?;
        self.define_function(label)?;
        let result = self.cursor.expect(Expected::ResultType)?;
        let result = if result.text == "void" { None } else { Some(result.as_type()?) };
        let name = self.cursor.word().map_or(Ok(label), Word::as_name)?;
        if let Some(function) = self.code.functions.last_mut() {
            (function.label, function.name, function.result) = (label.span, name.span, result);
        }
        Ok(())
    }

    fn begin_block(&mut self, word: Word<'_>) {
        if self.is_in_block() {
            self.report(error(Rule::Layout, word.span, Message::PreviousBlockNotClosed));
            self.close_block(word.span);
        }
        if self.labels.has_main {
            self.report(error(Rule::Layout, word.span, Message::MainNotLast));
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
        self.broken.push(Broken::Nothing);
        self.is_in_main = false;
        self.part = Part::Parameters;
    }

    fn close_block(&mut self, end_directive: Span) {
        self.resolve_jumps();
        let end = self.next_address();
        if let Some(function) = self.code.functions.last_mut() {
            (function.end, function.end_directive) = (end, end_directive);
        }
        self.part = Part::BetweenBlocks;
    }
}
