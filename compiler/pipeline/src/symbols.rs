//! The symbol table: what the checker learns, and the generator's only source of displacements and labels.

use asm_spec::{Scope, Type};

use crate::arena::{Arena, Id};
use crate::ast::ExpressionId;
use crate::token::TokenId;

pub type VariableId = Id<Variable>;
pub type FunctionId = Id<Function>;

#[derive(Debug, Default)]
pub struct SymbolTable {
    pub variables: Arena<Variable>,
    pub functions: Arena<Function>,
    /// The program's scope, in order of declaration.
    pub globals: Vec<Symbol>,
    pub bindings: Bindings,
    /// Indexed by expression.
    pub types: Vec<Inferred>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Symbol {
    Variable(VariableId),
    Function(FunctionId),
}

impl Symbol {
    /// Unique among all symbols: even for a variable, and odd for a function.
    pub fn number(self) -> usize {
        match self {
            Symbol::Variable(id) => 2 * id.index(),
            Symbol::Function(id) => 2 * id.index() + 1,
        }
    }
}

/// The symbol that each identifier token refers to. There is an entry for every token, so they are packed: 0 for nothing, or else one
/// more than the symbol's number.
#[derive(Debug, Default)]
pub struct Bindings(Vec<u32>);

impl Bindings {
    pub fn new(tokens: usize) -> Self {
        Self(vec![0; tokens])
    }

    pub fn get(&self, token: TokenId) -> Option<Symbol> {
        let packed = self.0[token.index()].checked_sub(1)? as usize;
        Some(if packed.is_multiple_of(2) {
            Symbol::Variable(Id::new(packed / 2))
        } else {
            Symbol::Function(Id::new(packed / 2))
        })
    }

    pub fn set(&mut self, token: TokenId, symbol: Symbol) {
        self.0[token.index()] = symbol.number() as u32 + 1;
    }
}

#[derive(Debug)]
pub struct Variable {
    /// Its name, where it was declared or first used.
    pub name: TokenId,
    pub ty: Type,
    pub scope: Scope,
    pub displacement: u32,
    pub declaration: Declaration,
    /// False where an earlier error leaves `ty` a guess.
    pub is_type_known: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Declaration {
    Let,
    Parameter,
    /// By being used.
    Implicit,
    /// By the `let` of a `for`.
    Counter,
}

#[derive(Debug)]
pub struct Function {
    pub name: TokenId,
    pub label: String,
    pub result: Option<Type>,
    pub parameter_count: usize,
    /// Its scope: the parameters, then the locals.
    pub variables: Vec<VariableId>,
    /// False where an earlier error leaves the parameters or the result a guess.
    pub is_signature_known: bool,
}

impl Function {
    pub fn parameters(&self) -> &[VariableId] {
        &self.variables[..self.parameter_count]
    }

    pub fn locals(&self) -> &[VariableId] {
        &self.variables[self.parameter_count..]
    }
}

/// What the checker makes of an expression.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Inferred {
    Value(Type),
    /// A call of a function with no result.
    Void,
    /// An error has been reported about it. It fits any type, so that it causes no second error.
    Unknown,
}

impl SymbolTable {
    pub fn variable_at(&self, token: TokenId) -> Option<&Variable> {
        match self.bindings.get(token)? {
            Symbol::Variable(id) => Some(&self.variables[id]),
            Symbol::Function(_) => None,
        }
    }

    pub fn function_at(&self, token: TokenId) -> Option<&Function> {
        match self.bindings.get(token)? {
            Symbol::Function(id) => Some(&self.functions[id]),
            Symbol::Variable(_) => None,
        }
    }

    pub fn declared_at(&self, symbol: Symbol) -> TokenId {
        match symbol {
            Symbol::Variable(id) => self.variables[id].name,
            Symbol::Function(id) => self.functions[id].name,
        }
    }

    pub fn type_of(&self, expression: ExpressionId) -> Inferred {
        self.types[expression.index()]
    }

    pub fn global_variables(&self) -> impl Iterator<Item = &Variable> {
        self.globals.iter().filter_map(|symbol| match symbol {
            Symbol::Variable(id) => Some(&self.variables[*id]),
            Symbol::Function(_) => None,
        })
    }
}

impl Variable {
    pub fn inferred(&self) -> Inferred {
        if self.is_type_known { Inferred::Value(self.ty) } else { Inferred::Unknown }
    }
}
