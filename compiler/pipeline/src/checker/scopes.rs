//! The two scopes, the program's and the function's: declaring names in them and looking names up.

use asm_spec::{Scope, Type};

use super::Checker;
use crate::ast::{ExpressionId, ExpressionKind};
use crate::dialect::Family;
use crate::symbols::{Declaration, FunctionId, Inferred, Symbol, Variable, VariableId};
use crate::token::{Identifier, TokenId};

pub(super) struct Scopes {
    /// These two are indexed by identifier.
    global: Vec<Option<Symbol>>,
    local: Vec<Option<VariableId>>,
    /// The displacement that the next variable of each scope gets.
    global_words: u32,
    local_words: u32,
    /// The variables declared by the `for`s that the checker is inside of.
    pub(super) counters: Vec<VariableId>,
}

impl Scopes {
    pub(super) fn new(identifiers: usize) -> Self {
        let (global, local) = (vec![None; identifiers], vec![None; identifiers]);
        Self { global, local, global_words: 0, local_words: 0, counters: vec![] }
    }

    /// A local hides a global.
    pub(super) fn lookup(&self, name: Identifier) -> Option<Symbol> {
        self.local[name.index()].map(Symbol::Variable).or(self.global[name.index()])
    }
}

impl Checker<'_> {
    /// Declares the variable named at `token`, whose type is the keyword at `ty`, in the innermost scope.
    pub(super) fn declare(&mut self, token: TokenId, ty: TokenId, declaration: Declaration) {
        let is_type_known = !self.is_guessed(ty);
        let ty = self.syntax.tokens.list[ty].named_type().unwrap_or(Type::Int);
        let name = self.identifier(token).index();
        let (scope, earlier) = match self.function {
            Some(_) => (Scope::Local, self.scopes.local[name].map(Symbol::Variable)),
            None => (Scope::Global, self.scopes.global[name]),
        };
        let id = match earlier {
            Some(Symbol::Variable(id))
                if declaration == Declaration::Counter && self.is_free_counter(id, ty) =>
            {
                self.table.bindings.set(token, Symbol::Variable(id));
                id
            }
            _ => {
                // After a second declaration, uses are checked only if both give the same type.
                let agrees = earlier
                    .is_none_or(|earlier| self.report_redeclared(token, earlier) == Inferred::Value(ty));
                self.add_variable(token, ty, scope, declaration, is_type_known && agrees)
            }
        };
        if declaration == Declaration::Counter {
            self.scopes.counters.push(id);
        }
    }

    /// Enters a function in the program's scope. Says whether its name was free.
    pub(super) fn declare_function(&mut self, token: TokenId, id: FunctionId) -> bool {
        let earlier = self.scopes.global[self.identifier(token).index()];
        if let Some(earlier) = earlier {
            self.report_redeclared(token, earlier);
        }
        self.bind_global(token, Symbol::Function(id));
        earlier.is_none()
    }

    /// Forgets the function's names.
    pub(super) fn close_local_scope(&mut self, function: FunctionId) {
        for &variable in &self.table.functions[function].variables {
            let name = self.identifier(self.table.variables[variable].name);
            self.scopes.local[name.index()] = None;
        }
        self.scopes.local_words = 0;
    }

    /// The type of the variable named at `token`. An undeclared name becomes a global int.
    pub(super) fn use_variable(&mut self, token: TokenId) -> Inferred {
        match self.scopes.lookup(self.identifier(token)) {
            Some(Symbol::Variable(id)) => {
                self.table.bindings.set(token, Symbol::Variable(id));
                self.table.variables[id].inferred()
            }
            Some(Symbol::Function(id)) => {
                self.report_function_as_variable(token, id);
                Inferred::Unknown
            }
            None if self.is_guessed(token) => Inferred::Unknown,
            None if self.syntax.dialect.0 == Family::Tiny => {
                self.report_undeclared(token);
                self.add_variable(token, Type::Float, Scope::Global, Declaration::Implicit, false);
                Inferred::Unknown
            }
            None => {
                let is_type_known = !self.may_have_lost_its_declaration(token);
                self.warn_if_misspelt(token);
                let id =
                    self.add_variable(token, Type::Int, Scope::Global, Declaration::Implicit, is_type_known);
                self.table.variables[id].inferred()
            }
        }
    }

    /// In While, a variable that is assigned before it is read has the type of that value. Says whether that is so here.
    pub(super) fn take_type_of_first_value(&mut self, target: TokenId, value: ExpressionId) -> bool {
        let Some(symbol @ Symbol::Variable(id)) = self.table.bindings.get(target) else { return false };
        let tree = &self.syntax.tree;
        let reads_it = |node: ExpressionId| match tree.expressions[node].kind {
            ExpressionKind::Variable(token) => self.table.bindings.get(token) == Some(symbol),
            _ => false,
        };
        if self.syntax.dialect.0 != Family::While || tree.postorder(value).any(reads_it) {
            return false;
        }
        // Its displacement stays right, since an int and a boolean are the same size.
        match self.table.type_of(value) {
            Inferred::Value(ty) => self.table.variables[id].ty = ty,
            Inferred::Void | Inferred::Unknown => self.table.variables[id].is_type_known = false,
        }
        true
    }

    /// A `for` may declare again the counter of an earlier `for` that has ended.
    fn is_free_counter(&self, id: VariableId, ty: Type) -> bool {
        let variable = &self.table.variables[id];
        variable.declaration == Declaration::Counter
            && variable.ty == ty
            && !self.scopes.counters.contains(&id)
    }

    fn add_variable(
        &mut self,
        name: TokenId,
        ty: Type,
        scope: Scope,
        declaration: Declaration,
        is_type_known: bool,
    ) -> VariableId {
        let words =
            if scope == Scope::Local { &mut self.scopes.local_words } else { &mut self.scopes.global_words };
        let displacement = *words;
        *words = words.saturating_add(ty.words());
        let id =
            self.table.variables.add(Variable { name, ty, scope, displacement, declaration, is_type_known });
        match &self.function {
            Some(function) if scope == Scope::Local => {
                self.table.functions[function.id].variables.push(id);
                self.scopes.local[self.syntax.tokens.list[name].identifier().index()] = Some(id);
                self.table.bindings.set(name, Symbol::Variable(id));
            }
            _ => self.bind_global(name, Symbol::Variable(id)),
        }
        id
    }

    fn bind_global(&mut self, token: TokenId, symbol: Symbol) {
        let name = self.identifier(token);
        self.scopes.global[name.index()] = Some(symbol);
        self.table.globals.push(symbol);
        self.table.bindings.set(token, symbol);
    }
}
