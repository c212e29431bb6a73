//! The code generator: from a checked program to assembly. It is a plain translation, made to be read. Optimising is the VM's job.

mod emitter;
mod expressions;
mod statements;

use std::io::{self, Write};

use asm_spec::{Operand, Operation, Type};

use self::emitter::{Emitter, Target};
use self::expressions::Task;
use crate::ast::{self, StatementId, StatementKind};
use crate::checker::CheckedProgram;
use crate::symbols::{Function, SymbolTable, Variable};
use crate::syntax::Syntax;
use crate::token::TokenId;

const ITEMS_PER_SECTION: usize = 128;

/// A part of the assembly that needs nothing from the others, so that several can be made at once.
#[derive(Clone, Copy, Debug)]
pub enum Section<'a> {
    Globals,
    /// The functions among these items.
    Functions(&'a [StatementId]),
    Main,
}

/// Writes the assembly in pieces, each of which is whole lines.
pub fn generate(program: CheckedProgram<'_>, out: &mut dyn Write) -> io::Result<()> {
    sections(program).try_for_each(|section| generate_section(program, section, out))
}

/// In the order of the assembly.
pub fn sections(program: CheckedProgram<'_>) -> impl Iterator<Item = Section<'_>> {
    let functions = program.syntax().tree.items.chunks(ITEMS_PER_SECTION).map(Section::Functions);
    [Section::Globals].into_iter().chain(functions).chain([Section::Main])
}

pub fn generate_section(
    program: CheckedProgram<'_>,
    section: Section<'_>,
    out: &mut dyn Write,
) -> io::Result<()> {
    let (syntax, table) = (program.syntax(), program.table());
    let mut generator =
        Generator { syntax, table, out: Emitter::new(syntax, out), exits: vec![], tasks: vec![] };
    syntax.with_room_to_recurse(|| match section {
        Section::Globals => generator.globals(),
        Section::Functions(items) => generator.functions(items),
        Section::Main => generator.main(),
    });
    generator.out.finish()
}

struct Generator<'a> {
    syntax: &'a Syntax,
    table: &'a SymbolTable,
    out: Emitter<'a>,
    /// Where a `break` goes, for each enclosing loop and `switch`.
    exits: Vec<Target>,
    /// What is left to do of the current expression.
    tasks: Vec<Task>,
}

impl<'a> Generator<'a> {
    fn globals(&mut self) {
        let syntax = self.syntax;
        self.out.printer.header(&format!("dialect {}", syntax.dialect), syntax.source.name());
        for (index, global) in self.table.global_variables().enumerate() {
            if index == 0 {
                self.out.printer.blank_line();
            }
            self.out.printer.global(global.displacement, global.ty, syntax.lexeme(global.name));
        }
    }

    fn functions(&mut self, items: &[StatementId]) {
        for &item in items {
            if let StatementKind::Function(function) = &self.syntax.tree.statements[item].kind {
                self.function(function);
            }
        }
    }

    fn main(&mut self) {
        self.out.start_block();
        self.out.printer.main();
        self.statements(&self.syntax.tree.items);
        self.out.plain(Operation::Halt);
        self.out.printer.end();
    }

    fn function(&mut self, definition: &ast::Function) {
        let function = self.function_at(definition.name);
        self.out.start_block();
        self.out.printer.function(&function.label, function.result, self.syntax.lexeme(definition.name));
        for parameter in function.parameters().iter().map(|&id| &self.table.variables[id]) {
            self.out.printer.parameter(
                parameter.displacement,
                parameter.ty,
                self.syntax.lexeme(parameter.name),
            );
        }
        for local in function.locals().iter().map(|&id| &self.table.variables[id]) {
            self.out.printer.local(local.displacement, local.ty, self.syntax.lexeme(local.name));
        }
        self.statements(&definition.body.statements);
        self.out.at(definition.body.extent.last);
        if let Some(result) = function.result {
            self.push_default(result);
        }
        self.out.plain(Operation::Return);
        self.out.printer.end();
    }

    fn push_default(&mut self, ty: Type) {
        let default = match ty {
            Type::Int => Operand::Int(0),
            Type::Float => Operand::Float(0.0),
            Type::Bool => Operand::Bool(false),
            Type::String => Operand::String(""),
        };
        self.out.instruction(Operation::Push(ty), default);
    }

    /// Loads or stores the variable named at `token`.
    fn access(&mut self, operation: impl Fn(Type) -> Operation, token: TokenId) {
        let &Variable { ty, scope, displacement, .. } = self.variable_at(token);
        self.out.instruction(
            operation(ty),
            Operand::Address { scope, displacement, name: self.syntax.lexeme(token) },
        );
    }

    fn variable_at(&self, token: TokenId) -> &'a Variable {
        self.table.variable_at(token).expect("the checker resolved every variable")
    }

    fn function_at(&self, token: TokenId) -> &'a Function {
        self.table.function_at(token).expect("the checker resolved every function")
    }
}
