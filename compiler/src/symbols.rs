//! The symbol table: what the checker learns, and the generator's only source of displacements and labels.

use asm_spec::{Scope, Type};

use crate::arena::{Arena, Id};
use crate::ast::ExpressionId;
use crate::lexer::TokenId;

pub(crate) type VariableId = Id<Variable>;
pub(crate) type FunctionId = Id<Function>;

#[derive(Debug, Default)]
pub(crate) struct SymbolTable {
    pub(crate) variables: Arena<Variable>,
    pub(crate) functions: Arena<Function>,
    /// The program's scope, in order of declaration.
    pub(crate) globals: Vec<Symbol>,
    pub(crate) meanings: Meanings,
    /// Indexed by expression.
    pub(crate) types: Vec<Inferred>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Symbol {
    Variable(VariableId),
    Function(FunctionId),
}

impl Symbol {
    /// Unique among all symbols: even for a variable, and odd for a function.
    pub(crate) fn number(self) -> usize {
        match self {
            Symbol::Variable(id) => 2 * id.index(),
            Symbol::Function(id) => 2 * id.index() + 1,
        }
    }
}

/// What each name token stands for. There is an entry for every token, so they are packed: 0 for nothing, or else one
/// more than the symbol's number.
#[derive(Debug, Default)]
pub(crate) struct Meanings(Vec<u32>);

impl Meanings {
    pub(crate) fn new(tokens: usize) -> Self {
        Self(vec![0; tokens])
    }

    pub(crate) fn get(&self, token: TokenId) -> Option<Symbol> {
        let packed = self.0[token.index()].checked_sub(1)? as usize;
        Some(if packed.is_multiple_of(2) {
            Symbol::Variable(Id::new(packed / 2))
        } else {
            Symbol::Function(Id::new(packed / 2))
        })
    }

    pub(crate) fn set(&mut self, token: TokenId, symbol: Symbol) {
        self.0[token.index()] = symbol.number() as u32 + 1;
    }
}

#[derive(Debug)]
pub(crate) struct Variable {
    /// Its name, where it was declared or first used.
    pub(crate) name: TokenId,
    pub(crate) ty: Type,
    pub(crate) scope: Scope,
    pub(crate) displacement: u32,
    pub(crate) declaration: Declaration,
    /// False where an earlier error leaves `ty` a guess.
    pub(crate) is_type_known: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Declaration {
    Let,
    Parameter,
    /// By being used.
    Implicit,
    /// By the `let` of a `for`.
    Counter,
}

#[derive(Debug)]
pub(crate) struct Function {
    pub(crate) name: TokenId,
    pub(crate) label: String,
    pub(crate) result: Option<Type>,
    pub(crate) parameter_count: usize,
    /// Its scope: the parameters, then the locals.
    pub(crate) variables: Vec<VariableId>,
    /// False where an earlier error leaves the parameters or the result a guess.
    pub(crate) is_signature_known: bool,
}

impl Function {
    pub(crate) fn parameters(&self) -> &[VariableId] {
        &self.variables[..self.parameter_count]
    }

    pub(crate) fn locals(&self) -> &[VariableId] {
        &self.variables[self.parameter_count..]
    }
}

/// What the checker makes of an expression.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Inferred {
    Value(Type),
    /// A call of a function with no result.
    Void,
    /// An error has been reported, so anything goes.
    Unknown,
}

impl SymbolTable {
    pub(crate) fn variable_at(&self, token: TokenId) -> Option<&Variable> {
        match self.meanings.get(token)? {
            Symbol::Variable(id) => Some(&self.variables[id]),
            Symbol::Function(_) => None,
        }
    }

    pub(crate) fn function_at(&self, token: TokenId) -> Option<&Function> {
        match self.meanings.get(token)? {
            Symbol::Function(id) => Some(&self.functions[id]),
            Symbol::Variable(_) => None,
        }
    }

    pub(crate) fn declared_at(&self, symbol: Symbol) -> TokenId {
        match symbol {
            Symbol::Variable(id) => self.variables[id].name,
            Symbol::Function(id) => self.functions[id].name,
        }
    }

    pub(crate) fn type_of(&self, expression: ExpressionId) -> Inferred {
        self.types[expression.index()]
    }

    pub(crate) fn global_variables(&self) -> impl Iterator<Item = &Variable> {
        self.globals.iter().filter_map(|symbol| match symbol {
            Symbol::Variable(id) => Some(&self.variables[*id]),
            Symbol::Function(_) => None,
        })
    }
}

impl Variable {
    pub(crate) fn inferred(&self) -> Inferred {
        if self.is_type_known { Inferred::Value(self.ty) } else { Inferred::Unknown }
    }
}
