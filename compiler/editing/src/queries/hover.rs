//! What a name is.

use asm_spec::Scope;
use myjs_diagnostics::{Quoted, Span};
use myjs_pipeline::symbols::{Declaration, Symbol, VariableId};

use super::Document;
use crate::messages::{Fact, Message};

/// What the symbol table has about a name.
#[derive(Debug, PartialEq)]
pub struct Hover {
    /// The name.
    pub span: Span,
    /// As code. `None` where an error leaves a type unknown.
    pub declaration: Option<String>,
    /// Whole sentences.
    pub facts: Vec<Message>,
}

impl Document {
    /// For the name at `offset`.
    pub fn hover(&self, offset: usize) -> Option<Hover> {
        let (span, symbol) = self.symbol_at(offset)?;
        let facts = match symbol {
            Symbol::Function(id) => {
                vec![Fact::Function { label: Quoted::new(&self.compilation.table().functions[id].label) }]
            }
            Symbol::Variable(id) => self.facts_about(id),
        };
        let facts: Vec<_> = facts.into_iter().map(Message::from).collect();
        (!facts.is_empty()).then(|| Hover { span, declaration: self.declaration_text(symbol), facts })
    }

    fn facts_about(&self, id: VariableId) -> Vec<Fact> {
        let (table, syntax) = (self.compilation.table(), self.compilation.syntax());
        let variable = &table.variables[id];
        let is_implicit = variable.declaration == Declaration::Implicit;
        // Its declaration may be in the text that could not be parsed, so even its scope is a guess.
        if self.may_be_declared(variable) {
            return Vec::new();
        }
        let owner = table
            .functions
            .items()
            .iter()
            .find(|function| variable.scope == Scope::Local && function.variables.contains(&id));
        let mut facts = vec![match owner.map(|function| Quoted::new(syntax.lexeme(function.name))) {
            None => Fact::Global,
            Some(function) if variable.declaration == Declaration::Parameter => Fact::Parameter { function },
            Some(function) => Fact::Local { function },
        }];
        let name = self.declaration_of(Symbol::Variable(id));
        if self.displacements().iter().any(|&(sure, _)| Some(sure) == name) {
            facts.push(Fact::Storage { displacement: variable.displacement, words: variable.ty.words() });
        }
        // While has no declarations at all.
        if is_implicit && syntax.dialect.edition().is_some() {
            facts.push(Fact::NeverDeclared { ty: syntax.dialect.type_name(variable.ty) });
        }
        facts
    }
}
