//! The symbol table, as an outline of the file.

use std::collections::HashMap;

use myjs_diagnostics::Span;
use myjs_pipeline::symbols::Symbol;

use super::{Document, Role};

/// A function or a variable.
#[derive(Debug, PartialEq, Eq)]
pub struct OutlineItem {
    /// Its name, where it is declared.
    pub name: Span,
    /// All of a function, or the name of a variable.
    pub whole: Span,
    /// What it is.
    pub role: Role,
    /// Its declaration.
    pub detail: Option<String>,
    /// A function's parameters and locals.
    pub children: Vec<OutlineItem>,
}

impl Document {
    /// The program's scope, in order of declaration.
    pub fn outline(&self) -> Vec<OutlineItem> {
        let (table, spans) = (self.compilation.table(), self.function_spans().collect::<HashMap<_, _>>());
        let items = table.globals.iter().filter_map(|&symbol| {
            let mut item = self.outline_item(symbol)?;
            if let Symbol::Function(id) = symbol {
                let variables = table.functions[id].variables.iter();
                item.children = variables.filter_map(|&id| self.outline_item(Symbol::Variable(id))).collect();
                item.whole = spans.get(&id).map_or(item.name, |whole| whole.to(item.name));
            }
            Some(item)
        });
        items.collect()
    }

    fn outline_item(&self, symbol: Symbol) -> Option<OutlineItem> {
        let (name, detail) = (self.declaration_of(symbol)?, self.declaration_text(symbol));
        Some(OutlineItem { name, whole: name, role: self.role_of(symbol), detail, children: Vec::new() })
    }
}
