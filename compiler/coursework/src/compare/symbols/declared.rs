//! What the program declares, scope by scope, and how sure it is that a processor got that far.

use asm_spec::Type;
use myjs_diagnostics::Span;
use myjs_pipeline::ast::StatementKind;
use myjs_pipeline::symbols::{Declaration, Symbol};
use rustc_hash::FxHashMap;

use crate::compare::program::Program;
use crate::phases::symbols::tables;

/// The index of the program's own scope.
pub(super) const GLOBAL: usize = 0;

/// What a faulty program lets us ask of an entry, from least to most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Demand {
    /// It comes after an error from which each processor recovers in its own way.
    Nothing,
    /// It comes after an error. It may be absent or unfinished, but what it has must be right.
    RightIfPresent,
    Complete,
}

pub(super) enum Role {
    Variable { ty: Type, declaration: Declaration },
    Function { parameters: Vec<Type>, result: Option<Type> },
}

pub(super) struct Declared<'a> {
    pub(super) name: &'a str,
    /// Where it was declared, or first used.
    pub(super) span: Span,
    pub(super) role: Role,
    pub(super) demand: Demand,
}

impl Declared<'_> {
    /// Whether it is a variable that the program uses without declaring it.
    pub(super) fn is_implicit(&self) -> bool {
        matches!(self.role, Role::Variable { declaration: Declaration::Implicit, .. })
    }
}

pub(super) struct Scope<'a> {
    /// The function's name, and its place.
    pub(super) owner: Option<(&'a str, Span)>,
    /// In order, and each name once.
    pub(super) symbols: Vec<Declared<'a>>,
    index_of_name: FxHashMap<&'a str, usize>,
}

impl Scope<'_> {
    pub(super) fn index_of(&self, name: &str) -> Option<usize> {
        self.index_of_name.get(name).copied()
    }
}

/// The global scope, and then one for each function.
pub(super) fn scopes(program: &Program) -> Vec<Scope<'_>> {
    let (syntax, table) = (program.compilation.syntax(), program.compilation.table());
    let (required_until, reliable_until) = (program.required_until(), program.reliable_until());
    let span_of = |token| syntax.tokens.list[token].span;
    let functions = syntax.tree.items.iter().map(|&item| &syntax.tree.statements[item]);
    let functions = functions.filter(|statement| matches!(statement.kind, StatementKind::Function(_)));
    let functions: Vec<Span> =
        functions.map(|statement| statement.extent.span(&syntax.tokens.list)).collect();

    let demand_at = |span: Span| {
        // A processor may fill in a function's entries only when it gets to the end of the function.
        let function = functions.get(functions.partition_point(|function| function.end() <= span.start()));
        let end = function.filter(|function| function.start() <= span.start()).unwrap_or(&span).end();
        match span.start() < reliable_until {
            true if end <= required_until => Demand::Complete,
            true => Demand::RightIfPresent,
            false => Demand::Nothing,
        }
    };
    let role_of = |symbol| match symbol {
        Symbol::Variable(id) => {
            Role::Variable { ty: table.variables[id].ty, declaration: table.variables[id].declaration }
        }
        Symbol::Function(id) => Role::Function {
            parameters: table.functions[id].parameters().iter().map(|&id| table.variables[id].ty).collect(),
            result: table.functions[id].result,
        },
    };
    let scopes = tables(&program.compilation).into_iter().map(|found| {
        let owner = found.owner.map(|name| (syntax.lexeme(name), span_of(name)));
        let mut scope = Scope { owner, symbols: Vec::new(), index_of_name: FxHashMap::default() };
        for symbol in found.entries {
            let (name, span) = (syntax.lexeme(table.declared_at(symbol)), span_of(table.declared_at(symbol)));
            match scope.index_of(name) {
                // Either declaration may be the one that stays, and either may take room.
                Some(earlier) => scope.symbols[earlier].demand = Demand::Nothing,
                None => {
                    scope.index_of_name.insert(name, scope.symbols.len());
                    scope.symbols.push(Declared {
                        name,
                        span,
                        role: role_of(symbol),
                        demand: demand_at(span),
                    });
                }
            }
        }
        scope
    });
    scopes.collect()
}
