//! The two scopes, the program's and the function's: declaring names in them and looking names up.

use asm_spec::{Scope, Type};
use myjs_console::{closest, is_one_typo_apart};
use rustc_hash::FxHashSet;

use super::Checker;
use crate::ast::{ExpressionId, ExpressionKind, StatementKind};
use crate::diagnostic::{Code, Diagnostic, quoted};
use crate::dialect::Language;
use crate::lexer::{Name, TokenId};
use crate::parser::Syntax;
use crate::symbols::{Declaration, Inferred, Symbol, Variable, VariableId};

/// How many names may be compared, in all, in search of misspellings. It keeps checking linear.
const SPELLING_BUDGET: usize = 500_000;

/// The vectors of names are indexed by name.
pub(super) struct Scopes {
    global: Vec<Option<Symbol>>,
    local: Vec<Option<VariableId>>,
    /// Where each function's name is in its header, whether or not the checker has come to it yet.
    headers: Vec<Option<TokenId>>,
    global_words: u32,
    local_words: u32,
    /// The variables declared by the `for`s that the checker is inside of.
    pub(super) counters: Vec<VariableId>,
    /// Names that were declared twice, so that a use may mean either declaration.
    pub(super) redeclared: FxHashSet<Name>,
    spelling_budget: usize,
}

impl Scopes {
    pub(super) fn new(syntax: &Syntax<'_>) -> Self {
        let names = syntax.tokens.names.len();
        let mut headers = vec![None; names];
        for &item in syntax.tree.items.iter().rev() {
            if let StatementKind::Function(function) = &syntax.tree.statements[item].kind {
                headers[syntax.tokens.list[function.name].name().index()] = Some(function.name);
            }
        }
        let (global, local) = (vec![None; names], vec![None; names]);
        Self {
            global,
            local,
            headers,
            global_words: 0,
            local_words: 0,
            counters: vec![],
            redeclared: FxHashSet::default(),
            spelling_budget: SPELLING_BUDGET,
        }
    }

    pub(super) fn header_of(&self, name: Name) -> Option<TokenId> {
        self.headers[name.index()]
    }

    pub(super) fn lookup(&self, name: Name) -> Option<Symbol> {
        self.local[name.index()].map(Symbol::Variable).or(self.global[name.index()])
    }
}

impl<'a> Checker<'a> {
    pub(super) fn name(&self, token: TokenId) -> Name {
        self.syntax.tokens.list[token].name()
    }

    /// Declares the variable named at `token`, whose type is the keyword at `ty`, in the innermost scope.
    pub(super) fn declare(&mut self, token: TokenId, ty: TokenId, declaration: Declaration) {
        let is_type_known = !self.syntax.damage.covers(ty);
        let ty = self.syntax.tokens.list[ty].named_type().unwrap_or(Type::Int);
        let name = self.name(token).index();
        let (scope, earlier) = match self.function {
            Some(_) => (Scope::Local, self.scopes.local[name].map(Symbol::Variable)),
            None => (Scope::Global, self.scopes.global[name]),
        };
        let id = match earlier {
            Some(Symbol::Variable(id))
                if declaration == Declaration::Counter && self.is_free_counter(id, ty) =>
            {
                self.table.meanings.set(token, Symbol::Variable(id));
                id
            }
            _ => {
                // Uses may mean either declaration, so they are checked only if both agree.
                let agrees =
                    earlier.is_none_or(|earlier| self.redeclare(token, earlier) == Inferred::Value(ty));
                self.add_variable(token, ty, scope, declaration, is_type_known && agrees)
            }
        };
        if declaration == Declaration::Counter {
            self.scopes.counters.push(id);
        }
    }

    /// Enters a function in the program's scope. Says whether its name was free.
    pub(super) fn declare_function(&mut self, token: TokenId, symbol: Symbol) -> bool {
        let earlier = self.scopes.global[self.name(token).index()];
        if let Some(earlier) = earlier {
            self.redeclare(token, earlier);
        }
        self.bind_global(token, symbol);
        earlier.is_none()
    }

    /// Forgets the function's names.
    pub(super) fn close_local_scope(&mut self, variables: &[VariableId]) {
        for &variable in variables {
            let name = self.name(self.table.variables[variable].name);
            self.scopes.local[name.index()] = None;
        }
        self.scopes.local_words = 0;
    }

    /// The type of the variable named at `token`. An unknown name becomes a global int.
    pub(super) fn use_variable(&mut self, token: TokenId) -> Inferred {
        let name = self.name(token);
        match self.scopes.lookup(name) {
            Some(Symbol::Variable(id)) => {
                self.table.meanings.set(token, Symbol::Variable(id));
                self.table.variables[id].inferred()
            }
            Some(Symbol::Function(id)) => {
                self.report_function_as_variable(token, id);
                Inferred::Unknown
            }
            None if self.syntax.damage.covers(token) => Inferred::Unknown,
            None if self.syntax.dialect.0 == Language::Tiny => {
                self.report_undeclared(token);
                self.add_variable(token, Type::Float, Scope::Global, Declaration::Implicit, false);
                Inferred::Unknown
            }
            None => {
                let is_type_known = !self.syntax.damage.may_hide_variable(name, token);
                if is_type_known {
                    self.warn_of_typo(token);
                }
                let id =
                    self.add_variable(token, Type::Int, Scope::Global, Declaration::Implicit, is_type_known);
                self.table.variables[id].inferred()
            }
        }
    }

    /// In While, a variable that is assigned before it is read has the type of that value. Says whether that is so here.
    pub(super) fn take_type_of_first_value(&mut self, target: TokenId, value: ExpressionId) -> bool {
        let Some(symbol @ Symbol::Variable(id)) = self.table.meanings.get(target) else { return false };
        let tree = &self.syntax.tree;
        let reads_it = |node: ExpressionId| matches!(tree.expressions[node].kind, ExpressionKind::Variable(token) if self.table.meanings.get(token) == Some(symbol));
        if self.syntax.dialect.0 != Language::While || tree.postorder(value).any(reads_it) {
            return false;
        }
        // Its displacement stands, since an int and a boolean are the same size.
        match self.table.type_of(value) {
            Inferred::Value(ty) => self.table.variables[id].ty = ty,
            Inferred::Void | Inferred::Unknown => self.table.variables[id].is_type_known = false,
        }
        true
    }

    /// Of the visible symbols that `is_wanted`, the name of the one that the name at `token` may be a misspelling of.
    pub(super) fn similar_name(
        &mut self,
        token: TokenId,
        is_wanted: impl Fn(&Self, Symbol) -> bool,
    ) -> Option<TokenId> {
        let locals = self.function.as_ref().map_or(&[][..], |function| &function.variables);
        self.scopes.spelling_budget =
            self.scopes.spelling_budget.checked_sub(locals.len() + self.table.globals.len())?;
        let visible = locals.iter().map(|&id| Symbol::Variable(id)).chain(self.table.globals.iter().copied());
        let names =
            visible.filter(|&symbol| is_wanted(self, symbol)).map(|symbol| self.table.declared_at(symbol));
        let word = closest(self.syntax.word(token), names.clone().map(|name| self.syntax.word(name)))?;
        names.into_iter().find(|&name| self.syntax.word(name) == word)
    }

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
        match &mut self.function {
            Some(function) if scope == Scope::Local => {
                function.variables.push(id);
                self.scopes.local[self.syntax.tokens.list[name].name().index()] = Some(id);
                self.table.meanings.set(name, Symbol::Variable(id));
            }
            _ => self.bind_global(name, Symbol::Variable(id)),
        }
        id
    }

    fn bind_global(&mut self, token: TokenId, symbol: Symbol) {
        let name = self.name(token);
        self.scopes.global[name.index()] = Some(symbol);
        self.table.globals.push(symbol);
        self.table.meanings.set(token, symbol);
    }

    /// Reports that the name at `token` is taken, and gives the type that it had.
    fn redeclare(&mut self, token: TokenId, earlier: Symbol) -> Inferred {
        self.scopes.redeclared.insert(self.name(token));
        let first = self.table.declared_at(earlier);
        let variable = self.table.variable_at(first);
        let inferred = variable.map_or(Inferred::Unknown, Variable::inferred);
        let is_implicit = variable.is_some_and(|variable| variable.declaration == Declaration::Implicit);
        if self.syntax.damage.covers(first) || is_implicit && inferred == Inferred::Unknown {
            return inferred;
        }
        let name = self.quoted(token);
        let error =
            Diagnostic::new(Code::Redeclared, self.token_span(token), format!("{name} is declared twice"))
                .label("declared again here");
        let first = self.token_span(first);
        let error = match variable.map(|variable| variable.declaration) {
            Some(Declaration::Implicit) => error
                .related(
                    first,
                    format!("this use declared it implicitly, as a global {}", self.type_name(Type::Int)),
                )
                .help(format!("declare {name} before its first use")),
            Some(Declaration::Parameter) => error.related(first, "first declared here, as a parameter"),
            Some(Declaration::Counter) => error
                .related(first, "first declared here")
                .note("only a later `for`, with the same type, may declare the counter of a `for` again"),
            Some(Declaration::Let) => error.related(first, "first declared here"),
            None => error.related(first, "first declared here, as a function"),
        };
        self.report(token, error);
        inferred
    }

    fn report_undeclared(&mut self, token: TokenId) {
        if self.syntax.damage.may_hide_variable(self.name(token), token) {
            return;
        }
        let (span, name) = (self.token_span(token), self.quoted(token));
        let error = Diagnostic::new(Code::Undeclared, span, format!("{name} is not declared"));
        let error = match self.similar_name(token, |_, _| true).map(|similar| self.syntax.word(similar)) {
            Some(meant) => error.did_you_mean(span, meant),
            None => error.help("declare it with `num` or `bool`, before the `&&`"),
        };
        self.report(token, error);
    }

    fn warn_of_typo(&mut self, token: TokenId) {
        let word = self.syntax.word(token);
        let is_one_typo_away = |checker: &Self, symbol| {
            let Symbol::Variable(id) = symbol else { return false };
            let variable = &checker.table.variables[id];
            let declared = checker.syntax.word(variable.name);
            // `side1` and `side2` are meant to differ.
            let stem = |name: &'a str| name.trim_end_matches(|last: char| last.is_ascii_digit());
            let are_numbered = stem(word) == stem(declared) && word.len() == declared.len();
            variable.declaration != Declaration::Implicit
                && !are_numbered
                && is_one_typo_apart(word, declared)
        };
        let Some(similar) = self.similar_name(token, is_one_typo_away) else { return };
        let (span, meant) = (self.token_span(token), self.syntax.word(similar));
        let message =
            format!("{} is not declared, so it becomes a global {}", quoted(word), self.type_name(Type::Int));
        let warning = Diagnostic::new(Code::LikelyTypo, span, message)
            .related(self.token_span(similar), format!("{} is declared here", quoted(meant)))
            .did_you_mean(span, meant);
        self.report(token, warning);
    }
}
